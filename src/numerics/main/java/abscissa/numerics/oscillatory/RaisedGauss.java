package abscissa.numerics.oscillatory;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.internal.polynomial.ModifiedChebyshev;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.measure.Described;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Moments;
import abscissa.numerics.measure.Sequence;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gauss rules for the positive weights (1 + cos ωg)/2 and (1 + sin ωg)/2, less the one for the weight 1 (Milovanović and Stanić 2014, section 1).
 * Their recurrences come from the Legendre moments of the wave, so that the cost does not grow with ω.
 */
public final class RaisedGauss extends OscillatoryMethod {
    private static final int MOST_NODES = 100;

    private final int size;

    private RaisedGauss(int n) {
        super(Takes.PHASE, Takes.STATIONARY_POINT, Takes.ZERO_FREQUENCY);
        size = checked("The number of nodes", n, 1, MOST_NODES);
    }

    public static RaisedGauss of(int n) {
        return new RaisedGauss(n);
    }

    /** The measure (1 + cos kπx)/2 on [-1, 1]. */
    public static Measure cosine(Exact k) {
        return raised(k, true);
    }

    /** The measure (1 + sin kπx)/2 on [-1, 1]. */
    public static Measure sine(Exact k) {
        return raised(k, false);
    }

    private static Measure raised(Exact k, boolean cosine) {
        Exact omega = OscillatoryIntegral.checked(k.times(Exact.parse("pi")));
        Formula weight = Formula.parse(cosine ? "(1+cos(k*pi*x))/2" : "(1+sin(k*pi*x))/2")
                .with("k", k.formula());
        Sequence moments = (count, precision, progress) -> ofWeight(
                omega,
                cosine,
                count,
                Precision.ofDigits(precision.digits() + (int) Math.log10(10 + Math.abs(omega.doubleValue()))));
        return Described.by(Density.of(weight, Exact.of(-1), Exact.ONE), Moments.of(moments, Jacobi.legendre()))
                .symmetric(cosine);
    }

    private static <T extends Real<T>> List<T> ofWeight(
            Exact omega, boolean cosine, int count, Precision<T> precision) {
        return raisedMoments(monic(Waves.legendreMoments(omega.in(precision), count)), cosine);
    }

    @Override
    int lostDigits(OscillatoryIntegral integral) {
        return Math.min(3, integral.angleDigits());
    }

    @Override
    <T extends Real<T>> Complex<T> sum(Work<T> work) {
        List<Complex<T>> moments = waveMoments(work);
        Recurrence<T> basis = Jacobi.legendre().recurrence(2 * size, work.precision, work.progress);
        Complex<T> plain = gaussSum(basis.first(size), work);
        Complex<T> cosine =
                gaussSum(ModifiedChebyshev.recurrence(raisedMoments(moments, true), basis, work.progress), work);
        Complex<T> sine =
                gaussSum(ModifiedChebyshev.recurrence(raisedMoments(moments, false), basis, work.progress), work);
        return cosine.scalb(1)
                .minus(plain)
                .plus(Waves.quarterTurns(sine.scalb(1).minus(plain), 1))
                .times(work.range.half());
    }

    /** The integrals over t of the monic Legendre polynomials times the wave. */
    private <T extends Real<T>> List<Complex<T>> waveMoments(Work<T> work) {
        if (work.integral.survey().isPlain()) {
            Complex<T> turn = work.wave(work.range.centre());
            return monic(Waves.legendreMoments(work.omega.times(work.range.half()), 2 * size)).stream()
                    .map(turn::times)
                    .toList();
        }
        List<Complex<T>> moments = new ArrayList<>();
        for (int k = 0; k < 2 * size; k++) {
            work.progress.report(k / (2.0 * size));
            List<T> zeros = k == 0
                    ? List.of()
                    : Waves.gauss(Jacobi.legendre(), k, work.precision, work.progress)
                            .nodes();
            Formula product = zeros.stream()
                    .map(zero -> work.range.variable().minus(Waves.literal(zero)))
                    .reduce(Formula.of(1), Formula::times);
            moments.add(work.integrated(product, work.integral)
                    .times(work.range.half().reciprocal()));
        }
        return moments;
    }

    private static <T extends Real<T>> List<Complex<T>> monic(List<Complex<T>> moments) {
        List<Complex<T>> scaled = new ArrayList<>();
        T factor = moments.get(0).re().arithmetic().one();
        for (int k = 0; k < moments.size(); k++) {
            scaled.add(moments.get(k).times(factor));
            factor = factor.times(k + 1).over(2 * k + 1);
        }
        return scaled;
    }

    private static <T extends Real<T>> List<T> raisedMoments(List<Complex<T>> ofWave, boolean cosine) {
        return IntStream.range(0, ofWave.size())
                .mapToObj(k -> (cosine ? ofWave.get(k).re() : ofWave.get(k).im())
                        .scalb(-1)
                        .plus(k == 0 ? 1 : 0))
                .toList();
    }

    private static <T extends Real<T>> Complex<T> gaussSum(Recurrence<T> recurrence, Work<T> work) {
        if (recurrence.mass().log10Abs() < -work.digits) {
            return work.zero();
        }
        if (!recurrence.beta().stream().allMatch(beta -> beta.signum() > 0)) {
            throw new Refusal(
                    "A raised weight nearly vanishes on this interval, and has no Gauss rule: take filon-type.");
        }
        Spectrum<T> rule = JacobiMatrix.solve(recurrence, work.progress);
        List<Complex<T>> values =
                rule.nodes().stream().map(t -> work.f(work.range.at(t))).toList();
        return Waves.dot(values, rule.weights().stream().map(Complex::of).toList());
    }
}
