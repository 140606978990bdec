package abscissa.numerics.formula;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Node.Chain;
import abscissa.numerics.formula.Node.Operator;
import abscissa.numerics.formula.Node.Power;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** Turns a tree into a function of one primitive double. */
record DoubleCompiler(String variable) {
    DoubleUnaryOperator compile(Node node) {
        if (!node.hasLetters()) {
            double value =
                    new Formula(node).evaluate(Precision.DOUBLE, Map.of()).doubleValue();
            return x -> value;
        }
        if (node instanceof Node.Letter letter) {
            if (!letter.name().equals(variable)) {
                throw ScalarCompiler.unknown(letter.name());
            }
            return x -> x;
        }
        DoubleUnaryOperator[] parts =
                node.children().stream().map(this::compile).toArray(DoubleUnaryOperator[]::new);
        DoubleUnaryOperator first = parts[0];
        DoubleUnaryOperator last = parts[parts.length - 1];
        if (node instanceof Chain chain) {
            Operator[] operators =
                    chain.links().stream().map(Node.Link::operator).toArray(Operator[]::new);
            return x -> fold(operators, parts, x);
        }
        if (node instanceof Power power) {
            long whole = power.wholeExponent().orElse(0);
            if (isMultiplied(whole)) {
                return x -> smallPower(first.applyAsDouble(x), whole);
            }
            return power.base() == Node.Symbol.E
                    ? x -> Math.exp(last.applyAsDouble(x))
                    : x -> Math.pow(first.applyAsDouble(x), last.applyAsDouble(x));
        }
        if (node instanceof Node.Call call) {
            return x -> call.function().apply(first.applyAsDouble(x), parts.length == 1 ? x : last.applyAsDouble(x));
        }
        return x -> -first.applyAsDouble(x);
    }

    /** Whether a power is taken by multiplying, which is far faster than Math.pow and at most two ulps off. */
    static boolean isMultiplied(long exponent) {
        return exponent >= 2 && exponent <= 4;
    }

    private static double smallPower(double base, long exponent) {
        double square = base * base;
        return exponent == 2 ? square : square * (exponent == 3 ? base : square);
    }

    private static double fold(Operator[] operators, DoubleUnaryOperator[] parts, double x) {
        double value = parts[0].applyAsDouble(x);
        for (int link = 0; link < operators.length; link++) {
            double operand = parts[link + 1].applyAsDouble(x);
            value = switch (operators[link]) {
                case PLUS -> value + operand;
                case MINUS -> value - operand;
                case TIMES -> value * operand;
                case OVER -> value / operand;
            };
        }
        return value;
    }
}
