package abscissa.plot;

import abscissa.numerics.Refusal;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;

/** The DejaVu Sans fonts, read from the class path so that a plot is the same on every machine. */
public enum Typeface {
    REGULAR("DejaVuSans.ttf"),
    BOLD("DejaVuSans-Bold.ttf");

    private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";

    private final String file;
    private Font font;

    Typeface(String file) {
        this.file = file;
    }

    /** The TrueType file, for embedding. The caller closes it. */
    public InputStream open() {
        return Typeface.class.getResourceAsStream(FOLDER + file);
    }

    /** The font at size 1. */
    public synchronized Font font() {
        if (font == null) {
            try (InputStream in = open()) {
                font = Font.createFont(Font.TRUETYPE_FONT, in);
            } catch (IOException | FontFormatException | UnsatisfiedLinkError failure) {
                throw new Refusal("Java cannot load a font here (" + failure.getMessage() + "). Plots need a temporary"
                        + " folder that can be written and, on Linux, the freetype and fontconfig packages.");
            }
        }
        return font;
    }
}
