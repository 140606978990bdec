package abscissa.plot;

import abscissa.study.figure.Axis;
import java.math.BigDecimal;
import java.math.MathContext;

/** The map between the values on an axis and logical pixels. */
public final class AxisMap {
    /** Farther than this, a point is as good as infinitely far, and products of coordinates stay finite. */
    private static final double FAR = 1e12;

    private static final MathContext READ_OUT = new MathContext(6);

    private final Axis axis;
    private final Range range;
    private final double start;
    private final double end;
    private final boolean logarithmic;
    private final double halfLow;
    private final double halfWidth;

    /** The low end of the range lies at the pixel {@code start}. */
    AxisMap(Axis axis, Range range, double start, double end) {
        this.axis = axis;
        this.range = range;
        this.start = start;
        this.end = end;
        logarithmic = axis.scale() == Axis.Scale.LOG;
        halfLow = range.low() / 2;
        halfWidth = range.halfWidth();
    }

    static AxisMap across(Axis axis, Range range, Box area) {
        return axis.reversed()
                ? new AxisMap(axis, range, area.right(), area.x())
                : new AxisMap(axis, range, area.x(), area.right());
    }

    static AxisMap upwards(Axis axis, Range range, Box area) {
        return axis.reversed()
                ? new AxisMap(axis, range, area.y(), area.bottom())
                : new AxisMap(axis, range, area.bottom(), area.y());
    }

    public Axis axis() {
        return axis;
    }

    /** The least value shown. */
    public double low() {
        return value(range.low());
    }

    /** The greatest value shown. */
    public double high() {
        return value(range.high());
    }

    /** The pixel of a value, or NaN if the value is a gap. */
    public double toPixel(double value) {
        double position = logarithmic ? Math.log10(value) : value;
        return Double.isFinite(position) ? place(position) : Double.NaN;
    }

    public double toValue(double pixel) {
        return value(range.at(fraction(pixel)));
    }

    /** A value as a read-out shows it: a lane's name, a whole number, or six digits. */
    public String describe(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        long whole = Math.round(value);
        if (axis.scale() == Axis.Scale.NAMES) {
            return whole >= 0 && whole < axis.names().size() ? axis.names().get((int) whole) : "";
        }
        if (axis.scale() == Axis.Scale.EXPONENT && Math.abs(value) < Integer.MAX_VALUE / 2) {
            double decade = Math.floor(value);
            BigDecimal mantissa = new BigDecimal(Math.pow(10, value - decade), READ_OUT);
            return Numerals.of(mantissa.scaleByPowerOfTen((int) decade));
        }
        return whole == value && Math.abs(value) < 1e9
                ? Numerals.plain(BigDecimal.valueOf(whole))
                : Numerals.of(new BigDecimal(value, READ_OUT));
    }

    /** Like {@link #toPixel}, but infinities, and on a logarithmic axis all that is not positive, lie far outside. */
    double toEdge(double value) {
        return place(logarithmic ? Math.log10(Math.max(value, 0)) : value);
    }

    /** Where stems stand: at 0, or at the bottom of a logarithmic axis. */
    double base() {
        return logarithmic || axis.scale() == Axis.Scale.EXPONENT ? start : place(0);
    }

    double place(double position) {
        double pixel = start + (position / 2 - halfLow) / halfWidth * (end - start);
        return pixel > FAR ? FAR : pixel < -FAR ? -FAR : pixel;
    }

    double fraction(double pixel) {
        return (pixel - start) / (end - start);
    }

    Range range() {
        return range;
    }

    double length() {
        return Math.abs(end - start);
    }

    AxisMap scaled(double factor) {
        return new AxisMap(axis, range, start * factor, end * factor);
    }

    private double value(double position) {
        return logarithmic ? Math.pow(10, position) : position;
    }
}
