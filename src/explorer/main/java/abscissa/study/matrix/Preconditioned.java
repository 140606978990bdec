package abscissa.study.matrix;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.krylov.Extremes;
import abscissa.numerics.internal.matrix.LowerTriangular;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.SparseCholesky;
import abscissa.numerics.internal.matrix.VectorMap;
import java.util.Optional;

/**
 * A definite matrix with its preconditioner M = LL', if any, and the spectrum of M⁻¹A.
 *
 * @param <T> the kind of real
 */
public final class Preconditioned<T extends Real<T>> {
    private final DefiniteMatrix<T> matrix;
    private final Optional<LowerTriangular<T>> factor;
    private final Deferred<Extremes<T>> extremes;
    private final Deferred<T> least;

    Preconditioned(DefiniteMatrix<T> matrix, Optional<LowerTriangular<T>> factor) {
        this.matrix = matrix;
        this.factor = factor;
        Optional<Extremes<T>> known = factor.isEmpty() ? matrix.knownExtremes() : Optional.empty();
        extremes = new Deferred<>(progress -> known.orElseGet(() -> findExtremes(progress)));
        least = new Deferred<>(progress -> known.map(Extremes::least).orElseGet(() -> findLeast(progress)));
        if (known.isPresent()) {
            extremes.get(Progress.NONE);
        }
    }

    public DefiniteMatrix<T> matrix() {
        return matrix;
    }

    public Optional<LowerTriangular<T>> factor() {
        return factor;
    }

    /** L⁻¹AL⁻ᵀ, which is symmetric and has the eigenvalues of M⁻¹A. */
    public VectorMap<T> map() {
        return factor.map(lower -> lower.precondition(matrix.entries())).orElse(matrix.entries());
    }

    /** L⁻¹ times the vector, as a new vector. */
    public RealVector<T> transformed(RealVector<T> vector) {
        RealVector<T> image = vector.copy();
        factor.ifPresent(lower -> lower.solve(image));
        return image;
    }

    public Deferred<Extremes<T>> extremes() {
        return extremes;
    }

    /** The least eigenvalue alone. */
    public Deferred<T> least() {
        return least;
    }

    /** The least eigenvalue, if it has been computed. */
    public Optional<T> leastAtHand() {
        return least.ready().or(() -> extremes.ready().map(Extremes::least));
    }

    /** Whether the greatest eigenvalue may take minutes: a good factor crowds the top of a large spectrum. */
    public boolean hasCostlyTop() {
        return factor.isPresent() && !matrix.isSmall();
    }

    private Extremes<T> findExtremes(Progress progress) {
        Precision<T> precision = matrix.entries().precision();
        return matrix.inverse(progress).isEmpty()
                ? Extremes.of(map(), matrix.order(), precision, progress)
                : new Extremes<>(least.get(progress), Extremes.greatestOf(map(), matrix.order(), precision, progress));
    }

    private T findLeast(Progress progress) {
        Optional<SparseCholesky<T>> inverse = matrix.inverse(progress);
        if (inverse.isEmpty()) {
            return extremes.get(progress).least();
        }
        VectorMap<T> inverseMap = factor.isEmpty()
                ? inverse.get()
                : (vector, image) -> {
                    inverse.get().apply(factor.get().times(vector), image);
                    image.assign(factor.get().transposeTimes(image));
                };
        return Extremes.greatestOf(inverseMap, matrix.order(), matrix.entries().precision(), progress)
                .reciprocal();
    }
}
