package abscissa.numerics.internal.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.List;

/**
 * The Lanczos process by rotations (Gragg and Harrod 1984), O(Nn) for N points: the points join the Jacobi matrix one
 * by one. It is stable up to the last polynomial that the points have.
 */
public final class Lanczos {
    private static final int POINTS_PER_REPORT = 16;
    /** The rotations work with the masses themselves, so they need room below the smallest. */
    private static final double LEAST_MASS = 1e-250;

    private Lanczos() {}

    public static <T extends Real<T>> Recurrence<T> recurrence(PointSet<T> points, int count, Progress progress) {
        points.require(count);
        Precision<T> precision = points.precision();
        if (precision.digits() <= Precision.DOUBLE_DOUBLE.digits() && leavesRange(points)) {
            return rotate(points.in(Precision.ofDigits(precision.digits() + 1)), count, progress)
                    .map(precision::of);
        }
        return rotate(points, count, progress);
    }

    private static <T extends Real<T>> boolean leavesRange(PointSet<T> points) {
        for (int j = 0; j < points.size(); j++) {
            double mass = points.mass(j).doubleValue();
            if (mass < LEAST_MASS || mass > 1 / LEAST_MASS) {
                return true;
            }
        }
        return false;
    }

    private static <T extends Real<T>> Recurrence<T> rotate(PointSet<T> points, int count, Progress progress) {
        List<T> alpha = new ArrayList<>();
        List<T> beta = new ArrayList<>();
        for (int j = 0; j < points.size(); j++) {
            if (j % POINTS_PER_REPORT == 0) {
                progress.report((double) j / points.size());
            }
            if (j < count) {
                alpha.add(points.node(j));
                beta.add(points.precision().zero());
            }
            insert(points.node(j), points.mass(j), alpha, beta);
        }
        return new Recurrence<>(alpha, beta);
    }

    /** Chases the new point down the matrix. Cosines, sines and the bulge are all held as squares. */
    private static <T extends Real<T>> void insert(T node, T mass, List<T> alpha, List<T> beta) {
        T zero = node.arithmetic().zero();
        T one = node.arithmetic().one();
        T bulge = mass;
        T cosine = one;
        T sine = zero;
        T shift = zero;
        for (int k = 0; k < alpha.size(); k++) {
            T old = beta.get(k);
            T radius = old.plus(bulge);
            T previousSine = sine;
            beta.set(k, cosine.times(radius));
            cosine = radius.isZero() ? one : old.over(radius);
            sine = radius.isZero() ? zero : bulge.over(radius);
            T nextShift = sine.times(alpha.get(k).minus(node)).minus(cosine.times(shift));
            alpha.set(k, alpha.get(k).minus(nextShift.minus(shift)));
            shift = nextShift;
            bulge = sine.isZero() ? previousSine.times(old) : shift.over(sine).times(shift);
        }
    }
}
