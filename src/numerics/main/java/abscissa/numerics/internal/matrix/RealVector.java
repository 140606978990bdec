package abscissa.numerics.internal.matrix;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A mutable vector at any precision, so that a Krylov method is written once. In double precision it is a primitive
 * array, and long vectors use every core; sums are taken in a fixed order, so results do not depend on the machine.
 *
 * @param <T> the kind of real
 */
public abstract sealed class RealVector<T extends Real<T>> permits DoubleVector, BoxedVector {
    RealVector() {}

    public static <T extends Real<T>> RealVector<T> zeros(Precision<T> precision, int size) {
        return precision.equals(Precision.DOUBLE)
                ? of(precision, new double[size])
                : new BoxedVector<>(precision, size);
    }

    /** The vector whose entry i, from 0, is {@code entry.apply(i)}. */
    public static <T extends Real<T>> RealVector<T> of(Precision<T> precision, int size, IntFunction<T> entry) {
        RealVector<T> vector = zeros(precision, size);
        for (int i = 0; i < size; i++) {
            vector.set(i, entry.apply(i));
        }
        return vector;
    }

    /** The vector of these values. In double precision it uses the array itself, not a copy. */
    @SuppressWarnings("unchecked") // T is Float64 when the precision is double
    public static <T extends Real<T>> RealVector<T> of(Precision<T> precision, double[] values) {
        return precision.equals(Precision.DOUBLE)
                ? (RealVector<T>) (RealVector<?>) new DoubleVector(values)
                : of(precision, values.length, i -> precision.of(values[i]));
    }

    public static <T extends Real<T>> RealVector<T> of(Precision<T> precision, Numbers values) {
        return of(precision, values.size(), i -> values.get(i, precision));
    }

    static double[] storage(RealVector<Float64> vector) {
        return ((DoubleVector) vector).values();
    }

    public abstract Precision<T> precision();

    public abstract int size();

    public abstract T get(int index);

    public abstract void set(int index, T value);

    public RealVector<T> copy() {
        return resized(size());
    }

    /** A new vector of zeros, of this size and precision. */
    public RealVector<T> blank() {
        return zeros(precision(), size());
    }

    public List<T> toList() {
        return IntStream.range(0, size()).mapToObj(this::get).toList();
    }

    /** The entries rounded to double, in a new array. */
    public double[] toArray() {
        double[] array = new double[size()];
        Arrays.setAll(array, i -> get(i).doubleValue());
        return array;
    }

    /** Refuses this vector, under the given name, unless it has that length. */
    public RealVector<T> requireSize(int size, String name) {
        if (size() != size) {
            throw new Refusal(name + " has length " + size() + ", but the matrix needs length " + size + ".");
        }
        return this;
    }

    public T dot(RealVector<T> other) {
        return dot(other, 0, size());
    }

    /** The Euclidean norm; it neither overflows nor underflows on the way. */
    public T norm() {
        return dot(this).sqrt();
    }

    /** Overwrites this with a copy of the other. */
    public void assign(RealVector<T> other) {
        for (int i = 0; i < size(); i++) {
            set(i, other.get(i));
        }
    }

    /** Overwrites this with {@code minuend - subtrahend}; either may be this. */
    public void assignDifference(RealVector<T> minuend, RealVector<T> subtrahend) {
        for (int i = 0; i < size(); i++) {
            set(i, minuend.get(i).minus(subtrahend.get(i)));
        }
    }

    /** this *= factor. */
    public void scale(T factor) {
        for (int i = 0; i < size(); i++) {
            set(i, get(i).times(factor));
        }
    }

    /** this += factor · other. */
    public void addScaled(T factor, RealVector<T> other) {
        addScaled(factor, other, 0, size());
    }

    /** {@link #addScaled}, returning the sum of the squares of the result from the same pass. */
    public T addScaledAndSquare(T factor, RealVector<T> other) {
        addScaled(factor, other);
        return dot(this);
    }

    /** this = factor · this + other. */
    public void scaleAndAdd(T factor, RealVector<T> other) {
        for (int i = 0; i < size(); i++) {
            set(i, get(i).times(factor).plus(other.get(i)));
        }
    }

    /** this += step · direction, then direction = next + turn · direction, in one pass. */
    public void stepAndTurn(T step, RealVector<T> direction, T turn, RealVector<T> next) {
        addScaled(step, direction);
        direction.scaleAndAdd(turn, next);
    }

    /** Overwrites this with the products of the entries of the two. */
    void assignProduct(RealVector<T> left, RealVector<T> right) {
        for (int i = 0; i < size(); i++) {
            set(i, left.get(i).times(right.get(i)));
        }
    }

    RealVector<T> resized(int size) {
        return of(precision(), size, i -> i < size() ? get(i) : precision().zero());
    }

    T dot(RealVector<T> other, int from, int to) {
        T sum = precision().zero();
        for (int i = from; i < to; i++) {
            sum = sum.plus(get(i).times(other.get(i)));
        }
        return sum;
    }

    void addScaled(T factor, RealVector<T> other, int from, int to) {
        for (int i = from; i < to; i++) {
            set(i, get(i).plus(factor.times(other.get(i))));
        }
    }

    /** The plane rotation (this, other) = (c·this - s·other, s·this + c·other). */
    void rotate(RealVector<T> other, T cosine, T sine) {
        for (int i = 0; i < size(); i++) {
            T mine = get(i);
            set(i, cosine.times(mine).minus(sine.times(other.get(i))));
            other.set(i, sine.times(mine).plus(cosine.times(other.get(i))));
        }
    }

    // From here on this vector holds the nonzeros of a sparse matrix, and index[p] is the column of entry p.

    /** The product of the nonzeros {@code from..to} with a dense vector. */
    T gather(int[] index, int from, int to, RealVector<T> dense) {
        T sum = precision().zero();
        for (int p = from; p < to; p++) {
            sum = sum.plus(get(p).times(dense.get(index[p])));
        }
        return sum;
    }

    /** Adds a multiple of the nonzeros {@code from..to} to a dense vector. */
    void scatter(int[] index, int from, int to, T factor, RealVector<T> dense) {
        for (int p = from; p < to; p++) {
            dense.set(index[p], dense.get(index[p]).plus(factor.times(get(p))));
        }
    }

    void sparseProduct(int[] start, int[] index, RealVector<T> vector, RealVector<T> product) {
        for (int i = 0; i < product.size(); i++) {
            product.set(i, gather(index, start[i], start[i + 1], vector));
        }
    }

    T sparseProductAndDot(int[] start, int[] index, RealVector<T> vector, RealVector<T> product) {
        sparseProduct(start, index, vector, product);
        return vector.dot(product);
    }

    T sparseForm(int[] start, int[] index, RealVector<T> vector) {
        return sparseProductAndDot(start, index, vector, vector.blank());
    }

    /** Solves in place with the transpose of an upper triangular matrix. */
    void substituteForward(int[] start, int[] index, RealVector<T> vector) {
        for (int i = 0; i < vector.size(); i++) {
            vector.set(i, vector.get(i).over(get(start[i])));
            scatter(index, start[i] + 1, start[i + 1], vector.get(i).negate(), vector);
        }
    }

    /** Solves in place with an upper triangular matrix. */
    void substituteBackward(int[] start, int[] index, RealVector<T> vector) {
        for (int i = vector.size() - 1; i >= 0; i--) {
            vector.set(
                    i,
                    vector.get(i)
                            .minus(gather(index, start[i] + 1, start[i + 1], vector))
                            .over(get(start[i])));
        }
    }
}
