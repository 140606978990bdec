package abscissa.numerics.oscillatory;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Formula;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A formula in x as a function with complex values. A real formula stays real at real points, where its limit stands in
 * for a missing value.
 *
 * @param <T> the kind of real
 */
final class Sampled<T extends Real<T>> {
    private final Formula formula;
    private final Precision<T> precision;
    private final Optional<UnaryOperator<T>> real;
    private final UnaryOperator<Complex<T>> complex;
    private final Map<Integer, UnaryOperator<Series<T>>> realSeries = new HashMap<>();
    private final Map<Integer, UnaryOperator<Series<Complex<T>>>> complexSeries = new HashMap<>();

    Sampled(Formula formula, Precision<T> precision) {
        this.formula = formula;
        this.precision = precision;
        real = formula.isComplex() ? Optional.empty() : Optional.of(formula.function(Waves.X, precision));
        complex = formula.function(Waves.X, Complex.over(precision));
    }

    /** The value, with no search for a limit. */
    Complex<T> plainly(T x) {
        return real.isPresent() ? Complex.of(real.get().apply(x)) : complex.apply(Complex.of(x));
    }

    Complex<T> at(Complex<T> z) {
        return z.im().isZero() ? taylor(z.re(), 0).get(0) : complex.apply(z);
    }

    /** The Taylor coefficients up to an order. */
    List<Complex<T>> taylor(T x, int order) {
        if (real.isEmpty()) {
            return taylor(Complex.of(x), order);
        }
        Series<T> series = order == 0 ? Series.constant(real.get().apply(x), 0) : expanded(x, order);
        List<Complex<T>> coefficients = new ArrayList<>();
        T factorial = precision.one();
        for (int k = 0; k <= order; k++) {
            factorial = factorial.times(Math.max(k, 1));
            T plain = series.coefficient(k);
            coefficients.add(Complex.of(
                    plain.isFinite()
                            ? plain
                            : formula.limit(Waves.X, x, k).orElse(plain).over(factorial)));
        }
        return coefficients;
    }

    List<Complex<T>> taylor(Complex<T> z, int order) {
        Series<Complex<T>> series = complexSeries
                .computeIfAbsent(order, key -> formula.function(Waves.X, Series.over(Complex.over(precision), order)))
                .apply(Series.variable(z, order));
        return IntStream.rangeClosed(0, order).mapToObj(series::coefficient).toList();
    }

    /** The series of a real formula, with no search for a limit. */
    Series<T> expanded(T x, int order) {
        return realSeries
                .computeIfAbsent(order, key -> formula.function(Waves.X, Series.over(precision, order)))
                .apply(Series.variable(x, order));
    }
}
