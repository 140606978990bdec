package abscissa.numerics.internal.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The discretised Stieltjes procedure (Gautschi's lectures), O(Nn) for N points: each polynomial is held by its values
 * at the points, and its inner products give the next. It is accurate until a zero settles on one of the points;
 * {@link Lanczos} has no such limit.
 */
public final class Stieltjes {
    private static final int RESCALING_BITS = 200;
    private static final double RESCALING_SIZE = Math.scalb(1.0, RESCALING_BITS);
    /** An entry with a lower exponent is too small to count in a sum of squares. */
    private static final int NEGLIGIBLE_EXPONENT = -700;

    private Stieltjes() {}

    /** The procedure on unit vectors, for positive masses. */
    public static <T extends Real<T>> Recurrence<T> recurrence(PointSet<T> points, int count, Progress progress) {
        points.require(count);
        UnitVectors<T> vectors = new UnitVectors<>(points);
        List<T> alpha = new ArrayList<>();
        List<T> beta = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            progress.report((double) k / count);
            T squaredNorm = vectors.squaredNorm();
            beta.add(k == 0 ? squaredNorm.scalb(2 * vectors.commonExponent) : squaredNorm);
            alpha.add(vectors.advance(squaredNorm.sqrt()));
        }
        return new Recurrence<>(alpha, beta);
    }

    /**
     * The procedure for masses of any sign, or complex nodes and masses, with no conjugation. Where a polynomial has
     * norm 0, beta is 0 and the later coefficients are not finite.
     */
    public static <T extends Scalar<T>> Recurrence<T> signed(
            List<T> nodes, List<T> masses, int count, Progress progress) {
        Arithmetic<T> arithmetic = nodes.get(0).arithmetic();
        List<T> previous = new ArrayList<>(Collections.nCopies(nodes.size(), arithmetic.zero()));
        List<T> current = new ArrayList<>(Collections.nCopies(nodes.size(), arithmetic.one()));
        List<T> alpha = new ArrayList<>();
        List<T> beta = new ArrayList<>();
        T previousNorm = arithmetic.one();
        for (int k = 0; k < count; k++) {
            progress.report((double) k / count);
            T norm = arithmetic.zero();
            T firstMoment = arithmetic.zero();
            for (int j = 0; j < nodes.size(); j++) {
                T term = masses.get(j).times(current.get(j)).times(current.get(j));
                norm = norm.plus(term);
                firstMoment = firstMoment.plus(term.times(nodes.get(j)));
            }
            alpha.add(firstMoment.over(norm));
            beta.add(norm.over(previousNorm));
            // Monic values overflow or underflow at high degree; a common power of 2 changes no quotient.
            int shift = norm.isFinite() && !norm.isZero() ? -Math.getExponent(norm.magnitude()) / 2 : 0;
            previousNorm = norm.scalb(2 * shift);
            for (int j = 0; j < nodes.size(); j++) {
                T value = current.get(j);
                T next = nodes.get(j)
                        .minus(alpha.get(k))
                        .times(value)
                        .minus(beta.get(k).times(previous.get(j)));
                previous.set(j, value.scalb(shift));
                current.set(j, next.scalb(shift));
            }
        }
        return new Recurrence<>(alpha, beta);
    }

    /** The last two polynomials times the roots of the masses. Entry j stands for itself times 2^exponents[j]. */
    private static final class UnitVectors<T extends Real<T>> {
        private final PointSet<T> points;
        private final List<T> previous;
        private final List<T> pending = new ArrayList<>();
        private final int[] exponents;
        private int commonExponent = Integer.MIN_VALUE;

        UnitVectors(PointSet<T> points) {
            this.points = points;
            previous = new ArrayList<>(
                    Collections.nCopies(points.size(), points.precision().zero()));
            exponents = new int[points.size()];
            for (int j = 0; j < exponents.length; j++) {
                commonExponent = Math.max(commonExponent, points.scaledMass(j).exponent());
            }
            for (int j = 0; j < exponents.length; j++) {
                pending.add(points.scaledMass(j).mantissa().sqrt());
                exponents[j] = points.scaledMass(j).exponent() - commonExponent;
            }
        }

        T squaredNorm() {
            return product(pending, pending);
        }

        /** Normalises the pending vector, and makes the next one from it. Returns alpha. */
        T advance(T norm) {
            T inverse = norm.reciprocal();
            for (int j = 0; j < exponents.length; j++) {
                T value = pending.get(j).times(inverse);
                pending.set(j, points.node(j).times(value).minus(norm.times(previous.get(j))));
                previous.set(j, value);
            }
            T alpha = product(pending, previous);
            for (int j = 0; j < exponents.length; j++) {
                pending.set(j, pending.get(j).minus(alpha.times(previous.get(j))));
                if (exponents[j] < 0
                        && (exponents[j] > -RESCALING_BITS || pending.get(j).magnitude() > RESCALING_SIZE)) {
                    int shift = Math.min(RESCALING_BITS, -exponents[j]);
                    pending.set(j, pending.get(j).scalb(-shift));
                    previous.set(j, previous.get(j).scalb(-shift));
                    exponents[j] += shift;
                }
            }
            return alpha;
        }

        private T product(List<T> left, List<T> right) {
            T sum = points.precision().zero();
            boolean bounded = points.precision().digits() <= 31;
            for (int j = 0; j < exponents.length; j++) {
                if (exponents[j] == 0) {
                    sum = sum.plus(left.get(j).times(right.get(j)));
                } else if (exponents[j] > NEGLIGIBLE_EXPONENT || !bounded) {
                    sum = sum.plus(
                            left.get(j).scalb(exponents[j]).times(right.get(j).scalb(exponents[j])));
                }
            }
            return sum;
        }
    }
}
