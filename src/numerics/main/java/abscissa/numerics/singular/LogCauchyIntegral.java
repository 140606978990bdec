package abscissa.numerics.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.singular.Expansion;
import abscissa.numerics.internal.singular.LogCauchy;
import abscissa.numerics.internal.singular.SteepestDescent;

/**
 * The principal value of the integral of f(x) log(x - α) exp(iωx) / (x - t) over [-1, 1], for a real formula f in x and
 * the principal branch of the logarithm (Saira and Xiang 2019). No sum costs more as ω grows. It is immutable.
 */
public final class LogCauchyIntegral {
    private final Formula function;
    private final LogCauchy kernel;

    private LogCauchyIntegral(Formula function, LogCauchy kernel) {
        this.function = function;
        this.kernel = kernel;
    }

    /** The integral with the pole t inside (-1, 1), the branch point α elsewhere in [-1, 1], and ω above 0. */
    public static LogCauchyIntegral of(Formula function, double pole, double branchPoint, double frequency) {
        return of(function, Exact.of(pole), Exact.of(branchPoint), Exact.of(frequency));
    }

    /** The same for parameters such as 1/3. */
    public static LogCauchyIntegral of(Formula function, Exact pole, Exact branchPoint, Exact frequency) {
        return new LogCauchyIntegral(function, new LogCauchy(pole, branchPoint, frequency));
    }

    /** The integral to all the digits of a precision. */
    public <T extends Real<T>> Complex<T> reference(Precision<T> precision, Progress progress) {
        return kernel.reference(function, precision, progress).in(precision);
    }

    /** The integral of the polynomial that agrees with f at n Clenshaw-Curtis nodes and at t; its error falls as ω⁻². */
    public <T extends Real<T>> Complex<T> subtracting(int n, Precision<T> precision, Progress progress) {
        Expansion expansion = Expansion.subtracted(function, kernel.pole(), n, precision, progress);
        return kernel.integrate(expansion, precision, progress).in(precision);
    }

    /** The integral of the polynomial that agrees with f at the n nodes alone. */
    public <T extends Real<T>> Complex<T> interpolating(int n, Precision<T> precision, Progress progress) {
        Expansion expansion = Expansion.interpolated(function, kernel.pole(), n, precision, progress);
        return kernel.integrate(expansion, precision, progress).in(precision);
    }

    /** The sum of n Gauss-Laguerre nodes on each ray above ±1. It needs f analytic between the rays, which is not checked. */
    public <T extends Real<T>> Complex<T> steepestDescent(int n, Precision<T> precision, Progress progress) {
        return kernel.integrate(SteepestDescent.of(function, n, precision), precision, progress)
                .in(precision);
    }
}
