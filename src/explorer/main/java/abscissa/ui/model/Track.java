package abscissa.ui.model;

import abscissa.study.catalogue.Slider;

/** The scale of a slider: between positions from 0 to 1 and round values. */
public record Track(double least, double greatest, boolean logarithmic, boolean whole) {
    private static final int STOPS = 100;
    private static final int LOG_DIGITS = 2;

    public static Track of(Slider range, boolean whole) {
        return new Track(range.least(), range.greatest(), range.logarithmic() && range.least() > 0, whole);
    }

    /** This track, stretched if need be to reach a value that was typed. */
    public Track reaching(double value) {
        if (!Double.isFinite(value) || logarithmic && value <= 0) {
            return this;
        }
        return new Track(Math.min(least, value), Math.max(greatest, value), logarithmic, whole);
    }

    public double positionOf(double value) {
        double position = logarithmic
                ? (Math.log(value) - Math.log(least)) / (Math.log(greatest) - Math.log(least))
                : (value - least) / (greatest - least);
        return Double.isNaN(position) ? 0 : Math.max(0, Math.min(1, position));
    }

    /** The round value nearest to a position. */
    public String textAt(double position) {
        return textOf(valueAt(position), 1);
    }

    /** The value at a position, with the further digit that keeps an animation smooth. */
    public String fineTextAt(double position) {
        return textOf(valueAt(position), 10);
    }

    /** The value so many presses of an arrow key away. */
    public String stepped(double value, int steps) {
        double from = Double.isFinite(value) ? Math.max(least, Math.min(greatest, value)) : least;
        if (whole) {
            return Long.toString(Math.round(clamped(Math.rint(from) + steps)));
        }
        if (logarithmic) {
            double factor = Math.max(1.1, Math.pow(greatest, 1.0 / STOPS) / Math.pow(least, 1.0 / STOPS));
            return textOf(from * Math.pow(factor, steps), 1);
        }
        return textOf(from + steps * step(), 1);
    }

    /** The seconds that playing takes from end to end: few values pass quickly enough not to bore. */
    public double seconds() {
        return whole ? Math.max(1, Math.min(12, (greatest - least) / 3)) : 6;
    }

    private double valueAt(double position) {
        return logarithmic
                ? Math.exp(Math.log(least) * (1 - position) + Math.log(greatest) * position)
                : least * (1 - position) + greatest * position;
    }

    private String textOf(double value, int fineness) {
        if (whole) {
            double round = value < 1000 ? value : Double.parseDouble(TypedNumbers.significant(value, 3));
            return Long.toString(Math.round(clamped(round)));
        }
        double step = step() / fineness;
        String text = logarithmic
                ? TypedNumbers.significant(clamped(value), fineness > 1 ? LOG_DIGITS + 1 : LOG_DIGITS)
                : TypedNumbers.resolved(clamped(Math.rint(value / step) * step), step);
        double rounded = Double.parseDouble(text);
        return rounded == clamped(rounded) ? text : TypedNumbers.significant(clamped(rounded), 12);
    }

    /** 1, 2 or 5 times a power of ten. */
    private double step() {
        double rough = Math.max(Double.MIN_NORMAL, greatest / STOPS - least / STOPS);
        double power = Math.pow(10, Math.floor(Math.log10(rough) + 1e-9));
        double ratio = rough / power + 1e-9;
        return power * (ratio >= 5 ? 5 : ratio >= 2 ? 2 : 1);
    }

    private double clamped(double value) {
        return Math.max(least, Math.min(greatest, value));
    }
}
