package abscissa.numerics.formula;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.formula.Node.Chain;
import abscissa.numerics.formula.Node.Operator;
import abscissa.numerics.internal.Internal;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Ordinary mathematics, parsed once and evaluated over any scalar: a complex one gives complex values and a series
 * gives derivatives. Its numbers stay exact. It is immutable, and equal to another when their trees are.
 */
public final class Formula {
    private final Node root;
    private volatile BlockCompiler blocks;
    private volatile Boolean complex;

    Formula(Node root) {
        this.root = root;
    }

    /**
     * Reads a formula.
     *
     * @throws Refusal with a caret under the fault, if the text is wrong or ambiguous
     */
    public static Formula parse(String text) {
        return new Formula(Parser.parse(text));
    }

    /** The constant with the shortest decimal that names the double, so 0.1 is one tenth. It may be infinite. */
    public static Formula of(double value) {
        if (Double.isNaN(value)) {
            throw new Refusal("NaN is not a number.");
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? new Formula(Node.Symbol.INF) : new Formula(Node.Symbol.INF).negate();
        }
        boolean whole = value == (int) value;
        return of(whole ? BigDecimal.valueOf((int) value) : BigDecimal.valueOf(value));
    }

    public static Formula of(BigDecimal value) {
        Formula size = new Formula(new Node.Literal(value.abs()));
        return value.signum() < 0 ? size.negate() : size;
    }

    /**
     * A real constant that no formula names, such as the mass of a measure. It is shown as its nearest double, and is
     * computed once for each precision that is higher than all before.
     *
     * @hidden
     */
    @Internal
    public static Formula computed(Function<Precision<?>, Real<?>> value) {
        return new Formula(new Node.Computed(value));
    }

    public static Formula letter(String name) {
        return new Formula(new Node.Letter(name));
    }

    /** Its variables and free letters, in the order in which they first appear. Greek ones go by their names. */
    public Set<String> letters() {
        Set<String> letters = new LinkedHashSet<>();
        root.visit(node -> {
            if (node instanceof Node.Letter letter) {
                letters.add(letter.name());
            }
        });
        return Collections.unmodifiableSet(letters);
    }

    /** This formula with another in the place of a letter. */
    public Formula with(String letter, Formula value) {
        return new Formula(replaced(root, new Node.Letter(letter), value.root));
    }

    /** Whether it uses the imaginary unit. */
    public boolean isComplex() {
        if (complex == null) {
            complex = root.contains(Node.Symbol.I);
        }
        return complex;
    }

    /** Its value with the given values for its letters; not finite outside its domain. */
    public <T extends Scalar<T>> T evaluate(Arithmetic<T> arithmetic, Map<String, T> values) {
        return new ScalarCompiler<>(arithmetic, "", values).compile(root).apply(arithmetic.zero());
    }

    /** Its values at many points, in double precision. */
    public double[] evaluate(String variable, double[] points) {
        return evaluate(Map.of(variable, points));
    }

    /** Its values at many points, given by one array for each variable; all have the same length. */
    public double[] evaluate(Map<String, double[]> points) {
        if (blocks == null) {
            blocks = new BlockCompiler(root, List.copyOf(letters()));
        }
        return blocks.evaluate(points);
    }

    /** It as a function of its one letter. The function may be shared between threads. */
    public <T extends Scalar<T>> UnaryOperator<T> function(String variable, Arithmetic<T> arithmetic) {
        return new ScalarCompiler<>(arithmetic, variable, Map.of()).compile(root);
    }

    /** It as a real function of its one letter, in double precision. */
    public DoubleUnaryOperator function(String variable) {
        return new DoubleCompiler(variable).compile(root);
    }

    /** Its finite limit at a point, from the sides on which it is real: 1 for sin(x)/x at 0. */
    public <T extends Real<T>> Optional<T> limit(String variable, T at) {
        return limit(variable, at, 0);
    }

    /** The finite limit of its derivative of the given order. */
    public <T extends Real<T>> Optional<T> limit(String variable, T at, int order) {
        return Limit.of(this, variable, at, order);
    }

    /**
     * The formulas at whose zeros this one may have a kink, a jump, a pole or a branch point.
     *
     * @hidden
     */
    @Internal
    public List<Formula> roughSpots() {
        return RoughSpots.of(root);
    }

    /**
     * The inner formulas near whose zeros, extremes or ends this one may have a narrow peak or a steep step.
     *
     * @hidden
     */
    @Internal
    public List<Formula> steepParts() {
        return RoughSpots.steep(root);
    }

    /** A bound on its degree, if it is written as a polynomial in its letters. */
    public OptionalInt degree() {
        double degree = Degree.of(root);
        return degree < Integer.MAX_VALUE ? OptionalInt.of((int) degree) : OptionalInt.empty();
    }

    /**
     * Its rough spots, and the formulas whose zeros are singular points only off the real axis, as i is for atan x.
     *
     * @hidden
     */
    @Internal
    public List<Formula> singularSpots() {
        return RoughSpots.inPlane(root);
    }

    /** The formula with -i for i: its complex conjugate for real values of its letters, away from branch cuts. */
    public Formula conjugate() {
        return new Formula(replaced(root, Node.Symbol.I, new Node.Negation(Node.Symbol.I)));
    }

    public Formula plus(Formula other) {
        return joined(Operator.PLUS, other);
    }

    public Formula minus(Formula other) {
        return joined(Operator.MINUS, other);
    }

    public Formula times(Formula other) {
        return joined(Operator.TIMES, other);
    }

    public Formula over(Formula other) {
        return joined(Operator.OVER, other);
    }

    public Formula pow(Formula exponent) {
        return new Formula(new Node.Power(root, exponent.root));
    }

    public Formula negate() {
        return new Formula(root instanceof Node.Negation negation ? negation.operand() : new Node.Negation(root));
    }

    /** A function of one argument, such as {@code "exp"}, of this formula. */
    public Formula apply(String function) {
        Builtin builtin = Builtin.named(function)
                .filter(found -> found.arity() == 1)
                .orElseThrow(() -> new Refusal("There is no function of one argument named " + function + "."));
        return new Formula(new Node.Call(builtin, List.of(root)));
    }

    public String tex() {
        return new Tex(false).of(root);
    }

    /**
     * Its TeX, in brackets if it is a sum, to stand beside other factors.
     *
     * @hidden
     */
    @Internal
    public String texAsFactor() {
        return new Tex(false).within(PlainText.Binding.PRODUCT, root);
    }

    /** Text that parses to the same value. */
    @Override
    public String toString() {
        return PlainText.of(root);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Formula formula && root.equals(formula.root);
    }

    @Override
    public int hashCode() {
        return root.hashCode();
    }

    Node root() {
        return root;
    }

    private Formula joined(Operator operator, Formula other) {
        return new Formula(Chain.of(root, operator, other.root));
    }

    private static Node replaced(Node node, Node old, Node replacement) {
        return node.equals(old) ? replacement : node.map(child -> replaced(child, old, replacement));
    }
}
