package abscissa.numerics.internal.regularisation;

import abscissa.numerics.arithmetic.Real;
import java.util.function.UnaryOperator;

/**
 * A closed interval: two bounds of one quantity, or the values of μ that are searched.
 *
 * @param <T> the kind of real
 */
public record Range<T extends Real<T>>(T low, T high) {
    public Range<T> map(UnaryOperator<T> rising) {
        return new Range<>(rising.apply(low), rising.apply(high));
    }

    /** Whether the ends agree to this relative tolerance. */
    boolean isWithin(double tolerance) {
        return !high.minus(low).isGreaterThan(high.times(tolerance));
    }
}
