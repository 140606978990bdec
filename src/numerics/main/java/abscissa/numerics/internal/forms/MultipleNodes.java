package abscissa.numerics.internal.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.internal.polynomial.Lanczos;
import abscissa.numerics.internal.polynomial.PointSet;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The generalised Radau and Lobatto rules of Gautschi (2004) for a spectral measure. A plain rule of the same degree
 * stands in for the measure, so m free nodes and R fixed ones take m + ⌊R/2⌋ products. The free nodes are the Gauss
 * nodes of that measure times the modulus of the fixed nodes' polynomial.
 */
final class MultipleNodes<W extends Real<W>> {
    private final List<FormRule.Node<W>> fixed;
    private final int freeCount;
    private final Precision<W> working;
    private final W mass;
    private final List<W> points;
    private final List<W> shares;

    /** Distances are measured in this, so that their powers stay in range. */
    private final W unit;

    private final Recurrence<W> modified;

    MultipleNodes(Coupled<W> coupled, List<FormRule.Node<W>> fixed, int freeCount, Progress progress) {
        this.fixed = fixed;
        this.freeCount = freeCount;
        working = coupled.noise().arithmetic();
        mass = coupled.matrix().mass();
        List<W> odd = fixed.stream()
                .filter(node -> node.multiplicity() % 2 == 1)
                .map(FormRule.Node::at)
                .toList();
        Recurrence<W> matrix = odd.size() == 1 ? coupled.radau(odd.get(0)) : coupled.matrix();
        Spectrum<W> base = JacobiMatrix.solve(matrix.withMass(working.one()), progress);
        points = base.nodes();
        if (odd.size() == 1) {
            Clearance.pin(points, odd.get(0), 1);
        }
        shares = base.weights();
        unit = points.stream()
                .map(point -> point.minus(fixed.get(0).at()).abs())
                .reduce(W::max)
                .orElseThrow();
        IntFunction<W> weighted = i -> shares.get(i).times(vanishing(fixed, points.get(i)));
        int[] kept = IntStream.range(0, points.size())
                .filter(i -> weighted.apply(i).signum() > 0)
                .toArray();
        modified = Lanczos.recurrence(
                PointSet.of(
                        IntStream.of(kept).mapToObj(points::get).toList(),
                        IntStream.of(kept).mapToObj(weighted).toList(),
                        working),
                Math.max(kept.length, freeCount + 1),
                progress);
    }

    void addTo(Rows<W> rows, Progress progress) {
        Spectrum<W> free = JacobiMatrix.solve(modified.first(freeCount), progress);
        for (int i = 0; i < freeCount; i++) {
            rows.add(
                    free.node(i),
                    0,
                    free.weight(i).value().over(vanishing(fixed, free.node(i))).times(mass));
        }
        for (FormRule.Node<W> node : fixed) {
            progress.check();
            rows.addTaylor(
                    node.at(), taylorWeights(node).stream().map(mass::times).toList());
        }
    }

    /** The modulus of the polynomial of these nodes. */
    private W vanishing(List<FormRule.Node<W>> nodes, W x) {
        return nodes.stream()
                .map(node -> x.minus(node.at()).over(unit).abs().pow(node.multiplicity()))
                .reduce(working.one(), W::times);
    }

    /**
     * The rule is exact for (x - z)^j g, where g is 1 at the node z and is lost on all other rows. Summing that over the
     * points would lose every digit at a Ritz value that has converged. But the sums are Taylor coefficients of a diagonal
     * entry of the modified matrix's resolvent, which its pivots give stably.
     */
    private List<W> taylorWeights(FormRule.Node<W> node) {
        int count = node.multiplicity();
        List<FormRule.Node<W>> others =
                fixed.stream().filter(other -> !other.equals(node)).toList();
        Series<W> x = Series.variable(node.at(), count);
        Function<W, Series<W>> constant = value -> Series.constant(value, count);
        UnaryOperator<Series<W>> normalised = series -> series.over(constant.apply(series.coefficient(0)));
        Series<W> isolating = others.stream()
                .map(other ->
                        normalised.apply(x.minus(constant.apply(other.at()))).pow(other.multiplicity()))
                .reduce(constant.apply(working.one()), Series::times);
        W scale = modified.mass().times(unit.times(-node.outwards()).pow(count)).over(vanishing(others, node.at()));
        Series<W> pivot = constant.apply(modified.alpha(0)).minus(x);
        for (int k = 1; k <= freeCount; k++) {
            isolating = isolating.times(normalised.apply(pivot).square());
            scale = scale.times(modified.beta(k).over(pivot.coefficient(0).square()));
            pivot = constant.apply(modified.alpha(k))
                    .minus(x)
                    .minus(constant.apply(modified.beta(k)).over(pivot));
        }
        Series<W> tail = constant.apply(working.zero());
        for (int k = modified.size() - 1; k > freeCount; k--) {
            tail = constant.apply(modified.beta(k))
                    .over(constant.apply(modified.alpha(k)).minus(x).minus(tail));
        }
        Series<W> resolvent = pivot.minus(tail).reciprocal();
        int atNode = points.indexOf(node.at());
        List<W> weights = new ArrayList<>(Collections.nCopies(count, working.zero()));
        for (int order = count - 1; order >= 0; order--) {
            W weight = resolvent.coefficient(count - 1 - order).times(scale);
            for (int higher = order + 1; higher < count; higher++) {
                weight = weight.minus(weights.get(higher).times(isolating.coefficient(higher - order)));
            }
            weights.set(order, order == 0 && atNode >= 0 ? weight.plus(shares.get(atNode)) : weight);
        }
        return weights;
    }
}
