package abscissa.plot;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;

/** The kinds of text in a plot, and their measurement. */
enum Lettering {
    TITLE(Typeface.BOLD, 13),
    LABEL(Typeface.REGULAR, 13),
    TICK(Typeface.REGULAR, 12),
    /** The font's raised digits are too small to read on an axis, so a tick's exponent is set larger. */
    EXPONENT(Typeface.REGULAR, 16),
    CAPTION(Typeface.REGULAR, 11.5f);

    /** Unhinted widths, which hold at every scale and in vector files. */
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    private static final int LONGEST = 400;

    private final Typeface typeface;
    private final float size;
    private volatile Font font;

    Lettering(Typeface typeface, float size) {
        this.typeface = typeface;
        this.size = size;
    }

    /** Our font, or one of the machine's for a script that ours lacks. */
    Font font(String text) {
        if (font == null) {
            font = typeface.font().deriveFont(style(), size);
        }
        return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, style(), 1).deriveFont(size);
    }

    /** Where the part of a text starts that is set as an {@link #EXPONENT}; its length if there is none. */
    int startOfExponent(String text) {
        return this == TICK ? Numerals.startOfExponent(text) : text.length();
    }

    double width(String text) {
        int split = startOfExponent(text);
        if (split < text.length()) {
            return width(text.substring(0, split)) + EXPONENT.width(text.substring(split));
        }
        return text.isEmpty() ? 0 : font(text).getStringBounds(text, UNHINTED).getWidth();
    }

    double lineHeight() {
        return size * 1.3;
    }

    /** From the middle of a digit down to its baseline. */
    double drop() {
        return size * 0.36;
    }

    /** The text on one line, cut short with an ellipsis if it is wider than the room. */
    String fit(String text, double room) {
        String whole = printable(text);
        if (width(whole) <= room) {
            return whole;
        }
        int end = fitting(whole, room - width("…"));
        return end == 0 ? "" : whole.substring(0, end).stripTrailing() + "…";
    }

    /** The text broken at spaces into at most so many lines. */
    List<String> wrap(String text, double room, int most) {
        List<String> lines = new ArrayList<>();
        String rest = printable(text).strip();
        while (lines.size() < most - 1 && width(rest) > room) {
            int space = rest.lastIndexOf(' ', fitting(rest, room));
            if (space <= 0) {
                break;
            }
            lines.add(rest.substring(0, space));
            rest = rest.substring(space + 1);
        }
        if (!rest.isEmpty()) {
            lines.add(fit(rest, room));
        }
        return lines;
    }

    private int style() {
        return typeface == Typeface.BOLD ? Font.BOLD : Font.PLAIN;
    }

    private int fitting(String text, double room) {
        int fits = 0;
        int tooLong = text.length() + 1;
        while (tooLong - fits > 1) {
            int middle = (fits + tooLong) / 2;
            if (width(text.substring(0, middle)) <= room) {
                fits = middle;
            } else {
                tooLong = middle;
            }
        }
        return fits > 0 && Character.isHighSurrogate(text.charAt(fits - 1)) ? fits - 1 : fits;
    }

    /** Control characters and broken surrogates have no glyph, and XML forbids them. */
    private static String printable(String text) {
        StringBuilder clean = new StringBuilder();
        int i = 0;
        while (i < text.length() && i < LONGEST) {
            int point = text.codePointAt(i);
            boolean broken = Character.getType(point) == Character.SURROGATE || point == 0xFFFE || point == 0xFFFF;
            clean.appendCodePoint(broken || Character.isISOControl(point) ? ' ' : point);
            i += Character.charCount(point);
        }
        return clean.toString();
    }
}
