package abscissa.plot;

import abscissa.study.figure.Axis;

/**
 * An interval of positions on an axis: values, or their decimal logarithms on a logarithmic one. It works with halves,
 * because the width of an interval of doubles may overflow.
 */
record Range(double low, double high) {
    static final Range EMPTY = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    private static final double FINEST_RELATIVE_WIDTH = 1e-13;
    private static final double FINEST_WIDTH = 1e-320;

    static double position(Axis axis, double value) {
        return axis.scale() == Axis.Scale.LOG ? Math.log10(value) : value;
    }

    /** The range with its ends brought back among the finite numbers. */
    static Range finite(double low, double high) {
        return new Range(Math.max(low, -Double.MAX_VALUE), Math.min(high, Double.MAX_VALUE));
    }

    boolean isEmpty() {
        return low > high;
    }

    /** Whether doubles can tell enough points of it apart to draw an axis. */
    boolean isDrawable() {
        return halfWidth() > Math.max(FINEST_WIDTH, FINEST_RELATIVE_WIDTH * magnitude());
    }

    double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    double halfWidth() {
        return high / 2 - low / 2;
    }

    double middle() {
        return low / 2 + high / 2;
    }

    Range with(double position) {
        return Double.isFinite(position) ? new Range(Math.min(low, position), Math.max(high, position)) : this;
    }

    Range with(Range other) {
        return new Range(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** The position that lies this fraction of the way from low to high. */
    double at(double fraction) {
        return middle() + (2 * fraction - 1) * halfWidth();
    }

    /** The range between two fractions of this one, which may lie outside it. */
    Range part(double from, double to) {
        return finite(from == 0 ? low : at(from), to == 1 ? high : at(to));
    }
}
