package abscissa.study.rule;

import abscissa.numerics.Refusal;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.gauss.ChakalovPopoviciu;
import abscissa.numerics.rule.gauss.Turan;
import abscissa.study.Request;
import abscissa.study.Studies;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import abscissa.study.catalogue.Type;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Trace;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rules whose free nodes take derivatives. */
public final class TuranFamilies implements Families {
    private static final Type<Integer> COUNT =
            new Type<>(Shape.Plain.WHOLE, Types.NUMBER.reader()).map(TuranFamilies::count);

    public static final Parameter<Integer> S = Parameter.of(
                    "s", "s", COUNT, "Each node takes f and its first 2s derivatives; 0 gives the Gauss rule.")
            .byDefault("1")
            .sliding(0, 12);

    /** A list, or else one σ for any number of nodes. */
    public static final Parameter<ChakalovPopoviciu> SIGMA = Parameter.of(
                    "sigma",
                    "σ",
                    Types.listOrOne(
                            COUNT,
                            list -> ChakalovPopoviciu.of(
                                    list.stream().mapToInt(Integer::intValue).toArray()),
                            ChakalovPopoviciu::uniform),
                    "Node i from the left takes 2σ[i] derivatives: a list, or one integer for all n nodes.")
            .required("1")
            .sliding(0, 12);

    public static final Parameter<Integer> LEFT = end("left", "Left end");
    public static final Parameter<Integer> RIGHT = end("right", "Right end");

    private static final String TURAN = "turan";
    private static final String CHAKALOV_POPOVICIU = "chakalov-popoviciu";

    @Override
    public String title() {
        return "Multiple nodes";
    }

    @Override
    public int rank() {
        return 35;
    }

    @Override
    public List<Entry<Family>> entries() {
        Parameter<Turan.Method> method = Parameter.of(
                        "method",
                        "Method",
                        Types.oneOf(Turan.Method.class),
                        "continuation goes to n = 1,000 and degree 10,000, stieltjes-newton to n = 30, vincenti to"
                                + " (s + 1)n = 150 for symmetric measures; kis is for chebyshev1.")
                .byDefault("continuation")
                .asRare();
        return List.of(
                Entry.named(TURAN, "Gauss-Turán", "f and 2s derivatives at each node; degree 2(s + 1)n - 1.")
                        .tex("\\int f \\, d\\lambda \\approx \\sum_{k=1}^{n} \\sum_{j=0}^{2s} w_{k,j} f^{(j)}(x_k)")
                        .citing("Gautschi and Milovanović (1997)")
                        .taking(S, method)
                        .making(given -> Turan.family(given.get(S), given.get(method))),
                Entry.named(
                                CHAKALOV_POPOVICIU,
                                "Chakalov-Popoviciu",
                                "Each node has its own multiplicity, and ends may be fixed. n counts the free nodes, up"
                                        + " to 1,000; the limit of the degree is 10,000.")
                        .tex(
                                "\\sum_{j<p} u_j f^{(j)}(a) + \\sum_{k=1}^{n} \\sum_{j=0}^{2\\sigma_k} w_{k,j} f^{(j)}(x_k)"
                                        + " + \\sum_{j<q} v_j f^{(j)}(b)")
                        .citing("Milovanović and Spalević (2006)")
                        .taking(SIGMA, LEFT, RIGHT)
                        .making(given -> given.get(SIGMA).withEnds(given.get(LEFT), given.get(RIGHT))));
    }

    private static Parameter<Integer> end(String name, String title) {
        String help = "How many of f, f′, f″, … the rule takes at the " + name + " end; 0 leaves it out.";
        return Parameter.of(name, title, COUNT, help).byDefault("0").sliding(0, 8);
    }

    private static int count(Exact number) {
        double value = number.doubleValue();
        if (value < 0 || value != Math.rint(value)) {
            throw new Refusal("It must be a non-negative integer, not " + number + ".");
        }
        if (value > ChakalovPopoviciu.MOST_SIGMA) {
            throw new Refusal(number + " is past the limit of " + ChakalovPopoviciu.MOST_SIGMA + ".");
        }
        return (int) value;
    }

    /** The spec of the rule with these multiplicities. */
    public static String specOf(List<Integer> sigma, int left, int right) {
        boolean uniform = sigma.stream().distinct().count() == 1;
        if (uniform && left + right == 0) {
            return TURAN + "(s=" + sigma.get(0) + ")";
        }
        return CHAKALOV_POPOVICIU + "(sigma=" + (uniform ? sigma.get(0) : sigma) + (left > 0 ? ", left=" + left : "")
                + (right > 0 ? ", right=" + right : "") + ")";
    }

    /** The click that changes the multiplicity of a node. */
    public static Trace.Jump raising(Trace.Change change) {
        return new Trace.Edit("Click for more derivatives here, Shift-click for fewer", change);
    }

    /** The click on the rows of the request's rule at a position, if that is one of these families. */
    static Optional<Trace.Jump> raising(Request request, int position) {
        return among(request.arguments(), position)
                .map(drawn -> raising((present, row, step) -> {
                    int n = Rules.size(drawn, request);
                    ChakalovPopoviciu rules =
                            among(argumentsOf(present, request), position).orElse(drawn);
                    List<Integer> counts = new ArrayList<>(rules.sigma(n));
                    counts.add(0, rules.left());
                    counts.add(rules.right());
                    int place = placeOf(row, drawn.left(), drawn.sigma(n));
                    counts.set(place, stepped(counts.get(place), step));
                    return Studies.formOf(present)
                            .write(
                                    Address.of(Families.ONE.name(), position),
                                    specOf(counts.subList(1, n + 1), counts.get(0), counts.get(n + 1)))
                            .with(Families.SIZE.name(), Integer.toString(n));
                }));
    }

    private static Optional<ChakalovPopoviciu> among(Arguments options, int position) {
        return options.all(Families.SEVERAL).stream()
                .skip(position)
                .findFirst()
                .map(chosen ->
                        chosen.value() instanceof Turan turan ? ChakalovPopoviciu.uniform(turan.s()) : chosen.value())
                .filter(ChakalovPopoviciu.class::isInstance)
                .map(ChakalovPopoviciu.class::cast);
    }

    /** The options of a later setup, read with the letters of a request. */
    public static Arguments argumentsOf(Setup present, Request request) {
        return Arguments.ofStudy(
                present.study(), present.options(), request.arguments().scope());
    }

    /** A σ or a multiplicity after a step, kept within its range. */
    public static int stepped(int count, int step) {
        return Math.max(0, Math.min(ChakalovPopoviciu.MOST_SIGMA, count + step));
    }

    /** Whose row this is: 0 for the left end, 1 to n for the free nodes, n + 1 for the right end. */
    public static int placeOf(int row, int left, List<Integer> sigma) {
        int place = 0;
        for (int rows = left; row >= rows && place <= sigma.size(); place++) {
            rows += place < sigma.size() ? 2 * sigma.get(place) + 1 : 0;
        }
        return place;
    }
}
