package abscissa.study.figure;

import java.util.Arrays;

/**
 * Draws errors against the size of a rule, alike in every study. Errors are given as decimal logarithms.
 *
 * @param errors an {@link Axis#exponent} axis
 * @param logFloor the size of one rounding; not finite if there is none to show
 */
public record ErrorPlot(Axis errors, double logFloor) {
    /** The name of an integral's error. */
    public static final Axis OF_SUMS = Axis.exponent("|integral − sum|");

    /** The floor is shaded up to a few roundings, and an error of exactly 0 is drawn a little below one. */
    private static final double FLOOR_DECADES = 0.6;

    public static ErrorPlot withoutFloor(Axis errors) {
        return new ErrorPlot(errors, Double.NaN);
    }

    /** Starts a panel, with the floor shaded. */
    public Panel.Builder panel(String id, String title, Axis sizes) {
        Panel.Builder panel = Panel.named(id, title).axes(sizes, errors);
        return Double.isFinite(logFloor) ? panel.add(Layer.Shade.rounding(logFloor + FLOOR_DECADES)) : panel;
    }

    /** The errors of one rule, with a marker at each size. */
    public Trace curve(String name, Ink ink, double[] sizes, double[] logErrors) {
        return Trace.of(name, Style.marked(ink), sizes, heights(logErrors));
    }

    /** Where errors are drawn: none far below the floor. */
    public double[] heights(double[] logErrors) {
        return Double.isFinite(logFloor)
                ? Arrays.stream(logErrors)
                        .map(log -> Math.max(log, logFloor - FLOOR_DECADES))
                        .toArray()
                : logErrors;
    }
}
