package abscissa.numerics.internal.forms;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.VectorMap;

/**
 * How a Krylov process uses its matrix.
 *
 * @param norm about ‖A‖, which scales the test for an invariant space; 0 to learn it from the products
 * @param reorthogonalised whether each new vector is made orthogonal to all before, at O(nK²) time and O(nK) memory
 * @param <T> the kind of real
 */
public record MatrixAction<T extends Real<T>>(VectorMap<T> map, double norm, boolean reorthogonalised) {
    /** The image of the vector, as a new one. */
    RealVector<T> times(RealVector<T> vector) {
        RealVector<T> image = vector.blank();
        map.apply(vector, image);
        return image;
    }
}
