package abscissa.study.regularisation;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.regularisation.Filter;
import abscissa.numerics.internal.regularisation.GolubKahan;
import abscissa.numerics.internal.regularisation.Range;
import abscissa.numerics.internal.regularisation.Ribbon;
import abscissa.study.catalogue.Slider;
import abscissa.study.result.Hint;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.setup.Address;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The keys, tables and notes of a regularised solution. */
final class Report {
    static final String SOLUTION = "Solution";
    static final String SIGMA = "Singular values";

    private Report() {}

    static String headline(int penalty) {
        return "\\min_x\\;\\|c-Ax\\|^2+\\mu\\,\\|" + (penalty == 0 ? "" : "L_" + penalty + "\\,") + "x\\|^2";
    }

    static <T extends Real<T>> Result.Builder of(Outcome<T> outcome, Progress progress) {
        Outcome.Solved<T> shown = outcome.shown();
        T mu = shown.mu();
        T none = mu.arithmetic().of(Double.NaN);
        Numbers solution = Numbers.of(shown.solution().toList());
        Result.Builder result = Result.builder()
                .number("mu", Numbers.of(mu))
                .number(
                        "residual",
                        Numbers.of(outcome.filter()
                                .map(sums -> sums.residualSquare(mu).sqrt())
                                .orElse(shown.residual())))
                .number("norm", Numbers.of(shown.solution().norm()))
                .number("error", Numbers.of(shown.error()))
                .number(
                        "gcv",
                        Numbers.of(outcome.filter().map(sums -> sums.gcv(mu)).orElse(none)))
                .number(
                        "curvature",
                        Numbers.of(outcome.filter()
                                .filter(sums -> !mu.isZero())
                                .map(sums -> sums.curvature(mu))
                                .orElse(none)));
        result.note(
                shown.label() + ": μ = " + Words.number(mu.doubleValue()) + " leaves the residual "
                        + Words.number(shown.residual().doubleValue())
                        + (shown.error().isFinite()
                                ? " and the error " + Words.number(shown.error().doubleValue())
                                : "")
                        + ".",
                shown.ink());
        if (outcome.all().size() > 1) {
            addChoices(result, outcome.choices());
        }
        outcome.ribbon(progress).ifPresent(ribbon -> addBounds(result, outcome, ribbon, progress));
        Table table = Table.named(SOLUTION)
                .with("j", Numbers.of(solution.size(), j -> j + 1))
                .with("x", solution);
        result.list("solution", solution)
                .table(outcome.problem()
                        .data()
                        .truth()
                        .map(truth -> table.with("true x", Numbers.of(truth.toList())))
                        .orElse(table));
        addSigma(result, outcome, progress);
        return result.hint(new Hint(
                        Address.of(Options.MU.name()),
                        mu.doubleValue(),
                        Slider.log(
                                outcome.span().low().doubleValue(),
                                outcome.span().high().doubleValue())))
                .headline(() -> headline(outcome.penalty()));
    }

    private static <T extends Real<T>> void addSigma(Result.Builder result, Outcome<T> outcome, Progress progress) {
        Optional<Filter<T>> filter = outcome.problem().filter(progress);
        if (filter.isPresent()) {
            Numbers sigma = Numbers.of(filter.get().sigma());
            result.list("sigma", sigma)
                    .table(Table.named(SIGMA)
                            .with("i", Numbers.of(sigma.size(), i -> i + 1))
                            .with("sigma", sigma));
            List<T> values = filter.get().sigma();
            T floor = values.get(0).times(values.get(0).arithmetic().epsilon());
            long lost = values.stream().filter(floor::isGreaterThan).count();
            if (lost > 0) {
                result.note("Of the singular values, " + lost + " lie below ε‖A‖ and are only rounding.");
            }
        } else {
            result.number("sigma", Double.NaN)
                    .note(
                            "Past the limit of " + outcome.problem().denseLimit()
                                    + " columns there are no singular values, and the solution is that of the Golub-Kahan steps.");
        }
        if (outcome.penalty() > 0) {
            result.note("The bounds, GCV and the curvature belong to the plain penalty ‖x‖, and are left out.");
        }
    }

    private static <T extends Real<T>> void addChoices(Result.Builder result, List<Outcome.Solved<T>> choices) {
        Function<Function<Outcome.Solved<T>, T>, Numbers> column =
                part -> Numbers.of(choices.stream().map(part).toList());
        result.word("choices", choices.stream().map(Outcome.Solved::label).collect(Collectors.joining("; ")))
                .list("choice-mu", column.apply(Outcome.Solved::mu))
                .list("choice-residual", column.apply(Outcome.Solved::residual))
                .list("choice-error", column.apply(Outcome.Solved::error))
                .table(Table.named("Choices")
                        .with("choice", Numbers.of(choices.size(), i -> i + 1))
                        .with("mu", column.apply(Outcome.Solved::mu))
                        .with("residual", column.apply(Outcome.Solved::residual))
                        .with("error", column.apply(Outcome.Solved::error)));
        if (choices.size() > 1 && choices.get(0).error().isFinite()) {
            Outcome.Solved<T> worst = Collections.max(choices, Comparator.comparing(Outcome.Solved::error));
            Outcome.Solved<T> best = Collections.min(choices, Comparator.comparing(Outcome.Solved::error));
            result.note("The errors run from " + Words.number(best.error().doubleValue()) + " (" + best.label()
                    + ") to " + Words.number(worst.error().doubleValue()) + " (" + worst.label() + ").");
        }
    }

    private static <T extends Real<T>> void addBounds(
            Result.Builder result, Outcome<T> outcome, Ribbon<T> ribbon, Progress progress) {
        T mu = outcome.shown().mu();
        GolubKahan<T> process = outcome.problem().process();
        result.number("steps", ribbon.steps())
                .list("gamma", Numbers.of(process.gamma(ribbon.steps())))
                .list("delta", Numbers.of(process.delta(ribbon.steps())));
        if (mu.isZero()) {
            result.warning("The bounds need a μ > 0.");
            return;
        }
        Range<T> residual = ribbon.residualSquare(mu).map(T::sqrt);
        Range<T> norm = ribbon.normSquare(mu).map(T::sqrt);
        result.list("residual-bounds", ends(residual))
                .list("norm-bounds", ends(norm))
                .list("curvature-bounds", ends(ribbon.curvature(mu)))
                .list(
                        "gcv-bounds",
                        ends(outcome.problem()
                                .gcvBounds(outcome.steps(), progress)
                                .at(mu)));
        String after = "After " + Words.count(ribbon.steps(), "step");
        if (ribbon.isExact()) {
            result.note(after + " a coefficient vanishes, so the bounds are the values themselves.");
        } else {
            result.note(
                    ribbon.isClosedAt(mu, 1e-4)
                            ? after + " the ribbon has closed at this μ."
                            : after + " the residual lies in " + words(residual) + " and the norm in " + words(norm)
                                    + ".");
        }
    }

    private static <T extends Real<T>> Numbers ends(Range<T> range) {
        return Numbers.of(List.of(range.low(), range.high()));
    }

    private static String words(Range<?> range) {
        return "[" + Words.number(range.low().doubleValue(), 5) + ", "
                + Words.number(range.high().doubleValue(), 5) + "]";
    }
}
