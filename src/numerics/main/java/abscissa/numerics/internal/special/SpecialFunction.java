package abscissa.numerics.internal.special;

import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.arithmetic.Series;

/** A function written once for reals and complex numbers, and the way that each kind of scalar reaches it. */
interface SpecialFunction {
    /** A method that would need more guard digits than this is given up, and its value is NaN. */
    int MAX_LOST_DIGITS = 5000;

    /** The value at a real or complex point, computed in the precision of that point. */
    <T extends Scalar<T>> T at(T z);

    /** The function of a series. */
    <T extends Scalar<T>> Series<T> expand(Series<T> x);

    /** How many digits {@link #at} loses at this point, beyond one or two. */
    default double lostDigits(Scalar<?> z) {
        return 0;
    }

    /** Whether the value at this real point is real. */
    default boolean isRealAt(Real<?> x) {
        return true;
    }

    /** The value for any kind of scalar, computed with guard digits. */
    default <T extends Scalar<T>> T of(T x) {
        return x instanceof Series<?> series ? sameKind(expand(series)) : guarded(x, lostDigits(x));
    }

    /** The value at a real or complex point, computed in a precision that can spare the given digits. */
    default <T extends Scalar<T>> T guarded(T z, double lostDigits) {
        if (lostDigits > MAX_LOST_DIGITS) {
            return Parts.nan(z);
        }
        Precision<?> precision = z.arithmetic().precision();
        boolean suffices = precision.equals(Precision.DOUBLE_DOUBLE) && !(lostDigits > 1);
        int digits = precision.digits() + 3 + (int) Math.ceil(Math.max(0, lostDigits));
        Precision<?> working = suffices ? precision : Precision.atLeast(digits);
        return computedIn(working, z);
    }

    private <R extends Real<R>, T extends Scalar<T>> T computedIn(Precision<R> working, T z) {
        R re = working.of(Parts.real(z));
        if (z instanceof Real<?> || Parts.imaginary(z).isZero() && isRealAt(re)) {
            return z.arithmetic().of(at(re));
        }
        return converted(at(Complex.of(re, working.of(Parts.imaginary(z)))), z.arithmetic());
    }

    /** A real or complex value in another arithmetic. */
    static <T extends Scalar<T>> T converted(Scalar<?> value, Arithmetic<T> target) {
        T re = target.of(Parts.real(value));
        Real<?> im = Parts.imaginary(value);
        return im.isZero() ? re : re.plus(target.of(im).times(target.imaginaryUnit()));
    }

    /** The compiler cannot see that the expansion of a T that is a series is again a T. */
    @SuppressWarnings("unchecked")
    static <T extends Scalar<T>> T sameKind(Series<?> series) {
        return (T) series;
    }
}
