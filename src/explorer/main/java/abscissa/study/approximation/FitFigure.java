package abscissa.study.approximation;

import abscissa.numerics.Progress;
import abscissa.numerics.approximation.Fit;
import abscissa.numerics.approximation.LeastSquares;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.setup.Address;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A fit over its function or data, its error, and the residuals of the lower degrees.
 *
 * @param <T> the kind of real
 * @param data empty for a formula
 */
record FitFigure<T extends Real<T>>(
        LeastSquares problem, Fit<T> fit, Optional<Formula> function, List<Exact> data, Optional<Interval> range) {
    private static final int SAMPLES = 400;
    private static final int MOST_POINTS = 500;
    private static final int MOST_HANDLES = 40;
    /** An endless range is drawn as far as the Gauss nodes of this size go. */
    private static final int SPANNING_NODES = 6;

    Figure figure(Progress progress) {
        Precision<T> working = fit.norm().arithmetic();
        double[] x = samples(progress);
        double[][] curves = Comparison.curves(fit, function, x, working, progress);
        List<Makeup.PointMass> masses =
                problem.parts().get(0).makeup().map(Makeup::points).orElse(List.of());
        int stride = 1 + masses.size() / MOST_POINTS;
        int[] shown =
                IntStream.range(0, masses.size()).filter(j -> j % stride == 0).toArray();
        double[] points = Arrays.stream(shown)
                .mapToDouble(j -> masses.get(j).at().doubleValue())
                .toArray();
        double[][] atPoints = Comparison.curves(fit, function, points, working, progress);
        double[] values = function.map(formula -> formula.evaluate("x", points))
                .orElseGet(() -> Arrays.stream(shown)
                        .mapToDouble(j -> data.get(j).doubleValue())
                        .toArray());
        double[] truth = function.map(formula -> formula.evaluate("x", x)).orElse(values);
        Panel.Builder top = Panel.named("fit", "The fit of degree " + problem.degree())
                .axes(Axis.linear("x").linked("x"), Comparison.around("f, p", truth, curves[0]));
        Panel.Builder error =
                Panel.named("error", "The error").axes(Axis.linear("x").linked("x"), Axis.linear("f − p"));
        if (function.isPresent()) {
            top.add(Trace.of("f", Style.line(Ink.FOREGROUND), x, truth));
            error.add(Trace.of("", Style.line(Ink.SERIES_1), x, curves[1]));
        } else {
            Arrays.setAll(atPoints[1], j -> values[j] - atPoints[0][j]);
        }
        top.add(Trace.of("Fit p", Style.line(Ink.SERIES_1), x, curves[0]));
        if (points.length > 0) {
            Style dots = Style.markers(Ink.FOREGROUND).with(Style.Marker.DOT);
            top.add(Trace.of("Data", dots, points, values));
            error.add(Trace.of("", function.isPresent() ? dots : dots.with(Style.Line.STEMS), points, atPoints[1]));
        }
        addHandles(top, points, working, progress);
        Figure figure = Figure.EMPTY.below(3, top.build());
        return fit.residuals().size() > 1
                ? figure.below(2, error.build(), residuals())
                : figure.below(2, error.build());
    }

    private double[] samples(Progress progress) {
        if (range.isPresent()) {
            return Grid.crowded(
                    range.get().from().doubleValue(), range.get().to().doubleValue(), SAMPLES);
        }
        Measure measure = problem.parts().get(0);
        int size = Math.min(SPANNING_NODES, problem.degree() + 1);
        Rule rule = Gauss.family()
                .rule(measure, Math.min(size, measure.pointCount().orElse(size)), Precision.DOUBLE, progress);
        MeasureDrawing drawing = MeasureDrawing.around(measure, rule.node(0), rule.node(rule.size() - 1));
        return Grid.crowded(drawing.from(), drawing.to(), SAMPLES);
    }

    private void addHandles(Panel.Builder panel, double[] points, Precision<T> working, Progress progress) {
        double[] through =
                problem.through().stream().mapToDouble(Exact::doubleValue).toArray();
        double[] heights = Comparison.curves(fit, Optional.empty(), through, working, progress)[0];
        if (through.length > 0) {
            panel.add(Trace.of("Constraints", Style.markers(Ink.SERIES_2).with(Style.Marker.HOLLOW), through, heights));
        }
        for (int j = 0; j < through.length && function.isPresent(); j++) {
            Handle.Tie tie = Handle.Tie.of(
                    Handle.Part.X, Address.of(FitStudy.THROUGH.name()).item(j));
            panel.add(Handle.of("Constraint " + (j + 1), Ink.SERIES_2, through[j], heights[j], tie));
        }
        for (int j = 0; j < data.size() && data.size() <= MOST_HANDLES; j++) {
            Handle.Tie tie = Handle.Tie.of(Handle.Part.Y, Address.of("f").item(j));
            panel.add(Handle.of(
                    "Value " + (j + 1), Ink.FOREGROUND, points[j], data.get(j).doubleValue(), tie));
        }
    }

    private Panel residuals() {
        double floor = fit.norm().doubleValue()
                * Math.pow(10, 4 - fit.norm().arithmetic().digits());
        double[] sizes = fit.residuals().stream()
                .mapToDouble(residual -> residual.magnitude() < floor ? 0 : residual.doubleValue())
                .toArray();
        return Panel.named("residual", "The residual up to this degree")
                .axes(Axis.integer("degree"), Axis.log("‖f − p‖"))
                .add(Trace.of(
                        "",
                        Style.marked(Ink.SERIES_1),
                        Grid.counting(problem.degree() + 1 - sizes.length, sizes.length),
                        sizes))
                .build();
    }
}
