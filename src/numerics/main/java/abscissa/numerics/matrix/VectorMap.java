package abscissa.numerics.matrix;

import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;

/**
 * A linear map of vectors at any precision: what {@link LinearOperator} is for doubles.
 *
 * @param <T> the kind of real
 */
@FunctionalInterface
public interface VectorMap<T extends Real<T>> {
    /** Overwrites {@code image} with the map's value at {@code vector}. The two are never the same object. */
    void apply(RealVector<T> vector, RealVector<T> image);

    /** {@link #apply}, returning the inner product of the vector and its image. */
    default T applyAndDot(RealVector<T> vector, RealVector<T> image) {
        apply(vector, image);
        return vector.dot(image);
    }

    /** The products of an operator; nothing is copied. */
    static VectorMap<Float64> of(LinearOperator operator) {
        if (operator instanceof SparseMatrix matrix) {
            return matrix.at(Precision.DOUBLE);
        }
        return (vector, image) -> operator.multiply(RealVector.storage(vector), RealVector.storage(image));
    }
}
