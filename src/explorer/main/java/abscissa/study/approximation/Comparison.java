package abscissa.study.approximation;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.approximation.Approximant;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.measure.Interval;
import abscissa.study.Request;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Type;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Axis;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The options and the panels that set an approximation beside its function. */
final class Comparison {
    static final Type<Interval> INTERVAL = Types.listOf(Types.NUMBER).map(ends -> {
        if (ends.size() != 2 || ends.get(0).compareTo(ends.get(1)) >= 0) {
            throw new Refusal("It must be two numbers A,B with A less than B.");
        }
        return new Interval(ends.get(0), ends.get(1));
    });

    static final Parameter<List<Exact>> AT = Parameter.of(
                    "at", "Values at", Types.listOf(Types.NUMBER), "Points at which the approximation is evaluated.")
            .byDefault("[]")
            .sliding(-2, 2)
            .asRare();
    static final Parameter<Interval> ERROR_ON = Parameter.of(
                    "error-on",
                    "Error on",
                    INTERVAL.map(Comparison::bounded),
                    "The interval A,B on which the largest error is sought.")
            .asRare();
    static final Parameter<Integer> GRID = Parameter.of(
                    "grid", "Grid", Types.whole(2, 100_000), "The equally spaced points at which it is sought.")
            .byDefault("100")
            .sliding(Slider.log(10, 10_000))
            .asRare();

    private Comparison() {}

    private static Interval bounded(Interval interval) {
        if (!interval.isBounded()) {
            throw new Refusal("Both ends must be finite.");
        }
        return interval;
    }

    /** Adds the key {@code value}. */
    static <T extends Real<T>> void reportValues(
            Result.Builder result, Approximant<T> approximant, Precision<T> working, Request request) {
        List<T> points =
                request.get(AT).stream().map(point -> point.in(working)).toList();
        Numbers values = Rounded.numbers(points.stream().map(approximant::at).toList(), request.precision());
        result.list("value", values);
        if (!points.isEmpty()) {
            result.table(Table.named("Values")
                    .with("at", Rounded.numbers(points, request.precision()))
                    .with("value", values));
        }
    }

    /** The approximation at the points, and the function minus it, which is taken before rounding. */
    static <T extends Real<T>> double[][] curves(
            Approximant<T> approximant,
            Optional<Formula> function,
            double[] x,
            Precision<T> working,
            Progress progress) {
        Optional<UnaryOperator<T>> exact = function.map(formula -> formula.function("x", working));
        double[][] curves = new double[2][x.length];
        for (int j = 0; j < x.length; j++) {
            progress.check();
            T point = working.of(x[j]);
            T value = approximant.at(point);
            curves[0][j] = value.doubleValue();
            curves[1][j] = exact.map(truth -> truth.apply(point).minus(value).doubleValue())
                    .orElse(Double.NaN);
        }
        return curves;
    }

    /** An axis that holds the function, and the approximation unless that soars. */
    static Axis around(String label, double[] truth, double[] approximation) {
        DoubleSummaryStatistics range =
                Arrays.stream(truth).filter(Double::isFinite).summaryStatistics();
        DoubleSummaryStatistics other =
                Arrays.stream(approximation).filter(Double::isFinite).summaryStatistics();
        double height = range.getMax() - range.getMin();
        if (!(height > 0)) {
            return Axis.linear(label);
        }
        double low = Math.max(Math.min(range.getMin(), other.getMin()), range.getMin() - height);
        double high = Math.min(Math.max(range.getMax(), other.getMax()), range.getMax() + height);
        return Axis.linear(label).between(low - 0.06 * (high - low), high + 0.06 * (high - low));
    }
}
