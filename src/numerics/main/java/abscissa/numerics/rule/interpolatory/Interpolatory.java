package abscissa.numerics.rule.interpolatory;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.arithmetic.GuardDigits;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * The rule that integrates the polynomial through given nodes. Its degree is n - 1, and one more for each orthogonal
 * polynomial, from degree 0 on, that the node polynomial is orthogonal to within rounding. Those inner products, scaled
 * to cosines, are its quantity {@code inner-product}. O(n²) operations at raised precision.
 */
public final class Interpolatory implements Family {
    private static final int MOST_NODES = 1000;

    private final List<Exact> nodes;

    private Interpolatory(List<Exact> nodes) {
        this.nodes = nodes;
    }

    /** The family on these distinct nodes, in any order. */
    public static Interpolatory on(List<Exact> nodes) {
        if (nodes.size() > MOST_NODES) {
            throw Refusal.pastLimit("The nodes of an interpolatory rule", nodes.size(), MOST_NODES);
        }
        if (nodes.isEmpty() || !nodes.stream().allMatch(Exact::isFinite)) {
            throw new Refusal("An interpolatory rule needs at least one node, and finite nodes only.");
        }
        List<Exact> sorted = nodes.stream().sorted().toList();
        for (int index = 1; index < sorted.size(); index++) {
            if (sorted.get(index).compareTo(sorted.get(index - 1)) == 0) {
                throw new Refusal(
                        "The nodes must be distinct, but " + sorted.get(index).formula() + " is there twice.");
            }
        }
        return new Interpolatory(sorted);
    }

    /** The rule on these nodes, in double precision. */
    public static Rule rule(Measure measure, double... nodes) {
        return on(Arrays.stream(nodes).mapToObj(Exact::of).toList())
                .rule(measure, nodes.length, Precision.DOUBLE, Progress.NONE);
    }

    @Override
    public OptionalInt fixedSize() {
        return OptionalInt.of(nodes.size());
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        if (n != nodes.size()) {
            throw new Refusal("This rule has its " + nodes.size() + " given nodes, not " + n + ".").about("n");
        }
        List<Numbers> lists = GuardDigits.lists(precision, n / 2, working -> construct(measure, working, progress));
        Numbers cosines = lists.get(2);
        double rounding = Math.log10(4.0 * n * n) - precision.digits();
        int vanishing = 0;
        while (vanishing < n && cosines.log10Abs(vanishing) < rounding) {
            vanishing++;
        }
        return Rule.with(lists.get(0), NodePolynomial.requireInRange(lists.get(1), precision))
                .degree(n - 1 + vanishing)
                .quantity(Quantity.list("inner-product", cosines))
                .build();
    }

    private List<List<BigReal>> construct(Measure measure, Precision<BigReal> working, Progress progress) {
        List<BigReal> points = nodes.stream().map(node -> node.in(working)).toList();
        NodePolynomial<BigReal> polynomial = new NodePolynomial<>(
                points, measure.recurrence(points.size() + 1, working, progress), progress.part(0, 0.4));
        List<BigReal> weights = new ArrayList<>();
        for (int index = 0; index < points.size(); index++) {
            progress.report(0.4 + 0.6 * index / points.size());
            weights.add(polynomial.weight(index));
        }
        return List.of(points, weights, polynomial.cosines());
    }
}
