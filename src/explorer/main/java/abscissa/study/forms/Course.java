package abscissa.study.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.forms.FormRule;
import abscissa.numerics.internal.forms.Projection;
import abscissa.numerics.internal.forms.Side;
import abscissa.numerics.internal.krylov.Extremes;
import abscissa.study.Request;
import abscissa.study.catalogue.Chosen;
import abscissa.study.figure.Ink;
import abscissa.study.result.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One rule's values along a run: by step for a form, and by probe for a trace.
 *
 * @param position its place among the rules that were asked for
 * @param values not finite where the rule does not exist
 * @param failure why the last value is missing, if it is
 */
record Course<T extends Real<T>>(
        String label, int position, FormRule.Placed<T> rule, List<T> values, Optional<Refusal> failure, Side side) {
    /** The request's rules with their nodes in place, and no values yet. */
    static <T extends Real<T>> List<Course<T>> planned(Request request, Operand<T> operand, Progress progress) {
        List<Chosen<FormRule>> rules = request.all(FormOptions.RULE);
        boolean fixed = rules.stream().anyMatch(rule -> !rule.value().ends().isEmpty());
        Optional<Extremes<T>> ends = fixed ? operand.ends(progress) : Optional.empty();
        List<String> names = rules.stream().map(Course::name).toList();
        return IntStream.range(0, rules.size())
                .mapToObj(i -> new Course<>(
                        Collections.frequency(names, names.get(i)) > 1 ? Chosen.labelAmong(rules, i) : names.get(i),
                        i,
                        FormOptions.RULE.blamed(() -> rules.get(i).value().placed(ends, operand.precision())),
                        List.<T>of(),
                        Optional.<Refusal>empty(),
                        Side.ESTIMATE))
                .toList();
    }

    /** What can be shown before the spectrum is known: the Gauss rule, in the ink that it will keep. */
    static <T extends Real<T>> List<Course<T>> preview(Request request) {
        List<String> names = request.all(FormOptions.RULE).stream()
                .map(rule -> rule.entry().title())
                .toList();
        int position = names.contains("Gauss") ? names.indexOf("Gauss") : names.size();
        return List.of(
                new Course<T>("Gauss", position, FormRule.Placed.gauss(), List.of(), Optional.empty(), Side.ESTIMATE));
    }

    private static String name(Chosen<FormRule> chosen) {
        List<FormRule.End> ends = chosen.value().ends();
        boolean atEnd = ends.size() == 1 && ends.get(0).at().isEmpty();
        String side = !atEnd ? "" : ends.get(0).left() ? "Left " : "Right ";
        String place = ends.size() != 1
                ? ""
                : ends.get(0)
                        .at()
                        .map(at -> " at " + Words.number(at.doubleValue(), 4))
                        .orElse("");
        String orders = ends.stream()
                .map(end -> Integer.toString(end.multiplicity()))
                .collect(Collectors.joining(", ", " (", ")"));
        return side + chosen.entry().title() + place + (chosen.value().hasMultipleNode() ? orders : "");
    }

    Ink ink() {
        return Ink.series(position);
    }

    /** With the rule's value at this step of the projection appended. */
    Course<T> extended(
            Projection<T> projection, int step, Formula function, Precision<T> precision, Progress progress) {
        try {
            return with(projection.estimate(step, rule, function, progress).value(), Optional.empty());
        } catch (Refusal missing) {
            return with(precision.of(Double.NaN), Optional.of(missing));
        }
    }

    Course<T> with(T value, Optional<Refusal> reason) {
        List<T> longer = new ArrayList<>(values);
        longer.add(value);
        return new Course<>(label, position, rule, longer, reason, side);
    }

    Course<T> on(Side found) {
        return new Course<>(label, position, rule, values, failure, found);
    }

    T last() {
        return values.get(values.size() - 1);
    }

    double[] doubles() {
        return values.stream().mapToDouble(T::doubleValue).toArray();
    }

    /** Refuses the run if no rule has a value; one that fails among others is only reported. */
    static <T extends Real<T>> void requireOne(List<Course<T>> courses) {
        if (courses.stream().allMatch(course -> course.failure().isPresent())) {
            throw courses.get(0).failure().orElseThrow().about(FormOptions.RULE.name());
        }
    }
}
