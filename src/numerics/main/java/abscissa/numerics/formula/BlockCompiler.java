package abscissa.numerics.formula;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Node.Chain;
import abscissa.numerics.formula.Node.Operator;
import abscissa.numerics.formula.Node.Power;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Evaluates a tree at many doubles, with the same roundings as {@link DoubleCompiler}. Each operation is one plain loop
 * over a block that stays in the first-level cache, which the JIT vectorises.
 */
final class BlockCompiler {
    private static final int BLOCK = 512;

    private final String variable;
    private final double[] input;
    private final List<double[]> registers = new ArrayList<>();
    private final List<Runnable> steps = new ArrayList<>();

    private BlockCompiler(String variable, int size) {
        this.variable = variable;
        input = new double[size];
    }

    static double[] evaluate(Node root, String variable, double[] points) {
        BlockCompiler compiler = new BlockCompiler(variable, Math.min(BLOCK, points.length));
        double[] output = compiler.compile(root, 0);
        double[] values = points.clone();
        for (int start = 0; start < values.length; start += BLOCK) {
            int count = Math.min(BLOCK, values.length - start);
            System.arraycopy(values, start, compiler.input, 0, count);
            compiler.steps.forEach(Runnable::run);
            System.arraycopy(output, 0, values, start, count);
        }
        return values;
    }

    /** Adds the steps of a node, which use the registers from the given one on, and gives the array of its values. */
    private double[] compile(Node node, int register) {
        if (node instanceof Node.Letter letter) {
            if (!letter.name().equals(variable)) {
                throw ScalarCompiler.unknown(letter.name());
            }
            return input;
        }
        while (registers.size() <= register) {
            registers.add(new double[input.length]);
        }
        double[] target = registers.get(register);
        if (!node.hasLetters()) {
            double value = constant(node);
            steps.add(() -> Arrays.fill(target, value));
        } else if (node instanceof Chain chain) {
            chain(chain, register, target);
        } else if (node instanceof Power power) {
            power(power, register, target);
        } else if (node instanceof Node.Call call) {
            double[] first = compile(call.children().get(0), register);
            double[] last = call.children().size() == 1
                    ? first
                    : compile(call.children().get(1), register + 1);
            steps.add(() -> Loops.call(call.function(), first, last, target));
        } else {
            double[] operand = compile(node.children().get(0), register);
            steps.add(() -> Loops.combine(operand, Operator.TIMES, -1, target));
        }
        return target;
    }

    private void chain(Chain chain, int register, double[] target) {
        List<Node.Link> links = chain.links();
        double[] sofar;
        if (chain.first().hasLetters()) {
            sofar = compile(chain.first(), register);
        } else {
            double left = constant(chain.first());
            Operator operator = links.get(0).operator();
            double[] right = compile(links.get(0).operand(), register);
            steps.add(() -> Loops.combine(left, operator, right, target));
            sofar = target;
            links = links.subList(1, links.size());
        }
        for (Node.Link link : links) {
            double[] left = sofar;
            if (link.operand().hasLetters()) {
                double[] right = compile(link.operand(), register + 1);
                steps.add(() -> Loops.combine(left, link.operator(), right, target));
            } else {
                double right = constant(link.operand());
                steps.add(() -> Loops.combine(left, link.operator(), right, target));
            }
            sofar = target;
        }
    }

    private void power(Power power, int register, double[] target) {
        if (power.base() == Node.Symbol.E) {
            double[] exponent = compile(power.exponent(), register);
            steps.add(() -> Loops.call(Builtin.EXP, exponent, exponent, target));
            return;
        }
        double[] base = compile(power.base(), register);
        long whole = power.wholeExponent().orElse(0);
        if (DoubleCompiler.isMultiplied(whole)) {
            steps.add(() -> Loops.power(base, whole, target));
        } else {
            double[] exponent = compile(power.exponent(), register + 1);
            steps.add(() -> Loops.call(Builtin.POW, base, exponent, target));
        }
    }

    private static double constant(Node node) {
        return new Formula(node).evaluate(Precision.DOUBLE, Map.of()).doubleValue();
    }
}
