package abscissa.numerics.rule;

import abscissa.numerics.arithmetic.Numbers;

/**
 * A named by-product of a rule, such as its moments or an error estimate.
 *
 * @param single whether it is one number and not a list
 */
public record Quantity(String name, Numbers values, boolean single) {
    public static Quantity list(String name, Numbers values) {
        return new Quantity(name, values, false);
    }

    public static Quantity number(String name, Numbers value) {
        return new Quantity(name, value, true);
    }
}
