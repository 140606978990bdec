package abscissa.study.figure;

import java.util.List;

/**
 * An axis of a panel.
 *
 * @param low the least value shown, or NaN to fit the data; likewise {@code high}
 * @param link axes with the same non-empty link share their range and zoom, and line up when stacked
 * @param names the labels of the positions 0, 1, ... of a {@link Scale#NAMES} axis
 * @param reversed whether values grow downwards or leftwards, as a matrix's rows do
 */
public record Axis(
        String label, Scale scale, double low, double high, String link, List<String> names, boolean reversed) {
    /** How values become positions and ticks. */
    public enum Scale {
        LINEAR,
        /** Linear, with ticks at whole numbers only. */
        INTEGER,
        /** Logarithmic; a value that is not positive is a gap. */
        LOG,
        /** Looks like LOG, but the data and range are decimal logarithms already, so 1e-675 can be drawn. */
        EXPONENT,
        NAMES,
        /** Linear, with no ticks, as across a strip. */
        BLANK
    }

    public Axis {
        names = List.copyOf(names);
    }

    public static Axis of(String label, Scale scale) {
        return new Axis(label, scale, Double.NaN, Double.NaN, "", List.of(), false);
    }

    public static Axis linear(String label) {
        return of(label, Scale.LINEAR);
    }

    public static Axis integer(String label) {
        return of(label, Scale.INTEGER);
    }

    public static Axis log(String label) {
        return of(label, Scale.LOG);
    }

    public static Axis exponent(String label) {
        return of(label, Scale.EXPONENT);
    }

    /** One lane for each name, the first on top. */
    public static Axis lanes(List<String> names) {
        return new Axis("", Scale.NAMES, -0.5, names.size() - 0.5, "", names, true);
    }

    public Axis between(double least, double greatest) {
        return new Axis(label, scale, least, greatest, link, names, reversed);
    }

    public Axis linked(String group) {
        return new Axis(label, scale, low, high, group, names, reversed);
    }

    public Axis flipped() {
        return new Axis(label, scale, low, high, link, names, !reversed);
    }
}
