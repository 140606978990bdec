package abscissa.numerics.formula;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Node.Chain;
import abscissa.numerics.formula.Node.Operator;
import abscissa.numerics.formula.Node.Power;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Evaluates a tree at many doubles, with the same roundings as {@link DoubleCompiler}. Each operation is one plain loop
 * over a block that stays in the first-level cache, which the JIT vectorises.
 */
final class BlockCompiler {
    private static final int BLOCK = 512;

    private final int size;
    private final Map<String, double[]> inputs = new HashMap<>();
    private final List<double[]> registers = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    private interface Loop {
        void run(double[] target, double scale, double shift);
    }

    /** A scale of 1 and a shift of -0.0 change no double. */
    private record Step(Loop loop, double[] target, double scale, double shift) {}

    private BlockCompiler(Set<String> variables, int size) {
        this.size = size;
        variables.forEach(variable -> inputs.put(variable, new double[size]));
    }

    static double[] evaluate(Node root, Map<String, double[]> points) {
        int length = points.values().iterator().next().length;
        BlockCompiler compiler = new BlockCompiler(points.keySet(), Math.min(BLOCK, length));
        double[] output = compiler.compile(root, 0);
        double[] values = new double[length];
        for (int start = 0; start < values.length; start += BLOCK) {
            int count = Math.min(BLOCK, values.length - start);
            for (Map.Entry<String, double[]> input : compiler.inputs.entrySet()) {
                System.arraycopy(points.get(input.getKey()), start, input.getValue(), 0, count);
            }
            for (Step step : compiler.steps) {
                step.loop().run(step.target(), step.scale(), step.shift());
            }
            System.arraycopy(output, 0, values, start, count);
        }
        return values;
    }

    /** Adds the steps of a node, which use the registers from the given one on, and gives the array of its values. */
    private double[] compile(Node node, int register) {
        if (node instanceof Node.Letter letter) {
            if (!inputs.containsKey(letter.name())) {
                throw ScalarCompiler.unknown(letter.name());
            }
            return inputs.get(letter.name());
        }
        if (!node.hasLetters()) {
            double value = constant(node);
            return add(register, (target, scale, shift) -> Arrays.fill(target, value * scale + shift));
        }
        if (node instanceof Chain chain) {
            return chain(chain, register);
        }
        if (node instanceof Power power) {
            return power(power, register);
        }
        if (node instanceof Node.Call call) {
            return call(call.function(), call.children(), register);
        }
        return scaled(compile(node.children().get(0), register), -1, register);
    }

    private double[] chain(Chain chain, int register) {
        List<Node.Link> links = chain.links();
        boolean constantFirst = !chain.first().hasLetters();
        double[] sofar = constantFirst
                ? afterConstant(constant(chain.first()), links.get(0), register)
                : compile(chain.first(), register);
        for (Node.Link link : links.subList(constantFirst ? 1 : 0, links.size())) {
            double[] left = sofar;
            if (link.operand().hasLetters() || link.operator() == Operator.OVER) {
                double[] right = compile(link.operand(), register + 1);
                sofar = add(
                        register,
                        (target, scale, shift) -> Loops.combine(left, link.operator(), right, target, scale, shift));
            } else if (link.operator() == Operator.TIMES) {
                sofar = scaled(left, constant(link.operand()), register);
            } else {
                sofar = shifted(left, (link.operator() == Operator.PLUS ? 1 : -1) * constant(link.operand()), register);
            }
        }
        return sofar;
    }

    private double[] afterConstant(double left, Node.Link link, int register) {
        double[] right = compile(link.operand(), register);
        return switch (link.operator()) {
            case PLUS -> shifted(right, left, register);
            case MINUS -> shifted(scaled(right, -1, register), left, register);
            case TIMES -> scaled(right, left, register);
            case OVER -> add(register, (target, scale, shift) -> Loops.divide(left, right, target, scale, shift));
        };
    }

    private double[] power(Power power, int register) {
        if (power.base() == Node.Symbol.E) {
            return call(Builtin.EXP, List.of(power.exponent()), register);
        }
        long whole = power.wholeExponent().orElse(0);
        if (!DoubleCompiler.isMultiplied(whole)) {
            return call(Builtin.POW, power.children(), register);
        }
        double[] base = compile(power.base(), register);
        return add(register, (target, scale, shift) -> Loops.power(base, whole, target, scale, shift));
    }

    private double[] call(Builtin function, List<Node> arguments, int register) {
        double[] first = compile(arguments.get(0), register);
        double[] last = arguments.size() == 1 ? first : compile(arguments.get(1), register + 1);
        return add(register, (target, scale, shift) -> Loops.call(function, first, last, target, scale, shift));
    }

    private double[] scaled(double[] source, double factor, int register) {
        Step step = takeUnshifted(source, true, register);
        steps.add(new Step(step.loop(), step.target(), factor, step.shift()));
        return step.target();
    }

    private double[] shifted(double[] source, double term, int register) {
        Step step = takeUnshifted(source, false, register);
        steps.add(new Step(step.loop(), step.target(), step.scale(), term));
        return step.target();
    }

    /** Removes the step that made the source if it has room for one more constant, and else makes one that copies. */
    private Step takeUnshifted(double[] source, boolean unscaled, int register) {
        Step last = inputs.containsValue(source) ? null : steps.get(steps.size() - 1);
        if (last == null || Double.compare(last.shift(), -0.0) != 0 || unscaled && last.scale() != 1) {
            add(register, (target, scale, shift) -> Loops.copy(source, target, scale, shift));
        }
        return steps.remove(steps.size() - 1);
    }

    private double[] add(int register, Loop loop) {
        while (registers.size() <= register) {
            registers.add(new double[size]);
        }
        steps.add(new Step(loop, registers.get(register), 1, -0.0));
        return registers.get(register);
    }

    private static double constant(Node node) {
        return new Formula(node).evaluate(Precision.DOUBLE, Map.of()).doubleValue();
    }
}
