package abscissa.numerics.internal.integration;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;

/**
 * What an integration found. Unless it is settled, its numbers are not finite.
 *
 * @param <T> the kind of real
 * @param magnitude the integral of the modulus, to a few digits; the error is measured against it
 * @param failure why there is no value, as a sentence; empty if there is one
 */
public record Integral<T extends Real<T>>(Complex<T> value, T magnitude, String failure) {
    static final String NOT_FINITE = "The integral does not exist: the integrand is not finite at ";

    public static <T extends Real<T>> Integral<T> notFinite(Precision<T> precision, String place) {
        return failed(precision, NOT_FINITE + place + ".");
    }

    public static <T extends Real<T>> Integral<T> failed(Precision<T> precision, String reason) {
        T nothing = precision.of(Double.NaN);
        return new Integral<>(Complex.of(nothing, nothing), nothing, reason);
    }

    public boolean isSettled() {
        return failure.isEmpty();
    }

    /** Whether it failed on a value that a kind of real with a wider range might hold. */
    public boolean overflowed() {
        return failure.startsWith(NOT_FINITE);
    }

    public T real() {
        return value.re();
    }
}
