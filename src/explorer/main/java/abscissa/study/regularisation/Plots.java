package abscissa.study.regularisation;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.regularisation.Ribbon;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.setup.Address;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The pieces that the figures of a regularised solution share. */
final class Plots {
    static final int SAMPLES = 240;

    /** The ink of the Golub-Kahan bounds, which the first few choices do not take. */
    static final Ink BOUNDS = Ink.SERIES_8;

    private static final int MOST_MARKED = 30;

    private Plots() {}

    static Axis muAxis(Outcome<?> outcome) {
        return Axis.log("μ")
                .between(
                        outcome.span().low().doubleValue() / 2,
                        outcome.span().high().doubleValue() * 2)
                .linked("mu");
    }

    static Trace point(Outcome.Solved<?> solved, double x, double y) {
        return Trace.point(solved.label(), Style.markers(solved.ink()), x, y);
    }

    /** Marks every μ on a curve, and lets the shown one be dragged. */
    static <T extends Real<T>> void mark(
            Panel.Builder panel, Outcome<T> outcome, Function<Outcome.Solved<T>, T> height) {
        outcome.all().stream().filter(solved -> solved.mu().signum() > 0).forEach(solved -> {
            double y = height.apply(solved).doubleValue();
            panel.add(point(solved, solved.mu().doubleValue(), y));
            if (solved == outcome.shown() && y > 0) {
                panel.add(Handle.of(
                        "μ",
                        solved.ink(),
                        solved.mu().doubleValue(),
                        y,
                        Handle.Tie.of(Handle.Part.X, Address.of(Options.MU.name()))
                                .within(1e-40, 1e40)));
            }
        });
    }

    /** The solutions over the true one. One that has blown up leaves the panel, unless it is the only one. */
    static <T extends Real<T>> Panel solutions(Outcome<T> outcome, List<Outcome.Solved<T>> drawn) {
        int order = outcome.problem().columns();
        double[] index = Grid.counting(1, order);
        Style.Marker marker = order <= MOST_MARKED ? Style.Marker.FILLED : Style.Marker.NONE;
        Panel.Builder panel = Panel.named(
                        "solution", drawn.size() > 1 ? "The recovered solutions" : "The recovered solution")
                .axes(Axis.integer("entry j"), Axis.linear("xⱼ"));
        Optional<RealVector<T>> truth = outcome.problem().data().truth();
        truth.ifPresent(known ->
                panel.add(Trace.of("True solution", Style.dashed(Ink.FOREGROUND).with(marker), index, known.toArray())
                        .rowsOf(Report.SOLUTION)));
        for (Outcome.Solved<T> solved : drawn) {
            Trace trace = Trace.of(
                    solved.label(),
                    Style.line(solved.ink()).with(marker),
                    index,
                    solved.solution().toArray());
            boolean wild = drawn.size() > 1
                    && truth.filter(known -> solved.error().isGreaterThan(known.norm()))
                            .isPresent();
            panel.add(
                    wild
                            ? Trace.of(solved.label(), trace.style().faded(), index, trace.y())
                                    .asContext()
                            : trace.rowsOf(Report.SOLUTION));
        }
        return panel.build();
    }

    /** The error against μ if the true solution is known, and else the residual. */
    static <T extends Real<T>> Panel againstMu(Outcome<T> outcome, Progress progress) {
        double[] grid = outcome.grid(SAMPLES);
        boolean known = outcome.filter().isPresent() && outcome.shown().error().isFinite();
        Panel.Builder panel = Panel.named("mu", known ? "The error against μ" : "The residual against μ")
                .axes(muAxis(outcome), Axis.log(known ? "‖x − x₀‖" : "‖c − Ax‖"));
        Optional<Ribbon<T>> ribbon = outcome.ribbon(progress);
        Optional<UnaryOperator<T>> square = outcome.filter()
                .<UnaryOperator<T>>map(
                        filter -> mu -> filter.errorSquare(mu).orElseGet(() -> filter.residualSquare(mu)))
                .or(() -> ribbon.map(bounds -> mu -> bounds.residualSquare(mu).high()));
        square.ifPresent(function -> panel.add(Trace.of(
                "",
                Style.line(Ink.FOREGROUND),
                grid,
                outcome.over(grid, mu -> function.apply(mu).sqrt(), progress))));
        mark(panel, outcome, solved -> known ? solved.error() : solved.residual());
        return panel.build();
    }
}
