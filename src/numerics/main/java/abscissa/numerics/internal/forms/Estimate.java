package abscissa.numerics.internal.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;

/**
 * A value of u'f(A)v.
 *
 * @param magnitude the sum of the terms' moduli, which rounding errors are proportional to
 * @param <T> the kind of real
 */
public record Estimate<T extends Real<T>>(T value, double magnitude) {
    /** The real part of the rule's sum; refused if f is not finite at a node. */
    public static <T extends Real<T>> Estimate<T> of(
            Rule rule, Formula function, Precision<T> precision, Progress progress) {
        RuleSum sum = RuleSum.of(rule, function, precision, fraction -> progress.check());
        return new Estimate<>(sum.real().get(0, precision), sum.magnitude());
    }
}
