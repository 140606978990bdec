package abscissa.study.cg;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.krylov.CgIteration;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The figures of what is easy to measure and of what rounding does to it. */
final class ResidualFigures {
    private ResidualFigures() {}

    static Figure residuals(Outcome<?> outcome) {
        double[] errors = outcome.doubles(Reading.ERROR);
        List<Trace> traces = new ArrayList<>();
        if (outcome.run().knowsError()) {
            traces.add(Plots.byStep("Error, A-norm", Style.line(Ink.FOREGROUND), overFirst(errors)));
            traces.add(Plots.byStep(
                    "Error, 2-norm", Style.line(Ink.series(2)), overFirst(outcome.doubles(Reading.EUCLIDEAN_ERROR))));
        }
        traces.add(Plots.byStep(
                "Residual b − Axₖ", Style.line(Ink.series(1)), overFirst(outcome.doubles(Reading.TRUE_RESIDUAL))));
        traces.add(Plots.byStep(
                "Updated residual rₖ", Style.dashed(Ink.series(1)), overFirst(outcome.doubles(Reading.RESIDUAL))));
        Panel norms = Plots.overFloor(
                        outcome,
                        Panel.named("residual", "The residual is not the error"),
                        "norm over its first value",
                        traces,
                        outcome.run().floor() / errors[0])
                .build();
        Sheet sheet = outcome.sheetOf(Track::backward);
        Panel.Builder backward = Panel.named("backward", "Normwise backward error")
                .axes(Plots.stepAxis(outcome), Axis.log("backward error"))
                .add(Plots.byStep("True", Style.line(Ink.series(3)), sheet.get("backward")));
        if (outcome.problem().operator().factor().isPresent()) {
            backward.add(Plots.byStep(
                    "Of the preconditioned system", Style.line(Ink.series(4)), sheet.get("backward-preconditioned")));
        }
        if (outcome.run().scalars().isEmpty()) {
            return Figure.of(norms).below(0.75, backward.build());
        }
        backward.add(Plots.byStep("Estimated", Style.dashed(Ink.series(0)), sheet.get("backward-estimate")));
        double[] misses = RitzFigure.visible(Plots.relativeErrors(sheet.get("norm-estimate"), sheet.get("norm")));
        double top = DoubleStream.of(misses).filter(Double::isFinite).reduce(1e-9, Math::max);
        Panel norm = Panel.named("norm", "The estimate of ‖xₖ‖ from scalars")
                .axes(Plots.stepAxis(outcome), Axis.log("relative error").between(1e-17, 10 * top))
                .add(Plots.byStep("", Style.line(Ink.series(0)), misses))
                .build();
        return Figure.of(norms).below(0.75, backward.build(), norm);
    }

    static Optional<String> remarkOnResiduals(Outcome<?> outcome) {
        double[] errors = overFirst(outcome.doubles(Reading.ERROR));
        double[] residuals = overFirst(outcome.doubles(Reading.TRUE_RESIDUAL));
        return IntStream.range(1, errors.length)
                .filter(Plots.aboveFloor(outcome))
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(Math.log(residuals[k] / errors[k]))))
                .map(k ->
                        "They differ most at step " + k + ": the relative residual is " + Words.number(residuals[k], 2)
                                + " and the relative error " + Words.number(errors[k], 2) + ".");
    }

    private static double[] overFirst(double[] values) {
        return Plots.map(values.length, k -> values[k] / values[0]);
    }

    /** The run beside its twin: a plain one beside one that is reorthogonalised or has correct digits. */
    static Figure rounding(Outcome<?> outcome) {
        Plan plan = outcome.plan();
        outcome.run().requireScalars("The loss of orthogonality");
        boolean plain = plan.rounding() == CgIteration.Rounding.PLAIN;
        Problem<?> problem = outcome.inDoubles();
        int affordable = Recorder.mostKeptSteps(problem.matrix().entries()) / 2;
        Outcome<?> twin = twin(
                outcome,
                problem,
                plain
                        ? plan.rounded(CgIteration.Rounding.REORTHOGONALIZED, Math.min(outcome.steps(), affordable))
                        : plan.rounded(CgIteration.Rounding.PLAIN, plan.mostSteps()));
        Outcome<?> rounded = plain ? outcome : twin;
        Outcome<?> exact = plain ? twin : outcome;
        Outcome<?> longer = twin.steps() > outcome.steps() ? twin : outcome;
        String exactName = plan.exact() ? "Exact arithmetic" : "Reorthogonalized, as if exact";
        Reading shown = outcome.run().knowsError() ? Reading.ERROR : Reading.RESIDUAL;
        List<Trace> traces = List.of(
                Plots.byStep("Double precision", Style.line(Ink.series(1)), rounded.doubles(shown)),
                Plots.byStep(exactName, Style.line(Ink.series(0)), exact.doubles(shown)));
        Panel.Builder errors = Plots.overFloor(
                longer,
                Panel.named("rounding", "Exact beside rounded arithmetic"),
                shown == Reading.ERROR ? "A-norm of the error" : "residual",
                traces,
                rounded.run().floor());
        if (problem.matrix().order() <= longer.steps()) {
            errors.add(Plots.guide("k = n", Layer.Along.X, problem.matrix().order()));
        }
        Panel.Builder cosines = Panel.named(
                        "orthogonality", "Loss of orthogonality: the worst cosine between rₖ and an earlier residual")
                .axes(Plots.stepAxis(longer), Axis.log("cosine"))
                .add(Plots.byStep(
                        "Double precision", Style.line(Ink.series(1)), rounded.doubles(Reading.ORTHOGONALITY)));
        if (!plan.exact()) {
            // After n steps the residual is nothing but rounding, and no direction is left for it.
            double[] kept = Arrays.copyOf(
                    exact.doubles(Reading.ORTHOGONALITY),
                    Math.min(exact.steps() + 1, problem.matrix().order()));
            cosines.add(Plots.byStep(exactName, Style.line(Ink.series(0)), kept));
        }
        return Figure.of(errors.build()).below(0.7, cosines.build());
    }

    private static <T extends Real<T>> Outcome<T> twin(Outcome<?> outcome, Problem<T> problem, Plan plan) {
        return new Outcome<>(
                outcome.request(),
                problem,
                plan,
                Runner.quietly(problem, plan, Set.of(Reading.ORTHOGONALITY), outcome.progress()),
                List.of());
    }
}
