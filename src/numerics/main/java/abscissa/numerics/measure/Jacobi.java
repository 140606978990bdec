package abscissa.numerics.measure;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.krylov.Coefficients;
import abscissa.numerics.internal.special.Special;
import java.util.List;
import java.util.Optional;

/**
 * The weight (b-x)^alpha (x-a)^beta on [a, b], which is [-1, 1] unless {@link #on} moves it. The measures of Legendre,
 * Chebyshev and Gegenbauer are special cases.
 */
public final class Jacobi extends Classical {
    private static final Exact MINUS_ONE = Exact.of(-1);

    private final Exact alpha;
    private final Exact beta;
    private final Exact from;
    private final Exact to;

    private Jacobi(Exact alpha, Exact beta, Exact from, Exact to) {
        this.alpha = alpha;
        this.beta = beta;
        this.from = from;
        this.to = to;
    }

    public static Jacobi of(double alpha, double beta) {
        return of(Exact.of(alpha), Exact.of(beta));
    }

    /** The weight (1-x)^alpha (1+x)^beta, for exponents above -1. */
    public static Jacobi of(Exact alpha, Exact beta) {
        return new Jacobi(
                checked("alpha", alpha, MINUS_ONE, "-1"), checked("beta", beta, MINUS_ONE, "-1"), MINUS_ONE, Exact.ONE);
    }

    /** The weight 1 on [-1, 1]. */
    public static Jacobi legendre() {
        return new Jacobi(Exact.ZERO, Exact.ZERO, MINUS_ONE, Exact.ONE);
    }

    public static Jacobi legendre(double from, double to) {
        return legendre(Exact.of(from), Exact.of(to));
    }

    public static Jacobi legendre(Exact from, Exact to) {
        return legendre().on(from, to);
    }

    /** Chebyshev's weight of the first, second, third or fourth kind. */
    public static Jacobi chebyshev(int kind) {
        if (kind < 1 || kind > 4) {
            throw new Refusal("Chebyshev weights are of the kinds 1 to 4, not " + kind + ".");
        }
        return of(Exact.of(kind % 2 == 1 ? -1 : 1, 2), Exact.of(kind == 1 || kind == 4 ? -1 : 1, 2));
    }

    public static Jacobi gegenbauer(double lambda) {
        return gegenbauer(Exact.of(lambda));
    }

    /** The weight (1-x²)^(lambda-1/2), for lambda above -1/2. */
    public static Jacobi gegenbauer(Exact lambda) {
        Exact exponent = checked("lambda", lambda, Exact.of(-1, 2), "-1/2").minus(Exact.of(1, 2));
        return new Jacobi(exponent, exponent, MINUS_ONE, Exact.ONE);
    }

    /** The weight with the same exponents on another interval. */
    public Jacobi on(Exact left, Exact right) {
        if (!left.isFinite() || !right.isFinite()) {
            throw new Refusal("The ends a and b must be finite; on an unbounded interval take a Laguerre or Hermite"
                    + " measure, or type a weight that decays.");
        }
        if (left.compareTo(right) >= 0) {
            throw new Refusal("The interval from " + left.formula() + " to " + right.formula()
                    + " is empty: the end a must be less than b.");
        }
        return new Jacobi(alpha, beta, left, right);
    }

    /** The exponent at the right end. */
    public Exact alpha() {
        return alpha;
    }

    /** The exponent at the left end. */
    public Exact beta() {
        return beta;
    }

    public Interval interval() {
        return new Interval(from, to);
    }

    /** Whether the weight is 1, on whatever interval. */
    public boolean isLegendre() {
        return alpha.signum() == 0 && beta.signum() == 0;
    }

    @Override
    public Optional<Interval> hull() {
        return Optional.of(interval());
    }

    @Override
    public Optional<Makeup> makeup() {
        Formula x = Formula.letter("x");
        Formula toRight = to.signum() == 0 ? x.negate() : to.formula().minus(x);
        Formula toLeft = from.signum() == 0 ? x : x.minus(from.formula());
        if (from.compareTo(MINUS_ONE) == 0) {
            toLeft = Formula.of(1).plus(x);
        }
        return Optional.of(Makeup.of(Density.of(product(power(toRight, alpha), power(toLeft, beta)), from, to)));
    }

    @Override
    public boolean isSymmetric() {
        return alpha.compareTo(beta) == 0;
    }

    /** @hidden */
    @Internal
    @Override
    public Optional<ClassicalImage> classicalImage() {
        if (from.compareTo(MINUS_ONE) == 0 && to.compareTo(Exact.ONE) == 0) {
            return super.classicalImage();
        }
        Exact two = Exact.of(2);
        return Optional.of(new ClassicalImage(
                new Jacobi(alpha, beta, MINUS_ONE, Exact.ONE),
                from.plus(to).over(two),
                to.minus(from).over(two)));
    }

    /** @hidden */
    @Internal
    @Override
    public <T extends Real<T>> T mass(Precision<T> precision) {
        if (!isLegendre()) {
            return super.mass(precision);
        }
        return to.minus(from).in(precision);
    }

    @Override
    public <T extends Real<T>> T logMass(Precision<T> precision) {
        T right = alpha.in(precision).plus(1);
        T left = beta.in(precision).plus(1);
        T logLength = to.in(precision).minus(from.in(precision)).log();
        T logBeta = Special.logGamma(right).plus(Special.logGamma(left)).minus(Special.logGamma(right.plus(left)));
        return logLength.times(right.plus(left).minus(1)).plus(logBeta);
    }

    @Override
    double leastPower() {
        return Math.min(shifted(alpha, 1), shifted(beta, 1));
    }

    @Override
    double largestParameter() {
        return Math.max(alpha.doubleValue(), beta.doubleValue());
    }

    /** @hidden */
    @Internal
    @Override
    public <T extends Real<T>> Coefficients<T> coefficients(Precision<T> precision) {
        T right = alpha.in(precision);
        T left = isSymmetric() ? right : beta.in(precision);
        T a = from.in(precision);
        T b = to.in(precision);
        return new ClosedForm<>(right, left, a.plus(b).scalb(-1), b.minus(a).scalb(-1));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Jacobi that && parameters().equals(that.parameters());
    }

    @Override
    public int hashCode() {
        return parameters().hashCode();
    }

    private List<Exact> parameters() {
        return List.of(alpha, beta, from, to);
    }

    /** The first alpha and beta have forms of their own: the general ones are 0/0 when the exponents sum to 0 or -1. */
    private record ClosedForm<T extends Real<T>>(T right, T left, T centre, T radius) implements Coefficients<T> {
        @Override
        public T alpha(int k) {
            T sum = right.plus(left);
            T index = sum.plus(2.0 * k);
            T offset = left.minus(right).over(index.plus(2));
            return centre.plus(radius.times(k == 0 ? offset : offset.times(sum).over(index)));
        }

        @Override
        public T beta(int k) {
            T sum = right.plus(left);
            T index = sum.plus(2.0 * k);
            T numerator = right.plus(k).times(left.plus(k)).times(4.0 * k);
            T denominator = index.square().times(index.plus(1));
            if (k > 1) {
                numerator = numerator.times(sum.plus(k));
                denominator = denominator.times(index.minus(1));
            }
            return numerator.over(denominator).times(radius.square());
        }
    }
}
