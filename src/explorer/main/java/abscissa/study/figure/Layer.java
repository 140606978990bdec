package abscissa.study.figure;

/**
 * Something drawn in a panel. Arrays are shared, not copied, and nobody changes them; a value that is not finite is a
 * gap.
 */
public sealed interface Layer
        permits Trace, Layer.Band, Layer.Guide, Layer.Shade, Layer.Label, Layer.Digits, Layer.Field {
    /** Its legend entry; empty for none. Layers of one name share one entry and hide together, in every panel. */
    String name();

    /** Which axis a value is on. */
    enum Along {
        X,
        Y
    }

    /** The filled area between two curves over the same x. */
    record Band(String name, Ink ink, double[] x, double[] low, double[] high) implements Layer {}

    /** A line across the whole panel at one value, with its caption beside it. The axis grows to show it. */
    record Guide(String caption, Style style, Along along, double value) implements Layer {
        @Override
        public String name() {
            return "";
        }
    }

    /** A shaded range across the whole panel, such as the rounding floor. Its ends may be infinite. It moves no axis. */
    record Shade(String caption, Ink ink, Along along, double from, double to) implements Layer {
        /** The errors up to this height, which are nothing but rounding. */
        public static Shade rounding(double floor) {
            return new Shade("rounding", Ink.MUTED, Along.Y, Double.NEGATIVE_INFINITY, floor);
        }

        @Override
        public String name() {
            return "";
        }
    }

    /** Text beside a point, kept inside the panel and clear of other labels. */
    record Label(String text, Ink ink, double x, double y) implements Layer {
        @Override
        public String name() {
            return "";
        }
    }

    /**
     * Values on an even grid, as a heat map with a colour bar titled by the name, as contour lines, or both.
     *
     * @param x the centres of the columns, ascending; likewise {@code y} of the rows
     * @param values by row, then column
     * @param levels the contour lines; with any, the colours span them and not the data
     */
    record Field(String name, double[] x, double[] y, double[][] values, Colours colours, double[] levels)
            implements Layer {}

    /**
     * A number written across the panel, one character to a column, with its first wrong digit marked.
     *
     * @param right how many characters are right; the rest are faint
     * @param columns how many characters the width must hold, so that rows line up
     */
    record Digits(String text, int right, int columns, Ink ink, double y) implements Layer {
        @Override
        public String name() {
            return "";
        }
    }

    /** The colour map of a field. */
    enum Colours {
        NONE,
        SEQUENTIAL,
        /** Centred on 0. */
        DIVERGING
    }
}
