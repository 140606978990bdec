package abscissa.plot;

import abscissa.study.result.Decimals;
import abscissa.study.result.Words;
import java.math.BigDecimal;

/** Numbers as a journal prints them, with a true minus sign and raised exponents. */
final class Numerals {

    private Numerals() {}

    static String of(BigDecimal number) {
        return isModerate(number) ? plain(number) : scientific(number);
    }

    /** Whether a number reads well without an exponent. */
    static boolean isModerate(BigDecimal number) {
        return Decimals.exponent(number) >= -3 && Decimals.exponent(number) <= 5;
    }

    static String plain(BigDecimal number) {
        return fixed(number.stripTrailingZeros());
    }

    /** Keeps trailing zeros, so that a column of ticks lines up. */
    static String fixed(BigDecimal number) {
        return number.signum() == 0 ? "0" : Words.fixed(number);
    }

    static String scientific(BigDecimal number) {
        if (number.signum() == 0) {
            return "0";
        }
        String mantissa = plain(Decimals.mantissa(number));
        String power = powerOfTen(BigDecimal.valueOf(Decimals.exponent(number)));
        return switch (mantissa) {
            case "1" -> power;
            case "−1" -> "−" + power;
            default -> mantissa + "×" + power;
        };
    }

    /** The number as a multiple of a given power of ten. */
    static String times(BigDecimal number, int exponent) {
        return number.signum() == 0
                ? "0"
                : fixed(number.scaleByPowerOfTen(-exponent)) + "×" + powerOfTen(BigDecimal.valueOf(exponent));
    }

    /** Where the raised exponent at the end of a text starts; its length if it has none. */
    static int startOfExponent(String text) {
        int start = text.length();
        while (start > 0 && Words.isSuperscript(text.charAt(start - 1))) {
            start--;
        }
        return text.startsWith("10", start - 2) ? start : text.length();
    }

    static String powerOfTen(BigDecimal exponent) {
        if (Decimals.exponent(exponent) > 8) {
            return "10^(" + scientific(exponent) + ")";
        }
        return "10" + Words.superscript(exponent.longValue());
    }
}
