package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The weights of a rule with multiple nodes: the triangular systems of Gautschi and Milovanović (1997, Theorem 3.3),
 * solved by a power series. Every other free node enters with one power more than theirs, so that the integrands keep
 * their sign and small weights their digits.
 *
 * @param <T> the kind of real
 */
final class MultipleWeights<T extends Real<T>> {
    private final MultipleNodes<T> problem;
    private final NodalProduct<T> nodal;
    private final Masses<T> terms;
    private final Scaled<T> zero;
    private final Scaled<T> one;

    private MultipleWeights(MultipleNodes<T> problem, List<T> free) {
        this.problem = problem;
        nodal = problem.nodal(free);
        terms = problem.masses().times(nodal, problem.working().progress());
        zero = Scaled.of(problem.working().arithmetic().zero());
        one = Scaled.of(problem.working().arithmetic().one());
    }

    /** The rule whose free nodes the search finds. */
    static Rule rule(
            Measure measure,
            Multiplicities multiplicities,
            MultipleNodes.Search search,
            Precision<?> precision,
            Progress progress) {
        return Working.run(precision, progress, new Working.Construction() {
            @Override
            public <W extends Real<W>> Rule build(Working<W> working) {
                MultipleNodes<W> problem = new MultipleNodes<>(measure, multiplicities, working);
                return new MultipleWeights<>(problem, problem.polished(search.nodes(problem))).rule();
            }
        });
    }

    private Rule rule() {
        int count = nodal.roots().size();
        boolean symmetric = problem.centre().isPresent();
        List<List<Scaled<T>>> weights = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int twin = count - 1 - index;
            problem.working().progress().report(0.7 + 0.3 * Math.min(1, (symmetric ? 2.0 : 1) * index / count));
            weights.add(
                    symmetric && twin < index
                            ? reflected(weights.get(twin))
                            : weightsAt(index, symmetric && twin == index));
        }
        Rule.Builder rule =
                assembled(nodal.roots(), weights, terms.total(), problem.multiplicities(), problem.working());
        problem.remarks().forEach(rule::remark);
        return rule.build();
    }

    /**
     * Starts the rule with these weights of f, f', f'', ... at each node.
     *
     * @param remainder what it leaves of the integral of x^(d+1)
     */
    static <T extends Real<T>> Rule.Builder assembled(
            List<T> nodes,
            List<List<Scaled<T>>> weights,
            Scaled<T> remainder,
            Multiplicities multiplicities,
            Working<T> working) {
        List<T> rowNodes = new ArrayList<>();
        List<Scaled<T>> rowWeights = new ArrayList<>();
        IntStream.Builder orders = IntStream.builder();
        for (int index = 0; index < nodes.size(); index++) {
            rowNodes.addAll(Collections.nCopies(weights.get(index).size(), nodes.get(index)));
            rowWeights.addAll(weights.get(index));
            IntStream.range(0, weights.get(index).size()).forEach(orders);
        }
        int degree = multiplicities.degree();
        Scaled<T> factorial = Scaled.of(working.arithmetic().one());
        for (int k = 2; k <= degree + 1; k++) {
            factorial = factorial.times(working.arithmetic().of(k));
        }
        Numbers constant = working.weights(Spectrum.of(nodes.subList(0, 1), List.of(remainder.over(factorial))));
        return Rule.with(working.numbers(rowNodes), working.weights(Spectrum.of(rowNodes, rowWeights)))
                .orders(orders.build().toArray())
                .degree(degree)
                .quantity(Quantity.number("error-constant", constant));
    }

    /** The weights of a node's mirror image. */
    static <T extends Real<T>> List<Scaled<T>> reflected(List<Scaled<T>> weights) {
        return IntStream.range(0, weights.size())
                .mapToObj(order ->
                        order % 2 == 0 ? weights.get(order) : weights.get(order).negate())
                .toList();
    }

    private List<Scaled<T>> weightsAt(int index, boolean atCentre) {
        Multiplicities multiplicities = problem.multiplicities();
        boolean fixed = (index == 0 && multiplicities.left() > 0)
                || (index == nodal.roots().size() - 1 && multiplicities.right() > 0);
        int multiplicity = nodal.exponents().get(index) - (fixed ? 0 : 1);
        Sized<T> moments = moments(index, multiplicity, fixed);
        Sized<T> series = reciprocalSeries(index, multiplicity);
        Scaled<T> divisor = nodal.without(index, nodal.roots().get(index));
        List<Scaled<T>> weights = new ArrayList<>();
        for (int order = 0; order < multiplicity; order++) {
            divisor = divisor.times(one.mantissa().times(Math.max(1, order)));
            Scaled<T> sum = zero;
            double largest = Double.NEGATIVE_INFINITY;
            for (int k = 0; order + k < multiplicity; k++) {
                sum = sum.plus(series.values().get(k).times(moments.values().get(order + k)));
                largest = Math.max(largest, series.logSizes()[k] + moments.logSizes()[order + k]);
            }
            if (atCentre && order % 2 == 1) {
                weights.add(zero);
            } else {
                T trusted = problem.trusted(sum.mantissa(), (largest - sum.exponent()) * Math.log10(2), multiplicity);
                weights.add(trusted.isZero() ? zero : sum.over(divisor));
            }
        }
        return weights;
    }

    /** Sums, with the binary logarithms of the sizes that their rounding errors are proportional to. */
    private record Sized<T extends Real<T>>(List<Scaled<T>> values, double[] logSizes) {}

    /** The integrals of (x - node)^k times the factors of the other nodes. */
    private Sized<T> moments(int index, int count, boolean fixed) {
        List<Scaled<T>> moments = new ArrayList<>(Collections.nCopies(count, zero));
        for (int j = 0; j < terms.size(); j++) {
            problem.working().progress().check();
            Scaled<T> inverse = one.over(
                    NodalProduct.gap(terms.points().get(j), nodal.roots().get(index)));
            Scaled<T> term =
                    fixed ? terms.masses().get(j) : terms.masses().get(j).times(inverse);
            for (int k = count - 1; k >= 0; k--) {
                term = term.times(inverse);
                moments.set(k, moments.get(k).plus(term));
            }
        }
        double[] sizes = moments.stream().mapToDouble(Scaled::log2Abs).toArray();
        // Only the odd moments about a free node cancel, and their neighbours bound their terms.
        for (int k = 1; !fixed && k < count; k += 2) {
            sizes[k] = (sizes[k - 1] + sizes[k + 1]) / 2;
        }
        return new Sized<>(moments, sizes);
    }

    /** The Taylor coefficients at a node of 1 over the other nodes' factors, scaled to start with 1. */
    private Sized<T> reciprocalSeries(int index, int count) {
        List<Scaled<T>> powerSums = new ArrayList<>(Collections.nCopies(count, zero));
        double logNearness = Double.NEGATIVE_INFINITY;
        double logFirstSum = Double.NEGATIVE_INFINITY;
        for (int other = 0; other < nodal.roots().size() && count > 1; other++) {
            if (other != index) {
                Scaled<T> inverse =
                        one.over(nodal.roots().get(other).minus(nodal.roots().get(index)));
                Scaled<T> term =
                        Scaled.of(one.mantissa().times(nodal.exponents().get(other)));
                for (int power = 1; power < count; power++) {
                    term = term.times(inverse);
                    powerSums.set(power, powerSums.get(power).plus(term));
                }
                double logInverse = inverse.log2Abs();
                logNearness = Math.max(logNearness, logInverse);
                logFirstSum = Math.max(
                        logFirstSum, logInverse + Math.log(nodal.exponents().get(other)) / Math.log(2));
            }
        }
        List<Scaled<T>> series = new ArrayList<>(List.of(one));
        double[] sizes = new double[count];
        double carried = Double.NEGATIVE_INFINITY;
        for (int k = 1; k < count; k++) {
            Scaled<T> sum = zero;
            for (int power = 1; power <= k; power++) {
                sum = sum.plus(powerSums.get(power).times(series.get(k - power)));
            }
            series.add(sum.over(one.mantissa().times(k)));
            carried = Math.max(
                    carried + logNearness, logFirstSum + series.get(k - 1).log2Abs());
            sizes[k] = Math.max(carried, series.get(k).log2Abs());
        }
        return new Sized<>(series, sizes);
    }
}
