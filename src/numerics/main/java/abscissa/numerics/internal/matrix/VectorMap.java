package abscissa.numerics.internal.matrix;

import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Real;
import java.util.function.BiConsumer;

/**
 * A linear map of vectors at any precision.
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

    /** A map of arrays that overwrites its second argument; nothing is copied. */
    static VectorMap<Float64> of(BiConsumer<double[], double[]> product) {
        return (vector, image) -> product.accept(RealVector.storage(vector), RealVector.storage(image));
    }
}
