package abscissa.study.figure;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Points drawn as a curve, markers or stems. They need not be sorted, so a trace can be a closed contour.
 *
 * @param table the result's table whose row i is point i, or empty; traces of one table light up together
 * @param fitsAxes false for context that may leave the panel, such as a singular weight function or a rate line
 */
public record Trace(
        String name, Style style, double[] x, double[] y, String table, Optional<Jump> jump, boolean fitsAxes)
        implements Layer {
    /** Where a click on a point leads. */
    public sealed interface Jump {
        /** What the pointer's read-out says of it. */
        String advice();
    }

    /** To another scene: {@code target}, with the point's x written at {@code takesX}. */
    public record Opening(Setup target, Address takesX) implements Jump {
        @Override
        public String advice() {
            return "Click to open this one";
        }
    }

    /** To a change of the present scene, which keeps its zoom and its pins. */
    public record Edit(String advice, Change change) implements Jump {}

    /** What a click on a point does to a setup. */
    @FunctionalInterface
    public interface Change {
        /**
         * The setup after the click.
         *
         * @param present may be ahead of the picture, when clicks come quickly
         * @param step 1, or -1 with Shift down
         */
        Setup apply(Setup present, int index, int step);
    }

    public Trace {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " x and " + y.length + " y");
        }
    }

    public static Trace of(String name, Style style, double[] x, double[] y) {
        return new Trace(name, style, x, y, "", Optional.empty(), true);
    }

    /** A trace of one point. */
    public static Trace point(String name, Style style, double x, double y) {
        return of(name, style, new double[] {x}, new double[] {y});
    }

    /** Unnamed ticks along one lane of {@link Axis#lanes}. */
    public static Trace ticks(Ink ink, double[] x, int lane) {
        return of("", Style.markers(ink).with(Style.Marker.TICK), x, Grid.constant(lane, x.length));
    }

    /** The decimal logarithms of the moduli, which a double holds at any size. A zero is a gap. */
    public static double[] logSizes(Numbers values) {
        return IntStream.range(0, values.size()).mapToDouble(values::log10Abs).toArray();
    }

    public Trace rowsOf(String tableName) {
        return new Trace(name, style, x, y, tableName, jump, fitsAxes);
    }

    public Trace leadingTo(Setup target, Address takesX) {
        return leadingTo(new Opening(target, takesX));
    }

    public Trace leadingTo(Jump click) {
        return new Trace(name, style, x, y, table, Optional.of(click), fitsAxes);
    }

    public Trace asContext() {
        return new Trace(name, style, x, y, table, jump, false);
    }
}
