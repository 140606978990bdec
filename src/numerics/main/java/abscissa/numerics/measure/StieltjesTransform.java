package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.internal.integration.Integrator;
import java.util.Collections;
import java.util.List;

/** The integral of 1 / (z - x) against weights and point masses, by quadrature; a principal value where z is on one. */
final class StieltjesTransform {
    private static final Formula X = Formula.letter("x");

    private StieltjesTransform() {}

    static <T extends Real<T>> Complex<T> of(
            Makeup parts, ComplexPoint z, Precision<T> precision, int digits, Progress progress) {
        Complex<T> point = z.in(precision);
        Complex<T> sum = Complex.of(precision.zero());
        for (Makeup.PointMass mass : parts.points()) {
            if (mass.mass().signum() == 0) {
                continue;
            }
            if (z.isReal() && z.re().compareTo(mass.at()) == 0) {
                throw new Refusal("z = " + z + " is a point mass inside the support, where the integral has a pole.");
            }
            sum = sum.plus(point.minus(Complex.of(mass.at().in(precision)))
                    .reciprocal()
                    .times(mass.mass().in(precision)));
        }
        Integrator<T> integrator = Integrator.of(precision, digits, progress);
        for (Density density : parts.densities()) {
            boolean inside = z.re().compareTo(density.from()) > 0 && z.re().compareTo(density.to()) < 0;
            sum = sum.plus(
                    inside && z.isReal()
                            ? Complex.of(principalValue(density, z, integrator))
                            : plain(density, z, integrator));
        }
        return sum;
    }

    /** The two parts are integrated apart, so that each has its own digits. */
    private static <T extends Real<T>> Complex<T> plain(Density density, ComplexPoint z, Integrator<T> integrator) {
        if (z.isReal()) {
            return Complex.of(value(integrator.integrate(Formula.of(-1).over(z.offset()), density)));
        }
        Density cut = Product.times(Makeup.of(density), Formula.of(1), List.of(z.re()))
                .densities()
                .get(0);
        return Complex.of(
                        value(integrator.integrate(z.offset().over(z.squaredDistance()), cut)),
                        value(integrator.integrate(z.im().formula().over(z.squaredDistance()), cut)))
                .negate();
    }

    /** The widest interval centred on z is folded over, which removes the pole; what is left over has none. */
    private static <T extends Real<T>> T principalValue(Density density, ComplexPoint z, Integrator<T> integrator) {
        Exact at = z.re();
        Exact toLeft = at.minus(density.from());
        Exact toRight = density.to().minus(at);
        Exact radius = Collections.min(List.of(toLeft, toRight));
        Formula below = density.weight().with("x", at.formula().minus(X));
        Formula above = density.weight().with("x", at.formula().plus(X));
        List<Exact> breaks = density.breaks().stream()
                .map(cut -> cut.compareTo(at) < 0 ? at.minus(cut) : cut.minus(at))
                .sorted()
                .toList();
        Formula kernel = Formula.of(1).over(X);
        T sum = value(integrator.integrate(kernel, new Density(below.minus(above), Exact.ZERO, radius, breaks)));
        int longer = toLeft.compareTo(toRight);
        if (longer > 0) {
            return sum.plus(value(integrator.integrate(kernel, new Density(below, radius, toLeft, breaks))));
        }
        return longer == 0
                ? sum
                : sum.minus(value(integrator.integrate(kernel, new Density(above, radius, toRight, breaks))));
    }

    private static <T extends Real<T>> T value(Integral<T> integral) {
        if (!integral.isSettled()) {
            throw new Refusal("The Cauchy integral has no value. " + integral.failure());
        }
        return integral.real();
    }
}
