package abscissa.numerics.approximation;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Exact;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Points at which a polynomial must agree with a function; each repeat of a point matches one more derivative.
 *
 * @param <T> the kind of real
 * @param points with the repeats side by side
 * @param differences the divided differences of the function at them
 */
record Constraints<T extends Real<T>>(List<T> points, List<T> differences) {
    static <T extends Real<T>> Constraints<T> of(
            List<Exact> through, UnaryOperator<Series<T>> function, Precision<T> precision) {
        List<Exact> sorted = through.stream().sorted().toList();
        List<T> points = sorted.stream().map(point -> point.in(precision)).toList();
        List<T> table = new ArrayList<>(points);
        for (int order = 0; order < points.size(); order++) {
            for (int j = points.size() - 1; j >= order; j--) {
                boolean repeated = sorted.get(j).compareTo(sorted.get(j - order)) == 0;
                T entry = repeated
                        ? function.apply(Series.variable(points.get(j), order)).coefficient(order)
                        : table.get(j)
                                .minus(table.get(j - 1))
                                .over(points.get(j).minus(points.get(j - order)));
                if (!entry.isFinite()) {
                    throw new Refusal("The function has no " + (order == 0 ? "value" : "derivative of order " + order)
                            + " at x = " + sorted.get(j) + " for the fit to go through.");
                }
                table.set(j, entry);
            }
        }
        return new Constraints<>(points, table);
    }

    /** Hermite's interpolant, plus {@code free} times the polynomial that vanishes at the points. */
    Series<T> with(Series<T> free, Series<T> x) {
        Series<T> value = free;
        for (int j = points.size() - 1; j >= 0; j--) {
            value = value.times(x.minus(x.arithmetic().of(points.get(j))))
                    .plus(x.arithmetic().of(differences.get(j)));
        }
        return value;
    }

    /** The monic polynomial that vanishes at the points. */
    Series<T> vanishing(Series<T> x) {
        Series<T> value = x.arithmetic().one();
        for (T point : points) {
            value = value.times(x.minus(x.arithmetic().of(point)));
        }
        return value;
    }
}
