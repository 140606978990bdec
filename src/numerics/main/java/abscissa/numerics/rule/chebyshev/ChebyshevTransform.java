package abscissa.numerics.rule.chebyshev;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.measure.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * From values at the n ≥ 2 Chebyshev extreme points of [-1, 1], ascending, to the coefficients of their interpolant, in
 * O(n log n). A series is the plain sum of c[k] T_k: no term is halved.
 */
public final class ChebyshevTransform {
    private ChebyshevTransform() {}

    /** The points -cos(jπ/(n-1)), exactly symmetric. */
    public static double[] points(int n) {
        return Grid.EXTREMA.points(checked(n));
    }

    public static <T extends Real<T>> List<T> points(int n, Precision<T> precision) {
        return Grid.EXTREMA.points(n, new Circle<>(checked(n) - 1, precision));
    }

    public static double[] coefficients(double[] values) {
        int last = checked(values.length) - 1;
        double[] terms = new double[last + 1];
        Arrays.setAll(terms, j -> values[last - j] * Grid.EXTREMA.share(j, last) * 2 / last);
        double[] coefficients = CosineSums.atEnds(terms, Progress.NONE);
        coefficients[0] /= 2;
        coefficients[last] /= 2;
        return coefficients;
    }

    public static <T extends Real<T>> List<T> coefficients(List<T> values, Progress progress) {
        int last = checked(values.size()) - 1;
        Precision<T> precision = values.get(0).arithmetic();
        if (precision.equals(Precision.DOUBLE)) {
            return Numbers.sharing(coefficients(Numbers.of(values).toArray())).toList(precision);
        }
        List<T> terms = IntStream.rangeClosed(0, last)
                .mapToObj(j -> values.get(last - j).times(Grid.EXTREMA.share(j, last)))
                .toList();
        List<T> sums = new Circle<>(last, precision).cosineSums(terms, 0, progress);
        return IntStream.rangeClosed(0, last)
                .mapToObj(
                        k -> sums.get(k).times(2 * Grid.EXTREMA.share(k, last)).over(last))
                .toList();
    }

    /**
     * The coefficients of the interpolant of a formula in x at n points of a bounded interval. Removable singularities
     * are filled in; any other makes the coefficients NaN.
     */
    public static <T extends Real<T>> List<T> coefficients(
            Formula function, Interval interval, int n, Precision<T> precision, Progress progress) {
        IntervalMap<T> stretch = IntervalMap.onto(interval, precision);
        UnaryOperator<T> compiled = function.function("x", precision);
        List<T> values = new ArrayList<>();
        for (T point : points(n, precision)) {
            progress.check();
            T x = stretch.fromUnit(point);
            T value = compiled.apply(x);
            Optional<T> filled = value.isFinite() ? Optional.of(value) : function.limit("x", x);
            if (filled.isEmpty()) {
                return Collections.nCopies(n, precision.of(Double.NaN));
            }
            values.add(filled.get());
        }
        return coefficients(values, progress);
    }

    /** The series at a point, by Clenshaw's recurrence. */
    public static <T extends Scalar<T>> T evaluate(List<T> coefficients, T x) {
        T next = x.arithmetic().zero();
        T afterNext = next;
        for (int k = coefficients.size() - 1; k > 0; k--) {
            T present = coefficients.get(k).plus(x.times(next).scalb(1)).minus(afterNext);
            afterNext = next;
            next = present;
        }
        return coefficients.get(0).plus(x.times(next)).minus(afterNext);
    }

    private static int checked(int n) {
        if (n < 2) {
            throw new Refusal("A Chebyshev transform needs at least 2 points, not " + n + ".");
        }
        return n;
    }
}
