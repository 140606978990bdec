package abscissa.numerics.internal.special;

import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.arithmetic.Series;

/**
 * Special functions of doubles, of reals and complex numbers of any precision, and of series of those.
 *
 * <p>Doubles are computed in double-double and arbitrary precision with guard digits, so both are good to the last
 * place; double-doubles keep about 29 digits. Next to a zero other than 0, the error is small compared with the values
 * around it. Nothing throws: outside its domain a function is not finite.
 */
public final class Special {
    private Special() {}

    /** The gamma function. */
    public static <T extends Scalar<T>> T gamma(T x) {
        return GammaFunctions.GAMMA.of(x);
    }

    /** log |gamma| for a real; for a complex number the logarithm that is analytic off the negative axis. */
    public static <T extends Scalar<T>> T logGamma(T x) {
        return GammaFunctions.LOG_GAMMA.of(x);
    }

    /** The logarithm of |Γ(x + iy)| for real x and y, and its analytic continuation for other scalars. */
    public static <T extends Scalar<T>> T logAbsGamma(T x, T y) {
        Arithmetic<T> arithmetic = x.arithmetic();
        if (x instanceof Real<?> re && y instanceof Real<?> im) {
            return arithmetic.of(logGamma(complex(re, im)).re());
        }
        if (x instanceof Series<?> xs
                && y instanceof Series<?> ys
                && xs.coefficient(0) instanceof Real<?> re
                && ys.coefficient(0) instanceof Real<?> im) {
            return realPartAround(complex(re, im), xs.order(), x, y);
        }
        T turned = y.times(arithmetic.imaginaryUnit());
        return logGamma(x.plus(turned)).plus(logGamma(x.minus(turned))).scalb(-1);
    }

    /** A real series has no imaginary unit, so Horner's rule for log Γ(x + iy) runs on pairs of them. */
    private static <R extends Real<R>, T extends Scalar<T>> T realPartAround(Complex<R> centre, int order, T x, T y) {
        Arithmetic<T> arithmetic = x.arithmetic();
        Series<Complex<R>> taylor = logGamma(Series.variable(centre, order));
        T across = x.minus(arithmetic.of(centre.re()));
        T up = y.minus(arithmetic.of(centre.im()));
        T real = arithmetic.zero();
        T imaginary = arithmetic.zero();
        for (int k = order; k >= 0; k--) {
            T next = real.times(across).minus(imaginary.times(up));
            imaginary = real.times(up)
                    .plus(imaginary.times(across))
                    .plus(arithmetic.of(taylor.coefficient(k).im()));
            real = next.plus(arithmetic.of(taylor.coefficient(k).re()));
        }
        return real;
    }

    private static <R extends Real<R>> Complex<R> complex(Real<R> re, Real<?> im) {
        return Complex.of(re.arithmetic().of(re), re.arithmetic().of(im));
    }

    /** The logarithmic derivative of gamma. */
    public static <T extends Scalar<T>> T digamma(T x) {
        return GammaFunctions.DIGAMMA.of(x);
    }

    /** The logarithm of the beta function of positive arguments, also where one is far greater than the other. */
    public static <T extends Real<T>> T logBeta(T a, T b) {
        double lost = GammaFunctions.logSizeDigits(a.max(b));
        if (a.signum() <= 0 || b.signum() <= 0 || lost > SpecialFunction.MAX_LOST_DIGITS) {
            return Parts.nan(a);
        }
        Precision<?> working = Precision.atLeast(a.arithmetic().digits() + 3 + (int) lost);
        return a.arithmetic().of(logBetaIn(working, a, b));
    }

    private static <R extends Real<R>> R logBetaIn(Precision<R> working, Real<?> a, Real<?> b) {
        R first = working.of(a);
        R second = working.of(b);
        return GammaFunctions.logGamma(first)
                .plus(GammaFunctions.logGamma(second))
                .minus(GammaFunctions.logGamma(first.plus(second)));
    }

    /** The error function. */
    public static <T extends Scalar<T>> T erf(T x) {
        return ErrorFunctions.ERF.of(x);
    }

    /** 1 - erf(x), with full relative accuracy where it is small. */
    public static <T extends Scalar<T>> T erfc(T x) {
        return ErrorFunctions.ERFC.of(x);
    }

    /** Dawson's integral: exp(-x²) times the integral of exp(t²) from 0 to x. */
    public static <T extends Scalar<T>> T dawson(T x) {
        return ErrorFunctions.DAWSON.of(x);
    }

    /** The Bessel function of the first kind, cut along the negative axis unless the order is an integer. It is NaN where an order in the thousands meets an argument in the millions, and so are derivatives by the order. */
    public static <T extends Scalar<T>> T besselJ(T nu, T x) {
        return Bessel.value(nu, x, false);
    }

    /** {@link #besselJ(Scalar, Scalar)} in double. */
    public static double besselJ(double nu, double x) {
        return besselJ(Float64.of(nu), Float64.of(x)).doubleValue();
    }

    /** The modified Bessel function of the first kind, with the cut and the limits of {@link #besselJ(Scalar, Scalar)}. */
    public static <T extends Scalar<T>> T besselI(T nu, T x) {
        return Bessel.value(nu, x, true);
    }

    /** The k-th positive zero of J, for a real order above -1 and k = 1, 2, ... */
    public static <T extends Scalar<T>> T besselJZero(T nu, long k) {
        return new BesselZero(k).of(nu);
    }

    /** {@link #besselJZero(Scalar, long)} with an index that was computed; NaN unless that is an integer. */
    public static <T extends Scalar<T>> T besselJZero(T nu, T k) {
        boolean valid = Parts.isInteger(k) && k.magnitude() < 1e14;
        return valid ? Taylor.withoutSlopeBy(k, besselJZero(nu, (long) Parts.re(k))) : Parts.nan(nu);
    }
}
