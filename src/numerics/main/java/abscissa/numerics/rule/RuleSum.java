package abscissa.numerics.rule;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import java.util.Optional;

/**
 * A rule applied to a formula in x. Derivatives and complex values come from the formula, and where it has no value at
 * a node its limit stands in, as for sin(x)/x at 0.
 *
 * @param real one number
 * @param imaginary one number, if the rule or the formula is complex
 * @param magnitude the sum of the terms' moduli, which rounding errors are proportional to
 */
public record RuleSum(Numbers real, Optional<Numbers> imaginary, double magnitude) {
    /** The sum in double precision. */
    public static RuleSum of(Rule rule, Formula integrand) {
        return of(rule, integrand, Precision.DOUBLE, Progress.NONE);
    }

    /**
     * The sum at a precision.
     *
     * @throws Refusal if the formula, or a derivative that the rule needs, is not finite at a node
     */
    public static RuleSum of(Rule rule, Formula integrand, Precision<?> precision, Progress progress) {
        rule.requirePointValues();
        return new Summation(rule, integrand, progress).at(precision);
    }

    /** The real part as a double. */
    public double value() {
        return real.get(0);
    }
}
