package abscissa.numerics.rule.sampled;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** The increasing points at which an integrand is known. */
public final class Samples {
    private final int count;
    private final List<Exact> listed;

    private Samples(int count, List<Exact> listed) {
        this.count = count;
        this.listed = listed;
    }

    /** Equally spaced points of the measure's interval, both ends included. */
    public static Samples equallySpaced(int count) {
        if (count < 2) {
            throw new Refusal("Equally spaced samples include both ends, so there must be at least 2.");
        }
        return new Samples(count, List.of());
    }

    public static Samples at(double... points) {
        return at(Arrays.stream(points).mapToObj(Exact::of).toList());
    }

    public static Samples at(List<Exact> points) {
        if (points.isEmpty() || !points.stream().allMatch(point -> Double.isFinite(point.doubleValue()))) {
            throw new Refusal("The samples must be one or more finite numbers.");
        }
        for (int index = 1; index < points.size(); index++) {
            if (points.get(index - 1).compareTo(points.get(index)) >= 0) {
                throw new Refusal("The samples must be increasing, but " + points.get(index) + " follows "
                        + points.get(index - 1) + ".");
            }
        }
        return new Samples(points.size(), List.copyOf(points));
    }

    int count() {
        return count;
    }

    /**
     * The points by their index, for a measure on the given interval.
     *
     * @hidden
     */
    @Internal
    public <T extends Real<T>> IntFunction<T> on(IntervalMap<T> interval) {
        Precision<T> precision = interval.radius().arithmetic();
        return listed.isEmpty()
                ? index -> interval.fromUnit(
                        precision.of(2.0 * index - (count - 1)).over(count - 1))
                : index -> listed.get(index).in(precision);
    }
}
