package abscissa.numerics.internal.singular;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.rule.Rule;

/**
 * A rule for a principal value or a finite part, and its sum. The numbers keep their guard digits.
 *
 * @param rule the weights of f and its derivatives, the kernel included
 * @param value one number
 * @param condition one number: the sum of the terms' sizes over the size of the value; NaN where the value vanishes
 */
public record PoleSum(Rule rule, Numbers value, Numbers condition) {}
