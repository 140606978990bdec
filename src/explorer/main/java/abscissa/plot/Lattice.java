package abscissa.plot;

import abscissa.study.figure.Axis;
import java.util.Arrays;

/** The centres of a field's columns or rows along an axis. The outer cells reach half a step beyond theirs. */
final class Lattice {
    private final AxisMap map;
    private final double[] positions;
    private final Range extent;

    Lattice(double[] centres, AxisMap map) {
        this.map = map;
        extent = extent(centres, map.axis());
        positions = new double[centres.length];
        for (int i = 0; i < centres.length; i++) {
            positions[i] = Range.position(map.axis(), centres[i]);
        }
    }

    static Range extent(double[] centres, Axis axis) {
        if (centres.length == 0) {
            return Range.EMPTY;
        }
        int last = centres.length - 1;
        double low = Range.position(axis, centres[0]);
        double high = Range.position(axis, centres[last]);
        double before = last == 0 ? 1 : Range.position(axis, centres[1]) - low;
        double after = last == 0 ? 1 : high - Range.position(axis, centres[last - 1]);
        return Range.EMPTY.with(low - before / 2).with(high + after / 2);
    }

    double pixel(int index) {
        return Double.isFinite(positions[index]) ? map.place(positions[index]) : Double.NaN;
    }

    /** Whether the cells sample something continuous, and are too many to be meant as tiles. */
    boolean isFine() {
        return positions.length >= 48
                && map.axis().scale() != Axis.Scale.INTEGER
                && map.axis().scale() != Axis.Scale.NAMES;
    }

    /** The fractional index of the centre at a pixel; NaN outside the cells. */
    double index(double pixel) {
        double position = map.range().at(map.fraction(pixel));
        if (!(position >= extent.low() && position <= extent.high())) {
            return Double.NaN;
        }
        int found = Arrays.binarySearch(positions, position);
        int next = found >= 0 ? found : -found - 1;
        if (next == 0 || next == positions.length) {
            return Math.min(next, positions.length - 1);
        }
        return next - (positions[next] - position) / (positions[next] - positions[next - 1]);
    }
}
