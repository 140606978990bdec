package abscissa.study.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Sobolev;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.result.Words;
import abscissa.study.setup.Setup;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The polynomials up to a degree, over their measure. */
final class CurvesFigure {
    /** Up to this degree each polynomial has an ink and a name. */
    private static final int MOST_NAMED = 7;

    private static final int MOST_FAINT = 6;

    private CurvesFigure() {}

    static Figure of(Basis basis, Scaling scaling, Setup setup, Progress progress) {
        int degree = basis.degree();
        double[][] zeros = basis.zeros(degree, progress);
        MeasureDrawing drawing = basis.drawing(zeros[0]);
        boolean atMasses = scaling == Scaling.WEIGHTED && drawing.densities().isEmpty();
        if (scaling == Scaling.WEIGHTED) {
            // Times the root of the weight they die away beyond the zeros, which is worth seeing.
            double beyond = 0.12 * (drawing.to() - drawing.from());
            drawing = MeasureDrawing.around(basis.measure(), drawing.from() - beyond, drawing.to() + beyond);
        }
        List<Makeup.PointMass> masses = drawing.points().stream()
                .sorted(Comparator.comparing(Makeup.PointMass::at))
                .toList();
        double[] x = atMasses
                ? masses.stream().mapToDouble(point -> point.at().doubleValue()).toArray()
                : Basis.samples(drawing, zeros[0]);
        double[][] values = basis.values(x, scaling == Scaling.MONIC, progress);
        if (scaling == Scaling.WEIGHTED) {
            timesRoot(
                    values,
                    atMasses
                            ? masses.stream()
                                    .mapToDouble(point -> point.mass().doubleValue())
                                    .toArray()
                            : drawing.weightAt(x));
        }
        // Monic polynomials of far lower degree would have another scale altogether.
        int lowest = degree <= MOST_NAMED ? 0 : degree - (scaling == Scaling.MONIC || degree > 40 ? 2 : MOST_FAINT);
        double reach = reach(Arrays.copyOfRange(values, lowest, degree + 1), x, zeros[0]);
        Panel.Builder panel = Panel.named("polynomials", scaling.title())
                .axes(
                        MeasureFigure.axis(drawing),
                        Axis.linear(scaling.symbol() + "(x)").between(-reach, reach));
        for (int k = lowest; k <= degree; k++) {
            boolean named = degree <= MOST_NAMED || k >= degree - 1;
            Style style = named
                    ? Style.line(Ink.series(degree - k))
                    : Style.line(Ink.MUTED).faded();
            String name = named ? scaling.symbol() + Words.subscript(k) : "Degrees from " + lowest;
            panel.add(Trace.of(name, atMasses ? style.with(Style.Marker.DOT) : style, x, values[k]));
        }
        double[] onAxis =
                Arrays.stream(zeros[1]).map(im -> im == 0 ? 0 : Double.NaN).toArray();
        panel.add(Trace.of("", Style.markers(Ink.SERIES_1).with(Style.Marker.HOLLOW), zeros[0], onAxis)
                .rowsOf(OrthogonalKind.ZEROS));
        String title = basis.measure() instanceof Sobolev ? "The measure for the values" : "The measure";
        return Figure.EMPTY
                .below(3, panel.build())
                .below(
                        1.3,
                        MeasureFigure.panel("measure", title, drawing, setup, progress)
                                .build());
    }

    private static void timesRoot(double[][] values, double[] weights) {
        for (double[] row : values) {
            Arrays.setAll(row, j -> row[j] * Math.sqrt(weights[j]));
        }
    }

    /** A height that shows the waves; where the polynomials soar, beyond the zeros or in a gap, they leave the panel. */
    private static double reach(double[][] values, double[] x, double[] zeros) {
        double all = 0;
        double typical = 0;
        for (double[] row : values) {
            all = Math.max(
                    all,
                    Arrays.stream(row)
                            .map(Math::abs)
                            .filter(Double::isFinite)
                            .max()
                            .orElse(0));
            double[] inner = IntStream.range(0, x.length)
                    .filter(j -> zeros.length < 3 || x[j] >= zeros[0] && x[j] <= zeros[zeros.length - 1])
                    .mapToDouble(j -> Math.abs(row[j]))
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            typical = Math.max(typical, inner.length == 0 ? 0 : inner[(int) (0.6 * inner.length)]);
        }
        double reach = 1.08 * (typical > 0 ? Math.min(all, 4 * typical) : all);
        return reach > 0 ? reach : 1;
    }
}
