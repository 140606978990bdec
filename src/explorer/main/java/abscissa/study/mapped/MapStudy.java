package abscissa.study.mapped;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.remainder.Bernstein;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.transplanted.ConformalMap;
import abscissa.numerics.rule.transplanted.Transplanted;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Ink;
import abscissa.study.result.Hint;
import abscissa.study.result.Move;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.rule.Families;
import abscissa.study.rule.Rules;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** What conformal maps do to a Bernstein ellipse and to the spacing of a rule's nodes. */
public final class MapStudy implements Study {
    static final Parameter<Exact> RHO = Parameter.of(
                    "rho",
                    "Ellipse ρ",
                    Types.NUMBER,
                    "The ellipse that is mapped; the map's own, or 1.4, when left out.")
            .sliding(Slider.log(1.01, 4));
    static final Parameter<Exact> DISTANCE = Parameter.of(
                    "epsilon", "Distance ε", Types.NUMBER, "Draws the points that lie this far from the interval.")
            .sliding(0.01, 1)
            .asRare();

    private static final int MOST_NODES = 10_000;
    private static final View VIEW = new View(
            "image", "Conformal map", "The ellipse opens into a strip, and the nodes even out.", Workspace.RULES, 40);
    private static final Parameter<Chosen<ConformalMap>> MAPS =
            Maps.OPTION.upTo(4).asArgument();
    private static final Parameter<Chosen<Family>> RULE = Parameter.of(
                    "inner-rule", "Rule", Types.specOf(Families.KIND), "The family whose nodes are moved.")
            .byDefault("gauss");
    private static final Parameter<Boolean> STAGES = Parameter.of(
                    "stages", "Stages", Types.SWITCH, "Shows the strip map as a chain of simpler ones.")
            .byDefault("no")
            .asRare();

    /** One map, with the ellipse that it is shown on and the rule that it makes. */
    record Shown(String label, Ink ink, ConformalMap map, double rho, Rule rule) {}

    @Override
    public String name() {
        return "map";
    }

    @Override
    public String help() {
        return "The images of an ellipse and of up to 10,000 nodes under conformal maps.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MAPS, Families.SIZE, RULE, RHO, DISTANCE, STAGES);
    }

    @Override
    public List<View> views() {
        return List.of(VIEW);
    }

    @Override
    public Setup example(View view) {
        return Setup.of(name()).with("map", "strip(rho=1.4)").with("n", "16");
    }

    @Override
    public Result run(Request request) {
        int n = Rules.size(request.get(RULE).value(), request);
        if (n > MOST_NODES) {
            throw Refusal.pastLimit("Nodes of this study", n, MOST_NODES).about("n");
        }
        if (request.find(RHO)
                .filter(rho -> !(rho.doubleValue() > 1) || !rho.isFinite())
                .isPresent()) {
            throw new Refusal("rho must be finite and greater than 1.").about(RHO.name());
        }
        Rule original = request.get(RULE).value().rule(Jacobi.legendre(), n, request.precision(), request.watcher());
        Result.Builder result = Result.builder().number("unmapped-gap", widestGap(original, request.precision()));
        List<Chosen<ConformalMap>> maps = request.all(MAPS);
        List<Shown> shown = new ArrayList<>();
        for (int position = 0; position < maps.size(); position++) {
            ConformalMap map = maps.get(position).value();
            Rule rule = Transplanted.of(request.get(RULE).value(), map)
                    .rule(Jacobi.legendre(), n, request.precision(), request.watcher());
            Optional<Double> own = map.rho(Precision.DOUBLE).map(Float64::doubleValue);
            double rho = Math.min(
                    request.find(RHO).map(Exact::doubleValue).orElse(own.orElse(1.4)), own.orElse(Double.MAX_VALUE));
            shown.add(new Shown(Chosen.labelAmong(maps, position), Ink.series(position), map, rho, rule));
            report(result, request, shown.get(position), position == 0 ? "" : "-" + (position + 1), original);
        }
        if (maps.size() == 1 && maps.get(0).entry().name().equals("strip")) {
            for (String rho : List.of("3", "1.05")) {
                result.move(new Move("Glide to ρ = " + rho, request.setup().with("map", "strip(rho=" + rho + ")")));
            }
        }
        MapFigure figure = new MapFigure(request, request.get(RULE).entry().title(), original, shown);
        return result.hint(new Hint(
                        Address.of(RHO.name()),
                        shown.get(0).rho(),
                        Slider.log(
                                1.01,
                                Math.max(
                                        1.02,
                                        shown.get(0)
                                                .map()
                                                .rho(Precision.DOUBLE)
                                                .map(Float64::doubleValue)
                                                .orElse(4.0)))))
                .headline(
                        () ->
                                "\\int_{-1}^{1} f(x) \\, dx = \\int_{-1}^{1} f(g(s)) \\, g'(s) \\, ds \\approx \\sum_k w_k \\, g'(s_k) \\, f(g(s_k))")
                .figure(request.get(STAGES) ? figure::stages : figure::image)
                .build();
    }

    private static void report(Result.Builder result, Request request, Shown shown, String suffix, Rule original) {
        Rule rule = shown.rule();
        Numbers widest = widestGap(rule, request.precision());
        result.list("node" + suffix, rule.nodes())
                .list("weight" + suffix, rule.weights())
                .number("widest-gap" + suffix, widest)
                .table(Table.named(shown.label()).with("node", rule.nodes()).with("weight", rule.weights()));
        Rules.report(result, rule.quantities(), suffix);
        if (widest.exists(0)) {
            double before = widestGap(original, Precision.DOUBLE).get(0);
            result.note(
                    shown.label() + ": the widest gap goes from " + Words.number(before) + " to "
                            + Words.number(widest.get(0)) + ", a factor " + Words.number(before / widest.get(0))
                            + ". Equal spacing would give nearly π/2.",
                    shown.ink());
        }
        if (request.arguments().isGiven(RHO)) {
            Numbers reach = reach(shown.map(), request, request.precision());
            result.number("reach" + suffix, reach);
            result.note(
                    shown.label()
                            + (reach.exists(0)
                                    ? ": f must be analytic up to " + Words.number(reach.get(0))
                                            + " from the interval for the rate of this ellipse."
                                    : " is singular at ρ = " + Words.number(shown.rho())
                                            + ", and is drawn no further."),
                    shown.ink());
        }
    }

    private static <T extends Real<T>> Numbers widestGap(Rule rule, Precision<T> precision) {
        List<T> nodes = rule.nodes().toList(precision);
        return Numbers.of(IntStream.range(1, nodes.size())
                .mapToObj(row -> nodes.get(row).minus(nodes.get(row - 1)))
                .reduce(Real::max)
                .orElse(precision.of(Double.NaN)));
    }

    /** The greatest distance of the ellipse's image from the interval. */
    private static <T extends Real<T>> Numbers reach(ConformalMap map, Request request, Precision<T> precision) {
        T rho = request.get(RHO).in(precision);
        if (map.rho(precision).filter(cap -> !rho.isLessThan(cap)).isPresent()) {
            return Numbers.of(Double.NaN);
        }
        UnaryOperator<Complex<T>> image = map.over(Complex.over(precision)).value();
        UnaryOperator<Complex<T>> offset = point -> {
            Complex<T> mapped = image.apply(point);
            return Complex.of(mapped.re().abs().minus(1).max(precision.zero()), mapped.im());
        };
        return Numbers.of(Bernstein.maximum(offset, rho, request.watcher()));
    }
}
