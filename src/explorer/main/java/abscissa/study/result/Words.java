package abscissa.study.result;

import abscissa.numerics.arithmetic.Complex;
import java.math.BigDecimal;
import java.util.Locale;

/** Numbers as they stand in sentences and labels. */
public final class Words {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Words() {}

    /** Three significant digits, as in 0.0123 or 4.56×10⁻⁹. */
    public static String number(double value) {
        return number(value, 3);
    }

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "none" : value > 0 ? "∞" : "−∞";
        }
        return number(new BigDecimal(value), digits);
    }

    public static String number(BigDecimal value, int digits) {
        BigDecimal rounded = Decimals.brief(value, digits);
        int exponent = Decimals.exponent(rounded);
        return exponent >= -3 && exponent < Math.max(5, digits)
                ? fixed(rounded)
                : fixed(Decimals.mantissa(rounded)) + "×10" + superscript(exponent);
    }

    /** As in 0.3 + 0.25i, or −i. */
    public static String number(Complex<?> value, int digits) {
        double re = value.re().doubleValue();
        double im = value.im().doubleValue();
        if (im == 0) {
            return number(re, digits);
        }
        if (re == 0) {
            return (Math.abs(im) == 1 ? (im > 0 ? "" : "−") : number(im, digits)) + "i";
        }
        return number(re, digits) + (im > 0 ? " + " : " − ") + number(Math.abs(im), digits) + "i";
    }

    /** Every digit, trailing zeros too, with a true minus sign and no exponent. */
    public static String fixed(BigDecimal value) {
        return value.toPlainString().replace('-', '−');
    }

    /** "1 node" or "1,200 nodes". */
    public static String count(long count, String noun) {
        // A formatter is slow to load, and most counts need none.
        String digits = Math.abs(count) < 1000 ? Long.toString(count) : String.format(Locale.ROOT, "%,d", count);
        return digits + " " + noun + (count == 1 ? "" : "s");
    }

    /** As it starts a sentence, a legend entry or a line of a menu. */
    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    public static String superscript(long value) {
        StringBuilder text = new StringBuilder();
        Long.toString(value).chars().forEach(sign -> text.append(sign == '-' ? '⁻' : SUPERSCRIPTS.charAt(sign - '0')));
        return text.toString();
    }

    public static boolean isSuperscript(char sign) {
        return sign == '⁻' || SUPERSCRIPTS.indexOf(sign) >= 0;
    }

    /** A degree or an index, which is not negative, in lowered digits. */
    public static String subscript(int value) {
        StringBuilder text = new StringBuilder();
        Integer.toString(value).chars().forEach(digit -> text.append((char) ('₀' + digit - '0')));
        return text.toString();
    }

    /** f, f′, f″, f‴, f⁽⁴⁾ and so on. */
    public static String derivative(int order) {
        return order <= 3 ? "f" + new String[] {"", "′", "″", "‴"}[order] : "f⁽" + superscript(order) + "⁾";
    }
}
