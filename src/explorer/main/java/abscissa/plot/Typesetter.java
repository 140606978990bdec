package abscissa.plot;

import abscissa.numerics.Refusal;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** Sets TeX mathematics as a picture with a clear background, through JLaTeXMath, whose state is global. */
public final class Typesetter {
    private static final int LONGEST = 8000;
    private static final long MOST_PIXELS = 16_000_000;

    /** A lesson's TeX comes from a file that anyone may write: it must not read files or change later formulas. */
    private static final Pattern BEYOND_MATHEMATICS = Pattern.compile(
            "\\\\(includegraphics|(re)?new(command|environment)|jlm[A-Za-z]*|DeclareMathSizes|magnification|definecolor"
                    + "|makeat(letter|other))");

    private Typesetter() {}

    /**
     * A displayed formula.
     *
     * @param size the size of the type, in logical pixels
     * @param scale the picture's pixels to one logical pixel
     * @throws Refusal if the TeX is wrong, or asks for more than mathematics
     */
    public static Picture image(String tex, double size, int rgb, double scale) {
        return set(tex, TeXConstants.STYLE_DISPLAY, size * scale, rgb);
    }

    /** A formula to stand in a line of text, with small fractions and sums. */
    public static Picture inline(String tex, double size, int rgb, double scale) {
        return set(tex, TeXConstants.STYLE_TEXT, size * scale, rgb);
    }

    private static synchronized Picture set(String tex, int style, double size, int rgb) {
        TeXIcon icon = parse(tex, style, size);
        int width = Math.max(1, icon.getIconWidth());
        int height = Math.max(1, icon.getIconHeight());
        if ((long) width * height > MOST_PIXELS) {
            throw Refusal.pastLimit("Pixels in a typeset formula", (long) width * height, MOST_PIXELS);
        }
        Picture picture = new Picture(width, height, height - icon.getIconDepth(), new int[width * height]);
        Graphics2D graphics = picture.image().createGraphics();
        Painter.smooth(graphics);
        icon.setForeground(new Color(rgb));
        icon.paintIcon(null, graphics, 0, 0);
        graphics.dispose();
        return picture;
    }

    private static TeXIcon parse(String tex, int style, double size) {
        if (tex.length() > LONGEST) {
            throw Refusal.pastLimit("Characters of TeX", tex.length(), LONGEST);
        }
        Matcher command = BEYOND_MATHEMATICS.matcher(tex);
        if (command.find()) {
            throw new Refusal("The TeX command " + command.group() + " is not allowed in a formula.");
        }
        try {
            TeXIcon icon = new TeXFormula(tex).createTeXIcon(style, (float) size);
            icon.setInsets(new Insets(1, 1, 1, 1), true);
            return icon;
        } catch (RuntimeException | StackOverflowError failure) {
            // Besides its ParseException, the library meets some malformed input with index and cast errors.
            throw new Refusal("This TeX cannot be set: " + failure.getMessage());
        }
    }
}
