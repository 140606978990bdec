package abscissa.numerics.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.singular.ContourBounds;
import abscissa.numerics.internal.singular.FinitePart;
import abscissa.numerics.internal.singular.Interpolation;
import abscissa.numerics.internal.singular.Pole;
import abscissa.numerics.internal.singular.PoleMethod;
import abscissa.numerics.internal.singular.Remainder;
import abscissa.numerics.internal.singular.Subtraction;
import abscissa.numerics.internal.singular.WeightParts;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;

/**
 * The principal value or the finite part of the integral of f(x) / (x - t)^(order + 1) against a measure (Milovanović
 * and Spalević 2006). The real formula f is in x, and the pole t lies strictly inside a smooth piece of the weight.
 * Sums keep their accuracy however near the pole is to a node. It is immutable.
 *
 * <pre>{@code
 * PoleIntegral integral = PoleIntegral.cauchy(Formula.parse("exp(x)"), measure, 0.3);
 * double error = integral.reference() - integral.subtracting(Gauss.rule(measure, 5));
 * }</pre>
 */
public final class PoleIntegral {
    private static final int DIGITS_OF_A_BOUND = 16;

    private final Formula function;
    private final Measure measure;
    private final Pole pole;

    private PoleIntegral(Formula function, Measure measure, Pole pole) {
        this.function = function;
        this.measure = measure;
        this.pole = pole;
    }

    /** Cauchy's principal value, with the denominator x - t. */
    public static PoleIntegral cauchy(Formula function, Measure measure, double pole) {
        return hadamard(function, measure, pole, 0);
    }

    /** Hadamard's finite part, of an order up to 20. The order 0 is the principal value. */
    public static PoleIntegral hadamard(Formula function, Measure measure, double pole, int order) {
        return hadamard(function, measure, Exact.of(pole), order);
    }

    /** The same for a pole such as 1/3. */
    public static PoleIntegral hadamard(Formula function, Measure measure, Exact pole, int order) {
        return new PoleIntegral(function, measure, new Pole(pole, order));
    }

    /** The integral, by adaptive quadrature and no rule of the measure. */
    public double reference() {
        return reference(Precision.DOUBLE, Progress.NONE).get(0);
    }

    /** The integral as one number, with at least the digits of the precision. */
    public Numbers reference(Precision<?> precision, Progress progress) {
        return FinitePart.of(function, measure, pole, precision, progress);
    }

    /** The sum that takes f's Taylor polynomial at t exactly, and the rest by a rule. It gains order + 1 degrees. */
    public double subtracting(Rule rule) {
        return subtracting(rule, Precision.DOUBLE, Progress.NONE).get(0);
    }

    /** The same as one number, for a rule of this precision. */
    public Numbers subtracting(Rule rule, Precision<?> precision, Progress progress) {
        return sum(Subtraction.stable(function, measure, rule, precision), progress);
    }

    /** The integral of the polynomial that agrees with f at the nodes of a rule, which must be simple. */
    public double interpolating(Rule rule) {
        return interpolating(rule, Precision.DOUBLE, Progress.NONE).get(0);
    }

    /** The same as one number, for a rule of this precision. */
    public Numbers interpolating(Rule rule, Precision<?> precision, Progress progress) {
        return sum(Interpolation.of(function, measure, rule, precision), progress);
    }

    /**
     * A bound on the error of {@link #subtracting(Rule)} for a rule of Gauss type on [-1, 1], from the size of f on the
     * circle |z| = ρ. It holds only if f is analytic inside, which is not checked, and does not cover rounding.
     */
    public double circleBound(Rule rule, double rho) {
        return finite(bounds(rule).circle(function, pole, Exact.of(rho)));
    }

    /** The same from the ellipse with foci ±1 whose half-axes add up to ρ. */
    public double ellipseBound(Rule rule, double rho) {
        return finite(bounds(rule).ellipse(function, pole, Exact.of(rho)).bound());
    }

    private Numbers sum(PoleMethod method, Progress progress) {
        return method.sum(pole, WeightParts.of(measure, pole, progress), progress)
                .value();
    }

    private ContourBounds<?> bounds(Rule rule) {
        pole.requireInside(measure);
        Remainder remainder = Remainder.of(measure, rule)
                .orElseThrow(
                        () -> new Refusal("A bound needs a Gauss, Radau, Lobatto, Turán or Chakalov-Popoviciu rule."));
        return ContourBounds.of(remainder, DIGITS_OF_A_BOUND, Progress.NONE);
    }

    private static double finite(BigReal bound) {
        if (!bound.isFinite()) {
            throw new Refusal("The integrand is not finite on the contour.");
        }
        return bound.doubleValue();
    }
}
