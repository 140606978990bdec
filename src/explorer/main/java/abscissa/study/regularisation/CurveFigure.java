package abscissa.study.regularisation;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.regularisation.Filter;
import abscissa.numerics.internal.regularisation.Ribbon;
import abscissa.numerics.internal.regularisation.TikhonovProblem;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The L-curve inside its ribbon of boxes, beside the recovered solution, over the error against μ. */
final class CurveFigure {
    private static final int BOXES = 61;

    /** The panel reaches this factor beyond the curve on the two sides where the ribbon opens. */
    private static final double ROOM = 6;

    /** With a penalty each point costs a factorisation, so there are only as many as these multiplications pay for. */
    private static final double MULTIPLICATIONS = 3e8;

    private static final int MOST_POINTS = 33;

    private CurveFigure() {}

    static <T extends Real<T>> Figure of(Outcome<T> outcome, Progress progress) {
        Panel solution = Plots.solutions(outcome, List.of(outcome.shown()));
        return outcome.penalty() > 0
                ? penalised(outcome, solution, progress)
                : Figure.of(curve(outcome, progress), solution).below(0.5, Plots.againstMu(outcome, progress));
    }

    private static <T extends Real<T>> Panel curve(Outcome<T> outcome, Progress progress) {
        double[] grid = outcome.grid(Plots.SAMPLES);
        Optional<Ribbon<T>> ribbon = outcome.ribbon(progress);
        Panel.Builder panel = Panel.named(
                "l-curve",
                ribbon.map(bounds -> "The L-curve in its ribbon, K = " + bounds.steps())
                        .orElse("The L-curve"));
        Optional<Filter<T>> filter = outcome.filter();
        double[] x = outcome.over(
                grid,
                mu -> filter.map(sums -> sums.residualSquare(mu))
                        .orElseGet(() -> ribbon.orElseThrow().residualSquare(mu).high())
                        .sqrt(),
                progress);
        double[] y = outcome.over(
                grid,
                mu -> filter.map(sums -> sums.normSquare(mu))
                        .orElseGet(() -> ribbon.orElseThrow().normSquare(mu).low())
                        .sqrt(),
                progress);
        double least = outcome.shown().residual().signum() > 0
                ? Math.min(x[0], outcome.shown().residual().doubleValue())
                : x[0];
        Axis across = Axis.log("residual ‖c − Ax‖").between(least / ROOM, 1.5 * x[x.length - 1]);
        Axis up = Axis.log("norm ‖x‖")
                .between(
                        y[y.length - 1] / 1.5,
                        ROOM * Math.max(y[0], outcome.shown().solution().norm().doubleValue()));
        ribbon.ifPresent(bounds -> addRibbon(
                panel, Box.over(outcome.grid(BOXES), outcome, bounds, progress), across.low() / 2, 2 * up.high()));
        panel.add(Trace.of(filter.isPresent() ? "Exact" : "Projected problem", Style.line(Ink.FOREGROUND), x, y));
        outcome.all()
                .forEach(solved -> panel.add(Plots.point(
                        solved,
                        solved.residual().doubleValue(),
                        solved.solution().norm().doubleValue())));
        return panel.axes(across, up).build();
    }

    /** The outline of a box for each of a few μ, over the region that they cover. Boxes are cut off just outside the panel. */
    private static void addRibbon(Panel.Builder panel, Box boxes, double leftmost, double topmost) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        double[] left = DoubleStream.of(boxes.left)
                .map(side -> Math.max(side, leftmost))
                .toArray();
        double[] top =
                DoubleStream.of(boxes.top).map(side -> Math.min(side, topmost)).toArray();
        for (int i = 0; i < BOXES; i++) {
            DoubleStream.of(left[i], boxes.right[i], boxes.right[i], left[i], left[i], Double.NaN)
                    .forEach(x);
            DoubleStream.of(boxes.bottom[i], boxes.bottom[i], top[i], top[i], boxes.bottom[i], Double.NaN)
                    .forEach(y);
        }
        double[] edges = DoubleStream.concat(DoubleStream.of(left), DoubleStream.of(boxes.right))
                .sorted()
                .distinct()
                .toArray();
        double[] at = new double[2 * edges.length - 2];
        double[] low = new double[at.length];
        double[] high = new double[at.length];
        for (int k = 0; k < at.length; k++) {
            double middle = (edges[k / 2] + edges[k / 2 + 1]) / 2;
            int[] covering = IntStream.range(0, BOXES)
                    .filter(i -> left[i] < middle && middle < boxes.right[i])
                    .toArray();
            at[k] = edges[(k + 1) / 2];
            low[k] = IntStream.of(covering)
                    .mapToDouble(i -> boxes.bottom[i])
                    .min()
                    .orElse(Double.NaN);
            high[k] = IntStream.of(covering).mapToDouble(i -> top[i]).max().orElse(Double.NaN);
        }
        panel.add(new Layer.Band("Ribbon", Plots.BOUNDS, at, low, high))
                .add(Trace.of(
                        "Ribbon",
                        Style.line(Plots.BOUNDS).faded(),
                        x.build().toArray(),
                        y.build().toArray()));
    }

    /** The sides of the boxes that hold the L-curve's points. */
    private record Box(double[] left, double[] right, double[] bottom, double[] top) {
        static <T extends Real<T>> Box over(double[] grid, Outcome<T> outcome, Ribbon<T> ribbon, Progress progress) {
            Function<UnaryOperator<T>, double[]> roots =
                    square -> outcome.over(grid, mu -> square.apply(mu).sqrt(), progress);
            return new Box(
                    roots.apply(mu -> ribbon.residualSquare(mu).low()),
                    roots.apply(mu -> ribbon.residualSquare(mu).high()),
                    roots.apply(mu -> ribbon.normSquare(mu).low()),
                    roots.apply(mu -> ribbon.normSquare(mu).high()));
        }
    }

    private static <T extends Real<T>> Figure penalised(Outcome<T> outcome, Panel solution, Progress progress) {
        TikhonovProblem<T> problem = outcome.problem();
        Precision<T> precision = outcome.shown().mu().arithmetic();
        double cost = Math.pow(problem.columns(), 2)
                * problem.data().rightSide().size()
                * (precision.equals(Precision.DOUBLE) ? 1 : 3000);
        int count = (int) Math.min(MOST_POINTS, MULTIPLICATIONS / cost);
        List<Outcome.Solved<T>> points = new ArrayList<>();
        for (double value : outcome.grid(count < 5 ? 0 : count)) {
            T mu = precision.of(value);
            try {
                points.add(Outcome.Solved.of(
                        "",
                        Ink.FOREGROUND,
                        mu,
                        problem.penalised(mu, outcome.penalty(), fraction -> progress.check()),
                        problem));
            } catch (Refusal singularAtThisMu) {
                progress.check();
            }
        }
        ToDoubleFunction<Outcome.Solved<T>> roughness =
                solved -> roughness(solved.solution().toArray(), outcome.penalty());
        Function<Outcome.Solved<T>, T> height =
                solved -> solved.error().isFinite() ? solved.error() : solved.residual();
        Outcome.Solved<T> shown = outcome.shown();
        Panel curve = Panel.named("l-curve", "The L-curve")
                .axes(Axis.log("residual ‖c − Ax‖"), Axis.log("penalty ‖Lx‖"))
                .add(Trace.of(
                        "L-curve",
                        Style.line(Ink.FOREGROUND),
                        points.stream()
                                .mapToDouble(solved -> solved.residual().doubleValue())
                                .toArray(),
                        points.stream().mapToDouble(roughness).toArray()))
                .add(Plots.point(shown, shown.residual().doubleValue(), roughness.applyAsDouble(shown)))
                .build();
        String what = shown.error().isFinite() ? "error" : "residual";
        Panel.Builder below = Panel.named("mu", "The " + what + " against μ")
                .axes(Plots.muAxis(outcome), Axis.log(what))
                .add(Trace.of(
                        "",
                        Style.line(Ink.FOREGROUND),
                        points.stream()
                                .mapToDouble(solved -> solved.mu().doubleValue())
                                .toArray(),
                        points.stream().map(height).mapToDouble(T::doubleValue).toArray()));
        Plots.mark(below, outcome, height);
        return Figure.of(curve, solution).below(0.5, below.build());
    }

    private static double roughness(double[] values, int order) {
        return order == 0
                ? Math.sqrt(DoubleStream.of(values).map(value -> value * value).sum())
                : roughness(
                        IntStream.range(1, values.length)
                                .mapToDouble(j -> values[j] - values[j - 1])
                                .toArray(),
                        order - 1);
    }
}
