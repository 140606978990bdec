package abscissa.numerics.internal.chebyshev;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Subperiodic;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The integrals of T_0, T_1, ... against a bounded measure, with its hull mapped to [-1, 1]. Their error is small
 * against the mass.
 */
public final class ChebyshevMoments {
    /** The limit for a measure whose moments cost O(n²). */
    private static final int MOST_INTEGRATED = 10_000;

    private ChebyshevMoments() {}

    /** Why the named rule or study cannot use Chebyshev polynomials on the measure, if it cannot. */
    public static Optional<String> objection(Measure measure, String user) {
        if (measure.hull().isEmpty()) {
            return Optional.of(user + " needs a bounded support, and this measure's is unknown or unbounded.");
        }
        Interval hull = measure.hull().get();
        if (!hull.isBounded()) {
            return Optional.of(user + " needs a bounded support, and this measure's is unbounded.");
        }
        return hull.from().compareTo(hull.to()) < 0
                ? Optional.empty()
                : Optional.of(user + " needs an interval, and this measure's support is a single point.");
    }

    public static double[] of(Measure measure, int count, Progress progress) {
        Optional<Jacobi> image = jacobiShape(measure);
        if (image.isPresent()) {
            double mass = mass(measure, Precision.DOUBLE, progress).doubleValue();
            return JacobiMoments.of(image.get(), mass, count);
        }
        return Numbers.of(of(measure, count, Precision.DOUBLE_DOUBLE, progress)).toArray();
    }

    /** The first {@code count} moments: in O(count) for a Jacobi or subperiodic weight, else in O(count²). */
    public static <T extends Real<T>> List<T> of(
            Measure measure, int count, Precision<T> precision, Progress progress) {
        objection(measure, "A Chebyshev moment").ifPresent(reason -> {
            throw new Refusal(reason);
        });
        Optional<Jacobi> image = jacobiShape(measure);
        if (image.isPresent()) {
            return JacobiMoments.of(image.get(), mass(measure, precision, progress), count, progress);
        }
        if (measure instanceof Subperiodic arc) {
            return arc.chebyshevMoments(count, precision, progress);
        }
        if (count > MOST_INTEGRATED) {
            throw Refusal.pastLimit("Chebyshev moments of this measure", count, MOST_INTEGRATED)
                    .about("n");
        }
        IntervalMap<T> stretch = IntervalMap.onto(measure.hull().orElseThrow(), precision);
        // A typed weight may change sign, and then has no recurrence.
        List<T> moments = measure.makeup()
                .map(makeup -> new MomentSums<>(stretch, count, progress).of(makeup))
                .orElseGet(() -> fromRecurrence(
                        measure.recurrence((count + 1) / 2, precision, progress), stretch, count, progress));
        for (int k = 1; k < count && measure.isSymmetric(); k += 2) {
            moments.set(k, precision.zero());
        }
        return moments;
    }

    private static <T extends Real<T>> T mass(Measure measure, Precision<T> precision, Progress progress) {
        return measure instanceof Jacobi jacobi
                ? jacobi.mass(precision)
                : measure.recurrence(1, precision, progress).mass();
    }

    /** The Jacobi weight on [-1, 1] that a measure is a stretched multiple of. */
    private static Optional<Jacobi> jacobiShape(Measure measure) {
        return measure.classicalImage()
                .flatMap(image -> image.base() instanceof Jacobi base
                        ? Optional.of(image.scale().signum() > 0 ? base : Jacobi.of(base.beta(), base.alpha()))
                        : Optional.empty());
    }

    /** What the Gauss rule would give, without its nodes: the mass times the corner of T_k(J), for the Jacobi matrix. */
    private static <T extends Real<T>> List<T> fromRecurrence(
            Recurrence<T> recurrence, IntervalMap<T> stretch, int count, Progress progress) {
        List<T> diagonal = recurrence.alpha().stream().map(stretch::toUnit).toList();
        List<T> beside = recurrence.beta().stream()
                .map(beta -> beta.sqrt().over(stretch.radius()))
                .toList();
        T zero = stretch.radius().arithmetic().zero();
        List<T> earlier = List.of();
        List<T> present = List.of(recurrence.mass());
        List<T> moments = new ArrayList<>(present);
        for (int k = 1; k < count; k++) {
            progress.report((double) k / count);
            List<T> next = new ArrayList<>();
            // Rows further down cannot reach the first before the last moment.
            for (int row = 0; row < Math.min(k + 1, count - k); row++) {
                T product = row < present.size() ? diagonal.get(row).times(present.get(row)) : zero;
                if (row > 0) {
                    product = product.plus(beside.get(row).times(present.get(row - 1)));
                }
                if (row + 1 < present.size()) {
                    product = product.plus(beside.get(row + 1).times(present.get(row + 1)));
                }
                next.add(k == 1 ? product : product.scalb(1).minus(row < earlier.size() ? earlier.get(row) : zero));
            }
            earlier = present;
            present = next;
            moments.add(next.get(0));
        }
        return moments;
    }
}
