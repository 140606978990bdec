package abscissa.numerics.rule.gauss;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import java.util.List;

/**
 * The polynomial ∏ (x - root)^exponent, whose values lie far beyond the range of a double.
 *
 * @param <T> the kind of real
 */
record NodalProduct<T extends Real<T>>(List<T> roots, List<Integer> exponents) {
    private static final int NEGLIGIBLE_BITS = 1100;
    private static final int NEGLIGIBLE_BITS_PER_DIGIT = 10;

    /** The difference, or in place of 0 a number too small to matter, which can be divided out again. */
    static <T extends Real<T>> Scaled<T> gap(T x, T root) {
        T gap = x.minus(root);
        if (!gap.isZero()) {
            return Scaled.of(gap);
        }
        Precision<T> precision = gap.arithmetic();
        return new Scaled<>(precision.one(), -NEGLIGIBLE_BITS - NEGLIGIBLE_BITS_PER_DIGIT * precision.digits());
    }

    Scaled<T> at(T x) {
        return without(-1, x);
    }

    /** The value of all factors but one. Neighbours with one exponent are raised to it together. */
    Scaled<T> without(int skipped, T x) {
        Scaled<T> one = Scaled.of(x.arithmetic().one());
        Scaled<T> product = one;
        Scaled<T> run = one;
        for (int i = 0; i < roots.size(); i++) {
            if (i != skipped) {
                run = run.times(gap(x, roots.get(i)));
            }
            if (i + 1 == roots.size() || !exponents.get(i + 1).equals(exponents.get(i))) {
                product = product.times(run.pow(exponents.get(i)));
                run = one;
            }
        }
        return product;
    }
}
