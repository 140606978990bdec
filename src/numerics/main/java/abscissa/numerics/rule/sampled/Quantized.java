package abscissa.numerics.rule.sampled;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Settling;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.chebyshev.ChebyshevMoments;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.internal.polynomial.LagrangeBasis;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import abscissa.numerics.rule.chebyshev.Fejer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A rule whose nodes are moved onto the points at which the integrand is sampled, with weights refitted so that
 * polynomials below degree n stay exact (Minaoui et al., sections II.B and III.B). It is immutable.
 */
public final class Quantized implements Family {
    private static final int MOST_NODES = 500;

    /** The limit on the samples times the square of the number of powers in a fill. */
    private static final int MOST_FILL_WORK = 4_000_000;

    private static final String TITLE = "A quantized rule";

    private final Family inner;
    private final Optional<Samples> samples;
    private final boolean refit;
    private final int fill;

    private Quantized(Family inner, Optional<Samples> samples, boolean refit, int fill) {
        this.inner = inner;
        this.samples = samples;
        this.refit = refit;
        this.fill = fill;
    }

    /** The family, which has no rules until it is put {@link #on} samples. */
    public static Quantized of(Family inner) {
        return new Quantized(inner, Optional.empty(), true, 0);
    }

    public Quantized on(Samples points) {
        return new Quantized(inner, Optional.of(points), refit, fill);
    }

    /** With the weights of the unmoved nodes, to show the damage. */
    public Quantized keepingWeights() {
        return new Quantized(inner, samples, false, fill);
    }

    /** With weights on all the other samples too, aiming at exactness on this many powers of x. */
    public Quantized filling(int powers) {
        if (powers < 0) {
            throw new Refusal("fill must not be negative.");
        }
        return new Quantized(inner, samples, refit, powers);
    }

    public Family inner() {
        return inner;
    }

    @Override
    public int leastSize() {
        return inner.leastSize();
    }

    @Override
    public OptionalInt fixedSize() {
        return inner.fixedSize();
    }

    @Override
    public Optional<String> objection(Measure measure) {
        return ChebyshevMoments.objection(measure, TITLE).or(() -> inner.objection(measure));
    }

    /** The rule of n nodes in double precision. */
    public Rule rule(Measure measure, int n) {
        return rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        if (fill == 0) {
            Precision<?> working = precision.guarded();
            return build(measure, n, working, precision, progress);
        }
        Settling.Settled<Rule> settled = Settling.toDigits(
                precision.digits(),
                working -> build(measure, n, working, working, progress),
                rule -> List.of(rule.weights()));
        Rule found =
                Rule.with(settled.value().nodes(), settled.numbers().get(0)).build();
        Rule.Builder rule = PlainRule.of(found, precision, TITLE).roundedTo(precision);
        settled.value().degree().ifPresent(rule::degree);

        return rule.build();
    }

    /**
     * The index of the sample that each node moves to.
     *
     * @hidden
     */
    @Internal
    public int[] chosen(Measure measure, int n, Progress progress) {
        return move(measure, n, Precision.DOUBLE_DOUBLE, progress).chosen();
    }

    /**
     * The refitted rule to first order in the moves δ (Minaoui et al., theorem 1): the original sum plus that of
     * δ w (f′ - p′), where p interpolates f at the original nodes. It takes f and f′ at those nodes.
     */
    public <T extends Real<T>> Rule linearized(Measure measure, int n, Precision<T> precision, Progress progress) {
        Moved<T> moved = move(measure, n, precision, progress);
        PlainRule<T> original = moved.original();
        List<T> onSlopes = IntStream.range(0, original.size())
                .mapToObj(row -> moved.points()
                        .get(row)
                        .minus(original.nodes().get(row))
                        .times(original.weights().get(row)))
                .toList();
        List<T> corrections =
                new LagrangeBasis<>(moved.unit(original.nodes()), progress).slopeWeights(onSlopes, progress);
        List<T> nodes = new ArrayList<>();
        List<T> weights = new ArrayList<>();
        for (int row = 0; row < original.size(); row++) {
            nodes.addAll(Collections.nCopies(2, original.nodes().get(row)));
            weights.add(original.weights()
                    .get(row)
                    .minus(corrections.get(row).over(moved.interval().radius())));
            weights.add(onSlopes.get(row));
        }
        Rule.Builder rule = Rule.with(Numbers.of(nodes), Numbers.of(weights))
                .orders(IntStream.range(0, nodes.size()).map(row -> row % 2).toArray());
        return rule.degree(Math.min(moved.degree(), original.size() - 1)).build();
    }

    @Override
    public List<Quantity> findings(
            Formula integrand, Measure measure, int n, Precision<?> precision, Progress progress) {
        Precision<?> working = precision.guarded();
        Rule linear = linearized(measure, n, working, progress);
        try {
            RuleSum sum = RuleSum.of(linear, integrand, precision, progress);
            List<Quantity> found = new ArrayList<>(List.of(Quantity.number("predicted", sum.real())));
            sum.imaginary().ifPresent(part -> found.add(Quantity.number("predicted_im", part)));
            return found;
        } catch (Refusal noDerivative) {
            return List.of(Quantity.number("predicted", Numbers.of(Double.NaN)));
        }
    }

    private <T extends Real<T>> Rule build(
            Measure measure, int n, Precision<T> working, Precision<?> precision, Progress progress) {
        Moved<T> moved = move(measure, n, working, progress);
        int size = moved.points().size();
        List<T> nodes = new ArrayList<>(moved.points());
        List<T> weights = new ArrayList<>(
                refit
                        ? refitted(moved.unit(nodes), moved.exact(measure, size, progress), progress)
                        : moved.original().weights());
        int exactPowers = refit ? size : 0;
        List<T> free = fill == 0 ? List.of() : moved.others(samples.orElseThrow());
        if (fill <= exactPowers || free.isEmpty()) {
            weights.addAll(Collections.nCopies(free.size(), working.zero()));
        } else {
            PlainRule<T> kept = new PlainRule<>(moved.unit(nodes), List.copyOf(weights));
            weights.addAll(Filling.of(moved.unit(free), kept, moved.exact(measure, fill, progress), fill, progress));
            exactPowers = fill <= free.size() ? fill : 0;
        }
        nodes.addAll(free);
        if (!weights.stream().allMatch(Real::isFinite)) {
            throw new Refusal("The weights on these samples overflow: take fewer nodes, or ask for digits.");
        }
        Rule.Builder rule = new PlainRule<>(nodes, weights).roundedTo(precision);
        if (exactPowers > 0) {
            rule.degree(exactPowers - 1);
        }
        return rule.build();
    }

    private <T extends Real<T>> Moved<T> move(Measure measure, int n, Precision<T> precision, Progress progress) {
        objection(measure).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        Samples points = samples.orElseThrow(
                () -> new Refusal(TITLE + " needs samples: a count, as in samples=50, or an increasing list."));
        checkSizes(n, points.count());
        Rule unmoved = inner.rule(measure, n, precision, progress);
        PlainRule<T> original = PlainRule.of(unmoved, precision, TITLE);
        checkSizes(original.size(), points.count());
        IntervalMap<T> interval = IntervalMap.onto(measure.hull().orElseThrow(), precision);
        IntFunction<T> sample = points.on(interval);
        // Ties are judged on [-1, 1], where rounding to doubles keeps them.
        double[] nodes = original.nodes().stream()
                .mapToDouble(node -> interval.toUnit(node).doubleValue())
                .toArray();
        Map<Integer, Double> seen = new HashMap<>();
        int[] chosen = Assignment.of(
                nodes,
                index -> seen.computeIfAbsent(
                        index, key -> interval.toUnit(sample.apply(key)).doubleValue()),
                points.count());
        return new Moved<>(
                original,
                unmoved.polynomialDegree(),
                interval,
                chosen,
                Arrays.stream(chosen).mapToObj(sample).toList());
    }

    private void checkSizes(int nodes, int count) {
        if (count < nodes) {
            throw new Refusal("There are fewer samples (" + count + ") than nodes (" + nodes + ").");
        }
        if (nodes > MOST_NODES) {
            throw Refusal.pastLimit("Nodes of a quantized rule", nodes, MOST_NODES)
                    .about("n");
        }
        long work = (long) ((double) count * fill * fill);
        if (work > MOST_FILL_WORK) {
            throw Refusal.pastLimit("The samples times the square of fill", work, MOST_FILL_WORK);
        }
    }

    private record Moved<T extends Real<T>>(
            PlainRule<T> original, int degree, IntervalMap<T> interval, int[] chosen, List<T> points) {
        List<T> unit(List<T> values) {
            return values.stream().map(interval::toUnit).toList();
        }

        List<T> others(Samples samples) {
            return IntStream.range(0, samples.count())
                    .filter(index -> Arrays.binarySearch(chosen, index) < 0)
                    .mapToObj(samples.on(interval))
                    .toList();
        }

        /** A rule on [-1, 1] that is exact on this many powers. */
        PlainRule<T> exact(Measure measure, int powers, Progress progress) {
            Precision<T> precision = interval.radius().arithmetic();
            PlainRule<T> rows =
                    PlainRule.of(Fejer.first().rule(measure, powers, precision, progress), precision, TITLE);
            return new PlainRule<>(unit(rows.nodes()), rows.weights());
        }
    }

    /** The integrals of the Lagrange polynomials, by a rule that is exact for them. */
    private static <T extends Real<T>> List<T> refitted(List<T> nodes, PlainRule<T> exact, Progress progress) {
        return new LagrangeBasis<>(nodes, progress)
                        .at(exact.nodes(), progress)
                        .sums(exact.weights().stream().map(Scaled::of).toList(), progress)
                        .stream()
                        .map(LagrangeBasis.Sum::value)
                        .toList();
    }
}
