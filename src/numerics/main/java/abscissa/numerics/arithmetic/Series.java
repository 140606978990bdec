package abscissa.numerics.arithmetic;

import abscissa.numerics.internal.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * A Taylor series cut off after a given order. Computing f({@link #variable}) gives the derivatives of f to rounding
 * error. A coefficient that does not exist, or that the terms kept do not determine, is not finite: a quotient cancels
 * common leading zeros, so sin(x)/x at 0 loses only its last coefficient. Operands of different orders give the lower.
 *
 * @param <T> the kind of coefficient
 */
public final class Series<T extends Scalar<T>> implements Scalar<Series<T>> {
    /** One term for a series known to be constant, which spares work and has every function; otherwise order + 1. */
    private final List<T> terms;

    private final int order;

    Series(List<T> terms, int order) {
        if (order < 0) {
            throw new IllegalArgumentException("a series needs a constant term");
        }
        this.terms = terms;
        this.order = order;
    }

    /** The series with these coefficients, from the constant term on. */
    public static <T extends Scalar<T>> Series<T> of(List<T> coefficients) {
        return new Series<>(List.copyOf(coefficients), coefficients.size() - 1);
    }

    /** The independent variable, expanded at a point. */
    public static <T extends Scalar<T>> Series<T> variable(T at, int order) {
        return generate(order, k -> k == 0 ? at : at.arithmetic().of(k == 1 ? 1 : 0));
    }

    /** A value that does not depend on the variable. */
    public static <T extends Scalar<T>> Series<T> constant(T value, int order) {
        return new Series<>(List.of(value), order);
    }

    /** The arithmetic of series of one order. */
    public static <T extends Scalar<T>> Arithmetic<Series<T>> over(Arithmetic<T> coefficients, int order) {
        return new SeriesArithmetic<>(coefficients, order);
    }

    static <T extends Scalar<T>> Series<T> generate(int order, IntFunction<T> coefficient) {
        List<T> terms = new ArrayList<>();
        for (int k = 0; k <= order; k++) {
            terms.add(coefficient.apply(k));
        }
        return new Series<>(terms, order);
    }

    /** The highest power kept. */
    public int order() {
        return order;
    }

    /** The coefficient of the k-th power; NaN beyond the order. */
    public T coefficient(int k) {
        return k < terms.size() ? terms.get(k) : value().arithmetic().of(k <= order ? 0 : Double.NaN);
    }

    /** The k-th derivative at the point of expansion. */
    public T derivative(int k) {
        T derivative = coefficient(k);
        for (int factor = 2; factor <= k; factor++) {
            derivative = derivative.times(factor);
        }
        return derivative;
    }

    /** Whether this was built from constants alone or has order 0; a series whose terms merely cancel is not. */
    public boolean isConstant() {
        return terms.size() == 1;
    }

    /**
     * The series of f(this) by the chain rule, from f at the constant term and the series of f'(this).
     *
     * @hidden
     */
    @Internal
    public Series<T> chain(T value, Series<T> slope) {
        return like(k -> k == 0 ? value : SeriesFunctions.chainTerm(this, slope::coefficient, k));
    }

    T value() {
        return terms.get(0);
    }

    /** The last index at which a function of this series may have a term. */
    int degree() {
        return terms.size() - 1;
    }

    /** The index of the first term that is not zero; order + 1 if there is none. */
    int leadingZeros() {
        int count = 0;
        while (count <= order && coefficient(count).isZero()) {
            count++;
        }
        return count;
    }

    private Series<T> like(IntFunction<T> coefficient) {
        return isConstant() ? constant(coefficient.apply(0), order) : generate(order, coefficient);
    }

    Series<T> map(UnaryOperator<T> operation) {
        return like(k -> operation.apply(terms.get(k)));
    }

    private Series<T> combined(Series<T> other, IntFunction<T> coefficient) {
        int common = Math.min(order, other.order);
        return isConstant() && other.isConstant()
                ? constant(coefficient.apply(0), common)
                : generate(common, coefficient);
    }

    @Override
    public Series<T> times(Series<T> other) {
        return combined(other, k -> {
            int first = Math.max(0, k - other.degree());
            T sum = terms.get(first).times(other.terms.get(k - first));
            for (int j = first + 1; j <= Math.min(k, degree()); j++) {
                sum = sum.plus(terms.get(j).times(other.terms.get(k - j)));
            }
            return sum;
        });
    }

    @Override
    public Series<T> over(Series<T> other) {
        if (other.isConstant()) {
            return combined(other, k -> coefficient(k).over(other.value()));
        }
        int common = Math.min(order, other.order);
        int cancelled = Math.min(leadingZeros(), other.leadingZeros());
        List<T> quotient = new ArrayList<>();
        for (int k = 0; k <= common; k++) {
            T rest = coefficient(k + cancelled);
            for (int j = 1; j <= k; j++) {
                rest = rest.minus(other.coefficient(j + cancelled).times(quotient.get(k - j)));
            }
            quotient.add(rest.over(other.coefficient(cancelled)));
        }
        return new Series<>(quotient, common);
    }

    @Override
    public Arithmetic<Series<T>> arithmetic() {
        return over(value().arithmetic(), order);
    }

    @Override
    public Series<T> plus(Series<T> other) {
        return combined(other, k -> coefficient(k).plus(other.coefficient(k)));
    }

    @Override
    public Series<T> minus(Series<T> other) {
        return combined(other, k -> coefficient(k).minus(other.coefficient(k)));
    }

    @Override
    public Series<T> negate() {
        return map(T::negate);
    }

    @Override
    public Series<T> square() {
        return times(this);
    }

    @Override
    public Series<T> reciprocal() {
        return arithmetic().one().over(this);
    }

    @Override
    public Series<T> pow(long exponent) {
        return Powers.of(this, exponent);
    }

    @Override
    public Series<T> pow(Series<T> exponent) {
        return SeriesFunctions.pow(this, exponent);
    }

    @Override
    public Series<T> scalb(int power) {
        return map(term -> term.scalb(power));
    }

    @Override
    public Series<T> abs() {
        return SeriesFunctions.abs(this);
    }

    @Override
    public Series<T> sqrt() {
        return SeriesFunctions.sqrt(this);
    }

    @Override
    public Series<T> exp() {
        return SeriesFunctions.exp(this);
    }

    @Override
    public Series<T> expm1() {
        return chain(value().expm1(), exp());
    }

    @Override
    public Series<T> log() {
        return chain(value().log(), reciprocal());
    }

    @Override
    public Series<T> log1p() {
        return chain(value().log1p(), plus(1).reciprocal());
    }

    @Override
    public Series<T> sin() {
        return SeriesFunctions.wave(this, value().sin(), value().cos(), -1);
    }

    @Override
    public Series<T> cos() {
        return SeriesFunctions.wave(this, value().cos(), value().sin().negate(), -1);
    }

    @Override
    public Series<T> tan() {
        return SeriesFunctions.tangent(this, value().tan(), value().cos(), 1);
    }

    @Override
    public Series<T> sinh() {
        return SeriesFunctions.wave(this, value().sinh(), value().cosh(), 1);
    }

    @Override
    public Series<T> cosh() {
        return SeriesFunctions.wave(this, value().cosh(), value().sinh(), 1);
    }

    @Override
    public Series<T> tanh() {
        return SeriesFunctions.tangent(this, value().tanh(), value().cosh(), -1);
    }

    @Override
    public Series<T> asin() {
        return chain(value().asin(), oneMinusSquare().sqrt().reciprocal());
    }

    @Override
    public Series<T> acos() {
        return chain(value().acos(), oneMinusSquare().sqrt().reciprocal().negate());
    }

    @Override
    public Series<T> atan() {
        return chain(value().atan(), square().plus(1).reciprocal());
    }

    @Override
    public Series<T> asinh() {
        return chain(value().asinh(), square().plus(1).sqrt().reciprocal());
    }

    @Override
    public Series<T> acosh() {
        return chain(value().acosh(), minus(1).sqrt().times(plus(1).sqrt()).reciprocal());
    }

    @Override
    public Series<T> atanh() {
        return chain(value().atanh(), oneMinusSquare().reciprocal());
    }

    private Series<T> oneMinusSquare() {
        return negate().plus(1).times(plus(1));
    }

    @Override
    public boolean isZero() {
        return leadingZeros() > order;
    }

    /** Whether every coefficient is finite. */
    @Override
    public boolean isFinite() {
        return terms.stream().allMatch(T::isFinite);
    }

    @Override
    public double magnitude() {
        return value().magnitude();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Series<?> that && allTerms().equals(that.allTerms());
    }

    @Override
    public int hashCode() {
        return allTerms().hashCode();
    }

    @Override
    public String toString() {
        return allTerms().toString();
    }

    private List<T> allTerms() {
        return generate(order, this::coefficient).terms;
    }
}
