package abscissa.plot;

import abscissa.study.figure.Axis;
import abscissa.study.figure.Layer;
import java.awt.Color;

/** The colours of a field's values. Lightness carries the value, so the maps read in grey and to colour-blind eyes. */
final class ColourMap {
    /** Samples of viridis (Smith and van der Walt 2015). */
    private static final int[] SEQUENTIAL = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };

    /** Blue to red through white (Brewer's RdBu). */
    private static final int[] DIVERGING = {
        0x2166AC, 0x4393C3, 0x92C5DE, 0xD1E5F0, 0xF7F7F7, 0xFDDBC7, 0xF4A582, 0xD6604D, 0xB2182B
    };

    /** The same through a dark middle, over which the dark theme's pale lines show. */
    private static final int[] DIVERGING_ON_DARK = {
        0x5BA3DC, 0x3B7CB5, 0x285680, 0x1B3349, 0x161B22, 0x45261F, 0x7A3A2C, 0xB4533D, 0xE8785A
    };

    private static final Color CONTOUR = new Color(0x8C101418, true);
    private static final Color CONTOUR_ON_DARK = new Color(0x70DDE3EA, true);
    private static final int SHADES = 255;

    private final Range range;
    private final boolean darkMiddle;
    private final int[] shades = new int[SHADES];

    ColourMap(Layer.Field field, Theme theme) {
        this(field, rangeOf(field), theme);
    }

    /** For a field whose {@link #rangeOf range} is at hand. */
    ColourMap(Layer.Field field, Range range, Theme theme) {
        this.range = range;
        boolean diverging = field.colours() == Layer.Colours.DIVERGING;
        darkMiddle = diverging && theme == Theme.DARK;
        int[] anchors = darkMiddle ? DIVERGING_ON_DARK : diverging ? DIVERGING : SEQUENTIAL;
        for (int shade = 0; shade < SHADES; shade++) {
            double along = (anchors.length - 1.0) * shade / (SHADES - 1);
            int before = Math.min((int) along, anchors.length - 2);
            shades[shade] = 0xFF000000 | mix(anchors[before], anchors[before + 1], along - before);
        }
    }

    static Range rangeOf(Layer.Field field) {
        Range values = Range.EMPTY;
        for (double level : field.levels()) {
            values = values.with(level);
        }
        if (!values.isDrawable()) {
            for (double[] row : field.values()) {
                Summary summary = Summary.of(row);
                for (int block = 0; block < summary.blocks(); block++) {
                    values = values.with(summary.low(block)).with(summary.high(block));
                }
            }
        }
        values = values.isEmpty() ? new Range(0, 1) : values;
        boolean diverging = field.colours() == Layer.Colours.DIVERGING;
        return Fitting.widened(
                Axis.linear(""), diverging ? new Range(-values.magnitude(), values.magnitude()) : values);
    }

    static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((from >> shift & 0xFF) * (1 - share) + (to >> shift & 0xFF) * share) << shift;
        }
        return mixed;
    }

    Color contour() {
        return darkMiddle ? CONTOUR_ON_DARK : CONTOUR;
    }

    /** Transparent for a gap; values beyond the range take its end colours. */
    int argb(double value) {
        int shade = (int) ((value / 2 - range.low() / 2) / range.halfWidth() * SHADES);
        return Double.isFinite(value) ? shades[Math.max(0, Math.min(SHADES - 1, shade))] : 0;
    }
}
