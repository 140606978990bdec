package abscissa.numerics.oscillatory;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.primes.Primes;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * A Fourier coefficient from trapezoid sums, by Möbius inversion of Poisson's formula (Goldberg and Varga 1956; Lyness
 * 1970). Bernoulli polynomials first take out the jumps of f and its derivatives between the ends.
 */
public final class Moebius extends OscillatoryMethod {
    private static final int MOST_TERMS = 200;
    private static final int MOST_JUMPS = 30;

    private final int terms;
    private final int jumps;

    private Moebius(int terms, int jumps) {
        this.terms = checked("The number of terms", terms, 1, MOST_TERMS);
        this.jumps = checked("The number of jumps to subtract", jumps, 1, MOST_JUMPS);
    }

    public static Moebius of(int terms, int subtractedJumps) {
        return new Moebius(terms, subtractedJumps);
    }

    @Override
    public Optional<Exact> frequencyStep(OscillatoryIntegral integral) {
        return fundamental(integral);
    }

    @Override
    Optional<String> ownMisfit(OscillatoryIntegral integral) {
        return wholeWaves(integral) > 0
                ? Optional.empty()
                : Optional.of("This method needs omega to be a positive integer multiple of 2π/(b - a)");
    }

    @Override
    int lostDigits(OscillatoryIntegral integral) {
        return jumps / 2;
    }

    @Override
    <T extends Real<T>> Complex<T> sum(Work<T> work) {
        long waves = wholeWaves(work.integral);
        Work.checkCost(4.0 * waves * terms * terms, "Möbius inversion");
        T length = work.range.half().scalb(1);
        List<Complex<T>> atStart = work.taylor(work.range.from(), jumps - 1);
        List<Complex<T>> atEnd = work.taylor(work.range.to(), jumps - 1);
        Complex<T> rate = Waves.imaginary(work.precision.pi().times(-2.0 * waves));
        List<Complex<T>> polynomial = new ArrayList<>(Collections.nCopies(jumps + 1, work.zero()));
        List<T> bernoulli = List.of(work.precision.one());
        Complex<T> sum = work.zero();
        T scale = work.precision.one();
        for (int q = 1; q <= jumps; q++) {
            Complex<T> jump = atEnd.get(q - 1).minus(atStart.get(q - 1)).times(scale);
            scale = scale.times(length).times(q);
            bernoulli = withMeanZero(bernoulli);
            for (int power = 0; power <= q; power++) {
                polynomial.set(power, polynomial.get(power).plus(jump.times(bernoulli.get(power))));
            }
            sum = sum.minus(jump.over(rate.pow(q)));
        }
        for (int r = 1; r < 2 * terms; r += 2) {
            work.progress.report(Math.pow(r / (2.0 * terms), 2));
            sum = moebius(r) == 0
                    ? sum
                    : sum.plus(turningMean(polynomial, (int) (4 * waves * r), r, work)
                            .times(moebius(r)));
        }
        return sum.times(work.wave(work.range.from())).times(length);
    }

    /** The mean of the periodic remainder, turned by r quarters from each point to the next. */
    private static <T extends Real<T>> Complex<T> turningMean(
            List<Complex<T>> polynomial, int points, int r, Work<T> work) {
        Complex<T> sum = work.zero();
        for (int j = 0; j < points; j++) {
            // In lowest terms, so that a point that several sums share is evaluated once.
            int common = ArithmeticUtils.gcd(j, points);
            T t = work.precision.of(j / common).over(points / common);
            Complex<T> smooth = work.zero();
            for (int power = polynomial.size() - 1; power >= 0; power--) {
                smooth = smooth.times(t).plus(polynomial.get(power));
            }
            sum = sum.plus(Waves.quarterTurns(
                    work.f(work.range.at(t.scalb(1).minus(1))).minus(smooth), (long) r * j));
        }
        return sum.over(points);
    }

    /** The antiderivative with mean 0 on [0, 1], which leads from one Bernoulli polynomial over q! to the next. */
    private static <T extends Real<T>> List<T> withMeanZero(List<T> coefficients) {
        List<T> next = new ArrayList<>(List.of(coefficients.get(0).arithmetic().zero()));
        for (int power = 1; power <= coefficients.size(); power++) {
            next.add(coefficients.get(power - 1).over(power));
            next.set(0, next.get(0).minus(next.get(power).over(power + 1)));
        }
        return next;
    }

    private static int moebius(int odd) {
        List<Integer> primes = odd == 1 ? List.of() : Primes.primeFactors(odd);
        return Set.copyOf(primes).size() < primes.size() ? 0 : 1 - 2 * (primes.size() % 2);
    }
}
