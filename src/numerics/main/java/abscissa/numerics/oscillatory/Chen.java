package abscissa.numerics.oscillatory;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Laguerre;
import java.util.List;
import java.util.Optional;

/**
 * Complex integration for a Bessel oscillator (Chen 2012). J is the mean of the two Hankel functions, of which one
 * decays upwards and the other downwards; each gets a Gauss-Laguerre rule from both ends.
 */
public final class Chen extends OscillatoryMethod {
    private static final int MOST_NODES = 200;
    private static final int MOST_TERMS = 100;

    private final int size;
    private final int terms;

    private Chen(int n, int terms) {
        super(Takes.BESSEL, Takes.ENDLESS);
        size = checked("The number of nodes on a path", n, 1, MOST_NODES);
        this.terms = checked("The number of terms", terms, 0, MOST_TERMS);
    }

    /**
     * The method with n nodes on each path.
     *
     * @param terms of the Hankel functions' expansion for large arguments; 0 takes the functions themselves
     */
    public static Chen of(int n, int terms) {
        return new Chen(n, terms);
    }

    @Override
    Optional<String> ownMisfit(OscillatoryIntegral integral) {
        if (integral.besselOrder().isEmpty()) {
            return Optional.of("This method is for a Bessel oscillator alone");
        }
        return integral.interval().from().signum() > 0
                ? Optional.empty()
                : Optional.of("This method needs an interval that starts at some a > 0");
    }

    @Override
    int lostDigits(OscillatoryIntegral integral) {
        // Below its first zero J is the small difference of two large Hankel functions.
        double order = integral.besselOrder().orElseThrow().doubleValue();
        double argument =
                integral.omega().doubleValue() * integral.interval().from().doubleValue();
        return (int) Math.min(300, 2 * order * Math.max(0, Math.log10(0.8 * order / argument + 1e-9)));
    }

    @Override
    <T extends Real<T>> Complex<T> sum(Work<T> work) {
        work.hasOrder(1.5 + (terms == 0 ? 2 * size : Math.min(terms, 2 * size)));
        Complex<T> sum = fromEnd(work.range.from(), work);
        return work.range.to().isFinite() ? sum.minus(fromEnd(work.range.to(), work)) : sum;
    }

    private <T extends Real<T>> Complex<T> fromEnd(T end, Work<T> work) {
        PlainRule<T> laguerre = Waves.gauss(Laguerre.standard(), size, work.precision, work.progress);
        HankelFunction<T> hankel =
                new HankelFunction<>(work.integral.besselOrder().orElseThrow().in(work.precision));
        Complex<T> factor =
                work.wave(end).times(Waves.imaginary(work.omega.scalb(1).reciprocal()));
        int digits = work.digits + 3 + lostDigits(work.integral);
        Complex<T> sum = work.zero();
        Complex<T> z = sum;
        for (int j = 0; j < size; j++) {
            z = Complex.of(end, laguerre.nodes().get(j).over(work.omega));
            Complex<T> argument = z.times(work.omega);
            Complex<T> weight = (terms == 0
                            ? hankel.at(argument, digits, work.progress)
                            : hankel.truncated(argument, terms))
                    .times(factor)
                    .times(laguerre.weights().get(j));
            sum = sum.plus(work.f(z).times(weight).plus(work.f(z.conjugate()).times(weight.conjugate())));
        }
        work.followed(List.of(Approximation.Point.of(z.conjugate()), Approximation.Point.of(z)));
        return sum;
    }
}
