package abscissa.numerics.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.forms.FormRule;
import abscissa.numerics.internal.forms.MatrixAction;
import abscissa.numerics.internal.forms.ScalarProjection;
import abscissa.numerics.internal.forms.SymmetricLanczos;
import abscissa.numerics.internal.forms.TwoSidedLanczos;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.VectorMap;
import abscissa.numerics.matrix.LinearOperator;
import abscissa.numerics.matrix.SparseMatrix;
import abscissa.numerics.rule.Rule;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Quadrature rules for u'f(A)v from products with A, in double precision (Golub and Meurant 2010; Alahmadi, Pranić and
 * Reichel for multiple nodes). Each rule is the best that so many products determine; a form that is exact after fewer
 * takes no more. The products are kept, so further rules cost little. It is not safe for several threads.
 *
 * <pre>{@code
 * MatrixForm form = MatrixForm.of(matrix, u);
 * double lower = form.gauss(20).integrate(x -> 1 / x);
 * double upper = form.radauLeft(20, 0.02).integrate(x -> 1 / x);
 * }</pre>
 */
public final class MatrixForm {
    private final ScalarProjection<Float64> process;

    private MatrixForm(ScalarProjection<Float64> process) {
        this.process = process;
    }

    /** The form u'f(A)u of a symmetric A. For u'f(A)v, take a quarter of that of u + v less that of u - v. */
    public static MatrixForm of(LinearOperator matrix, double[] u) {
        if (matrix instanceof SparseMatrix sparse) {
            sparse.requireSymmetric();
        }
        return new MatrixForm(new SymmetricLanczos<>(action(matrix), vector(matrix, u, "u")));
    }

    /**
     * The form u'f(A)v of any square A, by the two-sided Lanczos process. Its rules give estimates, not bounds, and may
     * have complex nodes, which {@link abscissa.numerics.rule.RuleSum} takes.
     */
    public static MatrixForm twoSided(LinearOperator matrix, LinearOperator transpose, double[] u, double[] v) {
        return new MatrixForm(new TwoSidedLanczos<>(
                action(matrix), action(transpose).map(), vector(matrix, u, "u"), vector(matrix, v, "v")));
    }

    /**
     * The mean over the probes z of a value of z'f(A)z. For random signs it estimates the trace of f(A).
     *
     * @param value such as {@code form -> form.gauss(20).integrate(Math::log)}
     */
    public static double trace(LinearOperator matrix, List<double[]> probes, ToDoubleFunction<MatrixForm> value) {
        return probes.stream()
                .mapToDouble(probe -> value.applyAsDouble(of(matrix, probe)))
                .average()
                .orElseThrow(() -> new Refusal("A trace needs at least one probe."));
    }

    /** Exact to degree 2·steps - 1; a lower bound for 1/x and a positive definite A. */
    public Rule gauss(int steps) {
        return rule(FormRule.gauss(), steps);
    }

    /** Laurie's partner of the Gauss rule of one step fewer, whose error it mirrors. */
    public Rule antiGauss(int steps) {
        return rule(FormRule.antiGauss(), steps);
    }

    /** With a node at or below the least eigenvalue; an upper bound for 1/x if that node is positive. */
    public Rule radauLeft(int steps, double node) {
        return radauLeft(steps, node, 1);
    }

    /** The same with a node of multiplicity up to 16, where the rule takes derivatives of f. */
    public Rule radauLeft(int steps, double node, int multiplicity) {
        return rule(FormRule.radau(new FormRule.End(true, multiplicity, at(node))), steps);
    }

    /** With a node at or above the greatest eigenvalue; a lower bound for 1/x and a positive definite A. */
    public Rule radauRight(int steps, double node) {
        return radauRight(steps, node, 1);
    }

    /** The same with a node of multiplicity up to 16. */
    public Rule radauRight(int steps, double node, int multiplicity) {
        return rule(FormRule.radau(new FormRule.End(false, multiplicity, at(node))), steps);
    }

    /** With two nodes that enclose the spectrum; an upper bound for 1/x if they are positive. */
    public Rule lobatto(int steps, double left, double right) {
        return lobatto(steps, left, 1, right, 1);
    }

    /** The same with nodes of multiplicities up to 16. */
    public Rule lobatto(int steps, double left, int leftMultiplicity, double right, int rightMultiplicity) {
        return rule(FormRule.lobatto(leftMultiplicity, rightMultiplicity, at(left), at(right)), steps);
    }

    private Rule rule(FormRule rule, int steps) {
        rule.requireSteps(steps);
        return process.rule(
                process.reach(steps, Progress.NONE), rule.placed(Optional.empty(), Precision.DOUBLE), Progress.NONE);
    }

    private static Optional<Exact> at(double node) {
        return Optional.of(Exact.of(node));
    }

    private static MatrixAction<Float64> action(LinearOperator matrix) {
        if (matrix.rows() != matrix.columns()) {
            throw new Refusal("The operator is not square.");
        }
        return new MatrixAction<>(VectorMap.of(matrix::multiply), 0, true);
    }

    private static RealVector<Float64> vector(LinearOperator matrix, double[] entries, String name) {
        return RealVector.of(Precision.DOUBLE, entries.clone()).requireSize(matrix.columns(), name);
    }
}
