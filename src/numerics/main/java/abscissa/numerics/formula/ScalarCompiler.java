package abscissa.numerics.formula;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.formula.Node.Chain;
import abscissa.numerics.formula.Node.Power;
import abscissa.numerics.formula.Node.Symbol;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * Turns a tree into a function of one variable over any scalar. Parts without the variable are computed once.
 *
 * @param <T> the kind of scalar
 */
record ScalarCompiler<T extends Scalar<T>>(Arithmetic<T> arithmetic, String variable, Map<String, T> values) {
    private record Constant<T>(T value) implements UnaryOperator<T> {
        @Override
        public T apply(T x) {
            return value;
        }
    }

    UnaryOperator<T> compile(Node node) {
        if (node instanceof Node.Letter letter && letter.name().equals(variable)) {
            return x -> x;
        }
        List<UnaryOperator<T>> parts =
                node.children().stream().map(this::compile).toList();
        if (parts.isEmpty()) {
            return new Constant<>(leaf(node));
        }
        UnaryOperator<T> function = combine(node, parts);
        boolean constant = parts.stream().allMatch(Constant.class::isInstance);
        return constant ? new Constant<>(function.apply(arithmetic.zero())) : function;
    }

    static Refusal unknown(String letter) {
        return new Refusal("The letter " + letter + " has no value.");
    }

    private T leaf(Node node) {
        if (node instanceof Node.Computed computed) {
            return arithmetic.of(computed.in(arithmetic.precision()));
        }
        if (node instanceof Node.Literal literal) {
            return arithmetic.of(literal.value());
        }
        if (node instanceof Node.Letter letter) {
            if (!values.containsKey(letter.name())) {
                throw unknown(letter.name());
            }
            return values.get(letter.name());
        }
        return switch ((Symbol) node) {
            case PI -> arithmetic.pi();
            case E -> arithmetic.one().exp();
            case I -> arithmetic.imaginaryUnit();
            case INF -> arithmetic.of(Double.POSITIVE_INFINITY);
        };
    }

    private UnaryOperator<T> combine(Node node, List<UnaryOperator<T>> parts) {
        UnaryOperator<T> first = parts.get(0);
        UnaryOperator<T> last = parts.get(parts.size() - 1);
        if (node instanceof Chain chain) {
            return x -> fold(chain, index -> parts.get(index).apply(x));
        }
        return x -> operation(node, first.apply(x), parts.size() == 1 ? x : last.apply(x));
    }

    /** A node's own operation on the values of its children. */
    static <T extends Scalar<T>> T operation(Node node, List<T> parts) {
        return node instanceof Chain chain
                ? fold(chain, parts::get)
                : operation(node, parts.get(0), parts.get(parts.size() - 1));
    }

    /** The operation of a node that is no chain; one with a single child ignores {@code last}. */
    static <T extends Scalar<T>> T operation(Node node, T first, T last) {
        if (node instanceof Power power) {
            if (power.base() == Symbol.E) {
                return last.exp();
            }
            OptionalLong whole = power.wholeExponent();
            return whole.isPresent() ? first.pow(whole.getAsLong()) : first.pow(last);
        }
        return node instanceof Node.Call call ? call.function().apply(first, last) : first.negate();
    }

    private static <T extends Scalar<T>> T fold(Chain chain, IntFunction<T> parts) {
        T value = parts.apply(0);
        for (int link = 0; link < chain.links().size(); link++) {
            T operand = parts.apply(link + 1);
            value = switch (chain.links().get(link).operator()) {
                case PLUS -> value.plus(operand);
                case MINUS -> value.minus(operand);
                case TIMES -> value.times(operand);
                case OVER -> value.over(operand);
            };
        }
        return value;
    }
}
