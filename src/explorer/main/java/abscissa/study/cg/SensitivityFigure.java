package abscissa.study.cg;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.krylov.CgIteration;
import abscissa.numerics.internal.krylov.Coefficients;
import abscissa.numerics.internal.krylov.DelayedBound;
import abscissa.numerics.internal.krylov.ErrorBound;
import abscissa.numerics.internal.krylov.Estimates;
import abscissa.numerics.internal.krylov.History;
import abscissa.numerics.internal.krylov.Iteration;
import abscissa.numerics.internal.krylov.LinearSystem;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Words;
import java.util.List;
import java.util.stream.DoubleStream;

/** The bounds of one iterate against the delay and against the node μ (Golub and Meurant 1996, figures 2 and 3). */
final class SensitivityFigure {
    private static final int MOST_AHEAD = 20;
    private static final int NODES = 120;

    private SensitivityFigure() {}

    static Figure of(Outcome<?> outcome) {
        List<Curve> curves = outcome.curves().stream()
                .filter(curve -> curve.placed().method() instanceof DelayedBound)
                .toList();
        if (curves.isEmpty()) {
            throw new Refusal("This view needs a bound with a fixed delay, such as radau-upper.")
                    .about(Options.BOUND.name());
        }
        int step = outcome.shownStep();
        double error = outcome.doubles(Reading.ERROR)[step];
        return Figure.of(byDelay(outcome, curves, step, error), byNode(outcome, curves, step, error));
    }

    private static Panel.Builder panel(String id, String title, Axis horizontal, double error) {
        Panel.Builder panel = Panel.named(id, title).axes(horizontal, Axis.log("A-norm of the error"));
        return error > 0
                ? panel.add(new Layer.Guide(
                        "error " + Words.number(error, 5), Style.line(Ink.FOREGROUND), Layer.Along.Y, error))
                : panel;
    }

    private static <T extends Real<T>> Panel byDelay(Outcome<T> outcome, List<Curve> curves, int step, double error) {
        boolean own = outcome.run().scalars().isPresent();
        Coefficients<T> scalars = outcome.run().scalars().orElseGet(() -> stepsAside(outcome, step));
        int first = own ? 0 : 1;
        int count = own
                ? Math.min(Math.max(MOST_AHEAD, 2 * outcome.plan().delay()), outcome.steps() - step) + 1
                : scalars.steps();
        Panel.Builder panel = panel(
                "by-delay",
                "Iterate " + step + (own ? ", against the delay" : ", against the steps aside"),
                Axis.integer(own ? "delay d" : "Lanczos steps l"),
                error);
        for (Curve curve : curves) {
            DelayedBound bound = (DelayedBound) curve.placed().method();
            double[] values = Plots.map(
                    count,
                    i -> valueAt(
                            scalars, own ? bound.delayedBy(i) : bound.spanning(first + i), own ? step : 0, outcome));
            panel.add(Trace.of(
                    curve.label(), curve.style().with(Style.Marker.FILLED), Grid.counting(first, count), values));
        }
        return panel.build();
    }

    private static <T extends Real<T>> Coefficients<T> stepsAside(Outcome<T> outcome, int step) {
        Iteration<T> sweeps =
                outcome.plan().solver().start(outcome.problem(), outcome.plan().rounding(), outcome.progress());
        while (sweeps.steps() < step && sweeps.advance()) {
            outcome.progress().check();
        }
        LinearSystem<T> system = sweeps.system();
        CgIteration<T> aside = new CgIteration<>(
                new LinearSystem<>(system.matrix(), system.preconditioning(), system.rightSide(), sweeps.iterate()),
                outcome.plan().rounding());
        while (aside.steps() < MOST_AHEAD && aside.advance()) {
            outcome.progress().check();
        }
        return aside.history();
    }

    private static Panel byNode(Outcome<?> outcome, List<Curve> curves, int step, double error) {
        double least = outcome.roughSpectrum().least().doubleValue();
        double[] nodes = DoubleStream.of(Grid.even(-1.5, 1.7, NODES))
                .map(power -> least * Math.pow(10, power))
                .toArray();
        Panel.Builder panel = panel(
                "by-node",
                "Iterate " + step + ", against the node μ",
                Axis.log("μ").between(nodes[0], nodes[NODES - 1]),
                error);
        if (outcome.spectrumAtHand().isPresent()) {
            panel.add(new Layer.Shade(
                    "μ > λ min: no guarantee", Ink.MUTED, Layer.Along.X, least, Double.POSITIVE_INFINITY));
        }
        for (Curve curve : curves) {
            Bound.Placed placed = curve.placed();
            double ceiling = placed.upper().map(Exact::doubleValue).orElse(Double.POSITIVE_INFINITY);
            double[] values = placed.lower().isEmpty()
                    ? Grid.constant(curve.values().get(step), NODES)
                    : Plots.map(
                            NODES,
                            i -> nodes[i] < ceiling
                                    ? valueAt(
                                            outcome.run().history(),
                                            placed.withLower(nodes[i]).method(),
                                            step,
                                            outcome)
                                    : Double.NaN);
            panel.add(Trace.of(curve.label(), curve.style(), nodes, values));
            if (placed.lower().isPresent() && curve.values().get(step) > 0) {
                Handle.Tie tie = Handle.Tie.of(Handle.Part.X, curve.addressOf(Bounds.LOWER));
                panel.add(Handle.of(
                        "μ of bound " + (curve.position() + 1),
                        curve.ink(),
                        placed.lower().get().doubleValue(),
                        curve.values().get(step),
                        tie));
            }
        }
        return panel.build();
    }

    private static double valueAt(History history, ErrorBound bound, int iterate, Outcome<?> outcome) {
        outcome.progress().check();
        Estimates estimates = history.follow(bound, outcome.progress());
        return iterate < estimates.size() ? estimates.value(iterate) : Double.NaN;
    }
}
