package abscissa.ui.model;

import abscissa.numerics.Refusal;
import abscissa.numerics.formula.Formula;
import abscissa.study.result.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the numbers of sliders and handles into short texts, and back. */
public final class TypedNumbers {
    private static final Pattern RANGE = Pattern.compile("(.+?(?:\\.{2,3}|…))([^:]+)(:.+)?");
    private static final int LONGEST_READ = 200;

    private TypedNumbers() {}

    /** The value of a real constant; NaN for any other text. */
    public static double valueOf(String text) {
        if (text.isBlank() || text.length() > LONGEST_READ) {
            return Double.NaN;
        }
        try {
            Formula formula = Formula.parse(text);
            return formula.letters().isEmpty() && !formula.isComplex()
                    ? formula.function("x").applyAsDouble(0)
                    : Double.NaN;
        } catch (Refusal wrongText) {
            return Double.NaN;
        }
    }

    /** A finite value to so many significant digits at most. */
    public static String significant(double value, int digits) {
        return text(Decimals.brief(value, digits));
    }

    /** A finite value with no digit finer than the resolution needs. */
    public static String resolved(double value, double resolution) {
        if (!(resolution > 0) || Double.isInfinite(resolution)) {
            return significant(value, 6);
        }
        int decimals = (int) Math.ceil(-Math.log10(resolution) - 1e-9);
        return text(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN));
    }

    /** The upper end of {@code A..B:S}; a single number is its own. */
    public static String lastOf(String range) {
        Matcher parts = RANGE.matcher(range);
        return parts.matches() ? parts.group(2) : range;
    }

    /** The range with another upper end, which is kept from falling below the lower. */
    public static String withLast(String range, String last) {
        Matcher parts = RANGE.matcher(range);
        if (!parts.matches()) {
            return last;
        }
        String first = parts.group(1).replaceAll("[.…]+$", "");
        return parts.group(1) + (valueOf(last) < valueOf(first) ? first : last) + Objects.toString(parts.group(3), "");
    }

    private static String text(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        return Decimals.typed(bare, -4, Math.max(6, bare.precision()) - 1);
    }
}
