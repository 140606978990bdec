package abscissa.numerics.internal.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.polynomial.LagrangeBasis;
import abscissa.numerics.internal.special.Special;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The remainder of {@link Subtraction} with a rule of Gauss type (Milovanović and Spalević 2006, section 3). Such a
 * rule is exact just below the degree of its node polynomial W, which has each free node as a zero of even order and so
 * keeps one sign on the support. All is computed from W, since integral minus rule would cancel.
 */
public final class Remainder {
    /** The limit of the degree of W. */
    private static final int HIGHEST_DEGREE = 2000;

    private static final int GUARD_DIGITS = 6;

    private final Measure measure;
    private final Rule rule;
    /** A row of the rule for each zero of W, as often as the zero's order. */
    private final int[] zeros;

    /**
     * The measure |W| dλ on the nodes of a Gauss rule, with its masses in the unit exp(logUnit).
     *
     * @param logPeak the logarithm of the greatest |W| there times the mass of λ, in the same unit
     */
    record Masses<T extends Real<T>>(List<T> nodes, List<T> masses, T logUnit, double logPeak) {
        T total() {
            return masses.stream().reduce(Real::plus).orElseThrow();
        }
    }

    private Remainder(Measure measure, Rule rule, int[] zeros) {
        this.measure = measure;
        this.rule = rule;
        this.zeros = zeros;
    }

    /** The remainder, if the rule is of Gauss type: Gauss, Radau, Lobatto, Turán or Chakalov-Popoviciu. */
    public static Optional<Remainder> of(Measure measure, Rule rule) {
        if (measure.hull().isEmpty()
                || rule.imaginaryNodes().isPresent()
                || rule.operator().isPresent()) {
            return Optional.empty();
        }
        double from = measure.hull().get().from().doubleValue();
        double to = measure.hull().get().to().doubleValue();
        IntStream.Builder rows = IntStream.builder();
        for (Node node : Node.allOf(rule)) {
            int order = node.highestOrder() + 1;
            boolean free = rule.node(node.first()) > from && rule.node(node.first()) < to;
            IntStream.range(0, free ? order + order % 2 : order).forEach(copy -> rows.add(node.first()));
        }
        int[] zeros = rows.build().toArray();
        return rule.polynomialDegree() + 1 >= zeros.length
                ? Optional.of(new Remainder(measure, rule, zeros))
                : Optional.empty();
    }

    /** The degree of W. */
    public int degree() {
        return zeros.length;
    }

    /** The constant γ of integral - rule = γ f^(degree + order + 1)(η), as one number, for a pole of this order. */
    public Numbers constant(int order, Precision<?> precision, Progress progress) {
        requireAffordable();
        Masses<?> masses = masses(degree() / 2 + 1, Precision.atLeast(precision.digits() + GUARD_DIGITS), progress);
        Precision<BigReal> wide = Precision.ofDigits(precision.digits() + GUARD_DIGITS);
        BigReal size = wide.of(masses.logUnit())
                .minus(Special.logGamma(wide.of(degree() + order + 2)))
                .exp()
                .times(wide.of(masses.total()));
        double to = measure.hull().orElseThrow().to().doubleValue();
        return Numbers.of(
                Arrays.stream(zeros).filter(row -> rule.node(row) >= to).count() % 2 == 0 ? size : size.negate());
    }

    void requireAffordable() {
        if (degree() > HIGHEST_DEGREE) {
            throw Refusal.pastLimit("The degree of a rule whose remainder is analysed", degree(), HIGHEST_DEGREE)
                    .about("n");
        }
    }

    Measure measure() {
        return measure;
    }

    /** Whether the rule has this many nodes, each a zero of W of this order. */
    boolean hasNodes(int count, int order) {
        return degree() == count * order
                && Arrays.stream(zeros).distinct().count() == count
                && IntStream.range(0, count).allMatch(node -> zeros[node * order] == zeros[node * order + order - 1]);
    }

    <T extends Real<T>> List<T> zeros(Precision<T> precision) {
        return Arrays.stream(zeros)
                .mapToObj(row -> rule.nodes().get(row, precision))
                .toList();
    }

    <T extends Real<T>> Masses<T> masses(int size, Precision<T> precision, Progress progress) {
        Rule gauss = Gauss.family().rule(measure, size, precision, progress);
        List<T> nodes = gauss.nodes().toList(precision);
        List<T> roots = zeros(precision);
        List<Scaled<T>> masses = new ArrayList<>();
        double peak = Double.NEGATIVE_INFINITY;
        double heaviest = peak;
        for (int index = 0; index < size; index++) {
            progress.check();
            Scaled<T> height = LagrangeBasis.product(roots, -1, nodes.get(index));
            Scaled<T> weight = Scaled.of(gauss.weights(), index, precision);
            masses.add(height.times(weight).abs());
            peak = Math.max(peak, height.log2Abs());
            heaviest = Math.max(heaviest, weight.log2Abs());
        }
        Scaled<T> unit = Scaled.unitOf(masses);
        return new Masses<>(
                nodes,
                masses.stream().map(mass -> mass.over(unit).value()).toList(),
                unit.log(),
                (peak + heaviest - unit.log2Abs()) * Math.log(2) + Math.log(size));
    }
}
