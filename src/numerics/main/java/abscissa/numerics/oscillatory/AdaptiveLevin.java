package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.internal.integration.Integrator;
import abscissa.numerics.measure.Jacobi;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Integrates an amplitude times an oscillator over a finite interval at any frequency, by Levin's collocation on panels
 * that are halved until each is resolved (Chen, Serkh and Bremer 2022). Around a stationary point the panels shrink
 * until a Gauss rule resolves the wave. A singular point ends in a panel shorter than a wave, which goes to the
 * {@link Integrator}. Far from 0 a Bessel function is taken as two waves with smooth amplitudes.
 *
 * @param <T> the kind of real
 */
final class AdaptiveLevin<T extends Real<T>> {
    private static final int MOST_EVALUATIONS = 2_000_000;

    /** After this many panels the pace so far tells whether the evaluations will suffice. */
    private static final int TRIAL_PANELS = 1500;

    private static final int MOST_POINTS = 240;

    /** A panel over which the wave turns by no more than this angle is not oscillatory. */
    private static final double CALM = 2;

    private final OscillatoryIntegral integral;
    private final Precision<T> precision;
    private final int digits;
    private final Progress progress;
    private final T omega;
    private final Formula function;
    private final Formula oscillator;
    private final Density density;
    private final Sampled<T> amplitude;
    private final Sampled<T> phase;
    private final Sampled<T> wave;
    private final Optional<HankelFunction<T>> hankel;
    private final LevinPanel<T> rule;

    /** The greatest angle that the Gauss rule resolves. */
    private final double gaussAngle;

    /** The decimal logarithm of the largest contribution so far, which errors are measured against. */
    private double logScale = Double.NEGATIVE_INFINITY;

    private long evaluations;

    /** Takes the oscillator from the integral, and puts a function and a density in the place of its other parts. */
    AdaptiveLevin(
            OscillatoryIntegral integral,
            Formula function,
            Density density,
            Precision<T> precision,
            int digits,
            Progress progress) {
        this.integral = integral;
        this.function = function;
        this.density = density;
        this.precision = precision;
        this.digits = digits;
        this.progress = progress;
        omega = integral.omega().in(precision);
        oscillator = integral.oscillator(Waves.literal(omega));
        amplitude = new Sampled<>(function.times(density.weight()), precision);
        phase = new Sampled<>(integral.phase(), precision);
        wave = new Sampled<>(oscillator, precision);
        hankel = integral.besselOrder().map(order -> new HankelFunction<>(order.in(precision)));
        // A solve costs the cube of the points, and the closed form only their square.
        double points = Math.min(MOST_POINTS, integral.survey().isLinear() ? 1.4 * digits : 14 + digits / 2.0);
        rule = LevinPanel.of(2 * (int) Math.ceil(points / 2), precision, progress);
        gaussAngle = 2 * rule.size() * Math.pow(10, -digits / (2.0 * rule.size()));
    }

    /** Lets errors be measured against a part of the integral that was found elsewhere. */
    AdaptiveLevin<T> beside(T magnitude) {
        logScale = magnitude.log10Abs();
        return this;
    }

    static <T extends Real<T>> Integral<T> sum(Integral<T> first, Integral<T> second) {
        if (!first.isSettled() || !second.isSettled()) {
            return first.isSettled() ? second : first;
        }
        return new Integral<>(
                first.value().plus(second.value()), first.magnitude().plus(second.magnitude()), "");
    }

    /** The integral; its magnitude adds up what the panels could give, and so falls as the frequency rises. */
    Integral<T> integrate() {
        Segment<T> whole = Segment.of(density.from().in(precision), density.to().in(precision));
        Deque<Segment<T>> open = firstPanels(whole);
        Integral<T> total = new Integral<>(Complex.of(precision.zero()), precision.zero(), "");
        for (int panels = 0; !open.isEmpty() && total.isSettled(); panels++) {
            Segment<T> panel = open.pop();
            double done = panel.from().minus(whole.from()).over(whole.half()).doubleValue() / 2;
            progress.report(done);
            if (evaluations > MOST_EVALUATIONS * (panels < TRIAL_PANELS ? 1 : Math.min(1, 2 * done))) {
                return Integral.failed(
                        precision,
                        "The reference does not settle within the limit of 2,000,000 evaluations:"
                                + " the amplitude itself oscillates or is rough.");
            }
            Optional<Integral<T>> part = over(panel, whole);
            if (part.isPresent()) {
                total = sum(total, part.get());
                logScale = Math.max(logScale, part.get().magnitude().log10Abs());
            } else {
                open.push(Segment.of(panel.centre(), panel.to()));
                open.push(Segment.of(panel.from(), panel.centre()));
            }
        }
        return total;
    }

    /** Cuts at every kink and peak, where the test at a panel's ends will then see it. */
    private Deque<Segment<T>> firstPanels(Segment<T> whole) {
        Deque<Segment<T>> panels = new ArrayDeque<>();
        T start = whole.from();
        for (double landmark : Integrator.landmarks(function.times(integral.phase()), density, progress)) {
            if (landmark > start.doubleValue() && landmark < whole.to().doubleValue()) {
                panels.add(Segment.of(start, precision.of(landmark)));
                start = precision.of(landmark);
            }
        }
        panels.add(Segment.of(start, whole.to()));
        return panels;
    }

    /** The integral over a panel; empty if it must be halved. */
    private Optional<Integral<T>> over(Segment<T> panel, Segment<T> whole) {
        List<T> points = rule.points(panel);
        List<Complex<T>> samples = points.stream().map(amplitude::plainly).toList();
        evaluations += points.size();
        boolean linear = integral.survey().isLinear();
        List<T> rates = (linear ? points.subList(0, 1) : points)
                .stream()
                        .map(x ->
                                phase.expanded(x, 1).coefficient(1).times(omega).times(panel.half()))
                        .toList();
        double angle = 2
                * rates.stream()
                        .limit(rule.size())
                        .mapToDouble(T::magnitude)
                        .max()
                        .orElseThrow();
        boolean inside = samples.stream().limit(rule.size()).allMatch(Complex::isFinite);
        if (!inside && samples.stream().filter(Complex::isFinite).count() < rule.size() || Double.isNaN(angle)) {
            return Optional.of(Integral.failed(
                    precision,
                    "The integral does not exist: the integrand has no finite value near x = "
                            + (float)
                                    points.get(Math.max(0, indexOfGap(samples))).doubleValue() + "."));
        }
        Optional<Integral<T>> part = inside ? ifSmooth(panel, samples, rates, angle) : Optional.empty();
        if (inside && part.isEmpty() && angle <= gaussAngle) {
            part = JacobiEnd.of(integral, panel, whole).flatMap(end -> byJacobi(end, panel, whole, samples));
        }
        return part.isEmpty() && angle <= CALM ? Optional.of(byIntegrator(panel, whole)) : part;
    }

    private Optional<Integral<T>> ifSmooth(Segment<T> panel, List<Complex<T>> samples, List<T> rates, double angle) {
        if (hankel.isPresent()) {
            return asTwoWaves(panel, rule.points(panel), samples)
                    .or(() -> angle <= gaussAngle ? byGauss(panel, samples) : Optional.empty());
        }
        if (integral.survey().isLinear()) {
            return asWave(panel, samples, 1);
        }
        return angle <= gaussAngle ? byGauss(panel, samples) : byLevin(panel, samples, rates);
    }

    private int indexOfGap(List<Complex<T>> samples) {
        return IntStream.range(0, rule.size())
                .filter(j -> !samples.get(j).isFinite())
                .findFirst()
                .orElse(0);
    }

    /** For a linear phase, or with the sense -1 for its conjugate. */
    private Optional<Integral<T>> asWave(Segment<T> panel, List<Complex<T>> samples, int sense) {
        Series<T> line = phase.expanded(panel.centre(), 1);
        T theta = line.coefficient(1).times(omega).times(panel.half()).times(sense);
        T length = panel.half().scalb(1).over(Math.max(1, theta.magnitude()));
        if (!isResolved(rule.logMiss(samples), samples, length)) {
            return Optional.empty();
        }
        Complex<T> turn = Waves.turn(line.coefficient(0).times(omega).times(sense));
        return part(rule.againstPlainWave(samples, theta).times(turn).times(panel.half()), samples, length);
    }

    private Optional<Integral<T>> asTwoWaves(Segment<T> panel, List<T> points, List<Complex<T>> samples) {
        int side = panel.centre().signum();
        T nearest = side < 0 ? panel.to().negate() : panel.from();
        if (nearest.signum() <= 0
                || hankel.get()
                        .far(Complex.of(nearest.times(omega)), digits + 2)
                        .isEmpty()) {
            return Optional.empty();
        }
        double parity =
                Math.pow(side, Math.rint(integral.besselOrder().orElseThrow().doubleValue()));
        List<Complex<T>> outgoing = new ArrayList<>();
        List<Complex<T>> incoming = new ArrayList<>();
        for (int j = 0; j < points.size(); j++) {
            Complex<T> half = hankel.get()
                    .at(Complex.of(points.get(j).abs().times(omega)), digits + 2, progress)
                    .times(parity / 2);
            outgoing.add(samples.get(j).times(half));
            incoming.add(samples.get(j).times(half.conjugate()));
        }
        return asWave(panel, outgoing, side)
                .flatMap(first -> asWave(panel, incoming, -side).map(second -> sum(first, second)));
    }

    private Optional<Integral<T>> byGauss(Segment<T> panel, List<Complex<T>> samples) {
        // A Gauss rule has twice the digits of its interpolant, which must have seen what happens at the ends.
        if (!isResolved(rule.logMiss(samples) - digits * 0.6, samples, panel.half())) {
            return Optional.empty();
        }
        List<Segment<T>> halves = panel.split(2);
        Complex<T> fine = gaussSum(halves.get(0)).plus(gaussSum(halves.get(1)));
        double logChange =
                fine.minus(gaussSum(panel)).log10Size() - panel.half().log10Abs();
        return isResolved(logChange, samples, panel.half()) ? part(fine, samples, panel.half()) : Optional.empty();
    }

    private Optional<Integral<T>> byJacobi(
            JacobiEnd end, Segment<T> panel, Segment<T> whole, List<Complex<T>> samples) {
        Sampled<T> bare = new Sampled<>(function, precision);
        List<Complex<T>> values = rule.points(panel).stream().map(bare::plainly).toList();
        if (!(rule.logMiss(values) <= largest(values).log10Size() - digits * 0.4)) {
            return Optional.empty();
        }
        Jacobi weight = (Jacobi) integral.measure();
        Function<Segment<T>, Complex<T>> atEnd = piece ->
                end.sum(x -> bare.plainly(x).times(wave.plainly(x)), weight, piece, whole, rule.size(), progress);
        List<Segment<T>> halves = panel.split(2);
        Complex<T> fine = atEnd.apply(halves.get(end.right() ? 1 : 0)).plus(gaussSum(halves.get(end.right() ? 0 : 1)));
        double logChange =
                fine.minus(atEnd.apply(panel)).log10Size() - panel.half().log10Abs();
        // The samples nearest to an infinite end say nothing of the size.
        List<Complex<T>> typical = Collections.nCopies(rule.size(), samples.get(rule.size() / 2));
        T length = panel.half().min(omega.abs().reciprocal());
        return isResolved(logChange, typical, panel.half()) ? part(fine, typical, length) : Optional.empty();
    }

    private Complex<T> gaussSum(Segment<T> panel) {
        evaluations += rule.size();
        List<Complex<T>> terms = rule.points(panel).stream()
                .limit(rule.size())
                .map(x -> amplitude.plainly(x).times(wave.plainly(x)))
                .toList();
        return rule.gaussSum(terms).times(panel.half());
    }

    private Optional<Integral<T>> byLevin(Segment<T> panel, List<Complex<T>> samples, List<T> rates) {
        T start = phase.plainly(panel.from()).re().times(omega);
        T end = phase.plainly(panel.to()).re().times(omega);
        double turned = end.minus(start).doubleValue();
        double summed =
                rule.gaussSum(rates.stream().map(Complex::of).toList()).re().doubleValue();
        // The solution is near f / (i rate), so that a solve is wasted unless this is resolved.
        List<Complex<T>> leading = IntStream.range(0, samples.size())
                .mapToObj(j -> samples.get(j).over(Complex.of(rates.get(j))))
                .toList();
        boolean oneWay = rates.stream().allMatch(rate -> rate.signum() * turned > 0);
        if (!oneWay
                || !(Math.abs(summed / turned - 1) < 1e-9)
                || !isResolved(rule.logMiss(leading), leading, panel.half())) {
            return Optional.empty();
        }
        LevinPanel.Solution<T> solution = rule.collocate(samples, rates, progress);
        evaluations += 4L * rule.size();
        T length = panel.half().scalb(2).over(Math.max(2, Math.abs(turned)));
        Complex<T> value =
                solution.right().times(Waves.turn(end)).minus(solution.left().times(Waves.turn(start)));
        return isResolved(solution.logResidual(), samples, length)
                ? part(value.times(panel.half()), samples, length)
                : Optional.empty();
    }

    private Integral<T> byIntegrator(Segment<T> panel, Segment<T> whole) {
        Exact from = panel.from().equals(whole.from())
                ? density.from()
                : Exact.of(panel.from().toBigDecimal());
        Exact to = panel.to().equals(whole.to())
                ? density.to()
                : Exact.of(panel.to().toBigDecimal());
        List<Exact> breaks = density.breaks().stream()
                .filter(at -> at.compareTo(from) > 0 && at.compareTo(to) < 0)
                .toList();
        evaluations += 40L * rule.size();
        return Integrator.of(precision, digits, progress)
                .integrate(function.times(oscillator), new Density(density.weight(), from, to, breaks));
    }

    /** Whether an error in the samples, over the length that counts, is negligible in this panel or in the whole. */
    private boolean isResolved(double logError, List<Complex<T>> samples, T length) {
        double logAllowed = Math.max(largest(samples).log10Size(), logScale - length.log10Abs()) - digits;
        return logError <= logAllowed && logAllowed < Double.POSITIVE_INFINITY;
    }

    private Optional<Integral<T>> part(Complex<T> value, List<Complex<T>> samples, T length) {
        return Optional.of(new Integral<>(value, largest(samples).modulus().times(length), ""));
    }

    private Complex<T> largest(List<Complex<T>> samples) {
        Complex<T> largest = samples.get(0);
        double logLargest = largest.log10Size();
        for (Complex<T> sample : samples.subList(1, rule.size())) {
            double logSize = sample.log10Size();
            largest = logSize > logLargest ? sample : largest;
            logLargest = Math.max(logSize, logLargest);
        }
        return largest;
    }
}
