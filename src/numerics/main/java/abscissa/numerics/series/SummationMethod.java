package abscissa.numerics.series;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.rule.RuleSum;
import java.util.function.IntFunction;

/** A way to approximate a series from n terms or n nodes. */
public interface SummationMethod {
    /** The limit of the nodes of a method that rests on a Gauss rule. */
    int MOST_NODES = 500;

    /**
     * Checks the method against the series, and gives its sum for any n. The function is not safe to share between
     * threads. In double precision its sums are the method's own to the last digit, however their terms cancel.
     *
     * @throws Refusal if the method does not fit the series
     */
    IntFunction<RuleSum> prepare(TermSeries series, Precision<?> precision, Progress progress);

    /**
     * Whether a sweep over n is cheapest from the largest n down, as it is when one recurrence serves all.
     *
     * @hidden
     */
    @Internal
    default boolean startsFromTheLargest() {
        return true;
    }

    /** The real part of the sum in double precision. */
    default double sum(TermSeries series, int n) {
        return prepare(series, Precision.DOUBLE, Progress.NONE).apply(n).value();
    }
}
