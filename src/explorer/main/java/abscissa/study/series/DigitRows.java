package abscissa.study.series;

import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.result.Decimals;
import abscissa.study.result.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/** Writes approximations under the number that they aim at, decimal point under decimal point. */
final class DigitRows {
    private static final int MOST_PLAIN_DECADES = 5;

    private final int exponent;
    private final int decimals;
    private final int leadingZeros;
    private final BigDecimal truth;
    private final int margin;

    DigitRows(BigDecimal sum, int digits) {
        int decade = Decimals.exponent(sum);
        exponent = Math.abs(decade) > MOST_PLAIN_DECADES ? decade : 0;
        leadingZeros = exponent - decade - 1;
        decimals = Math.max(1, digits + leadingZeros);
        truth = sum.scaleByPowerOfTen(-exponent);
        margin = text(truth, decimals).indexOf('.') + 1;
    }

    /** The power of ten that all rows leave out, for a title. */
    String unit() {
        return exponent == 0 ? "" : " in units of 10" + Words.superscript(exponent);
    }

    /** The row of a value that has so many digits of its own. */
    Layer.Digits row(BigDecimal value, int digits, Ink ink, int lane) {
        int places = Math.max(1, Math.min(decimals, digits + leadingZeros));
        BigDecimal scaled = value.scaleByPowerOfTen(-exponent);
        String wanted = padded(text(truth, places));
        int columns = margin + 1 + decimals;
        if (scaled.abs().compareTo(BigDecimal.TEN.pow(margin - 1)) >= 0) {
            return new Layer.Digits(Words.number(scaled, 4), 0, columns, ink, lane);
        }
        String written = padded(text(scaled, places));
        int right = Arrays.mismatch(written.toCharArray(), wanted.toCharArray());
        // A last place that differs only by how it was rounded is not wrong, nor is 0.999… for 1.
        boolean close = scaled.subtract(truth).abs().compareTo(BigDecimal.ONE.scaleByPowerOfTen(-places)) <= 0;
        return new Layer.Digits(
                written,
                right < 0 || close ? written.length() : Math.max(right, written.lastIndexOf(' ') + 1),
                columns,
                ink,
                lane);
    }

    private String padded(String text) {
        return " ".repeat(Math.max(0, margin - text.indexOf('.'))) + text;
    }

    private static String text(BigDecimal value, int places) {
        boolean tiny = value.precision() - value.scale() < -places - 1;
        return Words.fixed((tiny ? BigDecimal.ZERO : value).setScale(places, RoundingMode.HALF_EVEN));
    }
}
