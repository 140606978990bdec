package abscissa.numerics.internal.arithmetic;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The real mantissa × 2^exponent. Long products and tiny weights keep their digits in it where a double or a
 * double-double would leave its range.
 *
 * @param <T> the kind of the mantissa
 */
public record Scaled<T extends Real<T>>(T mantissa, int exponent) {
    private static final double SAFE_SIZE = 0x1p200;

    public static <T extends Real<T>> Scaled<T> of(T value) {
        return of(value, 0);
    }

    /** Moves powers of two into the exponent if the mantissa is so large or small that a product might overflow. */
    public static <T extends Real<T>> Scaled<T> of(T mantissa, int exponent) {
        double size = mantissa.magnitude();
        if ((size < SAFE_SIZE && size > 1 / SAFE_SIZE) || mantissa.isZero() || !mantissa.isFinite()) {
            return new Scaled<>(mantissa, exponent);
        }
        double shift = Math.rint(mantissa.log2Abs());
        if (Math.abs(shift + exponent) > Integer.MAX_VALUE / 2) {
            throw new Refusal("A number is past the limit of 2^" + Integer.MAX_VALUE / 2 + " or its reciprocal.");
        }
        return new Scaled<>(mantissa.scalb((int) -shift), exponent + (int) shift);
    }

    /** An entry of a list, which may lie beyond the range of the precision. */
    public static <T extends Real<T>> Scaled<T> of(Numbers list, int index, Precision<T> precision) {
        T value = list.get(index, precision);
        boolean inRange = value.magnitude() < SAFE_SIZE && value.magnitude() > 1 / SAFE_SIZE;
        return inRange
                ? of(value)
                : of(list.get(index, Precision.ofDigits(precision.digits() + 2)))
                        .in(precision);
    }

    public static <T extends Real<T>> Scaled<T> product(int count, IntFunction<T> factor, Precision<T> precision) {
        Scaled<T> product = of(precision.one());
        for (int index = 0; index < count; index++) {
            product = product.times(factor.apply(index));
        }
        return product;
    }

    public Scaled<T> times(T factor) {
        return of(mantissa.times(factor), exponent);
    }

    public Scaled<T> times(Scaled<T> factor) {
        return of(mantissa.times(factor.mantissa), exponent + factor.exponent);
    }

    public Scaled<T> over(T divisor) {
        return of(mantissa.over(divisor), exponent);
    }

    public Scaled<T> over(Scaled<T> divisor) {
        return of(mantissa.over(divisor.mantissa), exponent - divisor.exponent);
    }

    public Scaled<T> plus(Scaled<T> other) {
        if (exponent == other.exponent) {
            return of(mantissa.plus(other.mantissa), exponent);
        }
        if (other.mantissa.isZero()) {
            return this;
        }
        if (mantissa.isZero()) {
            return other;
        }
        int common = Math.max(exponent, other.exponent);
        return of(mantissa.scalb(exponent - common).plus(other.mantissa.scalb(other.exponent - common)), common);
    }

    public Scaled<T> negate() {
        return new Scaled<>(mantissa.negate(), exponent);
    }

    public Scaled<T> abs() {
        return new Scaled<>(mantissa.abs(), exponent);
    }

    /** The natural logarithm of the modulus. */
    public T log() {
        T log = mantissa.abs().log();
        return exponent == 0 || mantissa.isZero()
                ? log
                : log.plus(mantissa.arithmetic().of(2).log().times(exponent));
    }

    /** The greatest modulus; 1 if all are 0. */
    public static <T extends Real<T>> Scaled<T> unitOf(List<Scaled<T>> values) {
        Scaled<T> greatest =
                values.stream().max(Comparator.comparingDouble(Scaled::log2Abs)).orElseThrow();
        return greatest.mantissa.isZero() ? of(greatest.mantissa.arithmetic().one()) : greatest.abs();
    }

    /** This to a power that is not negative. */
    public Scaled<T> pow(int power) {
        if (power <= 1) {
            return power == 1 ? this : of(mantissa.arithmetic().one());
        }
        Scaled<T> root = pow(power / 2);
        return power % 2 == 0 ? root.times(root) : root.times(root).times(this);
    }

    /** The binary logarithm of the modulus. */
    public double log2Abs() {
        return mantissa.log2Abs() + exponent;
    }

    /** This number with its mantissa rounded to another precision. */
    public <R extends Real<R>> Scaled<R> in(Precision<R> precision) {
        return new Scaled<>(precision.of(mantissa), exponent);
    }

    /** The plain number, which may underflow to 0 or overflow. */
    public T value() {
        return exponent == 0 ? mantissa : mantissa.scalb(exponent);
    }
}
