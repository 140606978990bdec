package abscissa.study.mapped;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.arc.Cubature;
import abscissa.numerics.rule.arc.Lens;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Span;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Axis;
import abscissa.study.figure.ErrorPlot;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.rule.Entrant;
import abscissa.study.rule.Families;
import abscissa.study.rule.PlaneCurve;
import abscissa.study.setup.Setup;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Product rules on a lens. */
public final class CubatureStudy implements Study {
    private static final int MOST_SWEPT_DEGREES = 60;
    private static final int OUTLINE_POINTS = 120;
    private static final View NODES =
            new View("nodes", "Lens", "Rules in the plane, on the overlap of two discs.", Workspace.APPLICATIONS, 60);
    private static final View ERROR = new View(
            "error", "Lens error", "The error on a lens against the number of points.", Workspace.APPLICATIONS, 61);
    private static final Parameter<Formula> INTEGRAND = Parameter.of(
                    "fxy", "Integrand f(x, y)", Types.formulaIn("x", "y"), "A real formula in x and y.")
            .required("exp(-x^2-y^2)")
            .asArgument()
            .offering("A bell", "exp(-x^2-y^2)")
            .offering("A wave", "cos(20(x+y))")
            .offering("Rough at the centre", "(x^2+y^2)^(3/2)");
    private static final Parameter<Chosen<Lens>> DOMAIN = Parameter.of(
                    "domain",
                    "Domain",
                    Types.specOf(Kind.closed("domain", "domains", CubatureStudy::domains)),
                    "The region of the plane.")
            .byDefault("lens(pi/4)");
    private static final Parameter<Integer> DEGREE = Parameter.of(
                    "degree",
                    "Degree",
                    Types.whole(0, Lens.MOST_DEGREE),
                    "The total degree up to which polynomials are exact.")
            .required("5")
            .sliding(0, 60);
    private static final Parameter<Chosen<Family>> RULES = Parameter.of(
                    "rule", "Rule", Types.specOf(Families.KIND), "The family along each row.")
            .byDefault("gauss")
            .upTo(4);
    private static final Parameter<Chosen<Family>> ARC_RULE = Parameter.of(
                    "arc-rule",
                    "Rule on the arc",
                    Types.specOf(Families.KIND),
                    "The family that places the rows; the same when left out.")
            .asRare();
    private static final Memo<List<Object>, Numbers> REFERENCES = new Memo<>(8);

    @Override
    public String name() {
        return "cubature";
    }

    @Override
    public String help() {
        return "An integral over a lens, by a product of an algebraic and a trigonometric rule.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(INTEGRAND, DOMAIN, DEGREE, RULES, ARC_RULE);
    }

    @Override
    public List<View> views() {
        return List.of(NODES, ERROR);
    }

    @Override
    public Setup example(View view) {
        Setup setup = Setup.of(name()).with("rule", "gauss", "clenshaw-curtis");
        return view.equals(NODES)
                ? setup.with("fxy", "exp(-x^2-y^2)").with("degree", "8")
                : setup.with("fxy", "cos(20(x+y))").with("degree", "50").with(Setup.VIEW, view.name());
    }

    @Override
    public Result run(Request request) {
        return run(request, request.precision());
    }

    private static List<Entry<Lens>> domains() {
        Parameter<Exact> radius = Parameter.of("radius", "Radius", Types.NUMBER, "That of both discs.")
                .byDefault("1")
                .sliding(0.1, 4);
        return List.of(Entry.named(
                        "lens", "Lens", "Two discs that meet at the angle ω: their overlap, or beyond π/2 their union.")
                .tex("|x| \\le \\sqrt{r^2-y^2} - r\\cos\\omega")
                .citing("Montagner (2012)")
                .taking(ArcMeasures.OMEGA, radius)
                .making(arguments -> Lens.of(arguments.get(ArcMeasures.OMEGA), arguments.get(radius))));
    }

    private static <T extends Real<T>> Result run(Request request, Precision<T> precision) {
        Formula integrand = request.get(INTEGRAND);
        Chosen<Lens> lens = request.get(DOMAIN);
        List<Entrant> entrants = Entrant.all(request, RULES);
        List<Cubature> rules = entrants.stream()
                .map(entrant -> rule(request, entrant, request.get(DEGREE), precision))
                .toList();
        List<List<T>> sums = rules.stream()
                .map(rule -> rule.sums(integrand, precision, request.watcher()))
                .toList();
        Numbers reference = REFERENCES.get(
                List.of(integrand, lens.identity(), precision),
                () -> Numbers.of(lens.value()
                        .integral(integrand, precision, request.watcher())
                        .orElse(precision.of(Double.NaN))));
        Result.Builder result = Result.builder().number("reference", reference);
        for (Entrant entrant : entrants) {
            Cubature rule = rules.get(entrant.position());
            T value = sums.get(entrant.position()).get(0);
            T error = reference.get(0, precision).minus(value).abs();
            result.number(entrant.key("value"), Numbers.of(value))
                    .number(entrant.key("error"), Numbers.of(error))
                    .number(entrant.key("count"), rule.size())
                    .lists(
                            entrant.key("node"),
                            IntStream.range(0, rule.size())
                                    .mapToObj(point -> Numbers.of(List.of(
                                            rule.x().get(point, precision),
                                            rule.y().get(point, precision))))
                                    .toList())
                    .list(entrant.key("weight"), rule.weights())
                    .table(Table.named(entrant.label())
                            .with("x", rule.x())
                            .with("y", rule.y())
                            .with("weight", rule.weights()))
                    .note(
                            entrant.label() + ", " + Words.count(rule.size(), "point") + ": the sum is "
                                    + Words.number(value.doubleValue(), 12)
                                    + (error.isFinite()
                                            ? ", its error " + Words.number(error.toBigDecimal(), 3) + "."
                                            : "."),
                            entrant.ink());
        }
        if (!reference.exists(0)) {
            result.warning(
                    "Gauss rules of up to 500,000 points do not settle on this integrand, so there is no reference and no error.");
        }
        if (lens.value().isUnion()) {
            result.warning(
                    "Beyond ω = π/2 the region is the union of the two discs, and some points lie outside it with negative weights.");
        }
        return result.headline(() -> "\\iint_{\\mathrm{lens}} " + integrand.texAsFactor() + " \\, dx \\, dy")
                .figure(() -> request.view().equals(ERROR)
                        ? Figure.of(errors(request, entrants, sums.get(0).get(1).doubleValue(), reference.get(0)))
                        : Figure.of(entrants.stream()
                                .map(entrant -> nodes(entrant, rules.get(entrant.position()), lens.value()))
                                .toArray(Panel[]::new)))
                .build();
    }

    private static Cubature rule(Request request, Entrant entrant, int degree, Precision<?> precision) {
        Family alongArc = request.find(ARC_RULE).map(Chosen::value).orElse(entrant.family());
        return request.get(DOMAIN).value().rule(degree, entrant.family(), alongArc, precision, request.watcher());
    }

    private static Panel nodes(Entrant entrant, Cubature rule, Lens lens) {
        double omega = lens.omega().doubleValue();
        double radius = lens.radius().doubleValue();
        Panel.Builder panel = Panel.named(
                        entrant.key("nodes"), entrant.label() + ", " + Words.count(rule.size(), "point"))
                .axes(Axis.linear("x"), Axis.linear("y"))
                .equalUnits();
        for (int side : new int[] {-1, 1}) {
            panel.add(PlaneCurve.of(Arrays.stream(Grid.even(-omega, omega, OUTLINE_POINTS))
                            .mapToObj(angle -> Complex.of(side * (Math.cos(angle) - Math.cos(omega)), Math.sin(angle))
                                    .times(radius))
                            .toList())
                    .trace("", Style.line(Ink.FOREGROUND)));
        }
        double[] x = rule.x().toArray();
        double[] y = rule.y().toArray();
        panel.add(Trace.of("", Style.markers(entrant.ink()).with(Style.Marker.DOT), x, y)
                .rowsOf(entrant.label()));
        int[] negative = IntStream.range(0, rule.size())
                .filter(point -> rule.weights().signum(point) < 0)
                .toArray();
        if (negative.length > 0) {
            panel.add(Trace.of(
                    "Negative weight",
                    Style.markers(Ink.WARNING).with(Style.Marker.HOLLOW),
                    Arrays.stream(negative).mapToDouble(point -> x[point]).toArray(),
                    Arrays.stream(negative).mapToDouble(point -> y[point]).toArray()));
        }
        return panel.build();
    }

    private static Panel errors(Request request, List<Entrant> entrants, double magnitude, double reference) {
        int last = request.get(DEGREE);
        int[] degrees = new Span(Math.min(1, last), last, 1 + last / MOST_SWEPT_DEGREES).values();
        ErrorPlot plot = new ErrorPlot(ErrorPlot.OF_SUMS, Math.log10(Math.ulp(1.0) * magnitude));
        Panel.Builder panel = plot.panel(
                "error", "Error against the number of points, for degrees up to " + last, Axis.log("points"));
        for (Entrant entrant : entrants) {
            double[] counts = new double[degrees.length];
            double[] logErrors = new double[degrees.length];
            for (int row = 0; row < degrees.length; row++) {
                Cubature rule = rule(request, entrant, degrees[row], Precision.DOUBLE);
                List<Float64> sums = rule.sums(request.get(INTEGRAND), Precision.DOUBLE, request.watcher());
                counts[row] = rule.size();
                logErrors[row] = Math.log10(Math.abs(reference - sums.get(0).doubleValue()));
            }
            panel.add(plot.curve(entrant.label(), entrant.ink(), counts, logErrors));
        }
        return panel.build();
    }
}
