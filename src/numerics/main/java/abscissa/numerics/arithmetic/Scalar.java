package abscissa.numerics.arithmetic;

/**
 * An immutable number that algorithms and formulas compute with: a real of some precision, a complex number or a
 * truncated power series. Operations never throw: outside its domain a function gives a value that is not
 * {@linkplain #isFinite finite}. A {@code double} operand stands for its exact binary value, so write
 * {@code x.over(3)} and never {@code x.times(1.0 / 3)}.
 *
 * @param <T> the implementing type itself
 */
public interface Scalar<T extends Scalar<T>> {
    /** The maker of numbers of this kind and precision. */
    Arithmetic<T> arithmetic();

    T plus(T other);

    T minus(T other);

    T times(T other);

    T over(T other);

    T negate();

    default T plus(double other) {
        return plus(arithmetic().of(other));
    }

    default T minus(double other) {
        return minus(arithmetic().of(other));
    }

    default T times(double other) {
        return times(arithmetic().of(other));
    }

    default T over(double other) {
        return over(arithmetic().of(other));
    }

    T square();

    T reciprocal();

    T pow(long exponent);

    T pow(T exponent);

    /** This times 2 to the given power. */
    T scalb(int power);

    /** The modulus, as a number of the same kind. */
    T abs();

    T sqrt();

    T exp();

    T expm1();

    T log();

    T log1p();

    T sin();

    T cos();

    T tan();

    T sinh();

    T cosh();

    T tanh();

    T asin();

    T acos();

    T atan();

    T asinh();

    T acosh();

    T atanh();

    boolean isZero();

    boolean isFinite();

    /** The modulus as a double, for pivoting and stopping tests; that of the constant term for a series. */
    double magnitude();
}
