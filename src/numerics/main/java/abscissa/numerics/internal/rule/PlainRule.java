package abscissa.numerics.internal.rule;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The rows of a rule that has real nodes and takes no derivatives, as scalars to build on. */
public record PlainRule<T extends Real<T>>(List<T> nodes, List<T> weights) {
    public PlainRule {
        nodes = List.copyOf(nodes);
        weights = List.copyOf(weights);
    }

    /**
     * The rule's rows at a precision.
     *
     * @param user what needs them, for the refusal of any other rule
     */
    public static <T extends Real<T>> PlainRule<T> of(Rule rule, Precision<T> precision, String user) {
        rule.requirePointValues();
        if (rule.usesDerivatives() || rule.imaginaryNodes().isPresent()) {
            throw new Refusal(user + " needs a rule with real nodes and no derivatives.");
        }
        return new PlainRule<>(rule.nodes().toList(precision), rule.weights().toList(precision));
    }

    /** The objection of something that is defined for the weight 1 alone. */
    public static Optional<String> unlessLegendre(Measure measure, String user) {
        return measure instanceof Jacobi jacobi && jacobi.isLegendre()
                ? Optional.empty()
                : Optional.of(user + " needs the measure legendre(a, b), with the weight 1.");
    }

    public int size() {
        return nodes.size();
    }

    /** Starts a rule from these rows, sorted and rounded to a precision. */
    public Rule.Builder roundedTo(Precision<?> precision) {
        List<Integer> order = IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparing(nodes::get))
                .toList();
        return Rule.with(rounded(nodes, order, precision), rounded(weights, order, precision));
    }

    private Numbers rounded(List<T> values, List<Integer> order, Precision<?> precision) {
        return Rounded.ifDouble(order.stream().map(values::get).toList(), precision);
    }
}
