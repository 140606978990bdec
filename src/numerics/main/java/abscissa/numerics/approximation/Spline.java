package abscissa.numerics.approximation;

import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import java.util.List;

/**
 * The spline p(x) + Σ a (t - x)₊^m over its knots t. For m = 0 a step is 1 at its knot.
 *
 * @param <T> the kind of real
 * @param knots rising
 * @param end where the polynomial is expanded
 * @param polynomial its derivatives 0 to m at the end; empty on a half-line, where it is 0
 */
public record Spline<T extends Real<T>>(int degree, List<T> knots, List<T> coefficients, T end, List<T> polynomial)
        implements Approximant<T> {
    public Spline {
        knots = List.copyOf(knots);
        coefficients = List.copyOf(coefficients);
        polynomial = List.copyOf(polynomial);
    }

    @Override
    public Series<T> at(Series<T> x) {
        Arithmetic<Series<T>> series = x.arithmetic();
        Series<T> sum = series.zero();
        for (int k = polynomial.size() - 1; k >= 0; k--) {
            sum = sum.times(x.minus(series.of(end))).over(k + 1).plus(series.of(polynomial.get(k)));
        }
        for (int j = knots.size() - 1; j >= 0 && !knots.get(j).isLessThan(x.coefficient(0)); j--) {
            Series<T> power = degree == 0
                    ? series.one()
                    : series.of(knots.get(j)).minus(x).pow(degree);
            sum = sum.plus(power.times(series.of(coefficients.get(j))));
        }
        return sum;
    }

    /** Its integral from a point left of the knots to the end. */
    T integralFrom(T from) {
        T sum = from.arithmetic().zero();
        for (int k = polynomial.size() - 1; k >= 0; k--) {
            sum = sum.plus(polynomial.get(k)).times(from.minus(end)).over(k + 1);
        }
        sum = sum.negate();
        for (int j = 0; j < knots.size(); j++) {
            sum = sum.plus(coefficients
                    .get(j)
                    .times(knots.get(j).minus(from).pow(degree + 1))
                    .over(degree + 1));
        }
        return sum;
    }
}
