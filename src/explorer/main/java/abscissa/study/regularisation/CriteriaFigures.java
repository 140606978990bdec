package abscissa.study.regularisation;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.regularisation.Filter;
import abscissa.numerics.internal.regularisation.GcvBounds;
import abscissa.numerics.internal.regularisation.Ribbon;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.matrix.Matrices;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The figures that explain a choice of μ: its criterion, the choices side by side, and the singular values. */
final class CriteriaFigures {
    private CriteriaFigures() {}

    private static void requirePlain(Outcome<?> outcome) {
        if (outcome.penalty() > 0) {
            throw new Refusal("This view belongs to the plain penalty ‖x‖: set the penalty to 0.")
                    .about(Options.PENALTY.name());
        }
    }

    /** The GCV function and the curvature against μ, each between its bounds. */
    static <T extends Real<T>> Figure criteria(Outcome<T> outcome, Progress progress) {
        requirePlain(outcome);
        double[] grid = outcome.grid(Plots.SAMPLES);
        Function<UnaryOperator<T>, double[]> over = function -> outcome.over(grid, function, progress);
        Panel.Builder gcv = Panel.named("gcv", "Cross-validation seeks the minimum")
                .axes(Plots.muAxis(outcome), Axis.log("GCV function"));
        Panel.Builder curvature = Panel.named("curvature", "The L-curve's corner is the maximum")
                .axes(Plots.muAxis(outcome), Axis.linear("curvature"));
        Optional<Filter<T>> filter = outcome.filter();
        Optional<GcvBounds<T>> bounds =
                outcome.ribbon(progress).map(ribbon -> outcome.problem().gcvBounds(outcome.steps(), progress));
        bounds.ifPresent(found -> addBounds(gcv, curvature, outcome, found, progress));
        filter.ifPresent(sums -> {
            gcv.add(Trace.of("From the singular values", Style.line(Ink.FOREGROUND), grid, over.apply(sums::gcv)))
                    .add(Trace.of(
                            "With the probe for the trace",
                            Style.line(Ink.FOREGROUND).with(Style.Line.DOTTED),
                            grid,
                            over.apply(sums::probedGcv)));
            curvature.add(Trace.of(
                    "From the singular values", Style.line(Ink.FOREGROUND), grid, over.apply(sums::curvature)));
            outcome.all().stream()
                    .filter(solved -> solved.mu().signum() > 0)
                    .forEach(solved -> curvature.add(Plots.point(
                            solved,
                            solved.mu().doubleValue(),
                            sums.curvature(solved.mu()).doubleValue())));
        });
        Plots.mark(
                gcv,
                outcome,
                solved -> filter.map(sums -> sums.gcv(solved.mu()))
                        .orElseGet(() -> bounds.orElseThrow().at(solved.mu()).high()));
        return Figure.of(gcv.build()).below(0.7, curvature.build());
    }

    private static <T extends Real<T>> void addBounds(
            Panel.Builder gcv, Panel.Builder curvature, Outcome<T> outcome, GcvBounds<T> bounds, Progress progress) {
        double[] grid = outcome.grid(Plots.SAMPLES);
        Function<UnaryOperator<T>, double[]> over = function -> outcome.over(grid, function, progress);
        Ribbon<T> ribbon = outcome.ribbon(progress).orElseThrow();
        String after = ", K = " + ribbon.steps();
        Trace upper = Trace.of(
                "Upper bound" + after,
                Style.line(Plots.BOUNDS),
                grid,
                over.apply(mu -> bounds.at(mu).high()));
        gcv.add(outcome.filter().isPresent() ? upper.asContext() : upper)
                .add(Trace.of(
                                "Lower bound" + after,
                                Style.dashed(Plots.BOUNDS),
                                grid,
                                over.apply(mu -> bounds.at(mu).low()))
                        .asContext());
        double[] lower = over.apply(mu -> ribbon.curvature(mu).low());
        curvature
                .add(Trace.of(
                                upper.name(),
                                upper.style(),
                                grid,
                                over.apply(mu -> ribbon.curvature(mu).high()))
                        .asContext())
                .add(Trace.of("Lower bound" + after, Style.dashed(Plots.BOUNDS), grid, lower)
                        .asContext());
        if (outcome.filter().isEmpty()) {
            double peak = DoubleStream.of(lower).filter(Double::isFinite).reduce(1, Math::max);
            curvature.axes(Plots.muAxis(outcome), Axis.linear("curvature").between(-peak / 2, 1.5 * peak));
        }
    }

    /** Each choice's solution over the true one, and its place on the error curve. */
    static <T extends Real<T>> Figure choices(Outcome<T> outcome, Progress progress) {
        requirePlain(outcome);
        return Figure.of(Plots.solutions(outcome, outcome.all())).below(0.8, Plots.againstMu(outcome, progress));
    }

    /** The singular values with the components of c, and what the filter leaves of each component of the solution. */
    static <T extends Real<T>> Figure singularValues(Outcome<T> outcome, Progress progress) {
        requirePlain(outcome);
        Filter<T> filter = outcome.problem()
                .filter(progress)
                .orElseThrow(() -> Refusal.pastLimit(
                                "Columns for the singular values",
                                outcome.problem().columns(),
                                outcome.problem().denseLimit())
                        .about(Matrices.OPTION.name()));
        double[] sigma = filter.sigma().stream().mapToDouble(T::doubleValue).toArray();
        double[] data = filter.data().stream().mapToDouble(T::magnitude).toArray();
        double[] index = Grid.counting(1, sigma.length);
        Outcome.Solved<T> shown = outcome.shown();
        double mu = shown.mu().doubleValue();
        double floor = 4 * sigma[0] * shown.mu().arithmetic().epsilon().doubleValue();
        Axis across = Axis.integer("index i").linked("i");
        Panel.Builder values = Panel.named("sigma", "The singular values, and the data along their vectors")
                .axes(across, Axis.log("size"))
                .add(Layer.Shade.rounding(floor))
                .add(Trace.of("σᵢ", Style.marked(Ink.FOREGROUND), index, sigma).rowsOf(Report.SIGMA))
                .add(Trace.of("|uᵢ′c|", Style.markers(Ink.SERIES_2), index, data)
                        .rowsOf(Report.SIGMA));
        if (mu > 0) {
            values.add(new Layer.Guide("√μ", Style.dashed(shown.ink()), Layer.Along.Y, Math.sqrt(mu)));
        }
        Function<IntToDoubleFunction, double[]> each =
                term -> IntStream.range(0, sigma.length).mapToDouble(term).toArray();
        Panel components = Panel.named("components", "The filter damps the components below √μ")
                .axes(across, Axis.log("|vᵢ′x|"))
                .add(Trace.of(
                                "Least squares",
                                Style.markers(Ink.MUTED).with(Style.Marker.HOLLOW),
                                index,
                                each.apply(i -> data[i] / sigma[i]))
                        .rowsOf(Report.SIGMA))
                .add(Trace.of(
                                shown.label(),
                                Style.markers(shown.ink()),
                                index,
                                each.apply(i -> data[i] * sigma[i] / (sigma[i] * sigma[i] + mu)))
                        .rowsOf(Report.SIGMA))
                .build();
        return Figure.of(values.build()).below(0.8, components);
    }
}
