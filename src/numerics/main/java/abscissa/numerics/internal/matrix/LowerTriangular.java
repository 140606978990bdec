package abscissa.numerics.internal.matrix;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import java.util.stream.IntStream;

/**
 * A sparse lower triangular matrix L with a positive diagonal. As a preconditioner it stands for M = LL'.
 *
 * @param <T> the kind of real
 */
public final class LowerTriangular<T extends Real<T>> {
    private final PreciseMatrix<T> transpose;

    LowerTriangular(PreciseMatrix<T> transpose) {
        this.transpose = transpose;
    }

    /** The lower triangle of a symmetric matrix, with its diagonal. */
    public static <T extends Real<T>> LowerTriangular<T> partOf(PreciseMatrix<T> symmetric) {
        requirePositiveDiagonal(symmetric);
        return new LowerTriangular<>(symmetric.upperTriangle());
    }

    /** The factor of Jacobi's preconditioner, M = diag A. */
    public static <T extends Real<T>> LowerTriangular<T> jacobi(PreciseMatrix<T> matrix) {
        requirePositiveDiagonal(matrix);
        int order = matrix.rows();
        int[] places = IntStream.rangeClosed(0, order).toArray();
        RealVector<T> roots =
                RealVector.of(matrix.precision(), order, i -> matrix.get(i, i).sqrt());
        return new LowerTriangular<>(new PreciseMatrix<>(order, places, places, roots));
    }

    /** Refuses a matrix whose diagonal shows that it is not positive definite. */
    public static void requirePositiveDiagonal(PreciseMatrix<?> matrix) {
        for (int i = 0; i < matrix.rows(); i++) {
            if (matrix.get(i, i).signum() <= 0) {
                throw new Refusal("The matrix is not positive definite: diagonal entry " + (i + 1) + " is "
                        + matrix.get(i, i).doubleValue() + ".");
            }
        }
    }

    public int nonzeros() {
        return transpose.rowStart(transpose.rows());
    }

    /** The upper triangular matrix L'. */
    public PreciseMatrix<T> transpose() {
        return transpose;
    }

    /** L times the vector. */
    public RealVector<T> times(RealVector<T> vector) {
        return transpose.transposeTimes(vector);
    }

    /** L' times the vector. */
    public RealVector<T> transposeTimes(RealVector<T> vector) {
        return transpose.times(vector);
    }

    /** Overwrites the vector with L⁻¹ times it. */
    public void solve(RealVector<T> vector) {
        transpose.substituteForward(vector);
    }

    /** Overwrites the vector with L⁻ᵀ times it. */
    void solveTransposed(RealVector<T> vector) {
        transpose.substituteBackward(vector);
    }

    /** The map (LL')⁻¹. */
    public VectorMap<T> preconditioner() {
        if (nonzeros() == transpose.rows()) {
            RealVector<T> reciprocals = RealVector.of(
                    transpose.precision(),
                    nonzeros(),
                    i -> transpose.valueAt(i).square().reciprocal());
            return (vector, image) -> image.assignProduct(reciprocals, vector);
        }
        return (vector, image) -> {
            image.assign(vector);
            solve(image);
            solveTransposed(image);
        };
    }

    /** The map L⁻¹AL⁻ᵀ, which is symmetric when A is and has the eigenvalues of M⁻¹A. */
    public VectorMap<T> precondition(VectorMap<T> matrix) {
        return (vector, image) -> {
            RealVector<T> inner = vector.copy();
            solveTransposed(inner);
            matrix.apply(inner, image);
            solve(image);
        };
    }
}
