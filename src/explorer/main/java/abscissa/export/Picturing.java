package abscissa.export;

import abscissa.io.document.Documents;
import abscissa.io.document.PngScene;
import abscissa.io.output.WholeFile;
import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.plot.Page;
import abscissa.plot.export.Export;
import abscissa.plot.export.Format;
import abscissa.study.setup.Setup;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a figure into a file, for the window and the command line alike. */
public final class Picturing {
    private static final Pattern SIZE = Pattern.compile("\\h*(\\d+)\\h*[xX×*,]\\h*(\\d+)\\h*(?:px)?\\h*");

    private Picturing() {}

    /** The page of a size typed as {@code 1600x1000}. */
    public static Page pageOf(String size) {
        Matcher sides = SIZE.matcher(size);
        if (!sides.matches()) {
            throw new Refusal("A size is a width and a height in pixels, as in 1600x1000; got " + size + ".");
        }
        return Page.of(side(sides.group(1)), side(sides.group(2)));
    }

    /**
     * Writes the picture whole or not at all. A PNG also carries the scene.
     *
     * @param workingFolder what the setup's file names are relative to
     */
    public static void write(
            Export picture, Format format, Setup scene, Path workingFolder, Path file, Progress progress) {
        byte[] bytes = picture.bytes(format);
        progress.check();
        WholeFile.write(file, out -> {
            if (format == Format.PNG) {
                PngScene.write(bytes, Documents.textFor(scene, workingFolder, file), out);
            } else {
                out.write(bytes);
            }
        });
    }

    private static int side(String digits) {
        if (new BigInteger(digits).compareTo(BigInteger.valueOf(Page.LIMIT)) > 0) {
            throw new Refusal("A picture of " + digits + " pixels a side is past the limit of " + Page.LIMIT + ".");
        }
        return Integer.parseInt(digits);
    }
}
