package abscissa.numerics.internal.chebyshev;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Jacobi;
import java.util.ArrayList;
import java.util.List;

/**
 * The Chebyshev moments of a Jacobi weight, by the recurrence of Piessens and Branders (1973). Both of its solutions
 * decay, so run forward it keeps its error small against the mass. It is written for the difference of two moments of
 * one parity, which loses less when they change slowly.
 */
final class JacobiMoments {
    /** Subnormal numbers would slow the recurrence and the transform a hundredfold. */
    private static final double NEGLIGIBLE = 1e-100;

    private JacobiMoments() {}

    static double[] of(Jacobi measure, double mass, int count) {
        double sum = measure.alpha().plus(measure.beta()).plus(Exact.of(2)).doubleValue();
        double difference = measure.beta().minus(measure.alpha()).doubleValue();
        double[] moments = new double[count];
        moments[0] = mass;
        double earlier = 1;
        double present = difference / sum;
        for (int k = 1; k < count && Math.abs(earlier) + Math.abs(present) > NEGLIGIBLE; k++) {
            moments[k] = mass * present;
            double next = earlier + (difference * present - sum * earlier) * (2 / (sum + k));
            earlier = present;
            present = next;
        }
        return moments;
    }

    static <T extends Real<T>> List<T> of(Jacobi measure, T mass, int count, Progress progress) {
        Precision<T> precision = mass.arithmetic();
        T sum = measure.alpha().plus(measure.beta()).plus(Exact.of(2)).in(precision);
        T difference = measure.isSymmetric()
                ? precision.zero()
                : measure.beta().minus(measure.alpha()).in(precision);
        List<T> moments = new ArrayList<>(List.of(mass));
        moments.add(moments.get(0).times(difference).over(sum));
        for (int k = 1; k + 1 < count; k++) {
            progress.report((double) k / count);
            T earlier = moments.get(k - 1);
            T change = difference.times(moments.get(k)).minus(sum.times(earlier));
            moments.add(earlier.plus(change.scalb(1).over(sum.plus(k))));
        }
        return moments.subList(0, count);
    }
}
