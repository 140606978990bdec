package abscissa.numerics.rule.nonstandard;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Intervals with weights, on the way to an interval rule.
 *
 * @param share how much of their full widths they have
 * @param from the left end of the support; likewise {@code to}
 * @param <T> the kind of real
 */
record Intervals<T extends Real<T>>(
        IntervalPlan plan, double share, List<T> midpoints, List<T> weights, List<T> halfWidths, T from, T to) {
    /** Fixed intervals are put at their ends, whatever their midpoints are given as. */
    static <T extends Real<T>> Intervals<T> of(IntervalPlan plan, double share, List<T> midpoints, List<T> weights) {
        Precision<T> precision = weights.get(0).arithmetic();
        List<T> halfWidths = plan.halfWidths().stream()
                .map(h -> h.in(precision).times(share))
                .toList();
        return new Intervals<>(
                        plan,
                        share,
                        midpoints,
                        weights,
                        halfWidths,
                        plan.support().from().in(precision),
                        plan.support().to().in(precision))
                .moved(midpoints, weights);
    }

    Intervals<T> moved(List<T> newMidpoints, List<T> newWeights) {
        List<T> placed = new ArrayList<>(newMidpoints);
        if (plan.leftFixed()) {
            placed.set(0, from.plus(halfWidths.get(0)));
        }
        if (plan.rightFixed()) {
            placed.set(size() - 1, to.minus(halfWidths.get(size() - 1)));
        }
        return new Intervals<>(plan, share, placed, newWeights, halfWidths, from, to);
    }

    int size() {
        return midpoints.size();
    }

    T low(int index) {
        return index == 0 && plan.leftFixed() ? from : midpoints.get(index).minus(halfWidths.get(index));
    }

    T high(int index) {
        return index == size() - 1 && plan.rightFixed()
                ? to
                : midpoints.get(index).plus(halfWidths.get(index));
    }

    /** The length that places are measured against: from the first interval to the last, or that of the support. */
    T span() {
        if (size() > 1) {
            return high(size() - 1).minus(low(0)).abs();
        }
        return to.minus(from).isFinite()
                ? to.minus(from)
                : halfWidths.get(0).plus(midpoints.get(0).abs()).plus(1);
    }

    /** The least gap that rounding leaves visible. */
    T resolution() {
        return span().max(low(0).abs()).times(from.arithmetic().epsilon()).scalb(6);
    }

    /** The room before each interval, and after the last. */
    List<T> gaps() {
        return IntStream.rangeClosed(0, size())
                .mapToObj(index -> (index == size() ? to : low(index)).minus(index == 0 ? from : high(index - 1)))
                .toList();
    }

    /** Wider intervals with gaps in these proportions. With no end to start from, their centre of mass stays. */
    Intervals<T> withGaps(double newShare, List<T> gaps) {
        Intervals<T> wider = of(plan, newShare, midpoints, weights);
        T zero = from.arithmetic().zero();
        T room = wider.halfWidths.stream().reduce(to.minus(from), (rest, h) -> rest.minus(h.scalb(1)));
        T stretch = room.isFinite() ? room.over(gaps.stream().reduce(zero, T::plus)) : zero.plus(1);
        List<T> placed = new ArrayList<>();
        T edge = from.isFinite() ? from : zero;
        T drift = zero;
        for (int index = 0; index < size(); index++) {
            edge = gaps.get(index).isFinite() ? edge.plus(gaps.get(index).times(stretch)) : edge;
            placed.add(edge.plus(wider.halfWidths.get(index)));
            edge = placed.get(index).plus(wider.halfWidths.get(index));
            drift = drift.plus(weights.get(index).times(placed.get(index).minus(midpoints.get(index))));
        }
        T shift = from.isFinite()
                ? zero
                : to.isFinite()
                        ? to.minus(gaps.get(size())).minus(edge)
                        : drift.over(weights.stream().reduce(zero, T::plus)).negate();
        return wider.moved(placed.stream().map(shift::plus).toList(), weights);
    }

    /** The rule, with 0 for a place that differs from it by rounding alone. */
    IntervalPath.Placed placed(int digits) {
        double noise = span().log10Abs() - Math.max(digits, from.arithmetic().digits() - 8);
        Function<IntFunction<T>, Numbers> places = place -> Numbers.of(IntStream.range(0, size())
                .mapToObj(place)
                .map(x -> plan.measure().isSymmetric() && x.log10Abs() < noise
                        ? x.arithmetic().zero()
                        : x)
                .toList());
        return new IntervalPath.Placed(
                places.apply(midpoints::get), Numbers.of(weights), places.apply(this::low), places.apply(this::high));
    }
}
