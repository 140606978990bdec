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
 * over a block that stays in the first-level cache, which the JIT vectorises. The blocks are numbered registers, of
 * which the first hold the variables. Once compiled, it may be shared between threads.
 */
final class BlockCompiler {
    private static final int LONGEST_BLOCK = 1024;
    private static final int GRAIN = 16;

    /** A thread's latest registers. A sweep over rules of nearly one size would spend most of its time on new ones. */
    private static final ThreadLocal<double[][]> SPARE = new ThreadLocal<>();

    private final List<String> variables;
    private final List<Step> steps = new ArrayList<>();
    private final int output;
    private int registerCount;

    private interface Loop {
        void run(double[][] registers, double[] target, double scale, double shift);
    }

    /** A power from the first to the fourth, which can also be computed on the way into a sum. */
    private record Monomial(int base, long exponent) implements Loop {
        @Override
        public void run(double[][] registers, double[] target, double scale, double shift) {
            Loops.power(registers[base], exponent, target, scale, shift);
        }
    }

    /** A scale of 1 and a shift of -0.0 change no double. */
    private record Step(Loop loop, int target, double scale, double shift) {
        boolean isShifted() {
            return Double.compare(shift, -0.0) != 0;
        }
    }

    BlockCompiler(Node root, List<String> variables) {
        this.variables = variables;
        registerCount = variables.size();
        output = compile(root, variables.size());
    }

    double[] evaluate(Map<String, double[]> points) {
        double[][] inputs = new double[variables.size()][];
        for (int index = 0; index < inputs.length; index++) {
            inputs[index] = points.get(variables.get(index));
            if (inputs[index] == null) {
                throw ScalarCompiler.unknown(variables.get(index));
            }
        }
        double[] values = new double[points.values().iterator().next().length];
        // Blocks of equal length, since a short last one would cost as much as a full one.
        int blocks = (values.length - 1) / LONGEST_BLOCK + 1;
        double[][] registers = registers((values.length - 1) / blocks + 1);
        int size = registers[0].length;
        for (int start = 0; start < values.length; start += size) {
            int count = Math.min(size, values.length - start);
            for (int index = 0; index < inputs.length; index++) {
                System.arraycopy(inputs[index], start, registers[index], 0, count);
            }
            for (Step step : steps) {
                step.loop().run(registers, registers[step.target()], step.scale(), step.shift());
            }
            System.arraycopy(registers[output], 0, values, start, count);
        }
        return values;
    }

    private double[][] registers(int leastSize) {
        int size = leastSize < 8 * GRAIN ? leastSize : (leastSize + GRAIN - 1) / GRAIN * GRAIN;
        double[][] registers = SPARE.get();
        if (registers == null || registers.length < registerCount || registers[0].length != size) {
            registers = new double[registerCount][size];
            SPARE.set(registers);
        }
        return registers;
    }

    /** Adds the steps of a node, which use the registers from the given one on, and gives the one with its values. */
    private int compile(Node node, int register) {
        if (node instanceof Node.Letter letter) {
            return variables.indexOf(letter.name());
        }
        if (!node.hasLetters()) {
            double value = constant(node);
            return add(register, (all, target, scale, shift) -> Arrays.fill(target, value * scale + shift));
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

    private int chain(Chain chain, int register) {
        List<Node.Link> links = chain.links();
        boolean constantFirst = !chain.first().hasLetters();
        int sofar = constantFirst
                ? afterConstant(constant(chain.first()), links.get(0), register)
                : compile(chain.first(), register);
        for (Node.Link link : links.subList(constantFirst ? 1 : 0, links.size())) {
            if (link.operand().hasLetters() || link.operator() == Operator.OVER) {
                sofar = combined(sofar, link.operator(), compile(link.operand(), register + 1), register);
            } else if (link.operator() == Operator.TIMES) {
                sofar = scaled(sofar, constant(link.operand()), register);
            } else {
                sofar = shifted(sofar, sign(link.operator()) * constant(link.operand()), register);
            }
        }
        return sofar;
    }

    private int combined(int left, Operator operator, int right, int register) {
        boolean isSum = operator == Operator.PLUS || operator == Operator.MINUS;
        if (isSum && !isVariable(right) && !last().isShifted() && last().loop() instanceof Monomial term) {
            double factor = sign(operator) * removeLast().scale();
            return add(
                    register,
                    (all, target, scale, shift) ->
                            Loops.addPower(all[left], factor, all[term.base()], term.exponent(), target, scale, shift));
        }
        return add(
                register,
                (all, target, scale, shift) -> Loops.combine(all[left], operator, all[right], target, scale, shift));
    }

    private int afterConstant(double left, Node.Link link, int register) {
        int right = compile(link.operand(), register);
        return switch (link.operator()) {
            case PLUS -> shifted(right, left, register);
            case MINUS -> shifted(scaled(right, -1, register), left, register);
            case TIMES -> scaled(right, left, register);
            case OVER ->
                add(register, (all, target, scale, shift) -> Loops.divide(left, all[right], target, scale, shift));
        };
    }

    private int power(Power power, int register) {
        if (power.base() == Node.Symbol.E) {
            return call(Builtin.EXP, List.of(power.exponent()), register);
        }
        long whole = power.wholeExponent().orElse(0);
        return DoubleCompiler.isMultiplied(whole)
                ? add(register, new Monomial(compile(power.base(), register), whole))
                : call(Builtin.POW, power.children(), register);
    }

    private int call(Builtin function, List<Node> arguments, int register) {
        int first = compile(arguments.get(0), register);
        int last = arguments.size() == 1 ? first : compile(arguments.get(1), register + 1);
        return add(
                register,
                (all, target, scale, shift) -> Loops.call(function, all[first], all[last], target, scale, shift));
    }

    private int scaled(int source, double factor, int register) {
        Step step = takeUnshifted(source, true, register);
        steps.add(new Step(step.loop(), step.target(), factor, step.shift()));
        return step.target();
    }

    private int shifted(int source, double term, int register) {
        Step step = takeUnshifted(source, false, register);
        steps.add(new Step(step.loop(), step.target(), step.scale(), term));
        return step.target();
    }

    /** Removes the step that made the source if it has room for one more constant, and else makes one that copies. */
    private Step takeUnshifted(int source, boolean unscaled, int register) {
        if (isVariable(source) || last().isShifted() || unscaled && last().scale() != 1) {
            add(register, new Monomial(source, 1));
        }
        return removeLast();
    }

    private int add(int register, Loop loop) {
        registerCount = Math.max(registerCount, register + 1);
        steps.add(new Step(loop, register, 1, -0.0));
        return register;
    }

    private boolean isVariable(int register) {
        return register < variables.size();
    }

    private Step last() {
        return steps.get(steps.size() - 1);
    }

    private Step removeLast() {
        return steps.remove(steps.size() - 1);
    }

    private static int sign(Operator operator) {
        return operator == Operator.PLUS ? 1 : -1;
    }

    private static double constant(Node node) {
        return new Formula(node).evaluate(Precision.DOUBLE, Map.of()).doubleValue();
    }
}
