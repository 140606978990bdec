package abscissa.numerics.internal.regularisation;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Roots and global minima of a function of μ > 0, sought in log μ. */
final class Search {
    private static final int SAMPLES = 200;
    private static final int MOST_ITERATIONS = 4000;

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

    /** Where a function rises through 0, by the method of Ridders (1979); empty unless the range brackets that. */
    static <T extends Real<T>> Optional<T> root(UnaryOperator<T> function, Range<T> range, Progress progress) {
        T low = range.low();
        T high = range.high();
        T below = function.apply(low);
        T above = function.apply(high);
        if (below.signum() >= 0 || above.signum() <= 0) {
            return Optional.empty();
        }
        T close = low.arithmetic().epsilon().times(8).plus(1);
        for (int iteration = 0; iteration < MOST_ITERATIONS && high.isGreaterThan(low.times(close)); iteration++) {
            progress.check();
            T middle = low.sqrt().times(high.sqrt());
            T there = function.apply(middle);
            T scale = above.minus(below);
            T share = there.over(scale)
                    .over(there.over(scale)
                            .square()
                            .minus(below.over(scale).times(above.over(scale)))
                            .sqrt());
            T guess = middle.times(low.over(middle).log().times(share).exp());
            for (T point : List.of(middle, guess)) {
                T value = point == middle ? there : function.apply(point);
                if (value.isZero()) {
                    return Optional.of(point);
                } else if (value.signum() < 0 && point.isGreaterThan(low)) {
                    low = point;
                    below = value;
                } else if (value.signum() > 0 && point.isLessThan(high)) {
                    high = point;
                    above = value;
                }
            }
        }
        return Optional.of(low);
    }
}
