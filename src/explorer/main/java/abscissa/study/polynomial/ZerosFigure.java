package abscissa.study.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.measure.Sobolev;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The zeros of every degree: the triangle in which they interlace, and the complex plane for a Sobolev product. */
final class ZerosFigure {
    private static final int MOST_ROWS = 60;
    private static final int MOST_SOBOLEV_ROWS = 30;

    private ZerosFigure() {}

    static Figure of(Basis basis, Setup setup, Progress progress) {
        boolean sobolev = basis.measure() instanceof Sobolev;
        int degree = basis.degree();
        int step = 1 + (degree - 1) / (sobolev ? MOST_SOBOLEV_ROWS : MOST_ROWS);
        double[][] last = basis.zeros(degree, progress);
        List<double[]> lower = new ArrayList<>();
        for (int k = degree - step; k >= 1; k -= step) {
            double[][] zeros = basis.zeros(k, progress);
            for (int j = 0; j < k; j++) {
                lower.add(new double[] {zeros[0][j], zeros[1][j], k});
            }
        }
        MeasureDrawing drawing = basis.drawing(last[0]);
        Style small = Style.markers(Ink.FOREGROUND).with(Style.Marker.DOT);
        String name = "Degree " + degree;
        Panel.Builder triangle = Panel.named(
                        "zeros", sobolev ? "Real parts, by degree" : "The zeros of each degree interlace")
                .axes(
                        sobolev ? Axis.linear("Re x") : MeasureFigure.axis(drawing),
                        Axis.integer("degree").between(0, degree + 1 + degree / 20.0));
        if (!sobolev && step == 1) {
            triangle.add(net(lower, last[0]));
        }
        triangle.add(Trace.of("Lower degrees", small, column(lower, 0), column(lower, 2)))
                .add(Trace.of(name, Style.markers(Ink.SERIES_1), last[0], Grid.constant(degree, degree))
                        .rowsOf(OrthogonalKind.ZEROS));
        if (!sobolev) {
            return Figure.EMPTY
                    .below(3, triangle.build())
                    .below(
                            1.3,
                            MeasureFigure.panel("measure", "The measure", drawing, setup, progress)
                                    .build());
        }
        List<double[]> complex = lower.stream().filter(zero -> zero[1] != 0).toList();
        if (!complex.isEmpty()) {
            triangle.add(Trace.of(
                    "Not real",
                    Style.markers(Ink.WARNING).with(Style.Marker.HOLLOW),
                    column(complex, 0),
                    column(complex, 2)));
        }
        double height = Arrays.stream(last[1]).max().orElse(0);
        height = Math.max(1.5 * height, 0.02 * (drawing.to() - drawing.from()));
        Panel plane = Panel.named("plane", "The zeros in the complex plane")
                .axes(Axis.linear("Re x"), Axis.linear("Im x").between(-height, height))
                .add(Trace.of("Lower degrees", small.faded(), column(lower, 0), column(lower, 1)))
                .add(Trace.of(name, Style.markers(Ink.SERIES_1), last[0], last[1])
                        .rowsOf(OrthogonalKind.ZEROS))
                .build();
        return Figure.of(plane).below(1, triangle.build());
    }

    /** Joins each zero to the two of the next degree that it lies between. */
    private static Trace net(List<double[]> lower, double[] last) {
        List<double[]> path = new ArrayList<>();
        double[] above = last;
        for (int start = 0; start < lower.size(); start += above.length) {
            double[] row = column(lower.subList(start, start + above.length - 1), 0);
            for (int j = 0; j < above.length; j++) {
                path.add(new double[] {above[j], above.length});
                path.add(new double[] {j < row.length ? row[j] : Double.NaN, row.length});
            }
            above = row;
        }
        return Trace.of("", Style.line(Ink.MUTED).faded(), column(path, 0), column(path, 1));
    }

    private static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }
}
