package abscissa.numerics.internal.integration;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The positive half of the Gauss-Legendre rule that the adaptive integrator puts on each panel. It is found by Newton's
 * method, and so shares no code with the rules that are measured against it.
 *
 * @param <T> the kind of real
 */
record PanelRule<T extends Real<T>>(List<T> nodes, List<T> weights) {
    private static final int MOST_KEPT = 16;
    private static final Map<Precision<?>, PanelRule<?>> KEPT = new ConcurrentHashMap<>();

    static <T extends Real<T>> PanelRule<T> of(Precision<T> precision, Progress progress) {
        PanelRule<?> rule = KEPT.get(precision);
        if (rule == null) {
            rule = compute(precision, progress);
            if (KEPT.size() >= MOST_KEPT) {
                KEPT.clear();
            }
            KEPT.put(precision, rule);
        }
        return new PanelRule<>(
                rule.nodes.stream().map(precision::of).toList(),
                rule.weights.stream().map(precision::of).toList());
    }

    private static <T extends Real<T>> PanelRule<T> compute(Precision<T> precision, Progress progress) {
        int size = 2 * Math.max(8, (int) Math.ceil(Math.min(precision.digits() * 0.38, 20 + precision.digits() * 0.2)));
        List<T> nodes = new ArrayList<>();
        List<T> weights = new ArrayList<>();
        for (int index = 0; index < size / 2; index++) {
            progress.check();
            Real<?> node = Precision.DOUBLE.of(Math.cos(Math.PI * (index + 0.75) / (size + 0.5)));
            for (int digits = 1; digits < precision.digits(); digits += Math.max(1, digits * 3 / 4)) {
                node = step(node, size, Precision.atLeast(Math.min(2 * digits + 8, precision.digits() + 8)))
                        .get(0);
            }
            List<? extends Real<?>> last = step(node, size, Precision.atLeast(precision.digits() + 8));
            nodes.add(precision.of(last.get(0)));
            weights.add(precision.of(last.get(1)));
        }
        return new PanelRule<>(nodes, weights);
    }

    /** The better node, and the weight at the given one. */
    private static <R extends Real<R>> List<R> step(Real<?> start, int size, Precision<R> precision) {
        R x = precision.of(start);
        R before = precision.one();
        R value = x;
        for (int degree = 1; degree < size; degree++) {
            R next = x.times(value)
                    .times(2 * degree + 1)
                    .minus(before.times(degree))
                    .over(degree + 1);
            before = value;
            value = next;
        }
        R gap = precision.one().minus(x.square());
        R slope = before.minus(x.times(value)).times(size).over(gap);
        return List.of(
                x.minus(value.over(slope)),
                gap.times(slope.square()).reciprocal().scalb(1));
    }
}
