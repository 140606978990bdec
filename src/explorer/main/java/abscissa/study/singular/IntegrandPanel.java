package abscissa.study.singular;

import abscissa.study.figure.Grid;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A panel for an integrand that is infinite at a pole: its scale comes from the bulk of its values. */
final class IntegrandPanel {
    private static final double BULK = 0.8;

    private IntegrandPanel() {}

    /** Rising points across a range, crowded at the pole. The pole is one of them, and breaks the curve. */
    static double[] samples(double from, double to, double pole, int count) {
        return DoubleStream.concat(
                        Arrays.stream(Grid.crowded(from, pole, count)),
                        Arrays.stream(Grid.crowded(pole, to, count)).skip(1))
                .toArray();
    }

    /** A height that shows most of the values, given at equally spaced points. */
    static double height(double[] values) {
        double[] sizes = Arrays.stream(values)
                .map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        return sizes.length == 0 ? 1 : 2.5 * sizes[(int) (BULK * sizes.length)];
    }

    /** The values, kept just beyond the height. */
    static double[] clipped(double[] values, double height) {
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value) ? Math.max(-2 * height, Math.min(2 * height, value)) : Double.NaN)
                .toArray();
    }

    /** Adds the curve, with the areas above and below the axis in two inks. */
    static void addCurve(Panel.Builder panel, double[] x, double[] y) {
        double[] zero = Grid.constant(0, x.length);
        panel.add(new Layer.Band(
                        "",
                        Ink.POSITIVE,
                        x,
                        zero,
                        Arrays.stream(y).map(value -> Math.max(0, value)).toArray()))
                .add(new Layer.Band(
                        "",
                        Ink.NEGATIVE,
                        x,
                        Arrays.stream(y).map(value -> Math.min(0, value)).toArray(),
                        zero))
                .add(Trace.of("", Style.line(Ink.FOREGROUND), x, y).asContext());
    }

    /** The handle that drags the pole along a range, and stops short of its ends. */
    static Handle poleHandle(double at, double y, double from, double to) {
        double margin = (to - from) / 2000;
        return Handle.of(
                "pole t",
                Ink.FOREGROUND,
                at,
                y,
                Handle.Tie.of(Handle.Part.X, Kernel.POLE).within(from + margin, to - margin));
    }

    static Layer poleGuide(double at) {
        return new Layer.Guide("t", Style.dashed(Ink.MUTED), Layer.Along.X, at);
    }
}
