package abscissa.numerics.internal.remainder;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.chebyshev.ChebyshevFamily;
import abscissa.numerics.rule.chebyshev.ClenshawCurtis;
import abscissa.numerics.rule.chebyshev.Fejer;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Where a rule on Chebyshev points stops keeping pace with Gauss (after Weideman and Trefethen 2007). For the weight 1
 * and a singularity Z off the real axis, its error kernel is nearly the sum of Gauss's 2π ρ^(-2N) and an aliasing term
 * c |Z|^e ρ^(-N) / (N √|Z² - 1|)^p, with e = 0 for odd n and 1 for even n. The kink is where the two are equal.
 */
public final class Kink {
    private static final int MOST_STEPS = 100;

    private final ChebyshevFamily family;
    private final int power;
    private final int factor;

    private Kink(ChebyshevFamily family, int power, int factor) {
        this.family = family;
        this.power = power;
        this.factor = factor;
    }

    /** The theory of the family, if it is Clenshaw-Curtis or one of Fejér's. */
    public static Optional<Kink> of(Family family) {
        return Stream.of(
                        new Kink(ClenshawCurtis.family(), 3, 8),
                        new Kink(Fejer.first(), 2, 4),
                        new Kink(Fejer.second(), 1, 4))
                .filter(kink -> kink.family == family)
                .findFirst();
    }

    /** The n of the kink for odd or for even sizes, as a real number; empty if the two terms never meet. */
    public <T extends Real<T>> Optional<T> size(Complex<T> singularity, boolean even) {
        T rate = Bernstein.rho(singularity).log();
        T level = singularity.re().arithmetic().pi().scalb(1).log().minus(logCoefficient(singularity, even));
        UnaryOperator<T> excess =
                arcs -> rate.times(arcs).minus(arcs.log().times(power)).minus(level);
        T arcs = rate.reciprocal().times(power);
        if (singularity.im().isZero() || excess.apply(arcs).signum() >= 0) {
            return Optional.empty();
        }
        while (excess.apply(arcs).signum() < 0) {
            arcs = arcs.scalb(1);
        }
        // The excess is convex, so Newton's method falls to the root from the right.
        for (int step = 0; step < MOST_STEPS; step++) {
            T next = arcs.minus(
                    excess.apply(arcs).over(rate.minus(arcs.reciprocal().times(power))));
            if (!next.isLessThan(arcs)) {
                break;
            }
            arcs = next;
        }
        return Optional.of(arcs.minus(family.arcs(0))).filter(Real::isFinite);
    }

    /** The logarithm of the aliasing term over Gauss's at a point: negative where n nodes still keep pace. */
    public double logRatio(Complex<Float64> point, int n) {
        double arcs = family.arcs(n);
        return logCoefficient(point, n % 2 == 0).doubleValue()
                + arcs * Math.log(Bernstein.rho(point).doubleValue())
                - power * Math.log(arcs)
                - Math.log(2 * Math.PI);
    }

    private <T extends Real<T>> T logCoefficient(Complex<T> singularity, boolean even) {
        T common = singularity.square().minus(1).modulus().log().times(-0.5 * power);
        return common.plus((even ? singularity.modulus() : common.arithmetic().one())
                .times(factor)
                .log());
    }
}
