package abscissa.numerics.rule.density;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.internal.arithmetic.Scaled;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** The way from the precision that is asked for to the one that is worked in, and back. */
final class Digits {
    /** The last digits of a result that may be rounding. */
    static final int NOISY = 4;

    private static final int ORDINARY_EXPONENT = 250;

    private Digits() {}

    /** Whether a pair of doubles holds the value with all its digits. */
    static boolean isOrdinary(Real<?> value) {
        double size = value.magnitude();
        return size > 1e-250 && size < 1e250;
    }

    /** Whether the value is no more than the rounding of numbers of the given size. */
    static boolean isNoise(Real<?> value, Real<?> size) {
        return value.isZero()
                || value.log10Abs() < size.log10Abs() - value.arithmetic().digits() + NOISY;
    }

    static <T extends Real<T>> T cleaned(T value, Real<?> size) {
        return isNoise(value, size) ? value.arithmetic().zero() : value;
    }

    /** One number, which keeps its exponent beyond the range of a double. */
    static Numbers rounded(Scaled<?> value, Precision<?> asked) {
        return Math.abs(log(value)) < ORDINARY_EXPONENT
                ? Rounded.numbers(List.of(value.value()), asked)
                : Numbers.of(value.in(Precision.ofDigits(asked.digits())).value());
    }

    /** The natural logarithm of the modulus. */
    static double log(Scaled<?> value) {
        return value.log2Abs() * Math.log(2);
    }

    /** The greater of two numbers that are not negative. */
    static <T extends Real<T>> Scaled<T> greater(Scaled<T> first, Scaled<T> second) {
        return second.plus(first.negate()).mantissa().signum() > 0 ? second : first;
    }

    /** A place, for a message. */
    static String text(double x) {
        return "x = "
                + new BigDecimal(x, new MathContext(6)).stripTrailingZeros().toPlainString();
    }
}
