package abscissa.numerics.internal.polynomial;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.List;

/**
 * The recurrence of a measure times or over x - z or |x - z|², from the measure's own in O(n): the modification
 * algorithms of Gautschi's lectures, which do the work of Christoffel's and Uvarov's determinants.
 */
public final class Christoffel {
    private Christoffel() {}

    /** The quotients p[k+1](z) / p[k](z) of the monic polynomials. Outside the hull they all have one sign. */
    public static <T extends Scalar<T>> List<T> quotients(Recurrence<T> measure, T z) {
        List<T> quotients = new ArrayList<>();
        for (int k = 0; k < measure.size(); k++) {
            T offset = z.minus(measure.alpha(k));
            quotients.add(k == 0 ? offset : offset.minus(measure.beta(k).over(quotients.get(k - 1))));
        }
        return quotients;
    }

    /** The measure times x - z, with one pair fewer. It is a step of the LR algorithm, in a form that does not cancel. */
    public static <T extends Scalar<T>> Recurrence<T> timesLinear(Recurrence<T> measure, T z) {
        List<T> quotients = quotients(measure, z);
        List<T> alpha = new ArrayList<>();
        List<T> beta = new ArrayList<>();
        T gained = z.arithmetic().zero();
        for (int k = 0; k + 1 < measure.size(); k++) {
            T lost = measure.beta(k + 1).over(quotients.get(k));
            alpha.add(measure.alpha(k).plus(gained.minus(lost)));
            beta.add((k == 0 ? measure.mass().negate() : gained).times(quotients.get(k)));
            gained = lost;
        }
        return new Recurrence<>(alpha, beta);
    }

    /**
     * The measure over x - z.
     *
     * @param ratios the quotients of successive Cauchy integrals at z, one more than the measure has pairs
     */
    public static <T extends Scalar<T>> Recurrence<T> overLinear(Recurrence<T> measure, List<T> ratios) {
        List<T> alpha = new ArrayList<>(List.of(measure.alpha(0).plus(ratios.get(1))));
        List<T> beta = new ArrayList<>(List.of(ratios.get(0).negate()));
        for (int k = 1; k < measure.size(); k++) {
            alpha.add(measure.alpha(k).plus(ratios.get(k + 1).minus(ratios.get(k))));
            beta.add(measure.beta(k - 1).over(ratios.get(k - 1)).times(ratios.get(k)));
        }
        return new Recurrence<>(alpha, beta);
    }

    /**
     * The measure over |x - z|², for z off the real line.
     *
     * @param ratios as for {@link #overLinear}
     * @param height the imaginary part of z
     */
    public static <T extends Real<T>> Recurrence<T> overQuadratic(
            Recurrence<T> measure, List<Complex<T>> ratios, T height) {
        // The new polynomial k is the old one plus second[k] and third[k] times the two before it.
        T zero = height.arithmetic().zero();
        List<T> second = new ArrayList<>(List.of(zero));
        List<T> third = new ArrayList<>(List.of(zero));
        for (int k = 1; k <= measure.size(); k++) {
            Complex<T> before = ratios.get(k - 1);
            T turn = ratios.get(k).im().over(before.im());
            second.add(ratios.get(k).re().plus(before.re().times(turn)).negate());
            third.add(
                    k == 1
                            ? zero
                            : before.re().square().plus(before.im().square()).times(turn));
        }
        List<T> alpha = new ArrayList<>();
        List<T> beta = new ArrayList<>();
        for (int k = 0; k < measure.size(); k++) {
            alpha.add(measure.alpha(k).minus(second.get(k + 1)).plus(second.get(k)));
            if (k == 0) {
                beta.add(ratios.get(0).im().over(height).negate());
            } else if (k <= 2) {
                T coupling = second.get(k).times(measure.alpha(k - 1).minus(alpha.get(k)));
                beta.add(measure.beta(k).plus(coupling).minus(third.get(k + 1)).plus(third.get(k)));
            } else {
                beta.add(measure.beta(k - 2).times(third.get(k)).over(third.get(k - 1)));
            }
        }
        return new Recurrence<>(alpha, beta);
    }
}
