package abscissa.numerics.rule.nonstandard;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.internal.integration.Integrator;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The readings of an integrand that need an integral or a small rule of their own. */
final class Means {
    private static final int ROUNDING_DIGITS = 6;

    private Means() {}

    /** The mean over an interval, weighted by the parts of the densities that lie in it. */
    static RuleSum over(
            Formula integrand, List<Density> densities, Interval interval, Precision<?> precision, Progress progress) {
        if (precision.digits() <= Precision.DOUBLE_DOUBLE.digits()) {
            try {
                return mean(integrand, densities, interval, Precision.DOUBLE_DOUBLE, progress);
            } catch (Refusal perhapsOutOfRange) {
                return mean(
                        integrand, densities, interval, Precision.ofDigits(Precision.DOUBLE_DOUBLE.digits()), progress);
            }
        }
        return mean(integrand, densities, interval, precision, progress);
    }

    private static <T extends Real<T>> RuleSum mean(
            Formula integrand, List<Density> densities, Interval interval, Precision<T> precision, Progress progress) {
        Integrator<T> integrator =
                Integrator.of(precision, precision.digits() - ROUNDING_DIGITS, fraction -> progress.check());
        Complex<T> sum = Complex.of(precision.zero());
        T mass = precision.zero();
        T magnitude = mass;
        for (Density density : densities) {
            Exact from = Collections.max(List.of(interval.from(), density.from()));
            Exact to = Collections.min(List.of(interval.to(), density.to()));
            if (from.compareTo(to) < 0) {
                Density part = density.between(from, to);
                Integral<T> integral = integrator.integrate(integrand, part);
                if (!integral.isSettled()) {
                    throw new Refusal("The integrand has no mean over " + text(interval) + ". " + integral.failure())
                            .about("f");
                }
                sum = sum.plus(integral.value());
                magnitude = magnitude.plus(integral.magnitude());
                mass = mass.plus(integrator.integrate(Formula.of(1), part).real());
            }
        }
        if (!(mass.log10Abs() > -250 || mass instanceof BigReal && mass.signum() > 0)) {
            throw new Refusal("The weight has no mass on " + text(interval) + ".");
        }
        return new RuleSum(
                Numbers.of(sum.re().over(mass)),
                Optional.of(Numbers.of(sum.im().over(mass))).filter(part -> integrand.isComplex()),
                magnitude.over(mass).doubleValue());
    }

    private static String text(Interval interval) {
        return String.format(
                Locale.ROOT,
                "(%.6g, %.6g)",
                interval.from().doubleValue(),
                interval.to().doubleValue());
    }

    static RuleSum at(Formula integrand, Real<?> point, Precision<?> precision, Progress progress) {
        return RuleSum.of(Rule.with(Numbers.of(point), Numbers.of(1.0)).build(), integrand, precision, progress);
    }
}
