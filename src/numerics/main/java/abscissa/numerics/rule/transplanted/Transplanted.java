package abscissa.numerics.rule.transplanted;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A rule applied to f(g(s)) g′(s) for a conformal map g (Hale and Trefethen 2007, equation 2.6). The nodes crowd less
 * at the ends, which saves up to a factor π/2 of them for an integrand analytic in a strip. No polynomial is exact.
 */
public final class Transplanted implements Family {
    private static final int MOST_NODES = 1_000_000;

    /** The derivative magnifies the rounding of an outer node, so small rules get further digits. */
    private static final int MOST_POLISHED_NODES = 32;

    private static final String TITLE = "A transplanted rule";

    private final Family inner;
    private final ConformalMap map;

    private Transplanted(Family inner, ConformalMap map) {
        this.inner = inner;
        this.map = map;
    }

    public static Transplanted of(Family inner, ConformalMap map) {
        return new Transplanted(inner, map);
    }

    public Family inner() {
        return inner;
    }

    public ConformalMap map() {
        return map;
    }

    /** The rule of n nodes on [-1, 1], in double precision. */
    public Rule rule(int n) {
        return rule(Jacobi.legendre(), n, Precision.DOUBLE, Progress.NONE);
    }

    @Override
    public int leastSize() {
        return inner.leastSize();
    }

    @Override
    public OptionalInt fixedSize() {
        return inner.fixedSize();
    }

    @Override
    public Optional<String> objection(Measure measure) {
        return PlainRule.unlessLegendre(measure, TITLE).or(() -> inner.objection(Jacobi.legendre()));
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        objection(measure).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        if (n > MOST_NODES) {
            throw Refusal.pastLimit("Nodes of a transplanted rule", n, MOST_NODES)
                    .about("n");
        }
        boolean polish = precision.equals(Precision.DOUBLE) && n <= MOST_POLISHED_NODES;
        Precision<?> working = polish ? Precision.DOUBLE_DOUBLE : precision;
        Rule original = inner.rule(Jacobi.legendre(), n, working, progress.part(0, 0.5));
        Rule.Builder rule =
                mapped(original, measure, working, progress.part(0.5, 1)).roundedTo(precision);
        map.quantities(precision).forEach(rule::quantity);
        return rule.build();
    }

    private <T extends Real<T>> PlainRule<T> mapped(
            Rule original, Measure measure, Precision<T> precision, Progress progress) {
        PlainRule<T> rows = PlainRule.of(original, precision, TITLE);
        IntervalMap<T> stretch = IntervalMap.onto(measure.hull().orElseThrow(), precision);
        ConformalMap.Evaluator<T> evaluator = map.over(precision);
        List<T> nodes = new ArrayList<>();
        List<T> weights = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            progress.report((double) row / rows.size());
            T node = rows.nodes().get(row);
            T image = node.abs().minus(1).isZero() ? node : evaluator.value().apply(node);
            T slope = evaluator.slope().apply(node);
            if (!image.isFinite() || !slope.isFinite()) {
                throw new Refusal("The map or its derivative is not finite at the node " + node.doubleValue() + ".");
            }
            nodes.add(stretch.fromUnit(image));
            weights.add(rows.weights().get(row).times(slope).times(stretch.radius()));
        }
        return new PlainRule<>(nodes, weights);
    }
}
