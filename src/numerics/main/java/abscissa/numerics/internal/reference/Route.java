package abscissa.numerics.internal.reference;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** One way to an integral. */
public interface Route {

    /** The way for a measure: its own, through its weight functions, or failing those by its Gauss rules. */
    static Route of(Formula function, Measure measure, Progress progress) {
        if (measure instanceof Routed routed) {
            return routed.routeFor(function, progress);
        }
        Optional<Makeup> makeup = measure.makeup();
        return makeup.isPresent()
                ? new DirectRoute(function, makeup.get(), progress)
                : new GaussRoute(function, measure, progress);
    }

    /** The integral, with an error below 10^-digits of that of the modulus. */
    <T extends Real<T>> Integral<T> integrate(Precision<T> precision, int digits);

    boolean isComplex();

    /** Whether the real or the imaginary part, which has come out as rounding, is 0 for a reason that is quickly seen. */
    boolean vanishesBySymmetry(boolean imaginary);

    /** The formula as a function that takes its limit where it has only that. A real formula stays real. */
    static <T extends Real<T>> Function<T, Complex<T>> values(Formula formula, Precision<T> precision) {
        if (formula.isComplex()) {
            return formula.function("x", Complex.over(precision)).compose(Complex::of);
        }
        UnaryOperator<T> real = formula.function("x", precision);
        return x -> {
            T value = real.apply(x);
            return Complex.of(value.isFinite() ? value : formula.limit("x", x).orElse(value));
        };
    }
}
