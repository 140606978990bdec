package abscissa.numerics.rule;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.internal.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.Sum;

/**
 * A quadrature rule: the sum over its rows of weight times the order-th derivative of f at node. Rows are sorted by
 * node (real part, then imaginary part) and then by order. It is immutable.
 */
public final class Rule {
    private final Numbers nodes;
    private final Numbers weights;
    private final Optional<Numbers> imaginaryNodes;
    private final Optional<Numbers> imaginaryWeights;
    private final int[] orders;
    private final OptionalInt degree;
    private final boolean trigonometric;
    private final Optional<String> operator;
    private final List<Quantity> quantities;
    private final List<String> remarks;

    private Rule(Builder builder) {
        nodes = builder.nodes;
        weights = builder.weights;
        imaginaryNodes = builder.imaginaryNodes;
        imaginaryWeights = builder.imaginaryWeights;
        orders = builder.orders;
        degree = builder.degree;
        trigonometric = builder.trigonometric;
        operator = builder.operator;
        quantities = List.copyOf(builder.quantities);
        remarks = List.copyOf(builder.remarks);
    }

    /** Starts a rule from its sorted nodes and their weights. */
    public static Builder with(Numbers nodes, Numbers weights) {
        return new Builder(nodes, weights);
    }

    /** The number of rows. */
    public int size() {
        return nodes.size();
    }

    public double node(int row) {
        return nodes.get(row);
    }

    public double weight(int row) {
        return weights.get(row);
    }

    /** The order of the derivative that the row's weight multiplies. */
    public int order(int row) {
        return orders.length == 0 ? 0 : orders[row];
    }

    /** The real parts of the nodes, with all their digits. */
    public Numbers nodes() {
        return nodes;
    }

    /** The real parts of the weights, with all their digits. */
    public Numbers weights() {
        return weights;
    }

    /** The imaginary parts of the nodes, if the rule is complex. */
    public Optional<Numbers> imaginaryNodes() {
        return imaginaryNodes;
    }

    /** The imaginary parts of the weights, if the rule is complex. */
    public Optional<Numbers> imaginaryWeights() {
        return imaginaryWeights;
    }

    public boolean usesDerivatives() {
        return orders.length > 0;
    }

    /** The degree up to which polynomials are sure to be integrated exactly; empty if the notion does not apply. */
    public OptionalInt degree() {
        return degree;
    }

    /** Whether {@link #degree} counts cos kx and sin kx, and not powers of x. */
    public boolean isTrigonometric() {
        return trigonometric;
    }

    /** The degree up to which powers of x are sure to be exact; -1 if not even constants are. */
    public int polynomialDegree() {
        return trigonometric ? Math.min(0, degree.orElse(-1)) : degree.orElse(-1);
    }

    /** The name of an operator A, such as "average", if the weights multiply values of Af and not of f. */
    public Optional<String> operator() {
        return operator;
    }

    /**
     * Refuses a rule whose weights do not multiply values of f and its derivatives.
     *
     * @hidden
     */
    @Internal
    public void requirePointValues() {
        if (operator.isPresent()) {
            throw new Refusal("This needs a rule of point values of f, and this one takes the operator \""
                    + operator.get() + "\" of f.");
        }
    }

    /** By-products of the construction. */
    public List<Quantity> quantities() {
        return quantities;
    }

    /** The values of the one of its {@link #quantities} that has this name. */
    public Optional<Numbers> quantity(String name) {
        return quantities.stream()
                .filter(quantity -> quantity.name().equals(name))
                .findFirst()
                .map(Quantity::values);
    }

    /** What a person should know about this rule, in sentences. */
    public List<String> remarks() {
        return remarks;
    }

    /**
     * The rule's sum, added with compensation.
     *
     * @throws Refusal if the rule needs derivatives or complex values, which a real function cannot give
     */
    public double integrate(DoubleUnaryOperator integrand) {
        requirePointValues();
        if (usesDerivatives() || imaginaryNodes.isPresent()) {
            throw new Refusal("This rule needs derivatives or complex values: give the integrand as a formula.");
        }
        Sum sum = Sum.create();
        for (int row = 0; row < size(); row++) {
            // Far out on an infinite range the weight underflows before the integrand overflows.
            if (weight(row) != 0) {
                sum.addProduct(weight(row), integrand.applyAsDouble(node(row)));
            }
        }
        return sum.getAsDouble();
    }

    /** Collects the parts of a rule. */
    public static final class Builder {
        private final Numbers nodes;
        private final Numbers weights;
        private final List<Quantity> quantities = new ArrayList<>();
        private final List<String> remarks = new ArrayList<>();
        private Optional<Numbers> imaginaryNodes = Optional.empty();
        private Optional<Numbers> imaginaryWeights = Optional.empty();
        private int[] orders = {};
        private OptionalInt degree = OptionalInt.empty();
        private boolean trigonometric;
        private Optional<String> operator = Optional.empty();

        private Builder(Numbers nodes, Numbers weights) {
            if (nodes.size() != weights.size()) {
                throw new IllegalArgumentException(nodes.size() + " nodes but " + weights.size() + " weights");
            }
            this.nodes = nodes;
            this.weights = weights;
        }

        public Builder imaginary(Numbers ofNodes, Numbers ofWeights) {
            imaginaryNodes = Optional.of(ofNodes);
            imaginaryWeights = Optional.of(ofWeights);
            return this;
        }

        /** The derivative order of each row. */
        public Builder orders(int[] ofRows) {
            orders = Arrays.stream(ofRows).anyMatch(order -> order > 0) ? ofRows.clone() : new int[0];
            return this;
        }

        public Builder degree(int exactTo) {
            degree = OptionalInt.of(exactTo);
            return this;
        }

        public Builder trigonometricDegree(int exactTo) {
            trigonometric = true;
            return degree(exactTo);
        }

        /** Says that the weights multiply values of the named operator, which only {@link Family#sum} can apply. */
        public Builder operator(String name) {
            operator = Optional.of(name);
            return this;
        }

        public Builder quantity(Quantity quantity) {
            quantities.add(quantity);
            return this;
        }

        public Builder remark(String sentence) {
            remarks.add(sentence);
            return this;
        }

        public Rule build() {
            return new Rule(this);
        }
    }
}
