package abscissa.numerics.formula;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A formula's tree. Sums and products are flat, so only real nesting makes it deep. */
sealed interface Node {
    default List<Node> children() {
        return List.of();
    }

    /** The same operation on changed children. */
    default Node map(UnaryOperator<Node> change) {
        return this;
    }

    /** Visits this node and all below it, parents first. */
    default void visit(Consumer<Node> visitor) {
        visitor.accept(this);
        children().forEach(child -> child.visit(visitor));
    }

    default boolean hasLetters() {
        return this instanceof Letter || children().stream().anyMatch(Node::hasLetters);
    }

    default boolean contains(Symbol symbol) {
        return this == symbol || children().stream().anyMatch(child -> child.contains(symbol));
    }

    /** A number as it was typed; never negative. */
    record Literal(BigDecimal value) implements Node {}

    /** A constant that is computed on demand. */
    final class Computed implements Node {
        private final Function<Precision<?>, Real<?>> computation;
        private volatile Real<?> best;

        Computed(Function<Precision<?>, Real<?>> computation) {
            this.computation = computation;
        }

        Real<?> in(Precision<?> precision) {
            Real<?> known = best;
            if (known == null || known.arithmetic().digits() < precision.digits()) {
                known = computation.apply(Precision.ofDigits(precision.digits()));
                best = known;
            }
            return known;
        }

        /** The decimal that stands for it in text. */
        Node shown() {
            return Formula.of(in(Precision.DOUBLE).toBigDecimal().round(MathContext.DECIMAL64))
                    .root();
        }
    }

    /** A variable or a free letter. */
    record Letter(String name) implements Node {}

    /** The named constants. */
    enum Symbol implements Node {
        PI,
        E,
        I,
        INF
    }

    /** The operators of a chain. */
    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        OVER;

        boolean isAdditive() {
            return this == PLUS || this == MINUS;
        }
    }

    /** One step of a chain. */
    record Link(Operator operator, Node operand) {}

    /** A sum or a product, taken from left to right. It has at least one link. */
    record Chain(Node first, List<Link> links) implements Node {
        static Chain of(Node left, Operator operator, Node right) {
            return new Chain(left, List.of(new Link(operator, right)));
        }

        boolean isSum() {
            return links.get(0).operator().isAdditive();
        }

        @Override
        public List<Node> children() {
            return Stream.concat(Stream.of(first), links.stream().map(Link::operand))
                    .toList();
        }

        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Chain(
                    change.apply(first),
                    links.stream()
                            .map(link -> new Link(link.operator(), change.apply(link.operand())))
                            .toList());
        }
    }

    /** Minus its operand. */
    record Negation(Node operand) implements Node {
        @Override
        public List<Node> children() {
            return List.of(operand);
        }

        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Negation(change.apply(operand));
        }
    }

    /** A base to a power. */
    record Power(Node base, Node exponent) implements Node {
        private static final int MOST_WHOLE_DIGITS = 15;

        /** The exponent, if it is written as a whole number. */
        OptionalLong wholeExponent() {
            Node size = exponent instanceof Negation negation ? negation.operand() : exponent;
            if (size instanceof Literal literal) {
                BigDecimal value = literal.value().stripTrailingZeros();
                if (value.scale() <= 0 && value.precision() - value.scale() <= MOST_WHOLE_DIGITS) {
                    return OptionalLong.of(size == exponent ? value.longValue() : -value.longValue());
                }
            }
            return OptionalLong.empty();
        }

        @Override
        public List<Node> children() {
            return List.of(base, exponent);
        }

        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Power(change.apply(base), change.apply(exponent));
        }
    }

    /** A function of its arguments. */
    record Call(Builtin function, List<Node> children) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Call(function, children.stream().map(change).toList());
        }
    }
}
