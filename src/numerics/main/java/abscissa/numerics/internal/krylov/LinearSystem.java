package abscissa.numerics.internal.krylov;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.LowerTriangular;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.VectorMap;
import java.util.Optional;

/**
 * Ax = b at any precision, with a first iterate and perhaps a preconditioner M. Nothing here is changed by a solver.
 *
 * @param <T> the kind of real
 */
public record LinearSystem<T extends Real<T>>(
        VectorMap<T> matrix,
        Optional<Preconditioning<T>> preconditioning,
        RealVector<T> rightSide,
        RealVector<T> start) {
    /**
     * The two maps of a preconditioner.
     *
     * @param forward M itself, which only the norm of an iterate needs
     * @param <T> the kind of real
     */
    public record Preconditioning<T extends Real<T>>(VectorMap<T> inverse, VectorMap<T> forward) {
        /** M = LL'. */
        public static <T extends Real<T>> Preconditioning<T> of(LowerTriangular<T> factor) {
            return new Preconditioning<>(
                    factor.preconditioner(),
                    (vector, image) -> image.assign(factor.times(factor.transposeTimes(vector))));
        }
    }

    public LinearSystem {
        start.requireSize(rightSide.size(), "The starting vector");
    }

    /** b - Ax, as a new vector. */
    public RealVector<T> residualOf(RealVector<T> iterate) {
        RealVector<T> residual = iterate.blank();
        matrix.apply(iterate, residual);
        residual.assignDifference(rightSide, residual);
        return residual;
    }

    /** M⁻¹ times the vector; the vector itself when there is no preconditioner. */
    public RealVector<T> preconditioned(RealVector<T> vector) {
        return applied(preconditioning.map(Preconditioning::inverse), vector);
    }

    /** M times the vector; the vector itself when there is no preconditioner. */
    public RealVector<T> weighted(RealVector<T> vector) {
        return applied(preconditioning.map(Preconditioning::forward), vector);
    }

    private RealVector<T> applied(Optional<VectorMap<T>> map, RealVector<T> vector) {
        if (map.isEmpty()) {
            return vector;
        }
        RealVector<T> image = vector.blank();
        map.get().apply(vector, image);
        return image;
    }
}
