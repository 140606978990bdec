package abscissa.study.matrix;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.numerics.internal.matrix.RealVector;

/** A vector of the catalogue. Most take their length from the matrix that they go with. */
public interface GivenVector {
    /** A new vector in the matrix's precision. One that has a length of its own ignores the length asked for. */
    <T extends Real<T>> RealVector<T> draft(int length, PreciseMatrix<T> matrix, Progress progress);

    /** The {@link #draft}, refused under the given name unless it has that length and finite entries. */
    default <T extends Real<T>> RealVector<T> of(int length, PreciseMatrix<T> matrix, String name, Progress progress) {
        RealVector<T> vector = draft(length, matrix, progress).requireSize(length, name);
        for (int i = 0; i < length; i++) {
            if (!vector.get(i).isFinite()) {
                throw new Refusal(name + " is not finite at entry " + (i + 1) + ".");
            }
        }
        return vector;
    }
}
