package abscissa.numerics.rule.chebyshev;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.chebyshev.ChebyshevMoments;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The interpolatory rules on Chebyshev points, for any bounded measure. A transform leaves the same absolute error in
 * every weight, so small rules are built in double-double, where that costs little.
 */
public abstract sealed class ChebyshevFamily implements Family permits ClenshawCurtis, Fejer {
    private static final int MOST_NODES = 10_000_000;

    /** The limit beyond double precision. */
    private static final int MOST_PRECISE_NODES = 100_000;

    private static final int MOST_POLISHED_NODES = 200;
    private static final double DOUBLE_NOISE = 1e-15;
    private static final double POLISHED_NOISE = 1e-29;

    private final Grid grid;
    private final String title;

    ChebyshevFamily(Grid grid, String title) {
        this.grid = grid;
        this.title = title;
    }

    /**
     * The number of equal arcs that the n nodes mark off on a half circle.
     *
     * @hidden
     */
    @Internal
    public final int arcs(int n) {
        return grid.arcs(n);
    }

    @Override
    public final Optional<String> objection(Measure measure) {
        return ChebyshevMoments.objection(measure, title);
    }

    @Override
    public final Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        objection(measure).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        if (n < leastSize()) {
            throw new Refusal(title + " needs n of at least " + leastSize() + ", not " + n + ".").about("n");
        }
        boolean inDoubles = precision.equals(Precision.DOUBLE);
        int limit = inDoubles ? MOST_NODES : MOST_PRECISE_NODES;
        if (n > limit) {
            throw Refusal.pastLimit("Nodes of " + title + " at this precision", n, limit)
                    .about("n");
        }
        Parts parts;
        if (!inDoubles) {
            parts = precise(measure, n, precision, progress);
        } else if (n <= MOST_POLISHED_NODES) {
            parts = precise(measure, n, Precision.DOUBLE_DOUBLE, progress).rounded();
        } else {
            parts = fast(measure, n, progress);
        }
        Rule.Builder rule = Rule.with(parts.nodes(), parts.weights())
                .degree(n % 2 == 1 && measure.isSymmetric() ? n : n - 1)
                .quantity(Quantity.list("moment", parts.moments()));
        if (grid == Grid.EXTREMA) {
            rule.quantity(Quantity.number("weight-bound", parts.bound()));
        }
        parts.remark().ifPresent(rule::remark);
        return rule.build();
    }

    private <T extends Real<T>> Parts precise(Measure measure, int n, Precision<T> precision, Progress progress) {
        List<T> moments = ChebyshevMoments.of(measure, n, precision, progress.part(0, 0.5));
        Circle<T> circle = new Circle<>(arcs(n), precision);
        IntervalMap<T> stretch = IntervalMap.onto(measure.hull().orElseThrow(), precision);
        T bound = precision.zero();
        for (int k = 0; k < n; k++) {
            bound = bound.plus(moments.get(k).abs().times(2 * grid.share(k, arcs(n))));
        }
        return new Parts(
                Numbers.of(
                        grid.points(n, circle).stream().map(stretch::fromUnit).toList()),
                Numbers.of(ChebyshevWeights.of(grid, moments, circle, progress.part(0.5, 1))),
                Numbers.of(moments),
                Numbers.of(bound.over(arcs(n))),
                Optional.empty());
    }

    private Parts fast(Measure measure, int n, Progress progress) {
        double[] moments = ChebyshevMoments.of(measure, n, progress);
        double[] weights = ChebyshevWeights.of(grid, moments, progress);
        double bound = 0;
        for (int k = n - 1; k >= 0; k--) {
            bound += Math.abs(moments[k]) * grid.share(k, arcs(n));
        }
        bound *= 2.0 / arcs(n);
        if (measure.isSymmetric()) {
            for (int j = 0; j < n / 2; j++) {
                weights[j] = 0.5 * (weights[j] + weights[n - 1 - j]);
                weights[n - 1 - j] = weights[j];
            }
        }
        Optional<String> remark = clearNoise(weights, DOUBLE_NOISE * bound);
        Numbers nodes = Numbers.sharing(nodes(measure.hull().orElseThrow(), n));
        return new Parts(nodes, Numbers.sharing(weights), Numbers.sharing(moments), Numbers.of(bound), remark);
    }

    private double[] nodes(Interval hull, int n) {
        IntervalMap<Float64> stretch = IntervalMap.onto(hull, Precision.DOUBLE);
        double centre = stretch.centre().doubleValue();
        double radius = stretch.radius().doubleValue();
        double[] nodes = grid.points(n);
        for (int j = 0; j < n; j++) {
            nodes[j] = centre + radius * nodes[j];
        }
        if (grid == Grid.EXTREMA) {
            nodes[0] = hull.from().doubleValue();
            nodes[n - 1] = hull.to().doubleValue();
        }
        return nodes;
    }

    /** Sets the weights that are nothing but rounding to 0, where they would look like negative weights. */
    private static Optional<String> clearNoise(double[] weights, double noise) {
        if (!Double.isFinite(noise)) {
            throw new Refusal("The mass of the measure overflows double precision: normalize it, or ask for digits.");
        }
        boolean cleared = false;
        for (int j = 0; j < weights.length; j++) {
            if (Math.abs(weights[j]) < noise) {
                weights[j] = 0;
                cleared = true;
            }
        }
        return cleared
                ? Optional.of(String.format(
                        Locale.ROOT, "Weights below the transform's rounding error, %.0e, are shown as 0.", noise))
                : Optional.empty();
    }

    private record Parts(Numbers nodes, Numbers weights, Numbers moments, Numbers bound, Optional<String> remark) {
        Parts rounded() {
            double[] doubles = weights.toArray();
            Optional<String> cleared = clearNoise(doubles, POLISHED_NOISE * bound.get(0));
            return new Parts(
                    Numbers.sharing(nodes.toArray()),
                    Numbers.sharing(doubles),
                    Numbers.sharing(moments.toArray()),
                    Numbers.sharing(bound.toArray()),
                    cleared);
        }
    }
}
