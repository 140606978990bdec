package abscissa.plot.export;

import abscissa.numerics.Refusal;
import java.util.Locale;

/** The kinds of file that a still figure is exported as. */
public enum Format {
    PNG,
    SVG,
    PDF;

    /** The format that a file's name asks for. */
    public static Format of(String fileName) {
        for (Format format : values()) {
            if (fileName.toLowerCase(Locale.ROOT).endsWith("." + format.extension())) {
                return format;
            }
        }
        throw new Refusal("A plot is written as .png, .svg or .pdf; \"" + fileName + "\" ends in none of these.")
                .about("plot");
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }
}
