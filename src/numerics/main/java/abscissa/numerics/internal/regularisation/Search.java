package abscissa.numerics.internal.regularisation;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.search.Roots;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Roots and global minima of a function of μ > 0, sought in log μ. */
final class Search {
    private static final int SAMPLES = 200;

    /** The place of a minimum, and whether that is an end of the range. */
    record Minimum<T>(T at, boolean atEnd) {}

    private Search() {}

    /** Points that are even in log μ, the ends included. */
    static <T extends Real<T>> List<T> samples(Range<T> range) {
        T step = range.high().log().minus(range.low().log()).over(SAMPLES - 1);
        return IntStream.range(0, SAMPLES)
                .mapToObj(i -> i == SAMPLES - 1
                        ? range.high()
                        : range.low().times(step.times(i).exp()))
                .toList();
    }

    /**
     * The best sample, refined between its neighbours. Comparing values would find only half the digits of the place, so
     * the root of a difference quotient of fourth order is sought.
     */
    static <T extends Real<T>> Minimum<T> minimum(UnaryOperator<T> function, Range<T> range, Progress progress) {
        List<T> points = samples(range);
        List<T> values = points.stream()
                .map(mu -> {
                    progress.check();
                    return function.apply(mu);
                })
                .toList();
        int best = IntStream.range(0, SAMPLES)
                .filter(i -> values.get(i).isFinite())
                .boxed()
                .min(Comparator.comparing(values::get))
                .orElseThrow(() -> new Refusal("This choice's criterion is not finite anywhere in the range of μ."));
        T ratio = range.low().arithmetic().epsilon().log().over(5).exp().exp();
        UnaryOperator<T> slope = mu -> function.apply(mu.times(ratio))
                .minus(function.apply(mu.over(ratio)))
                .times(8)
                .minus(function.apply(mu.times(ratio.square())).minus(function.apply(mu.over(ratio.square()))));
        int neighbour = best - slope.apply(points.get(best)).signum();
        Optional<T> refined = neighbour < 0 || neighbour == SAMPLES || neighbour == best
                ? Optional.empty()
                : root(
                        slope,
                        new Range<>(points.get(Math.min(best, neighbour)), points.get(Math.max(best, neighbour))),
                        progress);
        return new Minimum<>(refined.orElse(points.get(best)), refined.isEmpty() && (best == 0 || best == SAMPLES - 1));
    }

    /** Where a function rises through 0; empty unless the range brackets that. */
    static <T extends Real<T>> Optional<T> root(UnaryOperator<T> function, Range<T> range, Progress progress) {
        Roots.Sample<T> below = new Roots.Sample<>(range.low().log(), function.apply(range.low()));
        Roots.Sample<T> above = new Roots.Sample<>(range.high().log(), function.apply(range.high()));
        if (below.value().signum() >= 0 || above.value().signum() <= 0) {
            return Optional.empty();
        }
        UnaryOperator<T> ofLog = log -> {
            progress.check();
            return function.apply(log.exp());
        };
        return Optional.of(
                Roots.between(ofLog, below, above, range.low().arithmetic().digits() + 2)
                        .exp());
    }
}
