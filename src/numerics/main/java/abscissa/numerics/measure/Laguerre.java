package abscissa.numerics.measure;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.krylov.Coefficients;
import abscissa.numerics.internal.special.Special;
import java.util.Optional;

/** The weight x^alpha exp(-x) on the positive half-line. */
public final class Laguerre extends Classical {
    private final Exact alpha;

    private Laguerre(Exact alpha) {
        this.alpha = alpha;
    }

    /** The weight exp(-x). */
    public static Laguerre standard() {
        return new Laguerre(Exact.ZERO);
    }

    public static Laguerre of(double alpha) {
        return of(Exact.of(alpha));
    }

    /** The weight with an exponent above -1. */
    public static Laguerre of(Exact alpha) {
        return new Laguerre(checked("alpha", alpha, Exact.of(-1), "-1"));
    }

    public Exact alpha() {
        return alpha;
    }

    @Override
    public Optional<Interval> hull() {
        return Optional.of(new Interval(Exact.ZERO, Exact.INFINITY));
    }

    @Override
    public Optional<Makeup> makeup() {
        Formula x = Formula.letter("x");
        Formula weight = product(power(x, alpha), x.negate().apply("exp"));
        return Optional.of(Makeup.of(Density.of(weight, Exact.ZERO, Exact.INFINITY)));
    }

    @Override
    public <T extends Real<T>> T logMass(Precision<T> precision) {
        return Special.logGamma(alpha.in(precision).plus(1));
    }

    @Override
    double leastPower() {
        return shifted(alpha, 1);
    }

    @Override
    double largestParameter() {
        return alpha.doubleValue();
    }

    /** @hidden */
    @Internal
    @Override
    public <T extends Real<T>> Coefficients<T> coefficients(Precision<T> precision) {
        return new ClosedForm<>(alpha.in(precision));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Laguerre that && alpha.equals(that.alpha);
    }

    @Override
    public int hashCode() {
        return alpha.hashCode();
    }

    private record ClosedForm<T extends Real<T>>(T exponent) implements Coefficients<T> {
        @Override
        public T alpha(int k) {
            return exponent.plus(2.0 * k + 1);
        }

        @Override
        public T beta(int k) {
            return exponent.plus(k).times(k);
        }
    }
}
