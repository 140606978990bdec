package abscissa.numerics.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.polynomial.JacobiMatrix;
import abscissa.numerics.polynomial.Lanczos;
import abscissa.numerics.polynomial.PointSet;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.polynomial.Spectrum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The generalised Radau and Lobatto rules of Gautschi (2004) for a spectral measure. A plain rule of the same degree
 * stands in for the measure, so m free nodes and R fixed ones take m + ⌊R/2⌋ products.
 */
final class MultipleNodes<W extends Real<W>> {
    private final Coupled<W> coupled;
    private final List<FormRule.Node<W>> fixed;
    private final int freeCount;
    private final Precision<W> working;

    MultipleNodes(Coupled<W> coupled, List<FormRule.Node<W>> fixed, int freeCount) {
        this.coupled = coupled;
        this.fixed = fixed;
        this.freeCount = freeCount;
        working = coupled.noise().arithmetic();
    }

    void addTo(Rows<W> rows, Progress progress) {
        List<W> odd = fixed.stream()
                .filter(node -> node.multiplicity() % 2 == 1)
                .map(FormRule.Node::at)
                .toList();
        Recurrence<W> matrix = odd.size() == 1 ? coupled.radau(odd.get(0)) : coupled.matrix();
        Spectrum<W> base = JacobiMatrix.solve(matrix.withMass(working.one()), progress);
        List<W> points = base.nodes();
        if (odd.size() == 1) {
            Clearance.pin(points, odd.get(0), 1);
        }
        List<W> masses = base.weights();
        List<W> free = new ArrayList<>();
        if (freeCount > 0) {
            int[] kept = IntStream.range(0, points.size())
                    .filter(i -> masses.get(i).times(vanishing(points.get(i))).signum() > 0)
                    .toArray();
            PointSet<W> modified = PointSet.of(
                    IntStream.of(kept).mapToObj(points::get).toList(),
                    IntStream.of(kept)
                            .mapToObj(i -> masses.get(i).times(vanishing(points.get(i))))
                            .toList(),
                    working);
            Spectrum<W> inner = JacobiMatrix.solve(Lanczos.recurrence(modified, freeCount, progress), progress);
            free.addAll(inner.nodes());
            for (int i = 0; i < freeCount; i++) {
                rows.add(
                        free.get(i),
                        0,
                        inner.weight(i).value().over(vanishing(free.get(i))).times(matrix.mass()));
            }
        }
        for (FormRule.Node<W> node : fixed) {
            progress.check();
            rows.addTaylor(
                    node.at(),
                    taylorWeights(node, free, points, masses).stream()
                            .map(matrix.mass()::times)
                            .toList());
        }
    }

    /** The modulus of the polynomial of the fixed nodes, in units of ‖A‖ so that it stays in range. */
    private W vanishing(W x) {
        W unit = coupled.coupling().sqrt();
        W product = working.one();
        for (FormRule.Node<W> node : fixed) {
            product = product.times(x.minus(node.at()).over(unit).abs().pow(node.multiplicity()));
        }
        return product;
    }

    /** A polynomial that is 1 at this node and is lost on every other row of the rule. */
    private <S extends Scalar<S>> S isolating(FormRule.Node<W> node, List<W> free, S x) {
        Function<W, S> factor = root -> x.minus(x.arithmetic().of(root))
                .times(x.arithmetic().of(node.at().minus(root).reciprocal()));
        S product = x.arithmetic().one();
        for (W root : free) {
            product = product.times(factor.apply(root).square());
        }
        for (FormRule.Node<W> other : fixed) {
            product = other.equals(node)
                    ? product
                    : product.times(factor.apply(other.at()).pow(other.multiplicity()));
        }
        return product;
    }

    private List<W> taylorWeights(FormRule.Node<W> node, List<W> free, List<W> points, List<W> masses) {
        int count = node.multiplicity();
        List<W> weights = new ArrayList<>(Collections.nCopies(count, working.zero()));
        for (int i = 0; i < points.size(); i++) {
            W term = masses.get(i).times(isolating(node, free, points.get(i)));
            for (int order = 0; order < count; order++) {
                weights.set(order, weights.get(order).plus(term));
                term = term.times(points.get(i).minus(node.at()));
            }
        }
        Series<W> taylor = isolating(node, free, Series.variable(node.at(), count));
        for (int order = count - 2; order >= 0; order--) {
            for (int higher = order + 1; higher < count; higher++) {
                weights.set(
                        order, weights.get(order).minus(weights.get(higher).times(taylor.coefficient(higher - order))));
            }
        }
        return weights;
    }
}
