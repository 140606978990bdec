package abscissa.io.output;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.study.result.Decimals;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalInt;

/**
 * Spells numbers the same way in every locale and on every JDK: a double with the fewest digits that read back as the
 * same double, and any other number with exactly the digits asked for. Each text is also a JSON number.
 *
 * @param digits the significant digits; empty in double precision
 */
public record NumberText(OptionalInt digits) {
    private static final int LEAST_PLAIN_EXPONENT = -4;
    private static final int DOUBLE_DIGITS = Precision.DOUBLE.digits();
    private static final double LARGEST_COUNT = 1e15;

    /** The text of an entry; empty for a value that does not exist or a place past the end. */
    public String of(Numbers numbers, int index) {
        if (index >= numbers.size() || !numbers.exists(index)) {
            return "";
        }
        if (digits.isPresent() && numbers.digits() > DOUBLE_DIGITS) {
            return rounded(numbers.decimal(index), digits.getAsInt());
        }
        double value = numbers.get(index);
        if (Double.isInfinite(value)) {
            return rounded(numbers.decimal(index), Math.min(DOUBLE_DIGITS, digits.orElse(DOUBLE_DIGITS)));
        }
        // A count keeps all its digits, and a double is never padded with digits that it does not have.
        boolean asItIs = isCount(value) || digits.orElse(DOUBLE_DIGITS + 1) > DOUBLE_DIGITS;
        return asItIs ? shortest(value) : rounded(new BigDecimal(value), digits.getAsInt());
    }

    /** The shortest text that reads back as this finite double. */
    public static String shortest(double value) {
        if (isCount(value)) {
            return Long.toString((long) value);
        }
        // Before Java 19, Double.toString sometimes gives a digit too many.
        String text = NumberOutput.toString(value, true);
        int mark = text.indexOf('E');
        if (mark < 0) {
            return text;
        }
        String significand = text.substring(0, text.startsWith(".0", mark - 2) ? mark - 2 : mark);
        return significand + 'e' + text.substring(mark + 1);
    }

    private static boolean isCount(double value) {
        return value == Math.rint(value) && Math.abs(value) < LARGEST_COUNT;
    }

    private static String rounded(BigDecimal value, int significant) {
        if (value.signum() == 0) {
            return "0";
        }
        BigDecimal near = value.round(new MathContext(significant, RoundingMode.HALF_EVEN));
        BigDecimal padded = near.setScale(near.scale() + significant - near.precision());
        return Decimals.typed(padded, LEAST_PLAIN_EXPONENT, significant - 1);
    }
}
