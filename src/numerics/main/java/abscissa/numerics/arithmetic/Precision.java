package abscissa.numerics.arithmetic;

import abscissa.numerics.Refusal;

/**
 * A real arithmetic: double, double-double or any number of digits. Equal precisions are {@code equals}.
 *
 * @param <T> the kind of real
 */
public interface Precision<T extends Real<T>> extends Arithmetic<T> {
    /** IEEE double precision. */
    Precision<Float64> DOUBLE = new Float64Precision();

    /** Pairs of doubles: 31 digits in the range of a double. */
    Precision<DoubleDouble> DOUBLE_DOUBLE = new DoubleDoublePrecision();

    /** Arbitrary precision that keeps at least the given number of decimal digits. */
    static Precision<BigReal> ofDigits(int digits) {
        if (digits < 1 || digits > BigPrecision.MAX_DIGITS) {
            throw new Refusal("the number of digits must be between 1 and " + BigPrecision.MAX_DIGITS);
        }
        return BigPrecision.ofDigits(digits);
    }

    /** The cheapest precision whose {@link #digits} are at least those given. */
    static Precision<?> atLeast(int digits) {
        if (digits <= DOUBLE.digits()) {
            return DOUBLE;
        }
        return digits <= DOUBLE_DOUBLE.digits() ? DOUBLE_DOUBLE : ofDigits(digits);
    }

    /** The decimal digits that an operation keeps: 16 for double, 31 for double-double. */
    int digits();

    /** A bound on the relative error of one operation. */
    T epsilon();

    /** The precision to work in so that a double's digits are right: double-double for double, and otherwise this. */
    default Precision<?> guarded() {
        return equals(DOUBLE) ? DOUBLE_DOUBLE : this;
    }

    @Override
    default T imaginaryUnit() {
        return of(Double.NaN);
    }

    @Override
    default Precision<T> precision() {
        return this;
    }
}
