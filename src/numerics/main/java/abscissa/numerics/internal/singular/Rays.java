package abscissa.numerics.internal.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.internal.integration.Integrator;
import java.util.List;
import java.util.function.Function;

/**
 * The log-Cauchy integral moved to the rays that rise from -1 and 1, where the wave decays as exp(-y) at the height
 * y / ω, plus half the residue at the pole (Saira and Xiang 2019, Proposition 2).
 *
 * @param <T> the kind of real
 */
final class Rays<T extends Real<T>> {
    private final LogCauchy kernel;
    private final Precision<T> precision;
    private final T frequency;

    /** The ray that rises from one end. */
    record Ray<T extends Real<T>>(T end, T fromPole, T fromBranch, T frequency) {
        Complex<T> point(T y) {
            return Complex.of(end, y.over(frequency));
        }

        Complex<T> offset(T y) {
            return Complex.of(fromPole, y.over(frequency));
        }

        Complex<T> logarithm(T y) {
            return Complex.of(fromBranch, y.over(frequency)).log();
        }
    }

    Rays(LogCauchy kernel, Precision<T> precision) {
        this.kernel = kernel;
        this.precision = precision;
        frequency = kernel.frequency().in(precision);
    }

    static <T extends Real<T>> Complex<T> value(Integral<T> integral) {
        if (!integral.isSettled()) {
            throw new Refusal(integral.failure()).about(integral.overflowed() ? "" : "kernel");
        }
        return integral.value();
    }

    /** The integral of the kernel alone, by adaptive quadrature: a fixed rule fails for a pole near an end. */
    Complex<T> ofOne(int digits, Progress progress) {
        Integrator<T> integrator = Integrator.of(precision, digits, progress);
        T top = precision.of(Math.log(10) * (digits + 3));
        return total(
                precision.one(),
                ray -> value(integrator.integrateComplex(
                        y -> ray.logarithm(y)
                                .over(ray.offset(y))
                                .times(y.negate().exp()),
                        precision.zero(),
                        top)));
    }

    /** The integral, from the integrand at the pole and the integrals against exp(-y) along the rays. */
    Complex<T> total(T atPole, Function<Ray<T>, Complex<T>> along) {
        Complex<T> logarithm = Complex.of(
                        kernel.pole().minus(kernel.branchPoint()).in(precision))
                .log();
        Complex<T> sum = wave(kernel.pole().in(precision)).times(logarithm).times(atPole.times(precision.pi()));
        for (Exact end : List.of(Exact.of(-1), Exact.ONE)) {
            T fromBranch = end.compareTo(kernel.branchPoint()) == 0
                    ? precision.zero()
                    : end.minus(kernel.branchPoint()).in(precision);
            Ray<T> ray = new Ray<>(end.in(precision), end.minus(kernel.pole()).in(precision), fromBranch, frequency);
            sum = sum.minus(
                    along.apply(ray).times(wave(ray.end())).times(ray.end().over(frequency)));
        }
        return sum.times(Complex.over(precision).imaginaryUnit());
    }

    private Complex<T> wave(T place) {
        return Complex.of(precision.zero(), frequency.times(place)).exp();
    }
}
