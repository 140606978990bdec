package abscissa.io.data;

import abscissa.numerics.arithmetic.DoubleDouble;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A window on some characters that may be a decimal number, with an exponent after E, D or Q. */
final class Field {
    private static final int LONGEST_NUMBER = 4000;
    private static final int LARGEST_EXPONENT = 99_999;
    private static final int LONG_DIGITS = 18;
    private static final int LONGEST_SHOWN = 30;
    private static final Pattern GROUPED = Pattern.compile("\\D?[1-9]\\d{0,2}(?:[,.'’\\h]\\d{3}){1,9}(?:[,.]\\d+)?");
    /** The powers of ten up to this one are doubles. */
    private static final int EXACT_POWER = 22;

    private static final double[] POWERS = Stream.iterate(1.0, power -> 10 * power)
            .limit(EXACT_POWER + 1)
            .mapToDouble(Double::doubleValue)
            .toArray();

    private char[] text;
    private int from;
    private int to;
    private boolean negative;
    private long mantissa;
    private int digits;
    private int mantissaEnd;
    private int exponent;
    private char mark;

    static Field of(String text) {
        return new Field().on(text.toCharArray(), 0, text.length());
    }

    Field on(char[] characters, int start, int end) {
        text = characters;
        from = start;
        to = end;
        return this;
    }

    boolean isEmpty() {
        return from == to;
    }

    /** The value of a field of digits alone, capped at 10^18; -1 for any other. */
    long whole() {
        long value = 0;
        for (int place = from; place < to; place++) {
            if (!isDigit(text[place])) {
                return -1;
            }
            value = Math.min(value, 100_000_000_000_000_000L) * 10 + text[place] - '0';
        }
        return isEmpty() ? -1 : value;
    }

    /** Reads the number, and says whether the field is one. */
    boolean parse(boolean decimalComma) {
        return parseMantissa(decimalComma)
                && (mantissaEnd == to || isExponentLetter(text[mantissaEnd]) && parseExponent(mantissaEnd + 1));
    }

    /**
     * Reads the number as a Fortran format does, where a long exponent has no letter.
     *
     * @param decimals the digits that are decimals if there is no point
     * @param scale the P factor, which counts only if there is no exponent
     */
    boolean parseFortran(int decimals, int scale) {
        if (!parseMantissa(false)) {
            return false;
        }
        exponent -= (mark == 0 ? decimals : 0) + (mantissaEnd == to ? scale : 0);
        if (mantissaEnd == to) {
            return true;
        }
        boolean letter = isExponentLetter(text[mantissaEnd]);
        boolean blankSign = letter && mantissaEnd + 1 < to && text[mantissaEnd + 1] == ' ';
        return parseExponent(mantissaEnd + (letter ? 1 : 0) + (blankSign ? 1 : 0));
    }

    /** The decimal mark of the number that was read; 0 if it has none. */
    char decimalMark() {
        return mark;
    }

    /** The number that was read, rounded correctly. */
    double nearest() {
        double size = digits <= LONG_DIGITS && Math.abs(exponent) <= 2 * EXACT_POWER ? quickly() : Double.NaN;
        if (Double.isNaN(size)) {
            size = Double.parseDouble(allDigits() + "e" + exponent);
        }
        return negative ? -size : size;
    }

    BigDecimal exact() {
        BigDecimal size = digits <= LONG_DIGITS ? BigDecimal.valueOf(mantissa) : new BigDecimal(allDigits());
        return (negative ? size.negate() : size).scaleByPowerOfTen(exponent);
    }

    /** Why this is no number, for a message. */
    String complaint() {
        String cell = new String(text, from, to - from);
        String advice = GROUPED.matcher(cell).matches() ? " Save it without thousands separators." : "";
        return isEmpty() ? "a number is missing." : quoted(cell) + " is not a number." + advice;
    }

    @Override
    public String toString() {
        return quoted(new String(text, from, to - from));
    }

    static String quoted(String text) {
        String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text;
        return "\"" + shown.replaceAll("\\p{Cc}", "?") + "\"";
    }

    /** NaN where the value is too near the middle between two doubles to tell (Clinger, 1990). */
    private double quickly() {
        int first = Math.min(Math.abs(exponent), EXACT_POWER);
        int second = Math.abs(exponent) - first;
        if (mantissa < 1L << 53 && second == 0) {
            return exponent < 0 ? mantissa / POWERS[first] : mantissa * POWERS[first];
        }
        DoubleDouble whole = DoubleDouble.of(mantissa, mantissa - (long) (double) mantissa);
        DoubleDouble value = exponent < 0
                ? whole.over(POWERS[first]).over(POWERS[second])
                : whole.times(POWERS[first]).times(POWERS[second]);
        return value.high() + value.low() * (1 + 0x1p-30) == value.high() ? value.high() : Double.NaN;
    }

    private String allDigits() {
        StringBuilder all = new StringBuilder();
        for (int place = from; place < mantissaEnd; place++) {
            if (isDigit(text[place])) {
                all.append(text[place]);
            }
        }
        return all.toString();
    }

    private boolean parseMantissa(boolean decimalComma) {
        negative = from < to && isMinus(text[from]);
        int first = negative || from < to && text[from] == '+' ? from + 1 : from;
        mantissa = 0;
        digits = 0;
        exponent = 0;
        mark = 0;
        int place = first;
        for (; place < to; place++) {
            char character = text[place];
            if (isDigit(character)) {
                mantissa = 10 * mantissa + character - '0';
                digits += digits > 0 || character != '0' ? 1 : 0;
                exponent -= mark == 0 ? 0 : 1;
            } else if (mark == 0 && (character == '.' || decimalComma && isDecimalComma(place))) {
                mark = character;
            } else {
                break;
            }
        }
        mantissaEnd = place;
        return place - first > (mark == 0 ? 0 : 1) && to - from <= LONGEST_NUMBER;
    }

    private boolean isDecimalComma(int place) {
        return text[place] == ',' && place + 1 < to && isDigit(text[place + 1]);
    }

    private boolean parseExponent(int start) {
        boolean below = start < to && isMinus(text[start]);
        int first = below || start < to && text[start] == '+' ? start + 1 : start;
        int value = 0;
        for (int place = first; place < to; place++) {
            value = 10 * value + text[place] - '0';
            if (!isDigit(text[place]) || value > LARGEST_EXPONENT) {
                return false;
            }
        }
        exponent += below ? -value : value;
        return first < to;
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    private static boolean isMinus(char character) {
        return character == '-' || character == '−' || character == '–';
    }

    private static boolean isExponentLetter(char character) {
        return "eEdDqQ".indexOf(character) >= 0;
    }
}
