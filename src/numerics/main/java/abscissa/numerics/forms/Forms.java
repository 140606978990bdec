package abscissa.numerics.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.matrix.LinearOperator;
import abscissa.numerics.matrix.RealVector;
import abscissa.numerics.matrix.SparseMatrix;
import abscissa.numerics.matrix.VectorMap;
import abscissa.numerics.rule.Rule;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Quadrature for u'f(A)v with a symmetric A, in double precision.
 *
 * <pre>{@code
 * double lower = Forms.rule(matrix, u, FormRule.gauss(), 20).integrate(x -> 1 / x);
 * double upper = Forms.rule(matrix, u, FormRule.radauLeft(0.02), 20).integrate(x -> 1 / x);
 * }</pre>
 */
public final class Forms {
    private static final int FIRST_CHECK = 8;
    private static final int SETTLED_ROUNDINGS = 50;

    private Forms() {}

    /** The rule for u'f(A)u after so many products, or fewer if it is exact by then. Its fixed nodes must be given. */
    public static Rule rule(LinearOperator matrix, double[] u, FormRule rule, int steps) {
        if (matrix instanceof SparseMatrix sparse) {
            sparse.requireSymmetric();
        }
        rule.requireSteps(steps);
        SymmetricLanczos<Float64> lanczos = new SymmetricLanczos<>(
                new MatrixAction<>(VectorMap.of(matrix), 0, true),
                RealVector.of(Precision.DOUBLE, u).requireSize(matrix.columns(), "u"));
        return lanczos.rule(
                lanczos.reach(steps, Progress.NONE), rule.placed(Optional.empty(), Precision.DOUBLE), Progress.NONE);
    }

    /** The mean of the rule's values of z'f(A)z over the probes z. For random signs it estimates the trace of f(A). */
    public static double trace(
            LinearOperator matrix, DoubleUnaryOperator function, List<double[]> probes, FormRule rule, int steps) {
        return probes.stream()
                .mapToDouble(probe -> rule(matrix, probe, rule, steps).integrate(function))
                .average()
                .orElseThrow(() -> new Refusal("A trace needs at least one probe."));
    }

    /** The value of u'f(A)v by Gauss rules of growing size, once two agree to rounding; empty if none do within the steps. */
    public static <T extends Real<T>> Optional<Estimate<T>> settled(
            MatrixAction<T> action,
            RealVector<T> u,
            RealVector<T> v,
            Formula function,
            int mostSteps,
            Progress progress) {
        Precision<T> precision = u.precision();
        if (v.norm().isZero()) {
            return Optional.of(new Estimate<>(precision.zero(), 0));
        }
        // Polarisation cancels least for vectors of one length.
        T ratio = v.norm().over(u.norm());
        RealVector<T> matched = v.copy();
        matched.scale(ratio.reciprocal());
        Projection<T> projection = Combination.polarised(start -> new SymmetricLanczos<>(action, start), u, matched);
        Optional<T> before = Optional.empty();
        for (int steps = FIRST_CHECK; steps <= mostSteps; steps += Math.max(3, steps / 6)) {
            int done = projection.reach(steps, progress);
            Estimate<T> now = projection.estimate(done, FormRule.Placed.gauss(), function, progress);
            T tolerance = precision
                    .epsilon()
                    .times(SETTLED_ROUNDINGS * Math.sqrt(done))
                    .times(now.value().abs().max(precision.of(Math.min(now.magnitude(), Double.MAX_VALUE))));
            if (projection.isExactAt(done)
                    || before.filter(value -> value.minus(now.value()).abs().isLessThan(tolerance))
                            .isPresent()) {
                return Optional.of(new Estimate<>(now.value().times(ratio), now.magnitude() * ratio.doubleValue()));
            }
            before = Optional.of(now.value());
        }
        return Optional.empty();
    }
}
