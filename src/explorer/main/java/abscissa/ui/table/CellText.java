package abscissa.ui.table;

import abscissa.io.output.NumberText;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.study.result.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalInt;

/** The text of a table's cell: all its digits if there is room, and otherwise rounded, never cut off. */
final class CellText {
    private static final int DOUBLE_DIGITS = 16;
    private static final int FEWEST_DIGITS = 3;

    private CellText() {}

    /** All digits, also of a value too small for a double. */
    static String whole(Numbers numbers, int index, OptionalInt digits) {
        String text = new NumberText(digits).of(numbers, index);
        boolean underflowed = text.equals("0") && numbers.signum(index) != 0;
        return underflowed ? rounded(numbers.decimal(index), DOUBLE_DIGITS - 1) : text;
    }

    /** At most so many characters, of which the first is the sign or a blank, so that digits line up. */
    static String fitted(Numbers numbers, int index, OptionalInt digits, int room) {
        String text = whole(numbers, index, digits);
        int unsigned = text.startsWith("-") ? room : room - 1;
        for (int kept = Math.min(room, text.length()); text.length() > unsigned && kept >= FEWEST_DIGITS; kept--) {
            String shorter = rounded(numbers.decimal(index), kept);
            text = shorter.length() < text.length() ? shorter : text;
        }
        return text.startsWith("-") ? "−" + text.substring(1) : " " + text;
    }

    private static String rounded(BigDecimal value, int digits) {
        return Decimals.typed(value.round(new MathContext(digits, RoundingMode.HALF_EVEN)), -3, digits - 1);
    }
}
