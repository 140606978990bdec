package abscissa.numerics.internal.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.matrix.RealVector;
import java.util.Optional;

/** The value of u'f(A)v for a symmetric A that is too large for its eigenvectors. */
public final class SettledForm {
    private static final int FIRST_CHECK = 8;
    private static final int SETTLED_ROUNDINGS = 50;

    private SettledForm() {}

    /** The value of u'f(A)v by Gauss rules of growing size, once two agree to rounding; empty if none do within the steps. */
    public static <T extends Real<T>> Optional<Estimate<T>> of(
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
