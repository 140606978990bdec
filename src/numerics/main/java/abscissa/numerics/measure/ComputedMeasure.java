package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.polynomial.PointSet;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A measure whose recurrence takes work. The recurrence is kept for the last few precisions and grows in steps, so
 * that a rising n seldom computes anything. Doubles are rounded from double-doubles.
 *
 * @hidden
 */
@Internal
public abstract class ComputedMeasure implements Measure {
    /** The limit of the constructions that take O(n²) operations or more. */
    public static final int MOST_PAIRS = 2000;

    private static final int KEPT_PRECISIONS = 4;
    private static final int LEAST_STEP = 24;
    private static final int DOUBLING_UP_TO = 200;
    /** So many digits may be lost before the working precision rises. */
    private static final int TOLERATED_LOSS = 3;
    /** An alpha that differs from 0 or from the first in only so many last digits does so by rounding. */
    private static final int NOISY_DIGITS = 5;

    private final Map<Precision<?>, Recurrence<?>> kept = new LinkedHashMap<>();
    /** The least size at which growing ahead has failed, as it does where higher moments diverge. */
    private volatile int failedSize = Integer.MAX_VALUE;

    /** For subclasses. */
    protected ComputedMeasure() {}

    /** Computes count ≥ 1 pairs, losing no more than a few digits beyond {@link #lostDigits}. Never asked for doubles. */
    protected abstract <T extends Real<T>> Recurrence<T> compute(int count, Precision<T> precision, Progress progress);

    /** The most pairs that it computes. */
    protected int limit() {
        return MOST_PAIRS;
    }

    /** The digits that its construction is known to lose; by default those that all points of the hull share. */
    protected int lostDigits() {
        return hull().filter(Interval::isBounded)
                .map(hull -> digitsBelow(hull, hull.from(), hull.to()))
                .orElse(0);
    }

    /** Whether an alpha can be the rounding left by terms of the size of its row; not so for a closed form. */
    boolean leavesNoise() {
        return true;
    }

    /** Points and masses for the first count pairs, which the methods for point sets work on. */
    <T extends Real<T>> PointSet<T> points(Sampling sampling, Precision<T> precision, Progress progress) {
        return sampling.plainly(this, precision, progress);
    }

    @Override
    public final <T extends Real<T>> Recurrence<T> recurrence(int count, Precision<T> precision, Progress progress) {
        int points = pointCount().orElse(Integer.MAX_VALUE);
        if (count > points) {
            throw PointSet.tooFew(points, count);
        }
        if (count > limit()) {
            throw Refusal.pastLimit("Pairs of recurrence coefficients of this measure", count, limit());
        }
        if (count == 0) {
            return new Recurrence<T>(List.of(), List.of());
        }
        Precision<?> own = precision.guarded();
        Recurrence<?> known = known(own);
        if (known == null || known.size() < count) {
            int size = known == null ? Math.max(count, 2) : Math.max(count, stepAfter(known.size()));
            known = keep(own, grown(count, Math.min(size, Math.min(points, limit())), own, progress));
        }
        return rounded(known.first(count), precision);
    }

    /** The coefficients, which are reals of any one kind, in the precision. */
    static <T extends Real<T>> Recurrence<T> rounded(Recurrence<?> recurrence, Precision<T> precision) {
        return recurrence.map(value -> precision.of((Real<?>) value));
    }

    /** By how many digits the gap between two numbers is smaller than the ends of a hull. */
    static int digitsBelow(Interval hull, Exact first, Exact second) {
        double size =
                Math.max(Math.abs(hull.from().doubleValue()), Math.abs(hull.to().doubleValue()));
        double gap = Math.abs(second.doubleValue() - first.doubleValue());
        if (gap == 0) {
            gap = Math.abs(second.minus(first).doubleValue());
        }
        return gap == 0 || !Double.isFinite(size) ? 0 : (int) Math.max(0, Math.log10(size) - Math.log10(gap));
    }

    private static int stepAfter(int size) {
        return size <= DOUBLING_UP_TO ? Math.max(LEAST_STEP, 2 * size) : size + size / 4;
    }

    private Recurrence<?> grown(int count, int size, Precision<?> precision, Progress progress) {
        if (size > count && size < failedSize) {
            try {
                return guarded(size, precision, progress);
            } catch (Refusal tooMany) {
                failedSize = size;
            }
        }
        return guarded(count, precision, progress);
    }

    private Recurrence<?> guarded(int count, Precision<?> precision, Progress progress) {
        int loss = lostDigits();
        Precision<?> working = loss <= TOLERATED_LOSS ? precision : Precision.ofDigits(precision.digits() + loss);
        Recurrence<?> result = denoised(compute(count, working, progress), precision.digits());
        if (Precision.DOUBLE_DOUBLE.equals(working) && !isWithinRange(result)) {
            return denoised(compute(count, Precision.ofDigits(working.digits() + 1), progress), precision.digits());
        }
        return result;
    }

    private static boolean isWithinRange(Recurrence<?> recurrence) {
        return recurrence.alpha().stream().allMatch(Scalar::isFinite)
                && recurrence.beta().stream().allMatch(beta -> beta.isFinite() && beta.magnitude() > 1e-280);
    }

    /** Makes the diagonal of a symmetric measure exactly constant. */
    private <T extends Real<T>> Recurrence<T> denoised(Recurrence<T> recurrence, int digits) {
        if (recurrence.size() < 2 || !leavesNoise()) {
            return recurrence;
        }
        boolean aroundZero = hull().map(
                        hull -> hull.from().signum() < 0 && hull.to().signum() > 0)
                .orElse(true);
        List<T> alpha = new ArrayList<>();
        for (int k = 0; k < recurrence.size(); k++) {
            T value = recurrence.alpha(k);
            T spread = recurrence.beta(Math.max(k, 1)).max(recurrence.beta(Math.min(k + 1, recurrence.size() - 1)));
            double noise = spread.log10Abs() / 2 - digits + NOISY_DIGITS;
            if (aroundZero && value.log10Abs() < noise) {
                value = value.arithmetic().zero();
            } else if (k > 0 && value.minus(alpha.get(0)).log10Abs() < noise) {
                value = alpha.get(0);
            }
            alpha.add(value);
        }
        return new Recurrence<>(alpha, recurrence.beta());
    }

    private synchronized Recurrence<?> known(Precision<?> precision) {
        return kept.get(precision);
    }

    private synchronized Recurrence<?> keep(Precision<?> precision, Recurrence<?> recurrence) {
        kept.merge(precision, recurrence, (old, fresh) -> old.size() > fresh.size() ? old : fresh);
        if (kept.size() > KEPT_PRECISIONS) {
            kept.keySet().stream()
                    .filter(key -> !Precision.DOUBLE_DOUBLE.equals(key))
                    .findFirst()
                    .ifPresent(kept::remove);
        }
        return recurrence;
    }
}
