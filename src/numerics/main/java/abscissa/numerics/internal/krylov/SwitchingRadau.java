package abscissa.numerics.internal.krylov;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import java.util.Optional;

/** The Gauss-Radau tail whose node moves up to the least Ritz value once that settles (Golub and Meurant 1996, 5.1). */
final class SwitchingRadau<T extends Real<T>> implements Tail<T> {
    private final Coefficients<T> scalars;
    private final RadauRecurrence<T> before;
    private final ExtremeRitz<T> least = ExtremeRitz.least();
    private final T tolerance;
    private final T safety;
    private RadauRecurrence<T> after;
    private Estimates.NodeSwitch change;

    SwitchingRadau(Coefficients<T> scalars, Exact node, Exact tolerance, Exact safety) {
        this.scalars = scalars;
        this.tolerance = tolerance.in(scalars.precision());
        this.safety = safety.in(scalars.precision());
        before = new RadauRecurrence<>(scalars, node.in(scalars.precision()));
    }

    @Override
    public T at(int step) {
        watchUpTo(step);
        return (change != null && step >= change.step() ? after : before).tail(step);
    }

    @Override
    public Optional<Estimates.NodeSwitch> nodeSwitch() {
        watchUpTo(scalars.steps());
        return Optional.ofNullable(change);
    }

    private void watchUpTo(int step) {
        for (int k = least.order(); change == null && k < step; k++) {
            T previous = least.value();
            T value = least.extend(scalars.stepLength(k).reciprocal(), scalars.coupling(k));
            if (k > 0 && !previous.minus(value).isGreaterThan(tolerance.times(value))) {
                change = new Estimates.NodeSwitch(k + 1, safety.times(value));
                after = new RadauRecurrence<>(scalars, safety.times(value));
            }
        }
    }
}
