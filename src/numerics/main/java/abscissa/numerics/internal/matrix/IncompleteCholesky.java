package abscissa.numerics.internal.matrix;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import java.util.stream.IntStream;

/**
 * Incomplete Cholesky factors of A + shift·diag A, by columns and without reordering, for use as preconditioners
 * (Meijerink and van der Vorst 1977; the shift is Manteuffel's, 1980). A pivot that is not positive is refused.
 */
public final class IncompleteCholesky {
    private IncompleteCholesky() {}

    /** IC(0): the factor has nonzeros only where A has, and LL' equals the shifted matrix there. */
    public static <T extends Real<T>> LowerTriangular<T> withoutFill(
            PreciseMatrix<T> matrix, T shift, Progress progress) {
        return factor(matrix, shift, (entry, isFill, columnSum) -> !isFill, progress);
    }

    /**
     * ICT: an updated entry is dropped, before the division by the root of the pivot, if its modulus is below
     * {@code drop} times the 1-norm of the shifted matrix's column from the diagonal down.
     */
    public static <T extends Real<T>> LowerTriangular<T> withThreshold(
            PreciseMatrix<T> matrix, T drop, T shift, Progress progress) {
        if (drop.signum() < 0 || !drop.isFinite()) {
            throw new Refusal("The tolerance drop must be finite and not negative.");
        }
        return factor(
                matrix, shift, (entry, isFill, columnSum) -> !entry.abs().isLessThan(drop.times(columnSum)), progress);
    }

    private static <T extends Real<T>> LowerTriangular<T> factor(
            PreciseMatrix<T> matrix, T shift, ColumnCholesky.Filter<T> filter, Progress progress) {
        if (!shift.isFinite() || shift.plus(1).signum() <= 0) {
            throw new Refusal("The shift must be finite and greater than -1.");
        }
        LowerTriangular.requirePositiveDiagonal(matrix);
        int order = matrix.rows();
        String advice = shift.signum() > 0 ? "Try a larger shift." : "Try a shift, such as shift=0.1.";
        return new ColumnCholesky<>(matrix, IntStream.range(0, order).toArray(), (matrix.rowStart(order) + order) / 2)
                .factor(
                        shift,
                        filter,
                        row -> "The incomplete Cholesky factorisation breaks down: pivot " + row + " is not positive. "
                                + advice,
                        progress);
    }
}
