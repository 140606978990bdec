package abscissa.study.nonstandard;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.rule.ShownRule;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The nodes over a map of the integrand's size in the plane, and the sizes of the weights along the rays. */
record StarFigure(Formula integrand, Measure measure, ShownRule shown) {
    private static final int CELLS = 81;
    private static final int CIRCLE_POINTS = 241;

    Figure figure() {
        Rule rule = shown.rule();
        MeasureDrawing support = MeasureDrawing.around(measure, rule.node(0), rule.node(rule.size() - 1));
        double centre = (support.from() + support.to()) / 2;
        double[] x = rule.nodes().toArray();
        double[] y =
                IntStream.range(0, x.length).mapToDouble(shown::imaginaryNode).toArray();
        double[] radii = IntStream.range(0, x.length)
                .mapToDouble(row -> Math.hypot(x[row] - centre, y[row]))
                .toArray();
        double reach =
                Math.max(support.to() - centre, Arrays.stream(radii).max().orElseThrow());
        double[] angles = Grid.even(0, 2 * Math.PI, CIRCLE_POINTS);
        Panel.Builder plane = Panel.named("plane", "Nodes over contours of log₁₀ |f|")
                .axes(Axis.linear("Re x"), Axis.linear("Im x"))
                .equalUnits()
                .add(sizes(centre, 1.2 * reach))
                .add(Trace.of(
                        "",
                        Style.dashed(Ink.FOREGROUND).faded(),
                        Arrays.stream(angles)
                                .map(angle -> centre + reach * Math.cos(angle))
                                .toArray(),
                        Arrays.stream(angles)
                                .map(angle -> reach * Math.sin(angle))
                                .toArray()))
                .add(Trace.of(
                        "", Style.line(Ink.FOREGROUND), new double[] {support.from(), support.to()}, new double[2]))
                .add(Trace.of("", Style.markers(shown.ink()), x, y).rowsOf(shown.label()));
        Panel weights = Panel.named("weights", "The weights of f")
                .axes(Axis.linear("distance from the centre"), Axis.exponent("|weight|"))
                .add(Trace.of("On the real line", Style.markers(shown.ink()), radii, logWeights(true))
                        .rowsOf(shown.label()))
                .add(Trace.of("Off it", Style.markers(shown.ink()).with(Style.Marker.HOLLOW), radii, logWeights(false))
                        .rowsOf(shown.label()))
                .build();
        return Figure.of(plane.build(), weights);
    }

    private double[] logWeights(boolean onTheLine) {
        Rule rule = shown.rule();
        return IntStream.range(0, rule.size())
                .mapToDouble(row -> rule.order(row) == 0 && (shown.imaginaryNode(row) == 0) == onTheLine
                        ? Math.log10(Math.hypot(
                                rule.weight(row),
                                rule.imaginaryWeights()
                                        .map(parts -> parts.get(row))
                                        .orElse(0.0)))
                        : Double.NaN)
                .toArray();
    }

    /** Contours at round levels between the low and the high values, which crowd around poles and zeros. */
    private Layer.Field sizes(double centre, double reach) {
        double[] x = Grid.even(centre - reach, centre + reach, CELLS);
        double[] y = Grid.even(-reach, reach, CELLS);
        UnaryOperator<Complex<Float64>> function = integrand.function("x", Complex.over(Precision.DOUBLE));
        double[][] values = Arrays.stream(y)
                .mapToObj(height -> Arrays.stream(x)
                        .map(along -> Math.log10(
                                function.apply(Complex.of(along, height)).magnitude()))
                        .toArray())
                .toArray(double[][]::new);
        double[] sorted = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double low = sorted.length == 0 ? 0 : sorted[sorted.length / 200];
        double high = sorted.length == 0 ? 0 : sorted[sorted.length - 1 - sorted.length / 200];
        double step = Math.pow(10, Math.floor(Math.log10((high - low) / 3)));
        double round = (high - low) / step > 15 ? 5 * step : (high - low) / step > 8 ? 2 * step : step;
        double[] levels = high - low < 1e-9
                ? new double[0]
                : DoubleStream.iterate(Math.ceil(low / round), level -> level * round <= high, level -> level + 1)
                        .map(level -> level * round)
                        .toArray();
        return new Layer.Field("", x, y, values, Layer.Colours.NONE, levels);
    }
}
