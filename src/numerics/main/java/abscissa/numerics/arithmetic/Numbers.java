package abscissa.numerics.arithmetic;

import abscissa.numerics.internal.Internal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * An immutable list of reals that keeps the precision they were computed in, without a type parameter to show it. An
 * entry that is not finite stands for a value that does not exist.
 */
public abstract class Numbers {
    Numbers() {}

    public static Numbers of(double... values) {
        return sharing(values.clone());
    }

    public static Numbers of(Real<?> value) {
        return of(List.of(value));
    }

    public static Numbers of(List<? extends Real<?>> values) {
        return new BoxedNumbers(List.copyOf(values));
    }

    /** Doubles that are computed when they are read, such as a count or a column of zeros. */
    public static Numbers of(int size, IntToDoubleFunction entry) {
        return DoubleNumbers.computed(size, entry);
    }

    /**
     * A view of an array that the caller will not change again.
     *
     * @hidden
     */
    @Internal
    public static Numbers sharing(double[] values) {
        return DoubleNumbers.stored(values);
    }

    /**
     * A symmetric list, of which only the later half is stored, last entry first. The array is not copied.
     *
     * @param odd whether the earlier half is negated, as the nodes of a symmetric rule are
     * @hidden
     */
    @Internal
    public static Numbers mirrored(int size, double[] fromTheEnd, boolean odd) {
        return DoubleNumbers.folded(size, fromTheEnd, odd ? -1 : 1);
    }

    /**
     * The values mantissa × 2^exponent, for those beyond the range of a double. The arrays are not copied.
     *
     * @hidden
     */
    @Internal
    public static Numbers sharing(double[] mantissas, int[] exponents) {
        return new ScaledNumbers(mantissas, exponents);
    }

    public abstract int size();

    /** The entry as the nearest double. */
    public abstract double get(int index);

    /** The entry rounded to the given arithmetic. */
    public abstract <T extends Scalar<T>> T get(int index, Arithmetic<T> arithmetic);

    /** Whether the entry is finite, even if it is too large for a double. */
    public abstract boolean exists(int index);

    /** The sign of the entry, even if it is too small for a double. */
    public abstract int signum(int index);

    /** The decimal logarithm of the entry's modulus, even if it is beyond the range of a double. */
    public abstract double log10Abs(int index);

    /** The value of an entry that exists. */
    public abstract BigDecimal decimal(int index);

    /** The digits that the entries were computed with: 16 for doubles. */
    public abstract int digits();

    public final double[] toArray() {
        double[] values = new double[size()];
        copy(0, values.length, values);
        return values;
    }

    /**
     * Writes so many entries, from an index on, at the start of an array. It is quicker than reading each.
     *
     * @hidden
     */
    @Internal
    public void copy(int from, int count, double[] target) {
        for (int index = 0; index < count; index++) {
            target[index] = get(from + index);
        }
    }

    public final <T extends Scalar<T>> List<T> toList(Arithmetic<T> arithmetic) {
        List<T> values = new ArrayList<>(size());
        for (int index = 0; index < size(); index++) {
            values.add(get(index, arithmetic));
        }
        return values;
    }
}
