package abscissa.numerics.internal.reference;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.internal.integration.Integrator;
import abscissa.numerics.measure.Makeup;
import java.util.function.Function;

/** Integrates against each weight function and adds the point masses. */
public record DirectRoute(Formula function, Makeup makeup, Progress progress) implements Route {
    private static final int PROBE_DIGITS = 80;
    private static final int PROBE_AGREEMENT = 72;
    private static final double[] PROBES = {0.0731, 0.3779, 0.6113, 0.9437};

    @Override
    public <T extends Real<T>> Integral<T> integrate(Precision<T> precision, int digits) {
        Complex<T> total = Complex.of(precision.zero());
        T magnitude = precision.zero();
        for (Density density : makeup.densities()) {
            Integral<T> part = Integrator.of(precision, digits, progress).integrate(function, density);
            if (!part.isSettled()) {
                return part;
            }
            total = total.plus(part.value());
            magnitude = magnitude.plus(part.magnitude());
        }
        Function<T, Complex<T>> values = Route.values(function, precision);
        for (Makeup.PointMass point : makeup.points()) {
            progress.check();
            Complex<T> term =
                    values.apply(point.at().in(precision)).times(point.mass().in(precision));
            if (!term.isFinite()) {
                return Integral.notFinite(precision, "the point mass x = " + point.at());
            }
            total = total.plus(term);
            magnitude = magnitude.plus(term.modulus());
        }
        return new Integral<>(total, magnitude, "");
    }

    @Override
    public boolean isComplex() {
        return function.isComplex()
                || makeup.densities().stream()
                        .anyMatch(density -> density.weight().isComplex());
    }

    @Override
    public boolean vanishesBySymmetry(boolean imaginary) {
        return makeup.points().isEmpty() && makeup.densities().stream().allMatch(density -> isOdd(density, imaginary));
    }

    private boolean isOdd(Density density, boolean imaginary) {
        Precision<BigReal> precision = Precision.ofDigits(PROBE_DIGITS);
        BigReal from = density.from().in(precision);
        BigReal to = density.to().in(precision);
        if (from.isFinite() != to.isFinite()) {
            return false;
        }
        BigReal middle = from.isFinite() ? from.plus(to).scalb(-1) : precision.zero();
        BigReal radius = from.isFinite() ? to.minus(middle) : precision.of(3);
        Function<BigReal, Complex<BigReal>> product = Route.values(function.times(density.weight()), precision);
        for (double share : PROBES) {
            Complex<BigReal> right = product.apply(middle.plus(radius.times(share)));
            Complex<BigReal> even = right.plus(product.apply(middle.minus(radius.times(share))));
            if (!((imaginary ? even.im() : even.re()).log10Abs()
                    <= right.modulus().log10Abs() - PROBE_AGREEMENT)) {
                return false;
            }
        }
        return true;
    }
}
