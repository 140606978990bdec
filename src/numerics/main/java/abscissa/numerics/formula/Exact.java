package abscissa.numerics.formula;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Scalar;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;

/**
 * A real constant such as 1/3 or pi/4, which is evaluated anew at each precision. It may be infinite. Two constants
 * are {@code equals} when they are written alike, and compare as equal when they agree to 50 digits.
 */
public final class Exact implements Comparable<Exact> {
    public static final Exact ZERO = of(0);
    public static final Exact ONE = of(1);
    public static final Exact INFINITY = of(Double.POSITIVE_INFINITY);

    private static final int GUARD_DIGITS = 24;
    private static final int COMPARED_DIGITS = 50;

    private final Formula formula;
    private final Optional<BigDecimal> decimal;
    private final double nearest;
    private final boolean finite;
    private final int signum;

    private Exact(Formula formula) {
        this.formula = formula;
        Node root = formula.root();
        Node size = root instanceof Node.Negation negation ? negation.operand() : root;
        if (size instanceof Node.Literal literal) {
            BigDecimal value = size == root ? literal.value() : literal.value().negate();
            decimal = Optional.of(value);
            nearest = value.doubleValue();
            finite = true;
            signum = value.signum();
        } else if (size == Node.Symbol.INF) {
            decimal = Optional.empty();
            signum = size == root ? 1 : -1;
            nearest = signum * Double.POSITIVE_INFINITY;
            finite = false;
        } else {
            BigReal value = formula.evaluate(Precision.ofDigits(Precision.DOUBLE.digits() + GUARD_DIGITS), Map.of());
            decimal = Optional.empty();
            nearest = value.doubleValue();
            finite = value.isFinite();
            signum = value.signum();
        }
        if (Double.isNaN(nearest) || !(finite || root.contains(Node.Symbol.INF))) {
            throw new Refusal(formula + " is not a real number.");
        }
    }

    /** The shortest decimal that names the double, so 0.1 is one tenth. */
    public static Exact of(double value) {
        return new Exact(Formula.of(value));
    }

    public static Exact of(long numerator, long denominator) {
        return of(BigDecimal.valueOf(numerator)).over(of(BigDecimal.valueOf(denominator)));
    }

    public static Exact of(BigDecimal value) {
        return new Exact(Formula.of(value));
    }

    /**
     * The value of a formula without letters.
     *
     * @throws Refusal if it is not a real number
     */
    public static Exact of(Formula constant) {
        return new Exact(constant);
    }

    public static Exact parse(String text) {
        return of(Formula.parse(text));
    }

    /** Its value, rounded to the arithmetic. */
    public <T extends Scalar<T>> T in(Arithmetic<T> arithmetic) {
        if (!finite || arithmetic.precision().equals(Precision.DOUBLE)) {
            return arithmetic.of(nearest);
        }
        if (decimal.isPresent()) {
            return arithmetic.of(decimal.get());
        }
        return arithmetic.of(
                formula.evaluate(Precision.ofDigits(arithmetic.precision().digits() + GUARD_DIGITS), Map.of()));
    }

    public double doubleValue() {
        return nearest;
    }

    public int signum() {
        return signum;
    }

    public boolean isFinite() {
        return finite;
    }

    public Exact plus(Exact other) {
        return combined(other, BigDecimal::add, Formula::plus);
    }

    public Exact minus(Exact other) {
        return combined(other, BigDecimal::subtract, Formula::minus);
    }

    public Exact times(Exact other) {
        return combined(other, BigDecimal::multiply, Formula::times);
    }

    public Exact over(Exact other) {
        return of(formula.over(other.formula));
    }

    public Exact negate() {
        return signum == 0 ? this : of(formula.negate());
    }

    public Formula formula() {
        return formula;
    }

    public String tex() {
        return formula.tex();
    }

    @Override
    public int compareTo(Exact other) {
        if (nearest != other.nearest) {
            return Double.compare(nearest, other.nearest);
        }
        if (!finite || !other.finite) {
            return signum * Boolean.compare(other.finite, finite);
        }
        if (decimal.isPresent() && other.decimal.isPresent()) {
            return decimal.get().compareTo(other.decimal.get());
        }
        Precision<BigReal> precision = Precision.ofDigits(COMPARED_DIGITS + GUARD_DIGITS);
        BigReal value = in(precision);
        BigReal gap = value.minus(other.in(precision));
        return gap.log10Abs() < value.log10Abs() - COMPARED_DIGITS ? 0 : gap.signum();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Exact exact && formula.equals(exact.formula);
    }

    @Override
    public int hashCode() {
        return formula.hashCode();
    }

    @Override
    public String toString() {
        return formula.toString();
    }

    private Exact combined(Exact other, BinaryOperator<BigDecimal> ofDecimals, BinaryOperator<Formula> ofFormulas) {
        return decimal.isPresent() && other.decimal.isPresent()
                ? of(ofDecimals.apply(decimal.get(), other.decimal.get()))
                : of(ofFormulas.apply(formula, other.formula));
    }
}
