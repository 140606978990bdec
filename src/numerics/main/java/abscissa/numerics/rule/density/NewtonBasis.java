package abscissa.numerics.rule.density;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Formula;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Newton's basis on distinct points, in the weighted Leja order and the scale that make it stable (Reichel 1990).
 *
 * @param <T> the kind of real
 */
final class NewtonBasis<T extends Real<T>> {
    private final List<Integer> order = new ArrayList<>();
    private final List<T> points = new ArrayList<>();

    /** For each basis polynomial, the decimal logarithm of its weighted size at its own point. */
    private final double[] pivots;

    private final T scale;

    /**
     * Orders rising points.
     *
     * @param logWeights the decimal logarithms of the density there
     */
    NewtonBasis(List<T> rising, double[] logWeights) {
        int count = rising.size();
        T span = rising.get(count - 1).minus(rising.get(0));
        scale = count == 1 ? span.arithmetic().one() : span.reciprocal().scalb(2);
        double[] sizes = logWeights.clone();
        pivots = new double[count];
        List<Integer> left = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        while (!left.isEmpty()) {
            Integer best = Collections.max(left, Comparator.comparingDouble(index -> sizes[index]));
            left.remove(best);
            pivots[order.size()] = sizes[best];
            order.add(best);
            points.add(rising.get(best));
            left.forEach(index ->
                    sizes[index] += factor(order.size() - 1, rising.get(index)).log10Abs());
        }
    }

    private T factor(int index, T x) {
        return x.minus(points.get(index)).times(scale);
    }

    /** The coefficients of the interpolant of values at the rising points. */
    List<T> coefficients(List<T> values) {
        List<T> table = new ArrayList<>(order.stream().map(values::get).toList());
        for (int done = 0; done < table.size(); done++) {
            for (int index = done + 1; index < table.size(); index++) {
                table.set(index, table.get(index).minus(table.get(done)).over(factor(done, points.get(index))));
            }
        }
        return table;
    }

    T value(List<T> coefficients, T x) {
        T value = coefficients.get(coefficients.size() - 1);
        for (int index = coefficients.size() - 2; index >= 0; index--) {
            value = value.times(factor(index, x)).plus(coefficients.get(index));
        }
        return value;
    }

    Series<T> withSlope(List<T> coefficients, T x) {
        T value = coefficients.get(coefficients.size() - 1);
        T slope = x.arithmetic().zero();
        for (int index = coefficients.size() - 2; index >= 0; index--) {
            T factor = factor(index, x);
            slope = slope.times(factor).plus(value);
            value = value.times(factor).plus(coefficients.get(index));
        }
        return Series.of(List.of(value, slope.times(scale)));
    }

    /** The decimal logarithm of how much weighted errors in the values may grow in a polynomial of so many terms at x. */
    double growth(int terms, T x) {
        double size = 0;
        double growth = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < terms; index++) {
            growth = Math.max(growth, size - pivots[index]);
            size += factor(index, x).log10Abs();
        }
        return growth;
    }

    /** The polynomial as a formula in x, without the last terms if they are only rounding. */
    Formula formula(List<T> coefficients) {
        T size = coefficients.stream().map(Real::abs).reduce(Real::max).orElseThrow();
        int last = coefficients.size() - 1;
        while (last > 0 && Digits.isNoise(coefficients.get(last), size)) {
            last--;
        }
        Formula sum = literal(coefficients.get(last));
        for (int index = last - 1; index >= 0; index--) {
            Formula distance = Formula.letter("x").minus(literal(points.get(index)));
            sum = literal(coefficients.get(index))
                    .plus(literal(scale).times(distance).times(sum));
        }
        return sum;
    }

    private Formula literal(T value) {
        return Formula.of(
                value.toBigDecimal().round(new MathContext(value.arithmetic().digits())));
    }
}
