package abscissa.study.result;

import java.math.BigDecimal;
import java.math.MathContext;

/** The steps that every way of writing a number shares: rounding, and taking out the power of ten. */
public final class Decimals {
    private Decimals() {}

    /** The nearest decimal of so many significant digits, without trailing zeros. */
    public static BigDecimal brief(BigDecimal value, int digits) {
        return value.round(new MathContext(digits)).stripTrailingZeros();
    }

    public static BigDecimal brief(double finite, int digits) {
        return brief(BigDecimal.valueOf(finite), digits);
    }

    /** The power of ten of the leading digit; 0 for zero. */
    public static int exponent(BigDecimal value) {
        return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
    }

    /** The same digits, with the point after the first. */
    public static BigDecimal mantissa(BigDecimal value) {
        return value.scaleByPowerOfTen(-exponent(value));
    }

    /** As it is typed: 0.0123 while its exponent is within {@code leastPlain..greatestPlain}, and else 1.23e-9. */
    public static String typed(BigDecimal value, int leastPlain, int greatestPlain) {
        int exponent = exponent(value);
        return exponent >= leastPlain && exponent <= greatestPlain
                ? value.toPlainString()
                : mantissa(value).toPlainString() + "e" + exponent;
    }
}
