package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.internal.integration.Integrator;
import abscissa.numerics.internal.special.Special;
import java.util.Optional;

/**
 * The Hankel function of the first kind without its wave, exp(-iz) H(z), in the first quadrant (DLMF 10.17.5 and
 * 10.9.12). That of the second kind is its mirror image.
 *
 * @param <T> the kind of real
 */
final class HankelFunction<T extends Real<T>> {
    private static final int MOST_GROWTH = 3;

    private final T order;
    private final Precision<T> precision;
    private final Complex<T> factor;

    HankelFunction(T order) {
        this.order = order;
        precision = order.arithmetic();
        T lag = precision.pi().times(order.scalb(1).plus(1)).scalb(-2);
        factor = Waves.turn(lag.negate())
                .times(precision.of(2).over(precision.pi()).sqrt());
    }

    /** The first terms of the expansion for large z. */
    Complex<T> truncated(Complex<T> z, int terms) {
        Complex<T> step = step(z);
        Complex<T> term = z.arithmetic().one();
        Complex<T> sum = term;
        for (int k = 1; k < terms; k++) {
            term = next(term, step, k);
            sum = sum.plus(term);
        }
        return scaled(sum, z);
    }

    /** The value from the expansion; empty if z is too small for that to give the digits. */
    Optional<Complex<T>> far(Complex<T> z, int digits) {
        Complex<T> step = step(z);
        Complex<T> term = z.arithmetic().one();
        Complex<T> sum = term;
        double last = 2 * z.magnitude() + order.magnitude() + 2;
        for (int k = 1; k < last && term.log10Size() < MOST_GROWTH; k++) {
            term = next(term, step, k);
            sum = sum.plus(term);
            if (term.log10Size() < -digits) {
                return Optional.of(scaled(sum, z));
            }
        }
        return Optional.empty();
    }

    /** The value at any z, from the integral that the expansion stands for where that is needed. */
    Complex<T> at(Complex<T> z, int digits, Progress progress) {
        return far(z, digits).orElseGet(() -> {
            Complex<T> step = step(z);
            T power = order.minus(0.5);
            T logGamma = Special.logGamma(order.plus(0.5));
            Integral<T> mean = Integrator.of(precision, digits, progress)
                    .integrateComplex(
                            u -> step.times(u)
                                    .plus(1)
                                    .times(u)
                                    .log()
                                    .times(power)
                                    .minus(Complex.of(u.plus(logGamma)))
                                    .exp(),
                            precision.zero(),
                            precision.of(Double.POSITIVE_INFINITY));
            if (!mean.isSettled()) {
                throw new Refusal("The Hankel function does not settle this near 0: take the method between-zeros.");
            }
            return scaled(mean.value(), z);
        });
    }

    private Complex<T> step(Complex<T> z) {
        return Waves.quarterTurns(z.scalb(1).reciprocal(), 1);
    }

    private Complex<T> next(Complex<T> term, Complex<T> step, int k) {
        return term.times(step)
                .times(order.square().minus((k - 0.5) * (k - 0.5)).over(k));
    }

    private Complex<T> scaled(Complex<T> sum, Complex<T> z) {
        return sum.times(factor).over(z.sqrt());
    }
}
