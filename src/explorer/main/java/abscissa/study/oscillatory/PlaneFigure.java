package abscissa.study.oscillatory;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.oscillatory.Approximation;
import abscissa.numerics.oscillatory.OscillatoryIntegral;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.setup.Address;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The nodes and paths in the complex plane over the size of the wave, and a close view of the left end. */
record PlaneFigure(Comparison comparison) {
    private static final int COLUMNS = 120;
    private static final int ROWS = 70;

    /** The close view reaches this many e-folds of the wave, unless the nodes go farther. */
    private static final double LEAST_DEPTH = 8;

    /** A rectangle of the plane, shown through z to (z - origin) × scale. */
    private record Window(double origin, double scale, double left, double right, double bottom, double top) {}

    Figure figure() {
        double from = integral().interval().from().doubleValue();
        double to = IntegrandFigure.rightEnd(comparison.problem());
        double length = to - from;
        List<Approximation.Point> points = comparison.attempts().stream()
                .flatMap(attempt -> attempt.found().stream())
                .flatMap(found -> Stream.concat(found.nodes().stream(), found.poles().stream()))
                .toList();
        List<Approximation.Point> shown = Stream.concat(
                        points.stream(),
                        comparison.singularities().stream()
                                .filter(point -> point.re() > from
                                        && point.re() < to
                                        && Math.abs(point.im()) < length / 2
                                        && points.stream().anyMatch(node -> node.im() * point.im() > 0)))
                .toList();
        Panel.Builder whole =
                panel("plane", "The nodes in the complex plane", around(shown, 0, 1, from, to, length / 4), "z");
        double slope = Math.abs(integral()
                .phase()
                .limit("x", Float64.of(from), 1)
                .map(Float64::doubleValue)
                .orElse(1.0));
        double scale = Math.abs(comparison.problem().omega()) * (slope > 0 ? slope : 1);
        if (scale * length < 2 * LEAST_DEPTH) {
            return Figure.of(whole.build());
        }
        List<Approximation.Point> near = points.stream()
                .filter(point -> point.im() != 0 && point.re() - from < length / 4)
                .toList();
        Window close = around(near, from, scale, from - 2 / scale, from + 2 / scale, LEAST_DEPTH);
        String variable = slope == 1 || slope == 0 ? "ω(z − a)" : "ω|g′(a)|(z − a)";
        return Figure.EMPTY
                .below(1.5, whole.build())
                .below(
                        1,
                        panel("end", "The left end, magnified by ω", close, variable)
                                .build());
    }

    private OscillatoryIntegral integral() {
        return comparison.problem().integral();
    }

    private Window around(
            List<Approximation.Point> points, double origin, double scale, double from, double to, double leastHeight) {
        double left = (points.stream().mapToDouble(Approximation.Point::re).reduce(from, Math::min) - origin) * scale;
        double right = (points.stream().mapToDouble(Approximation.Point::re).reduce(to, Math::max) - origin) * scale;
        double bottom = points.stream().mapToDouble(point -> point.im() * scale).reduce(0, Math::min);
        double top = points.stream().mapToDouble(point -> point.im() * scale).reduce(0, Math::max);
        boolean downwards = top == 0 && (bottom < 0 || comparison.problem().omega() < 0);
        bottom = downwards ? Math.min(bottom, -leastHeight) : bottom;
        top = downwards ? top : Math.max(top, leastHeight);
        double side = 0.1 * (right - left);
        double above = 0.1 * (top - bottom);
        return new Window(origin, scale, left - side, right + side, bottom - above, top + above);
    }

    private Panel.Builder panel(String id, String title, Window window, String variable) {
        Panel.Builder panel = Panel.named(id, title)
                .axes(
                        Axis.linear("Re " + variable).between(window.left, window.right),
                        Axis.linear("Im " + variable).between(window.bottom, window.top))
                .add(decay(window));
        List<Approximation.Point> interval = List.of(
                new Approximation.Point(integral().interval().from().doubleValue(), 0),
                new Approximation.Point(
                        Math.min(integral().interval().to().doubleValue(), window.origin + window.right / window.scale),
                        0));
        panel.add(trace("The interval", Style.line(Ink.FOREGROUND), interval, window));
        List<Approximation.Point> singular = comparison.singularities().stream()
                .filter(point -> isInside(point, window))
                .toList();
        if (!singular.isEmpty()) {
            panel.add(trace(
                    "Singular points of f", Style.markers(Ink.WARNING).with(Style.Marker.CROSS), singular, window));
        }
        for (int position = 0; position < comparison.attempts().size(); position++) {
            int shown = position;
            comparison.attempts().get(position).found().ifPresent(found -> addMethod(panel, found, shown, window));
        }
        return panel;
    }

    private static boolean isInside(Approximation.Point point, Window window) {
        double x = (point.re() - window.origin) * window.scale;
        double y = point.im() * window.scale;
        return x > window.left && x < window.right && y > window.bottom && y < window.top;
    }

    private void addMethod(Panel.Builder panel, Approximation found, int position, Window window) {
        Ink ink = Ink.series(position);
        found.paths().forEach(path -> panel.add(trace(comparison.label(position), Style.line(ink), path, window)));
        panel.add(trace(comparison.label(position), Style.markers(ink), found.nodes(), window));
        for (int index = 0; window.scale == 1 && index < found.poles().size(); index++) {
            Approximation.Point pole = found.poles().get(index);
            Address address = Address.of(OscillatoryStudy.METHODS.name(), position)
                    .key("poles")
                    .item(index);
            panel.add(trace("", Style.markers(ink).with(Style.Marker.HOLLOW), List.of(pole), window))
                    .add(Handle.of(
                            "Pole " + (index + 1) + " of " + comparison.label(position),
                            ink,
                            pole.re(),
                            pole.im(),
                            Handle.Tie.of(Handle.Part.COMPLEX, address)));
        }
    }

    /** The lines on which the wave has shrunk by the same power of ten; descent paths cross them at right angles. */
    private Layer decay(Window window) {
        double[] x = Grid.even(window.left, window.right, COLUMNS);
        double[] y = Grid.even(window.bottom, window.top, ROWS);
        UnaryOperator<Complex<Float64>> phase = integral().phase().function("x", Complex.over(Precision.DOUBLE));
        double[][] logSize = new double[ROWS][COLUMNS];
        for (int row = 0; row < ROWS; row++) {
            Float64 height = Float64.of(y[row] / window.scale);
            for (int column = 0; column < COLUMNS; column++) {
                double im = phase.apply(Complex.of(Float64.of(window.origin + x[column] / window.scale), height))
                        .im()
                        .doubleValue();
                logSize[row][column] = -comparison.problem().omega()
                        * (integral().besselOrder().isPresent() ? Math.abs(im) : im)
                        / Math.log(10);
            }
        }
        return new Layer.Field(
                "log₁₀ |wave|",
                x,
                y,
                logSize,
                window.scale == 1 ? Layer.Colours.DIVERGING : Layer.Colours.NONE,
                Grid.even(-32, 32, 17));
    }

    private static Trace trace(String name, Style style, List<Approximation.Point> points, Window window) {
        return Trace.of(
                name,
                style,
                points.stream()
                        .mapToDouble(point -> (point.re() - window.origin) * window.scale)
                        .toArray(),
                points.stream().mapToDouble(point -> point.im() * window.scale).toArray());
    }
}
