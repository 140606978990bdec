package abscissa.numerics.krylov;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.krylov.CgIteration;
import abscissa.numerics.internal.krylov.LinearSystem;
import abscissa.numerics.internal.krylov.StoppingRule;
import abscissa.numerics.internal.matrix.LowerTriangular;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.VectorMap;
import abscissa.numerics.matrix.LinearOperator;
import abscissa.numerics.matrix.SparseMatrix;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Solves Ax = b in double precision for a symmetric positive definite A, which may be your own operator. It is
 * immutable: start from {@link #of} and refine.
 *
 * <pre>{@code
 * double[] x = ConjugateGradients.of(matrix)
 *         .preconditionedBy(Preconditioner.ic0(matrix, 0))
 *         .untilError(CgBound.adaptive(0.25), 1e-8)
 *         .solve(b)
 *         .x();
 * }</pre>
 */
public final class ConjugateGradients {
    private final LinearOperator matrix;
    private final Optional<Preconditioner> preconditioner;
    private final StoppingRule test;
    private final long mostSteps;
    private final CgIteration.Rounding rounding;

    /** The end of a run. */
    public static final class Solution {
        private final double[] x;
        private final Ending ending;
        private final double residualNorm;
        private final CgMonitor monitor;

        private Solution(CgIteration<Float64> iteration, Ending ending) {
            this.ending = ending;
            x = iteration.iterate().toArray();
            residualNorm = iteration.residualNorm().doubleValue();
            monitor = new CgMonitor(iteration.history());
        }

        /** A copy of the newest iterate. */
        public double[] x() {
            return x.clone();
        }

        public Ending ending() {
            return ending;
        }

        public int steps() {
            return monitor.steps();
        }

        /** The norm of the updated residual. */
        public double residualNorm() {
            return residualNorm;
        }

        /** The run's scalars, which give any bound for any of its iterates. */
        public CgMonitor monitor() {
            return monitor;
        }
    }

    private ConjugateGradients(
            LinearOperator matrix,
            Optional<Preconditioner> preconditioner,
            StoppingRule test,
            long mostSteps,
            CgIteration.Rounding rounding) {
        this.matrix = matrix;
        this.preconditioner = preconditioner;
        this.test = test;
        this.mostSteps = mostSteps;
        this.rounding = rounding;
    }

    /** No preconditioner, at most 10n steps, and a stop at a relative residual of 1e-14. */
    public static ConjugateGradients of(LinearOperator matrix) {
        if (matrix instanceof SparseMatrix sparse) {
            sparse.requireSymmetric();
            LowerTriangular.requirePositiveDiagonal(sparse.at(Precision.DOUBLE));
        } else if (matrix.rows() != matrix.columns()) {
            throw new Refusal("The operator is not square.");
        }
        return new ConjugateGradients(
                matrix,
                Optional.empty(),
                StoppingRule.residual(Exact.of(1e-14)),
                10L * matrix.rows(),
                CgIteration.Rounding.PLAIN);
    }

    public ConjugateGradients preconditionedBy(Preconditioner other) {
        return new ConjugateGradients(matrix, Optional.of(other), test, mostSteps, rounding);
    }

    /** Stops once ‖r‖ ≤ tolerance·‖b‖. Each of the three tests replaces the one before. */
    public ConjugateGradients untilResidual(double tolerance) {
        return until(StoppingRule.residual(Exact.of(tolerance)));
    }

    /** Stops once the estimated normwise backward error is at most the tolerance (Meurant and Tichý 2019). */
    public ConjugateGradients untilBackwardError(double tolerance) {
        return until(StoppingRule.backward(Exact.of(tolerance)));
    }

    /**
     * Stops once the bound is at most the tolerance times the A-norm of the first error. An adaptive bound counts with
     * its value over √(1 - τ), which is an upper bound wherever it meets its aim.
     */
    public ConjugateGradients untilError(CgBound bound, double tolerance) {
        return until(StoppingRule.estimate(bound.method(), Exact.of(tolerance), StoppingRule.RelativeTo.START));
    }

    private ConjugateGradients until(StoppingRule other) {
        return new ConjugateGradients(matrix, preconditioner, other, mostSteps, rounding);
    }

    public ConjugateGradients atMost(int steps) {
        if (steps < 0) {
            throw new Refusal("The number of steps must not be negative.");
        }
        return new ConjugateGradients(matrix, preconditioner, test, steps, rounding);
    }

    /** Keeps the residuals orthogonal, which takes O(nK) memory and O(nK²) time for K steps. */
    public ConjugateGradients reorthogonalized() {
        return new ConjugateGradients(matrix, preconditioner, test, mostSteps, CgIteration.Rounding.REORTHOGONALIZED);
    }

    /** From the start 0. */
    public Solution solve(double[] rightSide) {
        return solve(rightSide, new double[matrix.rows()], Progress.NONE);
    }

    /** From the given start; neither array is changed. */
    public Solution solve(double[] rightSide, double[] start, Progress progress) {
        LinearSystem<Float64> system = new LinearSystem<>(
                matrix instanceof SparseMatrix sparse ? sparse.at(Precision.DOUBLE) : VectorMap.of(matrix::multiply),
                preconditioner.map(given ->
                        new LinearSystem.Preconditioning<>(VectorMap.of(given::solve), VectorMap.of(given::multiply))),
                RealVector.of(Precision.DOUBLE, rightSide).requireSize(matrix.rows(), "The right-hand side"),
                RealVector.of(Precision.DOUBLE, start));
        CgIteration<Float64> iteration = new CgIteration<>(system, rounding);
        BooleanSupplier done = test.watch(iteration, progress);
        Ending ending = Ending.STEP_LIMIT;
        while (ending == Ending.STEP_LIMIT && iteration.steps() < mostSteps) {
            progress.check();
            if (!iteration.advance()) {
                ending = Ending.EXHAUSTED;
            } else if (done.getAsBoolean()) {
                ending = Ending.TEST_MET;
            }
        }
        return new Solution(iteration, ending);
    }
}
