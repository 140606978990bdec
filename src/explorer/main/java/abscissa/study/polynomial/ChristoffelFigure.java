package abscissa.study.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Sobolev;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The Christoffel function, the Gauss weights on it, and the weight function that it recovers. */
final class ChristoffelFigure {
    /** The range of sizes beyond which the axis is logarithmic. */
    private static final double WIDE = 1e4;

    private ChristoffelFigure() {}

    static void addTo(Result.Builder result, Setup setup, Measure measure, int degree, Progress progress) {
        if (measure instanceof Sobolev) {
            throw new Refusal("A Sobolev inner product has no Gauss rule for a Christoffel function to pass through.")
                    .about(Measures.OPTION.name());
        }
        result.note(
                        "λ(x) is the most mass that a measure with the same first 2n − 1 moments can have at x. At a zero it"
                                + " is the Gauss weight.")
                .headline(() -> "\\lambda_{" + degree + "}(x) = 1 \\Big/ \\sum_{k=0}^{" + (degree - 1) + "} p_k(x)^2")
                .figure(() -> figure(Basis.of(measure, degree, progress), setup, progress));
    }

    private static Figure figure(Basis basis, Setup setup, Progress progress) {
        int degree = basis.degree();
        double[] zeros = basis.zeros(degree, progress)[0];
        MeasureDrawing drawing = basis.drawing(zeros);
        double[] x = Basis.samples(drawing, zeros);
        double[] curve = christoffel(basis, x, progress);
        double[] weights = Gauss.family()
                .rule(basis.measure(), degree, Precision.DOUBLE, progress)
                .weights()
                .toArray();
        boolean wide = Arrays.stream(weights).max().orElseThrow()
                > WIDE * Arrays.stream(weights).min().orElseThrow();
        Panel top = Panel.named("christoffel", "The Christoffel function")
                .axes(
                        MeasureFigure.axis(drawing),
                        wide ? Axis.log("λ(x)") : Axis.linear("λ(x)").between(0, Double.NaN))
                .add(Trace.of("Christoffel function", Style.line(Ink.FOREGROUND), x, curve))
                .add(Trace.of("Gauss weights", Style.stems(Ink.SERIES_1), zeros, weights)
                        .rowsOf(OrthogonalKind.ZEROS))
                .build();
        Panel.Builder below = MeasureFigure.panel(
                "measure", "Each weight over the spacing of the zeros recovers w", drawing, setup, progress);
        if (degree > 2) {
            double[] density = new double[degree];
            Arrays.setAll(
                    density,
                    j -> j == 0 || j == degree - 1 ? Double.NaN : 2 * weights[j] / (zeros[j + 1] - zeros[j - 1]));
            below.add(
                    Trace.of("Weight over spacing", Style.markers(Ink.SERIES_1).with(Style.Marker.DOT), zeros, density)
                            .rowsOf(OrthogonalKind.ZEROS));
        }
        return Figure.EMPTY.below(3, top).below(2, below.build());
    }

    private static double[] christoffel(Basis basis, double[] x, Progress progress) {
        double[][] values = basis.values(x, false, progress);
        double[] curve = new double[x.length];
        Arrays.setAll(
                curve,
                j -> 1
                        / IntStream.range(0, basis.degree())
                                .mapToDouble(k -> values[k][j] * values[k][j])
                                .sum());
        return curve;
    }
}
