package abscissa.study.figure;

/**
 * How a series is drawn.
 *
 * @param faint whether it stands back, thinner and paler, as a pinned curve or one of a crowd does
 */
public record Style(Ink ink, Line line, Marker marker, boolean faint) {
    /** What joins or carries the points. */
    public enum Line {
        NONE,
        SOLID,
        DASHED,
        DOTTED,
        /** A staircase that keeps each y until the next x. */
        STEPS,
        /** A stem from 0 to each point; from the bottom of a logarithmic axis. */
        STEMS
    }

    /** What stands on each point. Markers shrink, and on a line vanish, as they crowd. */
    public enum Marker {
        NONE,
        /** The ink's own shape, filled. */
        FILLED,
        HOLLOW,
        DOT,
        CROSS,
        /** A short upright bar, for strips of nodes or eigenvalues. */
        TICK
    }

    public static Style line(Ink ink) {
        return new Style(ink, Line.SOLID, Marker.NONE, false);
    }

    /** A line with a marker at each point. */
    public static Style marked(Ink ink) {
        return line(ink).with(Marker.FILLED);
    }

    public static Style dashed(Ink ink) {
        return line(ink).with(Line.DASHED);
    }

    public static Style markers(Ink ink) {
        return new Style(ink, Line.NONE, Marker.FILLED, false);
    }

    public static Style stems(Ink ink) {
        return markers(ink).with(Line.STEMS);
    }

    public Style with(Line other) {
        return new Style(ink, other, marker, faint);
    }

    public Style with(Marker other) {
        return new Style(ink, line, other, faint);
    }

    public Style faded() {
        return new Style(ink, line, marker, true);
    }
}
