package abscissa.study.forms;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.forms.Estimate;
import abscissa.numerics.internal.forms.Functions;
import abscissa.numerics.internal.forms.Side;
import abscissa.numerics.internal.krylov.Extremes;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.result.Hint;
import abscissa.study.result.Result;
import abscissa.study.setup.Address;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a run has found so far, and the keys and notes that forms and traces report alike.
 *
 * @param finished false for a frame on the way, when what is missing may still come
 */
record Findings<T extends Real<T>>(
        Precision<T> precision,
        List<Course<T>> courses,
        Optional<Extremes<T>> ends,
        Optional<Estimate<T>> reference,
        boolean finished) {
    T truth() {
        return reference.map(Estimate::value).orElse(precision.of(Double.NaN));
    }

    /** Below this, a difference of two values is rounding. */
    double floor() {
        return 20
                * precision.epsilon().doubleValue()
                * reference.map(Estimate::magnitude).orElse(0.0);
    }

    /** A key holds a number for one rule, and a list for several. */
    void put(Result.Builder result, String key, Function<Course<T>, T> value) {
        Numbers numbers = Numbers.of(courses.stream().map(value).toList());
        if (courses.size() == 1) {
            result.number(key, numbers);
        } else {
            result.list(key, numbers);
        }
    }

    void putLists(Result.Builder result, String key, Function<Course<T>, List<T>> values) {
        List<Numbers> lists = courses.stream().map(values).map(Numbers::of).toList();
        if (courses.size() == 1) {
            result.list(key, lists.get(0));
        } else {
            result.lists(key, lists);
        }
    }

    /** The keys that follow from each rule's final value. */
    Result.Builder report(Function<Course<T>, T> value, int steps) {
        Result.Builder result = Result.builder();
        put(result, "value", value);
        result.number("reference", Numbers.of(truth()));
        put(result, "remainder", course -> truth().minus(value.apply(course)));
        put(result, "error", course -> truth().minus(value.apply(course)).abs());
        result.word(
                "side",
                courses.stream()
                        .map(course -> course.side().name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(", ")));
        T none = precision.of(Double.NaN);
        result.number("steps", steps)
                .number("lambda-min", Numbers.of(ends.map(Extremes::least).orElse(none)))
                .number("lambda-max", Numbers.of(ends.map(Extremes::greatest).orElse(none)));
        for (Course<T> course : courses) {
            course.failure()
                    .filter(reason -> finished)
                    .ifPresent(reason -> result.warning(course.label() + " has no value. " + reason.getMessage()));
            for (int i = 0; i < course.rule().nodes().size(); i++) {
                result.hint(hint(course, i));
            }
        }
        return result;
    }

    static Address addressOf(Course<?> course, int node) {
        Parameter<Exact> key = course.rule().nodes().size() == 1
                ? FormOptions.AT
                : node == 0 ? FormOptions.LEFT_NODE : FormOptions.RIGHT_NODE;
        return Address.of(FormOptions.RULE.name(), course.position()).key(key.name());
    }

    private Hint hint(Course<T> course, int index) {
        double at = course.rule().nodes().get(index).at().doubleValue();
        double least = ends.map(known -> known.least().doubleValue()).orElse(at - 1);
        double greatest = ends.map(known -> known.greatest().doubleValue()).orElse(at + 1);
        boolean mayEnter =
                course.rule().nodes().size() == 1 && !course.rule().rule().hasMultipleNode();
        double width =
                Math.max(greatest - least, Math.abs(least) + Math.abs(greatest) > 0 ? Math.abs(greatest) / 10 : 1);
        Slider slider;
        if (course.rule().rule().ends().get(index).left()) {
            double top = mayEnter ? greatest : least;
            slider = least > 0 ? Slider.log(least / 5000, top) : Slider.linear(least - width, top);
        } else {
            slider = Slider.linear(mayEnter ? least : greatest, greatest + width);
        }
        return new Hint(addressOf(course, index), at, slider);
    }

    /** The greatest lower bound and the least upper one, if there are both. */
    Optional<Extremes<T>> bracket(Function<Course<T>, T> value) {
        Function<Side, Stream<T>> on = side -> courses.stream()
                .filter(course -> course.side() == side)
                .map(value)
                .filter(T::isFinite);
        return on.apply(Side.LOWER)
                .reduce(T::max)
                .flatMap(low -> on.apply(Side.UPPER).reduce(T::min).map(high -> new Extremes<>(low, high)));
    }

    /** The function applied to A, in TeX. */
    static String ofMatrix(Formula function) {
        return Functions.isReciprocal(function) ? "A^{-1}" : "f(A)";
    }

    static String definition(Formula function) {
        return Functions.isReciprocal(function) ? "" : ",\\qquad f(x)=" + function.tex();
    }
}
