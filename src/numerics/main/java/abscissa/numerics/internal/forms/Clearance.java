package abscissa.numerics.internal.forms;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Keeps a fixed node clear of the Ritz values. Once one has converged to the node, rounding decides on which side of it
 * the node lies, and the wrong side throws a free node out of the spectrum. A node further out still gives a bound.
 */
final class Clearance {
    private static final int MARGIN_ROUNDINGS = 20;

    /** About 1e-12 ‖A‖ in double precision. */
    private static final double FIRST_MOVE_ROUNDINGS = 5000;

    private static final int MOVES = 5;

    private Clearance() {}

    /** The node, or one a little further out; empty if a Ritz value lies well beyond it. */
    static <W extends Real<W>> Optional<W> of(W node, int outwards, W noise, Predicate<W> isBeyond) {
        if (isBeyond.test(node.minus(noise.times(outwards * MARGIN_ROUNDINGS)))) {
            return Optional.of(node);
        }
        for (int move = 0; move < MOVES; move++) {
            W moved = node.plus(noise.times(outwards * FIRST_MOVE_ROUNDINGS * Math.pow(10, move)));
            // Many functions are singular at 0, so the node stays on its side of it.
            W kept = moved.signum() * node.signum() < 0 ? node.scalb(-1 - move) : moved;
            if (isBeyond.test(kept)) {
                return Optional.of(kept);
            }
        }
        return Optional.empty();
    }

    static Refusal inside(Real<?> node) {
        return new Refusal("The fixed node " + node.doubleValue()
                + " lies inside the spectrum, which this rule or method does not allow.");
    }

    /** Puts the fixed node in the place of so many eigenvalues that are nearest to it. */
    static <W extends Real<W>> void pin(List<W> nodes, W fixed, int count) {
        IntStream.range(0, nodes.size())
                .boxed()
                .sorted(Comparator.comparing(i -> nodes.get(i).minus(fixed).abs()))
                .limit(count)
                .toList()
                .forEach(i -> nodes.set(i, fixed));
    }

    /** A node that is negative by rounding alone is 0, so that a semidefinite matrix has a root. */
    static <W extends Real<W>> W snapped(W node, W noise) {
        boolean rounding = node.signum() < 0 && node.negate().isLessThan(noise.times(2 * FIRST_MOVE_ROUNDINGS));
        return rounding ? node.arithmetic().zero() : node;
    }
}
