package abscissa.numerics.rule.nonstandard;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.PivotedLu;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Newton's method for the weights and free midpoints of an interval rule, in O(n³) a step. The rule must be exact for
 * the Hermite basis of its own midpoints, in which the Jacobian is near the identity while the intervals are narrow.
 *
 * @param <T> the kind of real
 */
final class IntervalEquations<T extends Real<T>> {
    private static final int MOST_STEPS = 14;

    /** A step leaves at least this share of a weight, and of the gap to an end of the support. */
    private static final double LEAST_SHARE = 1.0 / 64;

    private final IntervalPlan plan;
    private final Precision<T> precision;
    private final Progress progress;
    private final PlainRule<T> gauss;
    private final LocalRules<T> local;

    /** Next to a singular end a move of no size still changes a mean, so the residual must be small too. */
    private record Step<T extends Real<T>>(List<T> changes, List<T> residual) {
        double logSize() {
            return Stream.concat(changes.stream(), residual.stream())
                    .mapToDouble(T::log10Abs)
                    .max()
                    .orElseThrow();
        }
    }

    IntervalEquations(IntervalPlan plan, Precision<T> precision, Progress progress) {
        this.plan = plan;
        this.precision = precision;
        this.progress = progress;
        gauss = PlainRule.of(Gauss.family().rule(plan.measure(), plan.size(), precision, progress), precision, "This");
        local = new LocalRules<>(plan.measure().makeup().orElseThrow().densities(), plan.size(), precision, progress);
    }

    Precision<T> precision() {
        return precision;
    }

    /** The rule near a guess, to so many digits; empty if the iteration does not reach disjoint intervals. */
    Optional<Intervals<T>> solve(Intervals<T> guess, int digits) {
        Intervals<T> now = guess;
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            Optional<Step<T>> update = update(now);
            if (update.isEmpty()) {
                break;
            }
            double size = update.get().logSize();
            if (!(size < 2) || step > 2 && size > before + 0.3) {
                break;
            }
            before = size;
            now = stepped(now, update.get().changes());
            if (size < -digits) {
                double overlap = now.span().log10Abs() - digits;
                return Optional.of(now)
                        .filter(found ->
                                found.gaps().stream().allMatch(gap -> gap.signum() >= 0 || gap.log10Abs() < overlap));
            }
        }
        return Optional.empty();
    }

    /** Intervals may pass over one another on the way, but not beyond the support, where there is no density. */
    private Intervals<T> stepped(Intervals<T> now, List<T> update) {
        List<T> weights = new ArrayList<>();
        List<T> midpoints = new ArrayList<>(now.midpoints());
        int next = 0;
        for (int index = 0; index < plan.size(); index++) {
            weights.add(
                    now.weights().get(index).times(update.get(next++).plus(1).max(precision.of(LEAST_SHARE))));
            if (plan.isFree(index)) {
                T move = update.get(next++).times(spacing(now));
                if (now.from().isFinite()) {
                    move = move.max(now.from().minus(now.low(index)).times(1 - LEAST_SHARE));
                }
                if (now.to().isFinite()) {
                    move = move.min(now.to().minus(now.high(index)).times(1 - LEAST_SHARE));
                }
                midpoints.set(index, midpoints.get(index).plus(move));
            }
        }
        return now.moved(midpoints, weights);
    }

    private T spacing(Intervals<T> now) {
        return now.span().over(plan.size());
    }

    /** For each interval the relative change of its weight, and then the move of a free one in units of the spacing. */
    private Optional<Step<T>> update(Intervals<T> now) {
        HermiteBasis<T> basis = new HermiteBasis<>(now, spacing(now));
        List<T> residual = basis.sum(gauss);
        List<List<T>> columns = new ArrayList<>();
        for (int index = 0; index < plan.size(); index++) {
            progress.check();
            T weight = now.weights().get(index);
            // Narrower than this, an interval has the means of its midpoint.
            boolean point = now.halfWidths().get(index).log10Abs() < now.span().log10Abs() - 0.6 * precision.digits();
            Optional<PlainRule<T>> rule = point
                    ? Optional.of(new PlainRule<>(List.of(now.midpoints().get(index)), List.of(precision.one())))
                    : local.on(now.low(index), now.high(index));
            if (rule.isEmpty()) {
                return Optional.empty();
            }
            T mass = rule.get().weights().stream().reduce(precision.zero(), T::plus);
            List<T> means = scaled(basis.sum(rule.get()), mass.reciprocal());
            columns.add(scaled(means, weight));
            for (int row = 0; row < means.size(); row++) {
                residual.set(row, residual.get(row).minus(means.get(row).times(weight)));
            }
            if (plan.isFree(index)) {
                List<T> slopes =
                        point ? basis.slopesAt(index) : slopes(basis, now.low(index), now.high(index), means, mass);
                columns.add(scaled(slopes, weight.times(spacing(now))));
            }
        }
        List<List<T>> rows = IntStream.range(0, columns.size())
                .mapToObj(row -> columns.stream().map(column -> column.get(row)).toList())
                .toList();
        return PivotedLu.of(rows, progress).map(factors -> new Step<>(factors.solve(residual), residual));
    }

    /** How the means change as the interval moves: by what enters at one end and leaves at the other. */
    private List<T> slopes(HermiteBasis<T> basis, T low, T high, List<T> means, T mass) {
        T entering = local.densityAt(high).over(mass);
        T leaving = local.densityAt(low).over(mass);
        List<T> atHigh = basis.valuesAt(high);
        List<T> atLow = basis.valuesAt(low);
        return IntStream.range(0, means.size())
                .mapToObj(row -> entering.times(atHigh.get(row).minus(means.get(row)))
                        .minus(leaving.times(atLow.get(row).minus(means.get(row)))))
                .toList();
    }

    private List<T> scaled(List<T> values, T factor) {
        return values.stream().map(factor::times).toList();
    }
}
