package abscissa.numerics.internal.matrix;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcss;
import edu.emory.mathcs.csparsej.tdouble.Dcs_schol;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.core.Sum;

/**
 * The inverse of a symmetric positive definite matrix, by a sparse Cholesky factorisation in the approximate minimum
 * degree order of Amestoy, Davis and Duff (1996). CSparseJ finds the order and the cost; the factorisation is ours, so
 * that it runs at any precision and can be cancelled. In double precision a solution is refined with double-double
 * residuals, which makes it right to about its last digit when the condition number is well below 1e16.
 *
 * @param <T> the kind of real
 */
public final class SparseCholesky<T extends Real<T>> implements VectorMap<T> {
    private static final int MINIMUM_DEGREE = 1;
    private static final int MOST_REFINEMENTS = 12;

    /** The ordering cannot be interrupted; this many nonzeros take it a few seconds. */
    private static final int MOST_NONZEROS_TO_ORDER = 10_000_000;

    private final PreciseMatrix<T> matrix;
    private final int[] position;
    private final LowerTriangular<T> factor;

    private SparseCholesky(PreciseMatrix<T> matrix, int[] position, LowerTriangular<T> factor) {
        this.matrix = matrix;
        this.position = position;
        this.factor = factor;
    }

    /**
     * Factors the matrix, and refuses one that is not positive definite.
     *
     * @return empty if that takes more than about {@code mostMultiplications}, or more than a third of the heap
     */
    public static <T extends Real<T>> Optional<SparseCholesky<T>> of(
            PreciseMatrix<T> matrix, double mostMultiplications, Progress progress) {
        int order = matrix.rows();
        if (matrix.rowStart(order) > Math.min(MOST_NONZEROS_TO_ORDER, mostMultiplications)) {
            return Optional.empty();
        }
        Dcss analysis = Dcs_schol.cs_schol(MINIMUM_DEGREE, pattern(matrix));
        if (analysis == null) {
            return Optional.empty();
        }
        double multiplications = 0;
        long nonzeros = 0;
        for (int j = 0; j < order; j++) {
            int count = analysis.cp[j + 1] - analysis.cp[j];
            multiplications += 0.5 * count * count;
            nonzeros += count;
        }
        Precision<T> precision = matrix.precision();
        long bytes = nonzeros * (precision.equals(Precision.DOUBLE) ? 12 : 100 + precision.digits());
        if (multiplications > mostMultiplications
                || nonzeros > MatrixLimits.NONZERO_LIMIT
                || bytes > Runtime.getRuntime().maxMemory() / 3) {
            return Optional.empty();
        }
        LowerTriangular<T> factor = new ColumnCholesky<>(matrix, analysis.pinv, (int) nonzeros)
                .factor(
                        precision.zero(),
                        (entry, isFill, columnSum) -> true,
                        row -> "The matrix is not positive definite: the Cholesky pivot of row " + row
                                + " is not positive.",
                        progress);
        return Optional.of(new SparseCholesky<>(matrix, analysis.pinv, factor));
    }

    private static Dcs pattern(PreciseMatrix<?> matrix) {
        Dcs pattern = new Dcs();
        pattern.m = matrix.rows();
        pattern.n = matrix.rows();
        pattern.nz = -1; // marks the compressed form
        pattern.nzmax = matrix.rowStart(matrix.rows());
        pattern.p = new int[matrix.rows() + 1];
        pattern.i = new int[pattern.nzmax];
        Arrays.setAll(pattern.p, matrix::rowStart);
        Arrays.setAll(pattern.i, matrix::columnAt);
        return pattern;
    }

    /** Overwrites {@code solution} with A⁻¹ times {@code rightSide}. */
    @Override
    public void apply(RealVector<T> rightSide, RealVector<T> solution) {
        solution.assign(substitute(rightSide.requireSize(matrix.rows(), "The right-hand side")));
        if (matrix.precision().equals(Precision.DOUBLE)) {
            refine(rightSide, solution);
        }
    }

    private RealVector<T> substitute(RealVector<T> rightSide) {
        RealVector<T> ordered = rightSide.blank();
        for (int i = 0; i < position.length; i++) {
            ordered.set(position[i], rightSide.get(i));
        }
        factor.solve(ordered);
        factor.solveTransposed(ordered);
        return RealVector.of(matrix.precision(), position.length, i -> ordered.get(position[i]));
    }

    private void refine(RealVector<T> rightSide, RealVector<T> solution) {
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_REFINEMENTS; round++) {
            RealVector<T> correction = substitute(accurateResidual(rightSide, solution.toArray()));
            double size = correction.norm().doubleValue();
            if (!(size < previous)) {
                return;
            }
            solution.addScaled(matrix.precision().one(), correction);
            // The error shrinks by the same factor each round, so the next correction can be foreseen.
            double whole = solution.norm().doubleValue();
            if (size * (size / Math.min(previous, whole)) <= Math.ulp(whole) / 8) {
                return;
            }
            previous = size;
        }
    }

    private RealVector<T> accurateResidual(RealVector<T> rightSide, double[] solution) {
        double[] residual = rightSide.toArray();
        for (int i = 0; i < residual.length; i++) {
            Sum sum = Sum.of(residual[i]);
            for (int p = matrix.rowStart(i); p < matrix.rowStart(i + 1); p++) {
                sum.addProduct(-matrix.valueAt(p).doubleValue(), solution[matrix.columnAt(p)]);
            }
            residual[i] = sum.getAsDouble();
        }
        return RealVector.of(matrix.precision(), residual);
    }
}
