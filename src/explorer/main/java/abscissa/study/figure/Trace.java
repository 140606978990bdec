package abscissa.study.figure;

import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.Optional;

/**
 * Points drawn as a curve, markers or stems. They need not be sorted, so a trace can be a closed contour.
 *
 * @param table the result's table whose row i is point i, or empty; traces of one table light up together
 * @param fitsAxes false for context that may leave the panel, such as a singular weight function or a rate line
 */
public record Trace(
        String name, Style style, double[] x, double[] y, String table, Optional<Jump> jump, boolean fitsAxes)
        implements Layer {
    /** Where a click on a point leads: to {@code target}, with the point's x written at {@code takesX}. */
    public record Jump(Setup target, Address takesX) {}

    public Trace {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " x and " + y.length + " y");
        }
    }

    public static Trace of(String name, Style style, double[] x, double[] y) {
        return new Trace(name, style, x, y, "", Optional.empty(), true);
    }

    public Trace rowsOf(String tableName) {
        return new Trace(name, style, x, y, tableName, jump, fitsAxes);
    }

    public Trace leadingTo(Setup target, Address takesX) {
        return new Trace(name, style, x, y, table, Optional.of(new Jump(target, takesX)), fitsAxes);
    }

    public Trace asContext() {
        return new Trace(name, style, x, y, table, jump, false);
    }
}
