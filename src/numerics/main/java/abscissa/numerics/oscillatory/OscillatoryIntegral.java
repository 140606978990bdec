package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.reference.Reference;
import java.util.List;
import java.util.Optional;

/**
 * The integral of f(x) w(x) exp(iωg(x)), or with the Bessel function J(ωx) as its oscillator. It is immutable: start
 * from {@link #of} and refine. Unless they are changed, g is x and w is 1 on [-1, 1].
 */
public final class OscillatoryIntegral {
    /** The greatest frequency. */
    public static final double MOST_FREQUENCY = 1e30;

    private static final int MOST_BESSEL_ORDER = 200;

    private final Formula amplitude;
    private final Exact omega;
    private final Phase phase;
    private final Interval interval;
    private final Optional<Measure> weight;
    private final Optional<Exact> besselOrder;

    private OscillatoryIntegral(
            Formula amplitude,
            Exact omega,
            Phase phase,
            Interval interval,
            Optional<Measure> weight,
            Optional<Exact> besselOrder) {
        this.amplitude = amplitude;
        this.omega = checked(omega);
        this.phase = phase;
        this.interval = interval;
        this.weight = weight;
        this.besselOrder = besselOrder;
        if (besselOrder.isPresent() && omega.signum() <= 0) {
            throw new Refusal("A Bessel oscillator needs omega > 0.").about("omega");
        }
        if (besselOrder.isPresent() && !phase.isPlain()) {
            throw new Refusal("A Bessel oscillator takes no phase: leave one of them out.").about("phase");
        }
    }

    /** The integral of a formula in x times exp(iωx) over [-1, 1]. */
    public static OscillatoryIntegral of(String amplitude, double omega) {
        return of(Formula.parse(amplitude), Exact.of(omega));
    }

    public static OscillatoryIntegral of(Formula amplitude, Exact omega) {
        Interval usual = Jacobi.legendre().interval();
        return new OscillatoryIntegral(
                amplitude, omega, Phase.of(Phase.PLAIN, usual), usual, Optional.empty(), Optional.empty());
    }

    public OscillatoryIntegral on(double from, double to) {
        return on(Exact.of(from), Exact.of(to));
    }

    /** The integral with the weight 1 on an interval whose right end may be infinite. */
    public OscillatoryIntegral on(Exact from, Exact to) {
        if (!Double.isFinite(from.doubleValue()) || from.compareTo(to) >= 0) {
            throw new Refusal("The interval needs a finite left end below its right end.").about("on");
        }
        Interval other = new Interval(from, to);
        return new OscillatoryIntegral(
                amplitude, omega, Phase.of(phase.formula(), other), other, Optional.empty(), besselOrder);
    }

    /** The integral against a real measure on a finite interval, which gives both w and the interval. */
    public OscillatoryIntegral against(Measure measure) {
        Interval hull = OscillatoryMeasure.hullOf(measure);
        if (measure instanceof Jacobi jacobi && jacobi.isLegendre()) {
            return on(hull.from(), hull.to());
        }
        return new OscillatoryIntegral(
                amplitude, omega, Phase.of(phase.formula(), hull), hull, Optional.of(measure), besselOrder);
    }

    /** The integral with a real phase g. Give the interval first, for g must be finite on it. */
    public OscillatoryIntegral withPhase(Formula other) {
        return new OscillatoryIntegral(amplitude, omega, Phase.of(other, interval), interval, weight, besselOrder);
    }

    /** The integral with J(ωx) of this order in place of the exponential. Give the interval first. */
    public OscillatoryIntegral withBessel(Exact order) {
        double nu = order.doubleValue();
        if (nu < 0 || nu > MOST_BESSEL_ORDER) {
            throw new Refusal("The Bessel order must lie between 0 and the limit of " + MOST_BESSEL_ORDER + ".")
                    .about("bessel");
        }
        if (interval.from().signum() < 0 && nu != Math.rint(nu)) {
            throw new Refusal(
                            "A Bessel function of this order is not real for x < 0: start the interval at 0 or later.")
                    .about("bessel");
        }
        return new OscillatoryIntegral(amplitude, omega, phase, interval, weight, Optional.of(order));
    }

    /** The same integral at another frequency. */
    public OscillatoryIntegral at(Exact otherOmega) {
        return new OscillatoryIntegral(amplitude, otherOmega, phase, interval, weight, besselOrder);
    }

    /** The function f. */
    public Formula amplitude() {
        return amplitude;
    }

    public Exact omega() {
        return omega;
    }

    /** The function g. */
    public Formula phase() {
        return phase.formula();
    }

    public Interval interval() {
        return interval;
    }

    /** The measure; empty for the weight 1. */
    public Optional<Measure> weight() {
        return weight;
    }

    public Optional<Exact> besselOrder() {
        return besselOrder;
    }

    /** The points of the interval where g′ vanishes or changes its sign. */
    public List<Double> stationaryPoints() {
        return phase.stationary();
    }

    /** The factor that oscillates, as a formula in x. */
    Formula oscillator() {
        return oscillator(omega.formula());
    }

    /** The integral in double precision. */
    public Reference reference() {
        return reference(Precision.DOUBLE, Progress.NONE);
    }

    /** The integral by adaptive Levin, with the real and the imaginary part each right to the last digit. */
    public Reference reference(Precision<?> precision, Progress progress) {
        return Reference.of(new LevinRoute(this, progress), precision);
    }

    /**
     * The integral with an error below the precision's share of its magnitude, which is quicker and suits a sweep.
     *
     * @hidden
     */
    @Internal
    public <T extends Real<T>> Integral<T> roughReference(Precision<T> precision, Progress progress) {
        return new LevinRoute(this, progress).integrate(precision, precision.digits() + 1);
    }

    Formula oscillator(Formula frequency) {
        return besselOrder
                .map(order -> Formula.parse("besselj(v, w*x)").with("v", order.formula()))
                .orElseGet(() -> Formula.parse("exp(i*w*g)").with("g", phase.formula()))
                .with("w", frequency);
    }

    /** The same integral of another amplitude. */
    OscillatoryIntegral withAmplitude(Formula other) {
        return new OscillatoryIntegral(other, omega, phase, interval, weight, besselOrder);
    }

    /** The integral over a panel, with the survey of the whole phase. */
    OscillatoryIntegral within(Segment<?> panel) {
        Interval part = new Interval(
                Exact.of(panel.from().toBigDecimal()), Exact.of(panel.to().toBigDecimal()));
        return new OscillatoryIntegral(amplitude, omega, phase, part, weight, besselOrder);
    }

    Phase survey() {
        return phase;
    }

    /** The measure of a finite interval, also when its weight is 1. */
    Measure measure() {
        return weight.orElseGet(() -> Jacobi.legendre(interval.from(), interval.to()));
    }

    /** The digits that rounding the angle ωg costs. */
    int angleDigits() {
        return (int) Math.log10(1 + Math.abs(omega.doubleValue()) * phase.size());
    }

    static Exact checked(Exact omega) {
        if (!(Math.abs(omega.doubleValue()) <= MOST_FREQUENCY)) {
            throw new Refusal("The frequency omega is past the limit of 10^30.").about("omega");
        }
        return omega;
    }
}
