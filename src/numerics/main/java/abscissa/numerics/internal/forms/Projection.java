package abscissa.numerics.internal.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;

/**
 * A Krylov process that turns u'f(A)v into small quadrature rules. One run serves every rule and every step so far. It
 * is not safe for several threads.
 *
 * @param <T> the kind of real
 */
public interface Projection<T extends Real<T>> {
    /** Runs on to this step, and returns it; or returns the earlier step at which the space became invariant. */
    int reach(int step, Progress progress);

    /** Whether the space is invariant at this step, so that every rule gives the exact value. */
    boolean isExactAt(int step);

    /**
     * The rule's value at a step that has been reached.
     *
     * @throws Refusal if the rule does not exist there, or f is not finite at one of its nodes
     */
    Estimate<T> estimate(int step, FormRule.Placed<T> rule, Formula function, Progress progress);

    /** The points and masses behind {@link #estimate}. */
    Masses masses(int step, FormRule.Placed<T> rule, Progress progress);
}
