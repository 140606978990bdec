package abscissa.numerics.internal.singular;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.function.IntFunction;

/**
 * A product of many factors, as its sign and the logarithm of its size, which stay in range.
 *
 * @param <T> the kind of real
 */
record LogProduct<T extends Real<T>>(int sign, T log) {
    private static final double SAFE = 1e100;

    static <T extends Real<T>> LogProduct<T> of(int count, IntFunction<T> factor, Precision<T> precision) {
        T product = precision.one();
        long exponent = 0;
        for (int index = 0; index < count; index++) {
            product = product.times(factor.apply(index));
            if (!product.isZero() && (product.magnitude() > SAFE || product.magnitude() < 1 / SAFE)) {
                int shift = (int) product.log2Abs();
                product = product.scalb(-shift);
                exponent += shift;
            }
        }
        T log = product.abs().log();
        return new LogProduct<>(
                product.signum(),
                exponent == 0 || product.isZero()
                        ? log
                        : log.plus(precision.of(2).log().times(exponent)));
    }

    /** The product over the exponential of a unit. */
    T over(T logUnit) {
        return sign == 0 ? log.arithmetic().zero() : log.minus(logUnit).exp().times(sign);
    }
}
