package abscissa.study.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The classic methods side by side in one working precision, against the accurate coefficients.
 *
 * @param exact the accurate betas
 * @param digits the working precision
 */
record Stability(Numbers exact, List<Outcome> outcomes, int digits) {
    private static final int MOST_PAIRS = 300;
    private static final int SPARE_DIGITS = 10;

    /** One method's betas and their relative errors. */
    record Outcome(String name, double[] beta, double[] error) {}

    static Stability of(Measure measure, int count, int digits, Progress progress) {
        if (count > MOST_PAIRS) {
            throw Refusal.pastLimit("Pairs of coefficients in the comparison of methods", count, MOST_PAIRS);
        }
        Precision<?> working = Precision.atLeast(digits);
        Precision<?> finer = Precision.atLeast(working.digits() + SPARE_DIGITS);
        Numbers exact = Numbers.of(measure.recurrence(count, finer, progress).beta());
        Map<String, RecurrenceMethod> methods = new LinkedHashMap<>();
        methods.put("Ordinary moments", new ClassicMethods.FromMoments(Optional.empty()));
        methods.put("Stieltjes", new ClassicMethods.OnPoints(OptionalInt.empty(), false));
        methods.put("Lanczos", new ClassicMethods.OnPoints(OptionalInt.empty(), true));
        measure.hull()
                .filter(hull -> hull.isBounded() && hull.from().compareTo(hull.to()) < 0)
                .ifPresent(hull -> methods.put(
                        "Legendre moments",
                        new ClassicMethods.FromMoments(Optional.of(Jacobi.legendre(hull.from(), hull.to())))));
        List<Outcome> outcomes = new ArrayList<>();
        methods.forEach((name, method) -> {
            Numbers beta = method.find(measure, count, working, progress).beta();
            outcomes.add(new Outcome(name, beta.toArray(), errors(beta, exact, finer)));
        });
        return new Stability(exact, outcomes, working.digits());
    }

    private static <T extends Real<T>> double[] errors(Numbers found, Numbers exact, Precision<T> precision) {
        return IntStream.range(0, exact.size())
                .mapToDouble(k -> found.get(k, precision)
                        .over(exact.get(k, precision))
                        .minus(1)
                        .magnitude())
                .toArray();
    }

    void addTo(Result.Builder result) {
        Table table = Table.named("Relative error of β").with("k", Numbers.of(exact.size(), k -> k));
        for (int position = 0; position < outcomes.size(); position++) {
            Outcome outcome = outcomes.get(position);
            table = table.with(outcome.name(), Numbers.of(outcome.error()));
            result.note(outcome.name() + ": " + verdict(outcome.error()), Ink.series(position));
        }
        result.lists(
                        "error",
                        outcomes.stream()
                                .map(outcome -> Numbers.of(outcome.error()))
                                .toList())
                .table(table)
                .figure(this::figure);
    }

    private String verdict(double[] errors) {
        OptionalInt half = firstAbove(errors, Math.pow(10, -digits / 2.0));
        if (half.isEmpty()) {
            return "the largest error is "
                    + Words.number(Arrays.stream(errors).max().orElse(0), 2) + ".";
        }
        OptionalInt all = firstAbove(errors, 0.1);
        return "half the digits are lost at k = " + half.getAsInt()
                + (all.isPresent() ? ", and all at k = " + all.getAsInt() : "") + ".";
    }

    private static OptionalInt firstAbove(double[] errors, double level) {
        return IntStream.range(0, errors.length)
                .filter(k -> !(errors[k] <= level))
                .findFirst();
    }

    private Figure figure() {
        double[] k = Grid.counting(0, exact.size());
        double floor = Math.pow(10, -digits);
        Panel.Builder errors = Panel.named("error", "The error of β with " + digits + " working digits")
                .axes(Axis.integer("k").linked("k"), Axis.log("relative error").between(floor / 30, 1e5))
                .add(Layer.Shade.rounding(2 * floor));
        double[] truth = exact.toArray();
        truth[0] = Double.NaN;
        double top = Arrays.stream(truth).filter(Double::isFinite).max().orElse(1);
        Panel.Builder values = Panel.named("beta", "What the methods return")
                .axes(Axis.integer("k").linked("k"), Axis.linear("β").between(-0.25 * top, 1.5 * top))
                .add(Trace.of("True β", Style.line(Ink.FOREGROUND), k, truth));
        for (int position = 0; position < outcomes.size(); position++) {
            Outcome outcome = outcomes.get(position);
            double[] shown = Arrays.stream(outcome.error())
                    .map(error -> Math.max(error, floor / 10))
                    .toArray();
            double[] beta = outcome.beta().clone();
            beta[0] = Double.NaN;
            errors.add(Trace.of(outcome.name(), Style.marked(Ink.series(position)), k, shown));
            values.add(Trace.of(outcome.name(), Style.markers(Ink.series(position)), k, beta)
                    .asContext());
        }
        return Figure.EMPTY.below(3, errors.build()).below(2, values.build());
    }
}
