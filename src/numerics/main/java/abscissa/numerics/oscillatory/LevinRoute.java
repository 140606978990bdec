package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.formula.WaveFactor;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.internal.integration.Integrator;
import abscissa.numerics.internal.reference.Route;
import abscissa.numerics.measure.Makeup;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The way to the reference value of an oscillatory integral. An endless interval is faded out by an error function over
 * many waves, which changes the integral by less than any power; the fade moves outwards until that shows.
 */
record LevinRoute(OscillatoryIntegral integral, Progress progress) implements Route {
    private static final int GUARD_DIGITS = 4;
    private static final int MOST_DOUBLINGS = 9;
    private static final double FAST_ANGLE = 1000;
    private static final double[] SCATTER = {1, 1.137, 1.291, 1.473, 1.618, 1.859};

    @Override
    public <T extends Real<T>> Integral<T> integrate(Precision<T> precision, int digits) {
        if (integral.weight().isPresent() && integral.weight().get().makeup().isEmpty()) {
            return plainRoute().integrate(precision, digits);
        }
        Optional<List<OscillatoryIntegral>> halves = halves();
        if (halves.isPresent()) {
            return halves.get().stream()
                    .map(half -> new LevinRoute(half, progress).integrate(precision, digits))
                    .reduce(AdaptiveLevin::sum)
                    .orElseThrow();
        }
        int needed = digits + GUARD_DIGITS + integral.angleDigits();
        // The caller's own arbitrary precision may be there for the sake of its range.
        Precision<?> working =
                precision.one() instanceof BigReal ? Precision.ofDigits(needed) : Precision.atLeast(needed);
        Integral<?> found = run(working, digits);
        return new Integral<>(found.value().in(precision), precision.of(found.magnitude()), found.failure());
    }

    @Override
    public boolean isComplex() {
        return integral.besselOrder().isEmpty() || integral.amplitude().isComplex();
    }

    @Override
    public boolean vanishesBySymmetry(boolean imaginary) {
        return integral.interval().isBounded() && plainRoute().vanishesBySymmetry(imaginary);
    }

    /** Whether the waves' areas fall towards 0, without which an endless integral does not exist. */
    static boolean diesAway(OscillatoryIntegral integral) {
        double scale = 1 + Math.abs(integral.interval().from().doubleValue());
        double near = waveArea(integral, 1e4 * scale);
        return near < 1e-100 || waveArea(integral, 1e12 * scale) < 0.95 * near;
    }

    private static double waveArea(OscillatoryIntegral integral, double around) {
        Sampled<Float64> amplitude = new Sampled<>(integral.amplitude(), Precision.DOUBLE);
        Sampled<Float64> phase = new Sampled<>(integral.phase(), Precision.DOUBLE);
        return Arrays.stream(SCATTER)
                .mapToObj(share -> Float64.of(share * around))
                .mapToDouble(x -> amplitude.plainly(x).magnitude()
                        / phase.expanded(x, 1).coefficient(1).magnitude()
                        / (integral.besselOrder().isPresent() ? Math.sqrt(around) : 1))
                // An overflow above and below the line says nothing; the integration itself will.
                .map(area -> Double.isNaN(area) ? 0 : area)
                .max()
                .orElseThrow();
    }

    /** The two integrals in which a fast cosine or sine of the amplitude has joined the phase, if there is one. */
    private Optional<List<OscillatoryIntegral>> halves() {
        if (integral.besselOrder().isPresent() || !integral.interval().isBounded()) {
            return Optional.empty();
        }
        double[] x = IntStream.rangeClosed(0, 64)
                .mapToDouble(j -> (integral.interval().from().doubleValue() * (64 - j)
                                + integral.interval().to().doubleValue() * j)
                        / 64)
                .toArray();
        Formula angle = integral.omega().formula().times(integral.phase());
        return WaveFactor.of(integral.amplitude()).stream()
                // Without a rough spot the rest cannot lean on the zeros of the wave, as in sin(x)/x.
                .filter(wave -> !wave.angle().isComplex()
                        && wave.angle().roughSpots().isEmpty()
                        && wave.rest().roughSpots().isEmpty())
                .filter(wave -> {
                    DoubleSummaryStatistics range =
                            Arrays.stream(wave.angle().evaluate(Waves.X, x)).summaryStatistics();
                    return range.getMax() - range.getMin() > FAST_ANGLE
                            && range.getMax() - range.getMin() < OscillatoryIntegral.MOST_FREQUENCY;
                })
                .findFirst()
                .map(wave -> {
                    Formula half = wave.rest().over(Formula.parse(wave.sine() ? "2*i" : "2"));
                    return List.of(
                            integral.at(Exact.ONE).withAmplitude(half).withPhase(angle.plus(wave.angle())),
                            integral.at(Exact.ONE)
                                    .withAmplitude(wave.sine() ? half.negate() : half)
                                    .withPhase(angle.minus(wave.angle())));
                });
    }

    private Route plainRoute() {
        return Route.of(integral.amplitude().times(integral.oscillator()), integral.measure(), progress);
    }

    private <T extends Real<T>> Integral<T> run(Precision<T> precision, int digits) {
        if (!integral.interval().isBounded()) {
            return endless(precision, digits);
        }
        Makeup makeup = integral.measure().makeup().orElseThrow();
        Integral<T> total = new Integral<>(Complex.of(precision.zero()), precision.zero(), "");
        for (Density density : makeup.densities()) {
            total = AdaptiveLevin.sum(
                    total,
                    new AdaptiveLevin<>(integral, integral.amplitude(), density, precision, digits, progress)
                            .integrate());
        }
        if (makeup.points().isEmpty()) {
            return total;
        }
        Sampled<T> whole = new Sampled<>(integral.amplitude().times(integral.oscillator()), precision);
        for (Makeup.PointMass point : makeup.points()) {
            progress.check();
            Complex<T> term = whole.at(Complex.of(point.at().in(precision)))
                    .times(point.mass().in(precision));
            String failure = "The integral does not exist: the integrand is not finite at x = " + point.at() + ".";
            total = AdaptiveLevin.sum(total, new Integral<>(term, term.modulus(), term.isFinite() ? "" : failure));
        }
        return total;
    }

    private <T extends Real<T>> Integral<T> endless(Precision<T> precision, int digits) {
        Exact from = integral.interval().from();
        Density all = Density.of(Formula.of(1), from, Exact.INFINITY);
        if (integral.omega().signum() == 0) {
            return Integrator.of(precision, digits, progress).integrate(integral.amplitude(), all);
        }
        if (!diesAway(integral)) {
            return Integral.failed(precision, "The integral does not exist: its waves do not die away.");
        }
        double sharpness = Math.sqrt((digits + 2) * Math.log(10));
        double start = calmFrom(all, 4 * sharpness * sharpness);
        Formula fade = Formula.parse("erfc(s*(2*x/c - 3))/2").with("s", Formula.of(sharpness));
        Integral<T> plain = piece(Density.of(Formula.of(1), from, Exact.of(start)), precision.zero(), digits);
        Optional<Integral<T>> earlier = Optional.empty();
        for (int doubling = 0; doubling < MOST_DOUBLINGS && plain.isSettled(); doubling++) {
            Exact near = Exact.of(Math.scalb(start, doubling));
            Exact far = Exact.of(Math.scalb(start, doubling + 1));
            Integral<T> faded = AdaptiveLevin.sum(
                    plain, piece(Density.of(fade.with("c", near.formula()), near, far), plain.magnitude(), digits));
            double logChange = earlier.map(
                            before -> before.value().minus(faded.value()).log10Size())
                    .orElse(Double.NaN);
            if (!faded.isSettled() || logChange <= faded.magnitude().log10Abs() + 1 - digits) {
                return faded;
            }
            earlier = Optional.of(faded);
            plain = AdaptiveLevin.sum(plain, piece(Density.of(Formula.of(1), near, far), plain.magnitude(), digits));
        }
        return plain.isSettled()
                ? Integral.failed(precision, "The reference does not settle towards infinity.")
                : plain;
    }

    /** A power of 2 beyond every kink, peak and stationary point, such that the wave turns by the angle up to its double. */
    private double calmFrom(Density all, double angle) {
        double last = DoubleStream.concat(
                        Arrays.stream(Integrator.landmarks(integral.amplitude(), all, progress)),
                        integral.stationaryPoints().stream().mapToDouble(Double::doubleValue))
                .map(Math::abs)
                .reduce(1, Math::max);
        DoubleUnaryOperator phase = integral.phase().function(Waves.X);
        double start = Math.scalb(4.0, Math.getExponent(last));
        double needed = angle / Math.abs(integral.omega().doubleValue());
        while (start < 1e60 && Math.abs(phase.applyAsDouble(2 * start) - phase.applyAsDouble(start)) < needed) {
            start *= 2;
        }
        return start;
    }

    private <T extends Real<T>> Integral<T> piece(Density density, T beside, int digits) {
        return new AdaptiveLevin<>(integral, integral.amplitude(), density, beside.arithmetic(), digits, progress)
                .beside(beside)
                .integrate();
    }
}
