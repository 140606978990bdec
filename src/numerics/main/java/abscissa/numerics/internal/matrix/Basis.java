package abscissa.numerics.internal.matrix;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.List;

/**
 * The vectors of a Krylov process, kept so that new ones can be made orthogonal to them.
 *
 * @param <T> the kind of real
 */
public final class Basis<T extends Real<T>> {
    private static final int BYTES_PER_BOXED_ENTRY = 100;

    private final List<RealVector<T>> vectors = new ArrayList<>();

    /** Refuses so many vectors like this one if they do not fit in memory. */
    public static void checkRoom(RealVector<?> like, long count) {
        Precision<?> precision = like.precision();
        long entry = precision.equals(Precision.DOUBLE) ? Double.BYTES : BYTES_PER_BOXED_ENTRY + precision.digits();
        MatrixLimits.checkMemory(
                "The basis for reorthogonalisation", Math.min(count, 2L * like.size()) * like.size() * entry);
    }

    public void add(RealVector<T> vector) {
        checkRoom(vector, size() + 1L);
        vectors.add(vector);
    }

    public int size() {
        return vectors.size();
    }

    public RealVector<T> get(int index) {
        return vectors.get(index);
    }

    /** Removes from the vector its components along these orthonormal ones. */
    public void purge(RealVector<T> vector, Progress progress) {
        purge(vector, this, progress);
    }

    /** Removes the components that the biorthogonal basis measures. One pass leaves rounding, so there are two. */
    public void purge(RealVector<T> vector, Basis<T> dual, Progress progress) {
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < size(); k++) {
                if (k % 8 == 0) {
                    progress.check();
                }
                vector.addScaled(dual.get(k).dot(vector).negate(), get(k));
            }
        }
    }
}
