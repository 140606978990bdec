package abscissa.numerics.arithmetic;

import java.math.BigDecimal;

/**
 * Makes the scalars of one kind and precision.
 *
 * @param <T> the kind of scalar
 */
public interface Arithmetic<T extends Scalar<T>> {
    /** The exact binary value of the double, infinities and NaN included. */
    T of(double value);

    T of(BigDecimal value);

    /** A real of any precision, rounded to this one. */
    T of(Real<?> value);

    default T zero() {
        return of(0);
    }

    default T one() {
        return of(1);
    }

    T pi();

    /** The imaginary unit; NaN in a real arithmetic. */
    T imaginaryUnit();

    /** The precision of the reals that these scalars are made of. */
    Precision<?> precision();
}
