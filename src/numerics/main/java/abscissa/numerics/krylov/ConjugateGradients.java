package abscissa.numerics.krylov;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.matrix.LinearOperator;
import abscissa.numerics.matrix.LowerTriangular;
import abscissa.numerics.matrix.RealVector;
import abscissa.numerics.matrix.SparseMatrix;
import abscissa.numerics.matrix.VectorMap;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;

/**
 * Solves Ax = b in double precision for a symmetric positive definite A, which may be your own operator. It is
 * immutable: start from {@link #of} and refine.
 *
 * <pre>{@code
 * double[] x = ConjugateGradients.of(matrix)
 *         .preconditionedBy(Preconditioner.ic0(matrix, 0))
 *         .stoppingAt(StoppingRule.estimate(ErrorBounds.adaptive(), 1e-8))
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

    /**
     * The end of a run.
     *
     * @param x the newest iterate
     * @param monitor the run's scalars, which give any bound for any of its iterates
     */
    public record Solution(double[] x, Ending ending, double residualNorm, CgMonitor monitor) {
        public Solution {
            x = x.clone();
        }

        /** A copy of the newest iterate. */
        @Override
        public double[] x() {
            return x.clone();
        }

        public int steps() {
            return monitor.steps();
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
                StoppingRule.residual(1e-14),
                10L * matrix.rows(),
                CgIteration.Rounding.PLAIN);
    }

    public ConjugateGradients preconditionedBy(Preconditioner other) {
        return new ConjugateGradients(matrix, Optional.of(other), test, mostSteps, rounding);
    }

    public ConjugateGradients stoppingAt(StoppingRule other) {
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
                VectorMap.of(matrix),
                preconditioner.map(
                        given -> new LinearSystem.Preconditioning<>(map(given::solve), map(given::multiply))),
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
        return new Solution(
                iteration.iterate().toArray(),
                ending,
                iteration.residualNorm().doubleValue(),
                new CgMonitor(iteration.history()));
    }

    private VectorMap<Float64> map(BiConsumer<double[], double[]> product) {
        return VectorMap.of(new LinearOperator() {
            @Override
            public int rows() {
                return matrix.rows();
            }

            @Override
            public void multiply(double[] vector, double[] image) {
                product.accept(vector, image);
            }
        });
    }
}
