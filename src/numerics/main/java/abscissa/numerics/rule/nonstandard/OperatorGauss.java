package abscissa.numerics.rule.nonstandard;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Sizes;
import abscissa.numerics.internal.polynomial.ModifiedChebyshev;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Gauss rules from the values of an operator A (Milovanović 2013, section 6.2): the sum of w (Af)(x) is exact to degree
 * 2n - 1. They are the ordinary Gauss rules of the moments of the inverse images of the powers of x, and exist while
 * those belong to a positive measure. The quantities {@code low} and {@code high} tell how far A looks.
 */
public final class OperatorGauss implements IndirectFamily {
    /** The limit of n. */
    public static final int MOST_NODES = 300;

    private static final int MOST_FACTORS = 100;
    private static final double LOSS_PER_NODE = 1.5;

    private final Operator operator;

    private OperatorGauss(Operator operator) {
        this.operator = operator;
    }

    /** The rules from plain means over (x - h, x + h). */
    public static OperatorGauss ofAverages(double h) {
        return ofAverages(Exact.of(h));
    }

    public static OperatorGauss ofAverages(Exact h) {
        return new OperatorGauss(new Operator.Average(checked(h)));
    }

    /** The rules from a combination of values h apart and centred on x, whose factors add up to 1. */
    public static OperatorGauss ofDifferences(Exact h, List<Exact> factors) {
        Exact sum = checked(factors, "a").stream().reduce(Exact.ZERO, Exact::plus);
        if (sum.compareTo(Exact.ONE) != 0) {
            throw new Refusal("The factors a must add up to 1, not " + sum.doubleValue() + ".");
        }
        return new OperatorGauss(new Operator.Difference(checked(h), List.copyOf(factors)));
    }

    /** The rules from the sum of factors[j] h^j / j! times the j-th derivative; the first factor is 1. */
    public static OperatorGauss ofDerivatives(Exact h, List<Exact> factors) {
        if (checked(factors, "b").get(0).compareTo(Exact.ONE) != 0) {
            throw new Refusal("The first factor of b must be 1, not " + factors.get(0) + ".");
        }
        return new OperatorGauss(new Operator.Differential(checked(h), List.copyOf(factors)));
    }

    private static Exact checked(Exact h) {
        if (h.signum() < 0 || !h.isFinite()) {
            throw new Refusal("h must be finite and not negative, not " + h + ".");
        }
        return h;
    }

    private static List<Exact> checked(List<Exact> factors, String name) {
        if (factors.isEmpty()
                || factors.size() > MOST_FACTORS
                || !factors.stream().allMatch(Exact::isFinite)) {
            throw new Refusal(name + " must list finite numbers, from one up to the limit of " + MOST_FACTORS + ".");
        }
        return factors;
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        Sizes.check("operator", n, 1, MOST_NODES);
        Rule gauss = Gauss.family().rule(new Preimage(measure, operator), n, precision, progress);
        Rule.Builder rule =
                Rule.with(gauss.nodes(), gauss.weights()).degree(2 * n - 1).operator(operator.name());
        gauss.remarks().forEach(rule::remark);
        if (operator.reach().signum() > 0) {
            rule.quantity(Quantity.list(
                            "low", moved(gauss.nodes(), operator.reach().negate(), precision)))
                    .quantity(Quantity.list("high", moved(gauss.nodes(), operator.reach(), precision)));
        }
        return rule.remark("The weights multiply the " + operator.name() + " operator A of f, not f itself.")
                .build();
    }

    private static <T extends Real<T>> Numbers moved(Numbers nodes, Exact shift, Precision<T> precision) {
        return Numbers.of(
                nodes.toList(precision).stream().map(shift.in(precision)::plus).toList());
    }

    @Override
    public List<RuleSum> readings(
            Rule rule, Formula integrand, Measure measure, Precision<?> precision, Progress progress) {
        return readings(rule.nodes(), integrand, precision, progress);
    }

    private <T extends Real<T>> List<RuleSum> readings(
            Numbers nodes, Formula integrand, Precision<T> precision, Progress progress) {
        return nodes.toList(precision).stream()
                .map(node -> operator.apply(integrand, node, fraction -> progress.check()))
                .toList();
    }

    /** The measure against which Af has the integral that f has against the given one. */
    private record Preimage(Measure measure, Operator operator) implements Measure {
        @Override
        public <T extends Real<T>> Recurrence<T> recurrence(int count, Precision<T> precision, Progress progress) {
            List<Numbers> lists = MomentDigits.lists(
                    precision,
                    (int) (LOSS_PER_NODE * count),
                    working -> once(count, working, fraction -> progress.check()));
            return new Recurrence<>(lists.get(0).toList(precision), lists.get(1).toList(precision));
        }

        private List<List<BigReal>> once(int count, Precision<BigReal> precision, Progress progress) {
            Recurrence<BigReal> given = measure.recurrence(count, precision, progress);
            List<BigReal> moments =
                    new ArrayList<>(MomentDigits.centralMoments(given, measure.isSymmetric(), progress));
            List<BigReal> powers = operator.onPowers(moments.size(), precision);
            for (int k = 1; k < moments.size(); k++) {
                progress.check();
                BigReal binomial = precision.one();
                for (int j = 1; j <= k; j++) {
                    binomial = binomial.times(k - j + 1).over(j);
                    moments.set(
                            k,
                            moments.get(k).minus(binomial.times(powers.get(j)).times(moments.get(k - j))));
                }
            }
            Recurrence<BigReal> found = ModifiedChebyshev.recurrence(moments, progress);
            for (int k = 1; k < count; k++) {
                // At the limit of h a coefficient is 0, and comes out as rounding of either sign.
                double noise = given.beta(k).log10Abs() - (precision.digits() - LOSS_PER_NODE * count) * 0.7;
                if (found.beta(k).signum() <= 0 || found.beta(k).log10Abs() < noise) {
                    throw new Refusal("No rule with " + count + " real nodes and positive weights exists for this"
                            + " operator: make h smaller, or n at most " + k + ".");
                }
            }
            return List.of(found.alpha().stream().map(given.alpha(0)::plus).toList(), found.beta());
        }

        @Override
        public Optional<Interval> hull() {
            return Optional.empty();
        }

        @Override
        public Optional<Makeup> makeup() {
            return Optional.empty();
        }
    }
}
