package abscissa.numerics.rule.interpolatory;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.polynomial.LagrangeBasis;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The monic polynomial that vanishes at the nodes, expanded in the measure's orthogonal polynomials. Its coefficients
 * give the interpolatory weights in O(n²), and the rule's degree (Gautschi 1999, Theorem 2.1).
 */
final class NodePolynomial<T extends Real<T>> {
    private final List<T> nodes;
    private final Recurrence<T> recurrence;
    private final List<T> coefficients = new ArrayList<>();
    private final T zero;

    /** The recurrence needs as many pairs as there are nodes. */
    NodePolynomial(List<T> nodes, Recurrence<T> recurrence, Progress progress) {
        this.nodes = nodes;
        this.recurrence = recurrence;
        zero = recurrence.mass().arithmetic().zero();
        coefficients.add(zero.plus(1));
        for (T node : nodes) {
            progress.report((double) coefficients.size() / nodes.size());
            multiplyByFactorAt(node);
        }
    }

    private void multiplyByFactorAt(T node) {
        int degree = coefficients.size() - 1;
        T below = zero;
        for (int k = 0; k <= degree; k++) {
            T own = coefficients.get(k);
            T next = below.plus(own.times(recurrence.alpha(k).minus(node)));
            coefficients.set(k, k < degree ? next.plus(coefficients.get(k + 1).times(recurrence.beta(k + 1))) : next);
            below = own;
        }
        coefficients.add(below);
    }

    /** The integral of a node's Lagrange polynomial, by Clenshaw's sum over the polynomials of the second kind. */
    T weight(int index) {
        T node = nodes.get(index);
        int size = nodes.size();
        T current = coefficients.get(size);
        T later = zero;
        for (int k = size - 1; k >= 1; k--) {
            T next = coefficients.get(k).plus(node.minus(recurrence.alpha(k)).times(current));
            if (k + 1 < size) {
                next = next.minus(recurrence.beta(k + 1).times(later));
            }
            later = current;
            current = next;
        }
        return recurrence
                .mass()
                .times(current)
                .over(LagrangeBasis.product(nodes, index, node).value());
    }

    /** The cosines of its angles with the orthogonal polynomials of lower degree. This needs one more pair. */
    List<T> cosines() {
        List<T> components = new ArrayList<>();
        T norm = zero.plus(1);
        T squares = zero;
        for (int k = 0; k < coefficients.size(); k++) {
            norm = norm.times(recurrence.beta(k).sqrt());
            components.add(coefficients.get(k).times(norm));
            squares = squares.plus(components.get(k).square());
        }
        T length = squares.sqrt();
        return components.subList(0, nodes.size()).stream()
                .map(component -> component.over(length))
                .toList();
    }

    static Numbers requireInRange(Numbers weights, Precision<?> precision) {
        if (Precision.DOUBLE.equals(precision)
                && Arrays.stream(weights.toArray()).anyMatch(Double::isInfinite)) {
            throw new Refusal("The weights are past the limit of 1.8e308 of double precision: ask for digits.");
        }
        return weights;
    }
}
