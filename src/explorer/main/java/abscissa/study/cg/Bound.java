package abscissa.study.cg;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.krylov.DelayedBound;
import abscissa.numerics.internal.krylov.ErrorBound;
import abscissa.study.matrix.Preconditioned;
import abscissa.study.result.Words;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A bound as it was chosen, before the spectrum gives values to the nodes that were left out.
 *
 * @param method makes it from the lower and the upper node; it ignores a node that it does not have
 */
record Bound(
        Role role,
        Optional<Node> lower,
        Optional<Node> upper,
        BiFunction<Exact, Exact, ErrorBound> method,
        Optional<Integer> ownDelay) {
    Bound(Role role, Optional<Node> lower, Optional<Node> upper, BiFunction<Exact, Exact, ErrorBound> method) {
        this(role, lower, upper, method, Optional.empty());
    }

    /** What it claims. */
    enum Role {
        /** A Gauss or Gauss-Radau lower bound on the A-norm. */
        RULE_BELOW,
        /** A Gauss-Radau or Gauss-Lobatto upper bound. */
        RULE_ABOVE,
        /** Another upper bound. */
        ABOVE,
        /** Nothing certain, or something that only conjugate gradients can give. */
        ESTIMATE,
        /** A lower bound on the Euclidean norm. */
        EUCLIDEAN;

        boolean isRule() {
            return this == RULE_BELOW || this == RULE_ABOVE;
        }
    }

    /** A prescribed node: its value, or else its relative distance from the end of the spectrum. */
    record Node(Optional<Exact> given, Exact margin) {
        Node {
            if (given.filter(value -> value.signum() <= 0 || !value.isFinite()).isPresent()) {
                throw new Refusal("A node mu or eta must be positive and finite, not "
                        + Words.number(given.get().doubleValue()) + ".");
            }
            if (!margin.isFinite() || margin.plus(Exact.ONE).signum() <= 0) {
                throw new Refusal("The margin must be finite and greater than −1, for the node to be positive.");
            }
        }

        private <T extends Real<T>> Exact beyond(Supplier<T> end, BinaryOperator<T> move) {
            return given.orElseGet(() -> Exact.of(
                    move.apply(end.get(), margin.in(end.get().arithmetic()).plus(1))
                            .toBigDecimal()));
        }
    }

    /** The bound with its nodes in place. */
    record Placed(Bound bound, Optional<Exact> lower, Optional<Exact> upper, int delay) {
        ErrorBound method() {
            ErrorBound made = bound.method.apply(lower.orElse(Exact.ONE), upper.orElse(Exact.ONE));
            return made instanceof DelayedBound fixed ? fixed.delayedBy(delay) : made;
        }

        Placed withLower(double node) {
            return new Placed(bound, Optional.of(Exact.of(node)), upper, delay);
        }
    }

    /** One that has no node. */
    static Bound of(Role role, ErrorBound method) {
        return new Bound(role, Optional.empty(), Optional.empty(), (low, high) -> method);
    }

    Bound delayedBy(Optional<Integer> steps) {
        return new Bound(role, lower, upper, method, steps);
    }

    boolean needsSpectrum() {
        return Stream.concat(lower.stream(), upper.stream())
                .anyMatch(node -> node.given().isEmpty());
    }

    boolean needsGreatest() {
        return upper.filter(node -> node.given().isEmpty()).isPresent();
    }

    /** An end of the spectrum is asked for only if its node was left out. */
    <T extends Real<T>> Placed placed(Preconditioned<T> operator, int delay, Progress progress) {
        return new Placed(
                this,
                lower.map(node -> node.<T>beyond(() -> operator.least().get(progress), T::over)),
                upper.map(node ->
                        node.<T>beyond(() -> operator.extremes().get(progress).greatest(), T::times)),
                ownDelay.orElse(delay));
    }
}
