package abscissa.numerics.arithmetic;

import java.math.BigDecimal;

/**
 * A real scalar. Every kind has signed infinities and NaN, as doubles do.
 *
 * @param <T> the implementing type itself
 */
public interface Real<T extends Real<T>> extends Scalar<T>, Comparable<T> {
    @Override
    Precision<T> arithmetic();

    /** -1, 0 or 1; 0 for NaN. */
    int signum();

    T floor();

    /** The angle of the point (x, this). */
    T atan2(T x);

    /** The nearest double; 0 or infinite beyond its range. */
    double doubleValue();

    /** The decimal logarithm of the modulus, accurate where {@link #doubleValue} underflows or overflows. */
    double log10Abs();

    /** The binary logarithm of the modulus, for scaling by powers of two. */
    default double log2Abs() {
        return log10Abs() * 3.321928094887362;
    }

    /** The exact value of a finite number. */
    BigDecimal toBigDecimal();

    default boolean isLessThan(T other) {
        return minus(other).signum() < 0;
    }

    default boolean isGreaterThan(T other) {
        return minus(other).signum() > 0;
    }

    T min(T other);

    T max(T other);
}
