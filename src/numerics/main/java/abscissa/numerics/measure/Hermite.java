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

/** The weight |x|^(2 mu) exp(-x²) on the whole line. */
public final class Hermite extends Classical {
    private final Exact mu;

    private Hermite(Exact mu) {
        this.mu = mu;
    }

    /** The weight exp(-x²). */
    public static Hermite standard() {
        return new Hermite(Exact.ZERO);
    }

    public static Hermite of(double mu) {
        return of(Exact.of(mu));
    }

    /** The weight with mu above -1/2. */
    public static Hermite of(Exact mu) {
        return new Hermite(checked("mu", mu, Exact.of(-1, 2), "-1/2"));
    }

    public Exact mu() {
        return mu;
    }

    @Override
    public Optional<Interval> hull() {
        return Optional.of(new Interval(Exact.INFINITY.negate(), Exact.INFINITY));
    }

    @Override
    public Optional<Makeup> makeup() {
        Formula x = Formula.letter("x");
        Formula bell = x.pow(Formula.of(2)).negate().apply("exp");
        Formula weight = product(power(x.apply("abs"), Exact.of(2).times(mu)), bell);
        return Optional.of(Makeup.of(Density.of(weight, Exact.INFINITY.negate(), Exact.INFINITY)));
    }

    @Override
    public boolean isSymmetric() {
        return true;
    }

    @Override
    public <T extends Real<T>> T logMass(Precision<T> precision) {
        return Special.logGamma(mu.in(precision).plus(0.5));
    }

    @Override
    double leastPower() {
        return shifted(mu, 0.5);
    }

    @Override
    double largestParameter() {
        return mu.doubleValue();
    }

    /** @hidden */
    @Internal
    @Override
    public <T extends Real<T>> Coefficients<T> coefficients(Precision<T> precision) {
        return new ClosedForm<>(mu.in(precision));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Hermite that && mu.equals(that.mu);
    }

    @Override
    public int hashCode() {
        return mu.hashCode();
    }

    private record ClosedForm<T extends Real<T>>(T mu) implements Coefficients<T> {
        @Override
        public T alpha(int k) {
            return mu.arithmetic().zero();
        }

        @Override
        public T beta(int k) {
            return k % 2 == 1 ? mu.plus(k / 2.0) : mu.arithmetic().of(k / 2.0);
        }
    }
}
