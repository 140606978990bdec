package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.JacobiMatrix;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import java.util.Optional;

/**
 * Gauss rules: n nodes that integrate polynomials of degree 2n - 1 exactly. A classical measure costs O(n), any other
 * O(n²). In double precision nodes and weights are right to a few units in the last place, however tiny.
 */
public final class Gauss implements Family {
    /** How the rule is computed. */
    public enum Method {
        /** In O(n) for a classical measure, and from the Jacobi matrix for any other. */
        AUTO,
        /** From the eigenvalues and eigenvectors of the Jacobi matrix, whatever the measure. */
        GOLUB_WELSCH
    }

    private final Method method;

    private Gauss(Method method) {
        this.method = method;
    }

    public static Gauss family() {
        return family(Method.AUTO);
    }

    public static Gauss family(Method method) {
        return new Gauss(method);
    }

    /** The n-point rule in double precision. */
    public static Rule rule(Measure measure, int n) {
        return family().rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        Optional<ClassicalRule> classical =
                method == Method.AUTO ? ClassicalRule.of(measure, n, false, false) : Optional.empty();
        if (classical.isPresent()) {
            Working.checkSize("Gauss", n, 1, ClassicalRule.mostNodes(precision));
            return classical.get().rule(precision, progress);
        }
        Working.checkSize("Gauss", n, 1, JacobiMatrix.MOST_ROWS);
        return Working.run(precision, progress, new Working.Construction() {
            @Override
            public <T extends Real<T>> Rule build(Working<T> working) {
                return working.rule(working.solve(working.recurrence(measure, n)))
                        .degree(2 * n - 1)
                        .build();
            }
        });
    }
}
