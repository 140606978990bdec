package abscissa.numerics.rule.density;

import abscissa.numerics.arithmetic.Real;

/**
 * The size of a density times some factor, whose maxima are looked for.
 *
 * @param <T> the kind of real
 */
interface Terrain<T extends Real<T>> {
    /** The natural logarithm of the size, roughly. */
    double height(Branch<T> branch, double x);

    /** The derivative of that logarithm, to full accuracy, at a point inside the branch. */
    T slope(Branch<T> branch, T x);

    /** The digits that cancel in the slope. */
    default double lostDigits() {
        return 0;
    }
}
