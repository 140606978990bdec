package abscissa.numerics.krylov;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.krylov.LinearSystem;
import abscissa.numerics.internal.matrix.IncompleteCholesky;
import abscissa.numerics.internal.matrix.LowerTriangular;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.matrix.SparseMatrix;

/** A symmetric positive definite M that is near the matrix and cheap to solve with. A lambda will do for your own. */
@FunctionalInterface
public interface Preconditioner {
    /** Overwrites {@code solution} with M⁻¹ times {@code residual}. The two are never the same array. */
    void solve(double[] residual, double[] solution);

    /** Overwrites {@code product} with M times the vector. Only the backward error from a start other than 0 needs it. */
    default void multiply(double[] vector, double[] product) {
        throw new Refusal("The backward error from a start other than 0 needs the preconditioner's multiply.");
    }

    /** The diagonal of the matrix. */
    static Preconditioner jacobi(SparseMatrix matrix) {
        matrix.requireSymmetric();
        return of(LowerTriangular.jacobi(matrix.at(Precision.DOUBLE)));
    }

    /** The incomplete Cholesky factorisation without fill of A + shift·diag A. */
    static Preconditioner ic0(SparseMatrix matrix, double shift) {
        matrix.requireSymmetric();
        return of(IncompleteCholesky.withoutFill(matrix.at(Precision.DOUBLE), Float64.of(shift), Progress.NONE));
    }

    /** The same with the fill that a drop tolerance lets through. */
    static Preconditioner ict(SparseMatrix matrix, double drop, double shift) {
        matrix.requireSymmetric();
        return of(IncompleteCholesky.withThreshold(
                matrix.at(Precision.DOUBLE), Float64.of(drop), Float64.of(shift), Progress.NONE));
    }

    private static Preconditioner of(LowerTriangular<Float64> factor) {
        LinearSystem.Preconditioning<Float64> maps = LinearSystem.Preconditioning.of(factor);
        return new Preconditioner() {
            @Override
            public void solve(double[] residual, double[] solution) {
                maps.inverse()
                        .apply(RealVector.of(Precision.DOUBLE, residual), RealVector.of(Precision.DOUBLE, solution));
            }

            @Override
            public void multiply(double[] vector, double[] product) {
                maps.forward().apply(RealVector.of(Precision.DOUBLE, vector), RealVector.of(Precision.DOUBLE, product));
            }
        };
    }
}
