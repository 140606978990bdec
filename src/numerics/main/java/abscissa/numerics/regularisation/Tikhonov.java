package abscissa.numerics.regularisation;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.regularisation.Choice;
import abscissa.numerics.internal.regularisation.TikhonovProblem;
import abscissa.numerics.matrix.SparseMatrix;
import java.util.Optional;

/**
 * The problem of minimising ‖c - Ax‖² + μ‖x‖² in double precision, for an m × n matrix with m ≥ n (Golub and Meurant
 * 2010, chapter 15). Singular values are computed for up to 2,000 columns, and Golub-Kahan steps for any number, when
 * they are first needed. It is not safe for several threads.
 *
 * <pre>{@code
 * Tikhonov problem = Tikhonov.of(matrix, c);
 * double[] x = problem.solve(problem.choose(ParameterChoice.gcv()).mu());
 * }</pre>
 */
public final class Tikhonov {
    private final TikhonovProblem<Float64> problem;

    /**
     * The μ that a rule picks.
     *
     * @param warning why it should not be trusted, such as an optimum at an end of the range
     */
    public record Pick(double mu, Optional<String> warning) {}

    private Tikhonov(TikhonovProblem<Float64> problem) {
        this.problem = problem;
    }

    public static Tikhonov of(SparseMatrix matrix, double[] rightSide) {
        return of(matrix, rightSide, 0);
    }

    /** With the norm of the noise in the right side, which the discrepancy principles need. */
    public static Tikhonov of(SparseMatrix matrix, double[] rightSide, double noise) {
        return new Tikhonov(TikhonovProblem.of(matrix.at(Precision.DOUBLE), rightSide, noise));
    }

    /** The μ of a rule. An optimum is sought between the squares of the extreme singular values. */
    public Pick choose(ParameterChoice choice) {
        Choice.Pick<Float64> pick = choice.rule().choose(problem, Optional.empty(), Progress.NONE);
        return new Pick(pick.mu().doubleValue(), pick.warning());
    }

    /** The solution; μ = 0 gives least squares. */
    public double[] solve(double mu) {
        return problem.solve(Float64.of(mu), Progress.NONE).toArray();
    }

    /** The solution with ‖Lx‖ in place of ‖x‖, where L takes differences of this order; O(mn²) for each μ. */
    public double[] solve(double mu, int order) {
        if (order < 0) {
            throw new Refusal("The order of the differences must not be negative.");
        }
        return problem.penalised(Float64.of(mu), order, Progress.NONE).toArray();
    }
}
