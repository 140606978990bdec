package abscissa.numerics.internal.krylov;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import java.util.Optional;

/**
 * The Gauss lower bound with the delay of Meurant, Papež and Tichý (2021, sections 3 and 5): an iterate gets its value
 * once the error that is left seems small enough for (error² - estimate²)/error² ≤ τ.
 */
public final class AdaptiveBound implements ErrorBound {
    static final AdaptiveBound USUAL =
            new AdaptiveBound(Exact.of(1, 4), 1e-4, 0, false, Remainder.SAFETY, Optional.empty());

    /** How the error that is left is judged. */
    public enum Remainder {
        /** The newest decrement, times the worst factor by which recent decrements fell short. */
        SAFETY,
        /** The simple upper bound, at the lower node or else at the estimated least Ritz value. */
        SIMPLE,
        /** The Gauss-Radau upper bound, which needs the lower node and guarantees τ. */
        RADAU
    }

    final Exact accuracy;
    final double window;
    final int leastDelay;
    final boolean initialPhase;
    final Remainder remainder;
    final Optional<Exact> lowerNode;

    private AdaptiveBound(
            Exact accuracy,
            double window,
            int leastDelay,
            boolean initialPhase,
            Remainder remainder,
            Optional<Exact> lowerNode) {
        this.accuracy = accuracy;
        this.window = window;
        this.leastDelay = leastDelay;
        this.initialPhase = initialPhase;
        this.remainder = remainder;
        this.lowerNode = lowerNode;
    }

    /** With this τ in place of 1/4. */
    public AdaptiveBound aimingAt(Exact tau) {
        if (tau.signum() <= 0 || tau.compareTo(Exact.ONE) >= 0) {
            throw new Refusal("The accuracy tau must lie strictly between 0 and 1, not at " + tau.doubleValue() + ".");
        }
        return new AdaptiveBound(tau, window, leastDelay, initialPhase, remainder, lowerNode);
    }

    /** The safety factor looks back over the steps in which the error's square fell by this factor; 1e-4 at first. */
    public AdaptiveBound lookingBack(double factor) {
        if (!(factor >= 0 && factor <= 1)) {
            throw new Refusal("The window must lie between 0 and 1.");
        }
        return new AdaptiveBound(accuracy, factor, leastDelay, initialPhase, remainder, lowerNode);
    }

    public AdaptiveBound delayedByAtLeast(int steps) {
        if (steps < 0) {
            throw new Refusal("The delay must not be negative.");
        }
        return new AdaptiveBound(accuracy, window, steps, initialPhase, remainder, lowerNode);
    }

    /** Gives no value until the simple upper bound has fallen, which guards against stagnation at the start. */
    public AdaptiveBound withInitialPhase(boolean wanted) {
        return new AdaptiveBound(accuracy, window, leastDelay, wanted, remainder, lowerNode);
    }

    /** With a lower bound μ on the spectrum. */
    public AdaptiveBound withLowerNode(Exact node) {
        ErrorBounds.requireNode(node);
        return new AdaptiveBound(accuracy, window, leastDelay, initialPhase, remainder, Optional.of(node));
    }

    /** Judges the error that is left in this way; give the lower node first where that needs one. */
    public AdaptiveBound judging(Remainder test) {
        if (test == Remainder.RADAU && lowerNode.isEmpty()) {
            throw new Refusal("The test radau needs a positive lower node mu.");
        }
        return new AdaptiveBound(accuracy, window, leastDelay, initialPhase, test, lowerNode);
    }

    @Override
    public <T extends Real<T>> AdaptiveEstimates follow(Coefficients<T> scalars, Progress progress) {
        return new AdaptiveDelay<>(this, scalars, progress);
    }
}
