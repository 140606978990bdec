package abscissa.numerics.rule.nonstandard;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Widens the intervals from points to their full widths, and solves for the rule on the way. The gaps between the
 * intervals shrink very fast as they widen, so the next position is predicted from the logarithms of the gaps. Where
 * one precision stalls, the next goes on.
 */
final class IntervalPath {
    private static final int[] EXTRA_DIGITS = {0, 30, 90};
    private static final int GUARD_DIGITS = 12;
    private static final double LEAST_STEP = 1e-4;
    private static final int MOST_ATTEMPTS = 400;
    private static final int MOST_LONG_ATTEMPTS = 40;
    private static final int DIGITS_ON_THE_WAY = 7;
    private static final double MOST_SHRINKING = 12;

    /** A rule with all its working digits. */
    record Placed(Numbers midpoints, Numbers weights, Numbers lows, Numbers highs) {}

    private final IntervalPlan plan;
    private final Progress progress;

    /** The share of the full widths that has been reached, and the rule there. */
    private double reached;

    private Numbers midpoints;
    private Numbers weights;

    IntervalPath(IntervalPlan plan, Progress progress) {
        this.plan = plan;
        this.progress = progress;
    }

    Placed follow(Precision<?> target) {
        Rule start = plan.pointFamily()
                .rule(plan.measure(), plan.size(), Precision.DOUBLE_DOUBLE, fraction -> progress.check());
        midpoints = start.nodes();
        weights = start.weights();
        boolean doubles = target.equals(Precision.DOUBLE);
        for (int extra : EXTRA_DIGITS) {
            Precision<?> quick = Precision.atLeast(Precision.DOUBLE_DOUBLE.digits() + extra);
            if (reached < 1) {
                advance(equations(quick));
            }
            Precision<?> fine = doubles ? quick : Precision.ofDigits(target.digits() + GUARD_DIGITS + extra);
            Optional<Placed> placed = reached < 1 ? Optional.empty() : polish(equations(fine), target.digits() + 1);
            if (placed.isPresent()) {
                return placed.get();
            }
        }
        throw new Refusal(
                "The intervals come so near to an overlap, or to a singular end, that the rule was not found within the"
                        + " limit of " + EXTRA_DIGITS[EXTRA_DIGITS.length - 1] + " further digits. Make h smaller.");
    }

    private <T extends Real<T>> IntervalEquations<T> equations(Precision<T> precision) {
        return new IntervalEquations<>(plan, precision, fraction -> progress.check());
    }

    private <T extends Real<T>> Intervals<T> present(Precision<T> precision) {
        return Intervals.of(plan, reached, midpoints.toList(precision), weights.toList(precision));
    }

    private <T extends Real<T>> void advance(IntervalEquations<T> equations) {
        Intervals<T> now = present(equations.precision());
        Optional<Intervals<T>> before = Optional.empty();
        int attempts = now.from() instanceof BigReal ? MOST_LONG_ATTEMPTS : MOST_ATTEMPTS;
        double step = reached == 0 ? 1 : (1 - reached) / 16;
        for (int attempt = 0; reached < 1 && step > LEAST_STEP * reached && attempt < attempts; attempt++) {
            progress.report(reached);
            double next = Math.min(1, reached + step);
            step = next - reached;
            Optional<Intervals<T>> found = equations.solve(predicted(before, now, next), DIGITS_ON_THE_WAY);
            step *= found.isPresent() ? 1.6 : 0.4;
            if (found.isPresent()) {
                before = Optional.of(now);
                now = found.get();
                reached = next;
                midpoints = Numbers.of(now.midpoints());
                weights = Numbers.of(now.weights());
            }
        }
    }

    private <T extends Real<T>> Intervals<T> predicted(Optional<Intervals<T>> before, Intervals<T> now, double share) {
        List<T> gaps = now.gaps();
        List<T> earlier = before.orElse(now).gaps();
        List<T> unmoved =
                Intervals.of(plan, share, now.midpoints(), now.weights()).gaps();
        T floor = now.resolution();
        List<T> next = new ArrayList<>();
        for (int index = 0; index < gaps.size(); index++) {
            T gap = gaps.get(index).max(floor);
            double growth = before.isPresent()
                    ? gap.over(earlier.get(index).max(floor)).log().doubleValue()
                            * (share - now.share())
                            / (now.share() - before.get().share())
                    : unmoved.get(index).over(gap).doubleValue() - 1;
            next.add(
                    gap.isFinite()
                            ? gap.times(Math.exp(Math.max(-MOST_SHRINKING, Math.min(1, growth))))
                                    .max(floor)
                            : gap);
        }
        return now.withGaps(share, next);
    }

    private <T extends Real<T>> Optional<Placed> polish(IntervalEquations<T> equations, int digits) {
        return equations.solve(present(equations.precision()), digits).map(found -> found.placed(digits));
    }
}
