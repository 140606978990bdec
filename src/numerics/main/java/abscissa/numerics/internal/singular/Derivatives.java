package abscissa.numerics.internal.singular;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A real formula in x and its derivatives, with limits in the place of 0/0.
 *
 * @param <T> the kind of real
 */
final class Derivatives<T extends Real<T>> {
    static final String X = "x";

    private final Formula function;
    private final Precision<T> precision;
    private final UnaryOperator<T> plain;

    Derivatives(Formula function, Precision<T> precision) {
        this.function = requireReal(function);
        this.precision = precision;
        plain = function.function(X, precision);
    }

    static Formula requireReal(Formula function) {
        if (function.isComplex()) {
            throw new Refusal("The integrand must be real here: take its real and imaginary parts in turn.").about("f");
        }
        return function;
    }

    /** The digits that derivatives may lose beside a removable singularity, as those of sin(x)/x do near 0. */
    static int lostDigits(List<Formula> roughSpots, double at, int order) {
        double closest = roughSpots.stream()
                .mapToDouble(spot -> Math.abs(spot.function(X).applyAsDouble(at)))
                .filter(size -> size > 0)
                .reduce(1, Math::min);
        return (order + 1) * (int) -Math.log10(closest);
    }

    T valueAt(T point) {
        return at(point, 0).get(0);
    }

    /** The derivatives of the orders 0 to {@code highest}. */
    List<T> at(T point, int highest) {
        Series<T> series = highest == 0
                ? Series.of(List.of(plain.apply(point)))
                : function.function(X, Series.over(precision, highest)).apply(Series.variable(point, highest));
        List<T> derivatives = new ArrayList<>();
        for (int order = 0; order <= highest; order++) {
            T value = series.derivative(order);
            derivatives.add(value.isFinite() ? value : limit(point, order));
        }
        return derivatives;
    }

    private T limit(T point, int order) {
        String what = order == 0 ? "The integrand" : "The integrand's derivative of order " + order;
        return function.limit(X, point, order)
                .orElseThrow(() ->
                        new Refusal(what + " has no finite value at x = " + point.doubleValue() + ".").about("f"));
    }
}
