package abscissa.numerics.rule.gauss;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Generalised Radau and Lobatto rules, which take derivatives at the ends (Gautschi 2004). The free nodes are the Gauss
 * nodes of the measure times the distances from the ends. The triangular system (2.2)-(2.6) for the end weights is
 * solved in closed form, as sums whose terms have one sign.
 */
final class MultipleEnds<T extends Real<T>> {
    private final EndRule shape;
    private final Working<T> working;
    private final List<T> places;

    /** A factor ((x - at)/(end - at))^power of the polynomial that vanishes at all nodes but one end. */
    private record Factor<T extends Real<T>>(T at, int power, T inverseDistance) {}

    MultipleEnds(EndRule shape, Working<T> working) {
        this.shape = shape;
        this.working = working;
        places = shape.ends().stream()
                .map(end -> end.node(shape.measure()).in(working.arithmetic()))
                .toList();
    }

    Rule rule() {
        int free = shape.freeNodes();
        Recurrence<T> given = working.recurrence(shape.measure(), free + shape.conditions());
        Spectrum<T> inner = freeRows(given);
        Spectrum<T> exact = working.solve(given.first(free + (shape.conditions() + 1) / 2));
        List<T> nodes = inner.nodes();
        List<Scaled<T>> weights =
                new ArrayList<>(IntStream.range(0, free).mapToObj(inner::weight).toList());
        int[] orders = new int[free + shape.conditions()];
        for (int which = 0; which < places.size(); which++) {
            FixedEnd end = shape.ends().get(which);
            int row = end.isLeft() ? 0 : nodes.size();
            nodes.addAll(row, Collections.nCopies(end.multiplicity(), places.get(which)));
            weights.addAll(row, endWeights(which, otherFactors(which, inner), exact));
            for (int order = 0; order < end.multiplicity(); order++) {
                orders[row + order] = order;
            }
        }
        return working.rule(Spectrum.of(nodes, weights))
                .orders(orders)
                .degree(shape.degree())
                .build();
    }

    private Spectrum<T> freeRows(Recurrence<T> given) {
        if (shape.freeNodes() == 0) {
            for (FixedEnd end : shape.ends()) {
                end.ratios(shape.measure(), given, 1, working);
            }
            return Spectrum.<T>of(List.of(), List.of());
        }
        Recurrence<T> modified = given;
        Scaled<T> mass = Scaled.of(given.mass());
        for (FixedEnd end : shape.ends()) {
            for (int time = 0; time < end.multiplicity(); time++) {
                working.progress().check();
                List<T> ratios = end.ratios(shape.measure(), modified, modified.size() - 1, working);
                mass = mass.times(ratios.get(0).abs());
                modified = timesDistance(modified, ratios);
            }
        }
        if (isBalanced(given.alpha(0))) {
            modified = new Recurrence<>(Collections.nCopies(modified.size(), given.alpha(0)), modified.beta());
        }
        Spectrum<T> gauss = working.solve(modified);
        List<Scaled<T>> weights = new ArrayList<>();
        for (int row = 0; row < gauss.size(); row++) {
            Scaled<T> weight = gauss.weight(row).times(mass);
            for (int which = 0; which < places.size(); which++) {
                T distance = gauss.node(row).minus(places.get(which)).abs();
                weight = weight.over(power(distance, shape.ends().get(which).multiplicity()));
            }
            weights.add(weight);
        }
        return Spectrum.of(gauss.nodes(), weights);
    }

    private boolean isBalanced(T centre) {
        return shape.measure().isSymmetric()
                && places.size() == 2
                && 2 * shape.ends().get(0).multiplicity() == shape.conditions()
                && places.get(0).plus(places.get(1)).scalb(-1).compareTo(centre) == 0;
    }

    /** Christoffel's modification by the distance from a point, with the mass set to 1. It costs one pair. */
    private Recurrence<T> timesDistance(Recurrence<T> given, List<T> ratios) {
        List<T> alpha = new ArrayList<>();
        List<T> beta = new ArrayList<>();
        for (int k = 0; k + 1 < given.size(); k++) {
            // This form has no difference of two ratios, which would cancel for a far point.
            T pull = given.beta(k + 1).over(ratios.get(k)).negate();
            alpha.add(given.alpha(k)
                    .plus(k == 0 ? pull : pull.plus(given.beta(k).over(ratios.get(k - 1)))));
            beta.add(
                    k == 0
                            ? working.arithmetic().one()
                            : given.beta(k).times(ratios.get(k).over(ratios.get(k - 1))));
        }
        return new Recurrence<>(alpha, beta);
    }

    private List<Factor<T>> otherFactors(int which, Spectrum<T> inner) {
        T end = places.get(which);
        List<Factor<T>> factors = new ArrayList<>();
        for (T node : inner.nodes()) {
            factors.add(new Factor<>(node, 2, node.minus(end).reciprocal()));
        }
        if (places.size() == 2) {
            T other = places.get(1 - which);
            factors.add(new Factor<>(
                    other,
                    shape.ends().get(1 - which).multiplicity(),
                    other.minus(end).reciprocal()));
        }
        return factors;
    }

    private List<Scaled<T>> endWeights(int which, List<Factor<T>> factors, Spectrum<T> exact) {
        int multiplicity = shape.ends().get(which).multiplicity();
        List<Scaled<T>> moments = moments(places.get(which), multiplicity, factors, exact);
        List<Scaled<T>> series = reciprocalSeries(multiplicity, factors);
        List<Scaled<T>> weights = new ArrayList<>();
        Scaled<T> factorial = Scaled.of(working.arithmetic().one());
        for (int order = 0; order < multiplicity; order++) {
            factorial = factorial.times(working.arithmetic().of(Math.max(order, 1)));
            Scaled<T> sum = zero();
            for (int k = order; k < multiplicity; k++) {
                sum = sum.plus(series.get(k - order).times(moments.get(k)));
            }
            weights.add(sum.over(factorial));
        }
        return weights;
    }

    /** The integrals of (x - end)^k times the product of the factors. */
    private List<Scaled<T>> moments(T end, int count, List<Factor<T>> factors, Spectrum<T> exact) {
        List<Scaled<T>> moments = new ArrayList<>(Collections.nCopies(count, zero()));
        for (int row = 0; row < exact.size(); row++) {
            working.progress().check();
            T x = exact.node(row);
            Scaled<T> term = exact.weight(row);
            for (Factor<T> factor : factors) {
                T ratio = factor.at().minus(x).times(factor.inverseDistance());
                term = factor.power() == 2 ? term.times(ratio.square()) : term.times(power(ratio, factor.power()));
            }
            for (int k = 0; k < count; k++) {
                moments.set(k, moments.get(k).plus(term));
                term = term.times(x.minus(end));
            }
        }
        return moments;
    }

    /** The Taylor coefficients at the end of 1 over the product of the factors, by Newton's identities. */
    private List<Scaled<T>> reciprocalSeries(int count, List<Factor<T>> factors) {
        List<Scaled<T>> powerSums = new ArrayList<>(Collections.nCopies(count, zero()));
        for (Factor<T> factor : factors) {
            working.progress().check();
            Scaled<T> term = Scaled.of(working.arithmetic().of(factor.power()));
            for (int k = 1; k < count; k++) {
                term = term.times(factor.inverseDistance());
                powerSums.set(k, powerSums.get(k).plus(term));
            }
        }
        List<Scaled<T>> series =
                new ArrayList<>(List.of(Scaled.of(working.arithmetic().one())));
        for (int k = 1; k < count; k++) {
            Scaled<T> sum = zero();
            for (int j = 1; j <= k; j++) {
                sum = sum.plus(powerSums.get(j).times(series.get(k - j)));
            }
            series.add(sum.over(working.arithmetic().of(k)));
        }
        return series;
    }

    private Scaled<T> power(T base, int exponent) {
        if (exponent == 1) {
            return Scaled.of(base);
        }
        Scaled<T> root = power(base, exponent / 2);
        return exponent % 2 == 0 ? root.times(root) : root.times(root).times(base);
    }

    private Scaled<T> zero() {
        return Scaled.of(working.arithmetic().zero());
    }
}
