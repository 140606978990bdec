package abscissa.numerics.internal.special;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.arithmetic.Series;

/** Where a scalar of any kind lies in the plane, which is what chooses a method. A series lies at its constant term. */
final class Parts {
    private Parts() {}

    static Real<?> real(Scalar<?> z) {
        if (z instanceof Series<?> series) {
            return real(series.coefficient(0));
        }
        return z instanceof Complex<?> complex ? complex.re() : (Real<?>) z;
    }

    static Real<?> imaginary(Scalar<?> z) {
        if (z instanceof Series<?> series) {
            return imaginary(series.coefficient(0));
        }
        return z instanceof Complex<?> complex
                ? complex.im()
                : z.arithmetic().precision().zero();
    }

    static double re(Scalar<?> z) {
        return real(z).doubleValue();
    }

    static double im(Scalar<?> z) {
        return imaginary(z).doubleValue();
    }

    static boolean isInteger(Scalar<?> z) {
        return real(z).isFinite() && imaginary(z).isZero() && real(z).floor().equals(real(z));
    }

    /** The decimal logarithm of the larger part, at any size. */
    static double log10Size(Scalar<?> z) {
        return Math.max(real(z).log10Abs(), imaginary(z).log10Abs());
    }

    /** The natural logarithm of the ratio by which a term must fall to be negligible at the precision of z. */
    static double logRange(Scalar<?> z) {
        return (z.arithmetic().precision().digits() + 2) * Math.log(10);
    }

    static boolean isNegligible(Scalar<?> term, Scalar<?> sum) {
        return !(log10Size(term) > log10Size(sum) - sum.arithmetic().precision().digits() - 2);
    }

    /** The integer nearest to the real part. */
    static <T extends Scalar<T>> T nearestInteger(T z) {
        T floor = z.arithmetic().of(real(z).floor());
        return re(z.minus(floor)) > 0.5 ? floor.plus(1) : floor;
    }

    /** sin(pi z), with exact zeros. */
    static <T extends Scalar<T>> T sinPi(T z) {
        T whole = nearestInteger(z);
        T sine = z.minus(whole).times(z.arithmetic().pi()).sin();
        return isInteger(whole.scalb(-1)) ? sine : sine.negate();
    }

    /** cos(pi z), with exact zeros. */
    static <T extends Scalar<T>> T cosPi(T z) {
        return sinPi(z.plus(0.5));
    }

    /** exp(i pi z); NaN for a real that is not an integer. */
    static <T extends Scalar<T>> T halfTurns(T z) {
        if (!imaginary(z).isZero()) {
            return z.times(z.arithmetic().pi())
                    .times(z.arithmetic().imaginaryUnit())
                    .exp();
        }
        return isInteger(z)
                ? cosPi(z)
                : cosPi(z).plus(sinPi(z).times(z.arithmetic().imaginaryUnit()));
    }

    static <T extends Scalar<T>> T nan(T like) {
        return like.arithmetic().of(Double.NaN);
    }
}
