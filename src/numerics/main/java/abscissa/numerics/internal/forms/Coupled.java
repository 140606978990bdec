package abscissa.numerics.internal.forms;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What K products with A tell: a Jacobi matrix of order K, and its coupling to the next row.
 *
 * @param noise one rounding of ‖A‖ in the precision of the products
 */
record Coupled<W extends Real<W>>(Recurrence<W> matrix, W coupling, W noise) {
    static <T extends Real<T>, W extends Real<W>> Coupled<W> of(
            List<T> alpha, List<T> beta, T noise, Precision<W> working) {
        return new Coupled<>(
                new Recurrence<>(alpha, beta.subList(0, alpha.size())).map(working::of),
                working.of(beta.get(alpha.size())),
                working.of(noise));
    }

    int size() {
        return matrix.size();
    }

    /** The pivots of J - zI. One that is zero is passed on as a tiny one. */
    List<W> pivots(W shift) {
        List<W> pivots = new ArrayList<>();
        for (int k = 0; k < size(); k++) {
            W pivot = matrix.alpha(k).minus(shift);
            if (k > 0) {
                W before = pivots.get(k - 1);
                pivot = pivot.minus(matrix.beta(k).over(before.isZero() ? noise.scalb(-60) : before));
            }
            pivots.add(pivot);
        }
        return pivots;
    }

    /** Whether the point lies beyond all Ritz values on that side. */
    boolean isBeyond(W point, int outwards) {
        return pivots(point).stream().allMatch(pivot -> pivot.signum() == -outwards);
    }

    /** The matrix of order K + 1 with this node as an eigenvalue. */
    Recurrence<W> radau(W node) {
        if (coupling.isZero()) {
            throw TwoSidedLanczos.breakdown(size());
        }
        return bordered(node.plus(coupling.over(lastPivot(node))), coupling);
    }

    /** The matrix of order K + 1 with both nodes as eigenvalues. */
    Recurrence<W> lobatto(W left, W right) {
        W pivot = lastPivot(left);
        W beta =
                right.minus(left).over(pivot.reciprocal().minus(lastPivot(right).reciprocal()));
        if (!beta.isFinite() || beta.isZero()) {
            throw new Refusal("No Lobatto rule has these two nodes at step " + size() + ".");
        }
        return bordered(left.plus(beta.over(pivot)), beta);
    }

    Recurrence<W> antiGauss() {
        List<W> beta = new ArrayList<>(matrix.beta());
        beta.set(size() - 1, beta.get(size() - 1).times(2));
        return new Recurrence<>(matrix.alpha(), beta);
    }

    private W lastPivot(W node) {
        W pivot = pivots(node).get(size() - 1);
        if (!pivot.abs().isGreaterThan(noise.times(4).min(node.abs().times(1e-3)))) {
            throw new Refusal("The fixed node " + node.doubleValue() + " is a Ritz value of step " + size()
                    + ", where the rule does not exist. Move the node or change the steps.");
        }
        return pivot;
    }

    private Recurrence<W> bordered(W alpha, W beta) {
        return new Recurrence<>(
                Stream.concat(matrix.alpha().stream(), Stream.of(alpha)).toList(),
                Stream.concat(matrix.beta().stream(), Stream.of(beta)).toList());
    }
}
