package abscissa.numerics.internal.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The rule that has the pole as a node too: the integrand's Taylor polynomial at the pole is integrated exactly, and
 * the smooth rest by a given rule (Gautschi's modified rule; Milovanović and Spalević 2006, (2.1)). It gains order + 1
 * degrees on the given rule.
 *
 * <p>Its weights grow without bound and cancel as the pole nears a node. They are therefore built and summed with as
 * many more digits as will cancel. The given rule needs no more digits: its rounding only disturbs the smooth rest.
 */
public final class Subtraction implements PoleMethod {
    /** The limit of the given rule's rows. */
    public static final int MOST_ROWS = 100_000;

    private static final int GUARD_DIGITS = 3;
    private static final int KEPT_PRECISIONS = 8;

    private final Formula function;
    private final List<Formula> roughSpots;
    private final Rule rule;
    private final List<Node> nodes;
    private final Precision<?> target;
    private final boolean naive;
    private final double length;
    private final Map<Precision<?>, Sampled<?>> sampled = new ConcurrentHashMap<>();

    private Subtraction(Formula function, Measure measure, Rule rule, Precision<?> target, boolean naive) {
        if (rule.size() > MOST_ROWS) {
            throw Refusal.pastLimit("The rows of a rule for a principal value", rule.size(), MOST_ROWS)
                    .about("n");
        }
        this.function = Derivatives.requireReal(function);
        this.rule = rule;
        this.target = target;
        this.naive = naive;
        roughSpots = function.roughSpots();
        nodes = Node.allOf(rule);
        length = measure.hull()
                .filter(Interval::isBounded)
                .map(hull -> hull.to().minus(hull.from()).doubleValue())
                .orElse(Math.max(1, rule.node(rule.size() - 1) - rule.node(0)));
    }

    /** The method that keeps the digits of the precision wherever the pole is. */
    public static PoleMethod stable(Formula function, Measure measure, Rule rule, Precision<?> precision) {
        return new Subtraction(function, measure, rule, precision, false);
    }

    /** The method that builds and sums the weights at the precision itself, and so shows their cancellation. */
    public static PoleMethod naive(Formula function, Measure measure, Rule rule, Precision<?> precision) {
        return new Subtraction(function, measure, rule, precision, true);
    }

    @Override
    public PoleSum sum(Pole pole, WeightParts parts, Progress progress) {
        double[] logGaps = logGaps(pole, Precision.atLeast(target.digits() + 1));
        double scale = Math.max(Math.abs(pole.at().doubleValue()), Math.min(1, length) / 1000);
        double rounding = Math.log10(scale) + (target.equals(Precision.DOUBLE) ? -15.5 : 5 - target.digits());
        int nearest = IntStream.range(0, logGaps.length)
                .reduce((a, b) -> logGaps[a] <= logGaps[b] ? a : b)
                .orElseThrow();
        int met = logGaps[nearest] <= rounding ? nearest : -1;
        Numbers ofWeight = parts.to(target.digits() + 1);
        if (naive) {
            return sampled(target).sum(pole, met, ofWeight, Double.POSITIVE_INFINITY, progress);
        }
        int loss = lostDigits(pole, logGaps, met);
        int highest = pole.order() + (met < 0 ? 0 : nodes.get(met).highestOrder() + 1);
        int digits = target.digits()
                + GUARD_DIGITS
                + loss
                + Derivatives.lostDigits(roughSpots, pole.at().doubleValue(), highest);
        return WorkingDigits.with(digits, precision -> sampled(precision).sum(pole, met, ofWeight, loss, progress));
    }

    private <T extends Real<T>> double[] logGaps(Pole pole, Precision<T> precision) {
        T at = pole.at().in(precision);
        return nodes.stream()
                .mapToDouble(node ->
                        rule.nodes().get(node.first(), precision).minus(at).log10Abs())
                .toArray();
    }

    /** By how many digits the greatest weight exceeds what a pole far from all nodes would give. */
    private int lostDigits(Pole pole, double[] logGaps, int met) {
        double usual = Double.NEGATIVE_INFINITY;
        double greatest = usual;
        for (int index = 0; index < logGaps.length; index++) {
            for (int row = nodes.get(index).first(); row < nodes.get(index).end(); row++) {
                int order = rule.order(row);
                double size = rule.weights().log10Abs(row);
                usual = order == 0 ? Math.max(usual, size) : usual;
                double growth = order == 0 ? 0 : order * Math.log10(pole.order() + order);
                greatest = index == met
                        ? greatest
                        : Math.max(greatest, size + growth - (pole.order() + order + 1) * logGaps[index]);
            }
        }
        return WorkingDigits.digitsOf(greatest - usual + (pole.order() + 1) * Math.log10(length));
    }

    private Sampled<?> sampled(Precision<?> precision) {
        if (sampled.size() > KEPT_PRECISIONS) {
            sampled.clear();
        }
        return sampled.computeIfAbsent(precision, key -> new Sampled<>(key));
    }

    /** The given rule and the integrand at its nodes, at one precision. */
    private final class Sampled<T extends Real<T>> {
        private final Precision<T> precision;
        private final Derivatives<T> derivatives;
        private final List<T> places;
        private final List<T> weights;
        private final Map<Node, List<T>> values = new ConcurrentHashMap<>();

        Sampled(Precision<T> precision) {
            this.precision = precision;
            derivatives = new Derivatives<>(function, precision);
            places = rule.nodes().toList(precision);
            weights = rule.weights().toList(precision);
        }

        /** The node numbered {@code met}, if there is one, is taken to be the pole. */
        PoleSum sum(Pole pole, int met, Numbers ofWeight, double madeUp, Progress progress) {
            T at = pole.at().in(precision);
            List<T> atPole = ofWeight.toList(precision);
            Collections.reverse(atPole);
            List<List<T>> atNodes = new ArrayList<>();
            for (int index = 0; index < nodes.size(); index++) {
                progress.check();
                atNodes.add(index == met ? List.of() : divided(nodes.get(index), at, atPole));
            }
            T factorial = precision.one();
            for (int order = 1; order <= pole.order(); order++) {
                factorial = factorial.times(order);
                atPole.set(order, atPole.get(order).over(factorial));
            }
            if (met >= 0) {
                atPole.addAll(merged(nodes.get(met), pole.order()));
            }
            Terms<T> terms = new Terms<>(precision);
            int before = (int) nodes.stream()
                    .filter(node -> places.get(node.first()).isLessThan(at))
                    .count();
            for (int index = 0; index <= nodes.size(); index++) {
                progress.check();
                if (index == before) {
                    terms.add(at, atPole, () -> derivatives.at(at, atPole.size() - 1));
                }
                if (index < nodes.size()) {
                    Node node = nodes.get(index);
                    terms.add(places.get(node.first()), atNodes.get(index), () -> valuesAt(node));
                }
            }
            return terms.finish(rule.polynomialDegree() + pole.order() + 1, target, madeUp);
        }

        private List<T> valuesAt(Node node) {
            return values.computeIfAbsent(node, key -> derivatives.at(places.get(key.first()), key.highestOrder()));
        }

        /** The node's weights by Leibniz's rule. What it makes of the Taylor polynomial is taken off the pole's. */
        private List<T> divided(Node node, T at, List<T> atPole) {
            int power = atPole.size();
            T inverse = places.get(node.first()).minus(at).reciprocal();
            List<T> result = new ArrayList<>(Collections.nCopies(node.highestOrder() + 1, precision.zero()));
            for (int row = node.first(); row < node.end(); row++) {
                int order = rule.order(row);
                T term = weights.get(row);
                for (int lower = 1; lower <= power; lower++) {
                    term = term.times(inverse);
                    T derived = term;
                    for (int step = 0; step < order; step++) {
                        derived = derived.times(inverse).times(-(lower + step));
                    }
                    atPole.set(power - lower, atPole.get(power - lower).minus(derived));
                }
                result.set(order, result.get(order).plus(term));
                for (int step = 0; step < order; step++) {
                    term = term.times(inverse)
                            .times(-(power + step) * (order - step))
                            .over(step + 1);
                    result.set(order - step - 1, result.get(order - step - 1).plus(term));
                }
            }
            return result;
        }

        /** The weights that a node on the pole gives to the derivatives beyond the pole's order. */
        private List<T> merged(Node node, int poleOrder) {
            List<T> result = new ArrayList<>(Collections.nCopies(node.highestOrder() + 1, precision.zero()));
            for (int row = node.first(); row < node.end(); row++) {
                T weight = weights.get(row);
                for (int step = 1; step <= poleOrder + 1; step++) {
                    weight = weight.over(rule.order(row) + step);
                }
                result.set(rule.order(row), weight);
            }
            return result;
        }
    }
}
