package abscissa.numerics.internal.krylov;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;

/**
 * The bounds on the A-norm of the error of conjugate gradients. A lower node μ must be positive and at most the least
 * eigenvalue of the preconditioned matrix, and an upper node η at least the greatest. Leave them a margin: rounding
 * moves the Ritz values slightly out of the spectrum.
 */
public final class ErrorBounds {
    private ErrorBounds() {}

    /** The lower bound of Hestenes and Stiefel (1952), which is the Gauss rule's. It needs no node. */
    public static DelayedBound gauss() {
        return new DelayedBound(
                new Tail.Source() {
                    @Override
                    public <T extends Real<T>> Tail<T> of(Coefficients<T> scalars) {
                        return scalars::decrement;
                    }
                },
                1,
                0);
    }

    /** The Gauss-Radau bound: from above with a lower node, from below with an upper one (Golub and Meurant 1996). */
    public static DelayedBound radau(Exact node) {
        requireNode(node);
        return immediate(new Tail.Source() {
            @Override
            public <T extends Real<T>> Tail<T> of(Coefficients<T> scalars) {
                return new RadauRecurrence<>(scalars, node.in(scalars.precision()))::tail;
            }
        });
    }

    /** The Gauss-Lobatto upper bound (Golub and Meurant 1996; Meurant and Tichý 2019, equation 10). */
    public static DelayedBound lobatto(Exact lowerNode, Exact upperNode) {
        requireNode(lowerNode);
        if (upperNode.compareTo(lowerNode) <= 0) {
            throw new Refusal("The upper node eta (η) must be greater than the lower node mu (μ).");
        }
        requireNode(upperNode);
        return immediate(new Tail.Source() {
            @Override
            public <T extends Real<T>> Tail<T> of(Coefficients<T> scalars) {
                T low = lowerNode.in(scalars.precision());
                T high = upperNode.in(scalars.precision());
                RadauRecurrence<T> lower = new RadauRecurrence<>(scalars, low);
                RadauRecurrence<T> upper = new RadauRecurrence<>(scalars, high);
                return step -> {
                    if (step == 0) {
                        return scalars.missing();
                    }
                    T left = lower.excess(step - 1);
                    T right = upper.excess(step - 1);
                    T share =
                            high.minus(low).times(right).over(high.times(right).minus(low.times(left)));
                    return scalars.residualSquare(step - 1).times(left).times(share);
                };
            }
        });
    }

    /** The estimate of Laurie's (1996) anti-Gauss rule, which is often too high and needs no node. */
    public static DelayedBound antiGauss() {
        return new DelayedBound(
                new Tail.Source() {
                    @Override
                    public <T extends Real<T>> Tail<T> of(Coefficients<T> scalars) {
                        return step -> {
                            T earlier = step == 0 ? scalars.missing() : scalars.decrement(step - 1);
                            return scalars.decrement(step)
                                    .times(2)
                                    .times(earlier.over(earlier.minus(scalars.decrement(step))));
                        };
                    }
                },
                1,
                0);
    }

    /** The upper bound of Meurant and Tichý (2019, equation 13): above Gauss-Radau, but insensitive to the node. */
    public static DelayedBound simple(Exact lowerNode) {
        requireNode(lowerNode);
        return immediate(new Tail.Source() {
            @Override
            public <T extends Real<T>> Tail<T> of(Coefficients<T> scalars) {
                T node = lowerNode.in(scalars.precision());
                return step -> scalars.smoothedSquare(step).over(node);
            }
        });
    }

    /** The {@link #simple} bound at an estimate of the least Ritz value (their equation 30). It is not guaranteed. */
    public static DelayedBound ritz() {
        return immediate(new Tail.Source() {
            @Override
            public <T extends Real<T>> Tail<T> of(Coefficients<T> scalars) {
                RitzEstimates<T> ritz = new RitzEstimates<>(scalars);
                return step -> scalars.smoothedSquare(step).over(ritz.least(step));
            }
        });
    }

    /** The classical upper bound, the residual's norm over √μ. */
    public static DelayedBound residual(Exact lowerNode) {
        requireNode(lowerNode);
        return immediate(new Tail.Source() {
            @Override
            public <T extends Real<T>> Tail<T> of(Coefficients<T> scalars) {
                T node = lowerNode.in(scalars.precision());
                return step -> scalars.residualSquare(step).over(node);
            }
        });
    }

    /**
     * Gauss-Radau, whose node becomes {@code safety} times the least Ritz value once a step changes that by less than
     * the relative tolerance. It is not guaranteed.
     */
    public static DelayedBound switchingRadau(Exact lowerNode, Exact tolerance, Exact safety) {
        requireNode(lowerNode);
        requirePositive(tolerance, "The tolerance tol");
        requirePositive(safety, "The factor safety");
        return immediate(new Tail.Source() {
            @Override
            public <T extends Real<T>> Tail<T> of(Coefficients<T> scalars) {
                return new SwitchingRadau<>(scalars, lowerNode, tolerance, safety);
            }
        });
    }

    /** The Gauss bound with a delay that is chosen for each iterate, aiming at squares that are right to a quarter. */
    public static AdaptiveBound adaptive() {
        return AdaptiveBound.USUAL;
    }

    /** A lower bound on the Euclidean norm of the error, for a run without a preconditioner. */
    public static ErrorBound euclidean(int delay) {
        return new EuclideanBound(delay);
    }

    private static DelayedBound immediate(Tail.Source tails) {
        return new DelayedBound(tails, 0, 0);
    }

    static void requireNode(Exact node) {
        requirePositive(node, "A node (mu or eta)");
    }

    static void requirePositive(Exact value, String name) {
        if (value.signum() <= 0 || !value.isFinite()) {
            throw new Refusal(name + " must be positive and finite, not " + value.doubleValue() + ".");
        }
    }
}
