package abscissa.numerics.krylov;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.krylov.AdaptiveBound;
import abscissa.numerics.internal.krylov.DelayedBound;
import abscissa.numerics.internal.krylov.ErrorBound;
import abscissa.numerics.internal.krylov.ErrorBounds;
import java.util.function.IntFunction;

/**
 * A bound on the A-norm of the error of conjugate gradients, or an estimate of it, for a {@link CgMonitor} to follow. A
 * lower node μ must be positive and at most the least eigenvalue of the preconditioned matrix, and an upper node η at
 * least the greatest. Leave them a margin: rounding moves the Ritz values slightly out of the spectrum.
 */
public final class CgBound {
    private final IntFunction<ErrorBound> byDelay;
    private final ErrorBound method;

    private CgBound(IntFunction<ErrorBound> byDelay, int delay) {
        this.byDelay = byDelay;
        method = byDelay.apply(delay);
    }

    private static CgBound of(DelayedBound bound) {
        return new CgBound(bound::delayedBy, 0);
    }

    /** The lower bound of Hestenes and Stiefel (1952), which is the Gauss rule's. */
    public static CgBound gauss() {
        return of(ErrorBounds.gauss());
    }

    /** The Gauss-Radau bound: from above with a lower node, from below with an upper one (Golub and Meurant 1996). */
    public static CgBound radau(double node) {
        return of(ErrorBounds.radau(Exact.of(node)));
    }

    /** The Gauss-Lobatto upper bound (Golub and Meurant 1996). */
    public static CgBound lobatto(double lowerNode, double upperNode) {
        return of(ErrorBounds.lobatto(Exact.of(lowerNode), Exact.of(upperNode)));
    }

    /** The estimate of Laurie's (1996) anti-Gauss rule, which is often too high. */
    public static CgBound antiGauss() {
        return of(ErrorBounds.antiGauss());
    }

    /** The upper bound of Meurant and Tichý (2019): above Gauss-Radau, but insensitive to the node. */
    public static CgBound simple(double lowerNode) {
        return of(ErrorBounds.simple(Exact.of(lowerNode)));
    }

    /** The {@link #simple} bound at an estimate of the least Ritz value. It needs no node, and is not guaranteed. */
    public static CgBound ritz() {
        return of(ErrorBounds.ritz());
    }

    /** The classical upper bound, the residual's norm over √μ. */
    public static CgBound residual(double lowerNode) {
        return of(ErrorBounds.residual(Exact.of(lowerNode)));
    }

    /**
     * Gauss-Radau, whose node becomes {@code safety} times the least Ritz value once a step changes that by less than
     * the relative tolerance. It is not guaranteed.
     */
    public static CgBound switchingRadau(double lowerNode, double tolerance, double safety) {
        return of(ErrorBounds.switchingRadau(Exact.of(lowerNode), Exact.of(tolerance), Exact.of(safety)));
    }

    /**
     * The Gauss lower bound with a delay that is chosen for each iterate (Meurant, Papež and Tichý 2021).
     *
     * @param tau the aim for (error² - bound²)/error², between 0 and 1; 0.25 is usual
     */
    public static CgBound adaptive(double tau) {
        return new CgBound(ErrorBounds.adaptive().aimingAt(Exact.of(tau))::delayedByAtLeast, 0);
    }

    /** The same, with the aim guaranteed by the Gauss-Radau bound at a lower node. */
    public static CgBound adaptive(double tau, double lowerNode) {
        AdaptiveBound bound = ErrorBounds.adaptive()
                .aimingAt(Exact.of(tau))
                .withLowerNode(Exact.of(lowerNode))
                .judging(AdaptiveBound.Remainder.RADAU);
        return new CgBound(bound::delayedByAtLeast, 0);
    }

    /** A lower bound on the Euclidean norm of the error, for a run without a preconditioner. Its delay is at least 1. */
    public static CgBound euclidean(int delay) {
        return new CgBound(ErrorBounds::euclidean, delay);
    }

    /** The same bound, made tighter by waiting so many steps. An adaptive one waits at least so many. */
    public CgBound delayedBy(int steps) {
        return new CgBound(byDelay, steps);
    }

    ErrorBound method() {
        return method;
    }
}
