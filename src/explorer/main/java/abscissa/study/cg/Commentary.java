package abscissa.study.cg;

import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.krylov.Extremes;
import abscissa.numerics.krylov.Ending;
import abscissa.study.catalogue.Slider;
import abscissa.study.figure.Ink;
import abscissa.study.matrix.DefiniteMatrix;
import abscissa.study.result.Hint;
import abscissa.study.result.Result;
import abscissa.study.result.Words;
import abscissa.study.setup.Address;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a run has to say beside its numbers: a headline, notes and warnings, and ranges for the sliders. */
final class Commentary {
    private Commentary() {}

    static String headline(Outcome<?> outcome) {
        int delay = outcome.plan().delay();
        boolean preconditioned = outcome.problem().operator().factor().isPresent();
        if (delay == 0 || !showsBounds(outcome) || !outcome.plan().solver().isConjugateGradients()) {
            return "\\|x-x_k\\|_A^2=r_k^TA^{-1}r_k=\\int\\frac{d\\omega_k(\\lambda)}{\\lambda}";
        }
        String term = preconditioned ? "\\gamma_jz_j^Tr_j" : "\\gamma_j\\|r_j\\|^2";
        String sum = delay == 1 ? term.replace('j', 'k') : "\\sum_{j=k}^{k+" + (delay - 1) + "}" + term;
        return "\\|x-x_k\\|_A^2=" + sum + "+\\|x-x_{k+" + delay + "}\\|_A^2";
    }

    static void addNotes(Outcome<?> outcome, Result.Builder result) {
        Run<?> run = outcome.run();
        DefiniteMatrix<?> matrix = outcome.problem().matrix();
        String size =
                String.format(Locale.ROOT, "Order %,d, %s", matrix.order(), Words.count(matrix.nonzeros(), "nonzero"))
                        + outcome.problem()
                                .extremes()
                                .ready()
                                .filter(ends -> outcome.problem().needsBothEnds(outcome.plan()))
                                .map(ends -> ", condition number "
                                        + Words.number(ends.greatest().doubleValue()
                                                / ends.least().doubleValue()))
                                .orElse("")
                        + ". ";
        if (run.ending().isEmpty()) {
            boolean waits = !run.knowsError()
                    || outcome.curves().size() < outcome.plan().bounds().size();
            result.note(size + "Step " + run.steps() + "…"
                    + (waits ? " What needs the spectrum or the true solution comes later." : ""));
            return;
        }
        boolean cutShort =
                run.ending().get() == Ending.STEP_LIMIT && !outcome.plan().fixedLength();
        result.note(
                size + "Ended after " + Words.count(run.steps(), "step") + ": " + run.reason() + "."
                        + errorDrop(outcome),
                cutShort ? Ink.WARNING : Ink.MUTED);
        if (cutShort
                && run.scalars().isPresent()
                && outcome.problem().operator().factor().isEmpty()
                && run.steps() > matrix.order()) {
            result.note("A preconditioner, such as ict(1e-4, shift=0.01), may take far fewer steps.");
        }
        if (!run.knowsError()) {
            result.note(
                    "The matrix is too big to factor, so the true error is not known. Give the solution in place of the right-hand side to see it.");
        }
        if (!showsBounds(outcome) && outcome.request().watcher().wantsFigure()) {
            return;
        }
        List<String> ratios = outcome.curves().stream()
                .flatMap(curve -> medianRatio(outcome, curve).stream())
                .toList();
        if (!ratios.isEmpty()) {
            result.note("Median of bound over error: " + String.join(", ", ratios) + ".");
        }
        addWarnings(outcome, result);
    }

    private static boolean showsBounds(Outcome<?> outcome) {
        return Options.BOUND.isShownIn(outcome.request().view().name());
    }

    private static String errorDrop(Outcome<?> outcome) {
        double[] errors = outcome.doubles(Reading.ERROR);
        double drop = errors[outcome.steps()] / errors[0];
        return drop > 0 && outcome.steps() > 0 ? " The error is " + Words.number(drop, 2) + " of the first." : "";
    }

    private static Optional<String> medianRatio(Outcome<?> outcome, Curve curve) {
        double[] ratios = DoubleStream.of(Plots.ratios(outcome, curve))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return ratios.length == 0
                ? Optional.empty()
                : Optional.of(curve.label() + " " + Words.number(ratios[ratios.length / 2]));
    }

    private static void addWarnings(Outcome<?> outcome, Result.Builder result) {
        Optional<? extends Extremes<?>> spectrum = outcome.problem().extremes().ready();
        Map<String, List<String>> warnings = new LinkedHashMap<>();
        for (Curve curve : outcome.curves()) {
            Optional<String> low = curve.placed().lower().flatMap(node -> tooLarge(outcome, curve, node));
            Optional<String> high = curve.placed()
                    .upper()
                    .filter(node -> spectrum.map(
                                    ends -> node.doubleValue() < ends.greatest().doubleValue())
                            .orElse(low.isEmpty() && curve.negatives().length > 0))
                    .map(node -> "η = " + Words.number(node.doubleValue(), 6)
                            + " is too small: it is not above the spectrum.");
            Stream.concat(low.stream(), high.stream())
                    .forEach(text -> warnings.computeIfAbsent(text, key -> new ArrayList<>())
                            .add(curve.label()));
            curve.estimates()
                    .nodeSwitch()
                    .ifPresent(change -> result.note(
                            curve.label() + " takes μ = "
                                    + Words.number(change.node().doubleValue()) + " from step " + change.step()
                                    + " on.",
                            curve.ink()));
        }
        warnings.forEach((text, labels) ->
                result.warning(text + " No guarantee is left for " + String.join(", ", labels) + "."));
        if (outcome.curves().stream().anyMatch(curve -> curve.negatives().length > 0)) {
            result.note("Dots mark the steps where a rule's remainder was negative, and its modulus was taken.");
        }
        if (outcome.curves().stream()
                .anyMatch(curve -> curve.placed().delay() > 0
                        && curve.adaptive().isEmpty()
                        && curve.estimates().size() == 0)) {
            result.warning("The delay is longer than the run, so no iterate has a bound yet.");
        }
    }

    private static Optional<String> tooLarge(Outcome<?> outcome, Curve curve, Exact node) {
        String start = "μ = " + Words.number(node.doubleValue(), 6) + " is too large: ";
        OptionalInt step = outcome.run()
                .scalars()
                .map(scalars -> scalars.firstStepBelow(node))
                .orElse(OptionalInt.empty());
        if (step.isPresent()) {
            return Optional.of(start + "step " + step.getAsInt() + " has a Ritz value below it.");
        }
        return outcome.problem()
                .operator()
                .leastAtHand()
                .map(Real::doubleValue)
                .filter(least -> node.doubleValue() > least)
                .map(least -> start + "the least eigenvalue is " + Words.number(least, 6) + ".")
                .or(() -> Optional.of(start + "a remainder is negative.")
                        .filter(text -> outcome.run().scalars().isEmpty() && curve.negatives().length > 0));
    }

    static void addHints(Outcome<?> outcome, Result.Builder result) {
        Extremes<Float64> ends = outcome.roughSpectrum();
        double least = ends.least().doubleValue();
        double greatest = ends.greatest().doubleValue();
        for (Curve curve : outcome.curves()) {
            Optional<Exact> lower = curve.placed().lower();
            if (lower.isPresent() || curve.adaptive().isPresent()) {
                result.hint(new Hint(
                        curve.addressOf(Bounds.LOWER),
                        lower.map(Exact::doubleValue).orElse(least),
                        Slider.log(least / 1000, least * 10)));
            }
            curve.placed()
                    .upper()
                    .ifPresent(node -> result.hint(new Hint(
                            curve.addressOf(Bounds.UPPER),
                            node.doubleValue(),
                            Slider.log(greatest / 3, greatest * 100))));
        }
        int order = outcome.problem().matrix().order();
        result.hint(new Hint(
                Address.of(Options.ITERATIONS.name()), outcome.steps(), Slider.log(1, Math.min(10.0 * order, 10_000))));
        result.hint(new Hint(
                Address.of(Options.STEP.name()),
                outcome.shownStep(),
                Slider.linear(0, Math.max(1, Math.min(outcome.steps(), MeasureFigure.MOST_NODES)))));
        // A delay that a stopping test reads changes the length of the run, and the range must not move with it.
        if (outcome.plan().stops().stream().noneMatch(Stop::watchesBound)) {
            result.hint(new Hint(
                    Address.of(Options.DELAY.name()),
                    outcome.plan().delay(),
                    Slider.linear(0, Math.max(5, outcome.steps() / 3))));
        }
    }
}
