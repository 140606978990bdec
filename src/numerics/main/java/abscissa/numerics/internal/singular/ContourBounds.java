package abscissa.numerics.internal.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.remainder.Bernstein;
import abscissa.numerics.measure.GoriMicchelli;
import abscissa.numerics.measure.Measure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Bounds on a {@link Remainder} from the size of f on a circle or an ellipse about [-1, 1] (Milovanović and Spalević
 * 2006, Corollary 3.4 and (3.13) to (3.16)). They hold only if f is analytic inside the contour, which is not checked.
 * It is not safe to share between threads.
 *
 * @param <T> the kind of real
 */
public final class ContourBounds<T extends Real<T>> {
    private static final int MOST_POINTS = 8192;
    private static final int MOST_ARCS = 1 << 15;

    private final Remainder remainder;
    private final Precision<T> precision;
    private final Precision<BigReal> wide;
    private final int digits;
    private final Progress progress;
    private final List<T> zeros;
    private final Map<Integer, Remainder.Masses<T>> discretised = new HashMap<>();

    /**
     * The bounds on one ellipse, each weaker than the one before. They may lie far beyond the range of a double.
     *
     * @param norm the bound for a function whose greatest size on the ellipse is 1
     * @param split the bound with the pole's least distance from the ellipse taken out of the integral
     * @param closed a closed form for Turán's rule with s = 1 and {@link GoriMicchelli} with μ = 1/2; otherwise NaN
     */
    public record Ellipse(BigReal norm, BigReal bound, BigReal split, BigReal closed) {}

    private ContourBounds(Remainder remainder, Precision<T> precision, int digits, Progress progress) {
        this.remainder = remainder;
        this.precision = precision;
        this.digits = digits;
        this.progress = progress;
        wide = Precision.ofDigits(precision.digits() + 4);
        zeros = remainder.zeros(precision);
    }

    /** The bounds, right to this many digits. */
    public static ContourBounds<?> of(Remainder remainder, int digits, Progress progress) {
        objection(remainder.measure()).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        remainder.requireAffordable();
        return new ContourBounds<>(remainder, Precision.atLeast(digits + 8), digits, progress);
    }

    /** Why the measure has no such bounds, if it has none. */
    public static Optional<String> objection(Measure measure) {
        return measure.hull()
                        .filter(hull -> hull.from().compareTo(Exact.of(-1)) == 0
                                && hull.to().compareTo(Exact.ONE) == 0)
                        .isPresent()
                ? Optional.empty()
                : Optional.of("The circle and ellipse bounds need a measure with the support [-1, 1].");
    }

    /** Refuses a ρ that gives no contour about the interval. */
    public static Exact requireRho(Exact rho) {
        if (!rho.isFinite() || rho.compareTo(Exact.ONE) <= 0) {
            throw new Refusal("rho must be finite and greater than 1, not " + rho + ".");
        }
        if (rho.doubleValue() > 1e6) {
            throw new Refusal("rho = " + rho + " is past the limit of 1000000.");
        }
        return rho;
    }

    /** The bound from the circle |z| = ρ; NaN if f is not finite on it. */
    public BigReal circle(Formula function, Pole pole, Exact rho) {
        T radius = requireRho(rho).in(precision);
        // The circle just encloses the ellipse whose right end is ρ.
        Remainder.Masses<T> masses = massesFor(Bernstein.rho(Complex.of(radius)).doubleValue());
        T logUnit = logKernel(Complex.of(radius), masses).max(logKernel(Complex.of(radius.negate()), masses));
        T kernel = Bernstein.maximum(
                z -> Complex.of(
                        logKernel(Bernstein.exterior(z), masses).minus(logUnit).exp()),
                radius,
                progress);
        BigReal distance = rho.in(wide).minus(pole.at().in(wide).abs());
        return maximum(function, radius, true)
                .times(wide.of(logUnit).exp())
                .times(wide.of(kernel.times(radius)))
                .over(distance.pow(pole.order() + 1));
    }

    /** The bounds from the ellipse with foci ±1 whose half-axes add up to ρ; all but the norm NaN if f is not finite on it. */
    public Ellipse ellipse(Formula function, Pole pole, Exact rho) {
        T radius = requireRho(rho).in(precision);
        Remainder.Masses<T> masses = massesFor(radius.doubleValue());
        T at = pole.at().in(precision);
        T major = radius.plus(radius.reciprocal()).scalb(-1);
        T minor = radius.minus(radius.reciprocal()).scalb(-1);
        T distance = at.abs().times(major).doubleValue() > 1
                ? major.minus(at.abs())
                : minor.times(precision.one().minus(at.square()).sqrt());
        T logUnit = logKernel(Complex.of(major), masses).max(logKernel(Complex.of(major.negate()), masses));
        List<T> means = means(angle -> {
            Complex<T> point = Bernstein.point(radius, angle);
            T size = logKernel(point, masses)
                    .minus(logUnit)
                    .exp()
                    .times(minor.square().plus(angle.sin().square()).sqrt());
            return List.of(
                    size.times(
                            distance.over(point.minus(Complex.of(at)).modulus()).pow(pole.order() + 1)),
                    size);
        });
        BigReal nearness = wide.of(distance).pow(-(pole.order() + 1));
        BigReal unit = wide.of(logUnit).exp().times(nearness);
        BigReal norm = wide.of(means.get(0)).times(unit);
        BigReal maximum = maximum(function, radius, false);
        return new Ellipse(
                norm,
                norm.times(maximum),
                wide.of(means.get(1)).times(unit).times(maximum),
                closedForm(rho).times(nearness).times(maximum));
    }

    /** The means of two even functions of an angle, by the trapezoidal rule with its step halved until they settle. */
    private List<T> means(Function<T, List<T>> sizes) {
        List<T> sums = plus(sizes.apply(precision.zero()), sizes.apply(precision.pi())).stream()
                .map(sum -> sum.scalb(-1))
                .toList();
        for (int arcs = 2; arcs <= MOST_ARCS; arcs *= 2) {
            List<T> before = sums;
            for (int step = 1; step < arcs; step += 2) {
                progress.check();
                sums = plus(sums, sizes.apply(precision.pi().times(step).over(arcs)));
            }
            List<T> after = sums;
            // Fewer arcs than this could sample the ripple of W at its crests alone.
            if (arcs >= Math.max(16, remainder.degree())
                    && IntStream.range(0, 2)
                            .allMatch(k -> before.get(k)
                                            .scalb(1)
                                            .over(after.get(k))
                                            .minus(1)
                                            .log10Abs()
                                    < -digits)) {
                return List.of(sums.get(0).over(arcs), sums.get(1).over(arcs));
            }
        }
        throw tooClose(MOST_ARCS);
    }

    private List<T> plus(List<T> first, List<T> second) {
        return List.of(first.get(0).plus(second.get(0)), first.get(1).plus(second.get(1)));
    }

    /** The logarithm of |K(z)|, where K(z) W(z) is the integral of W(x) / (z - x). */
    private T logKernel(Complex<T> point, Remainder.Masses<T> masses) {
        T height = point.im().square();
        T real = precision.zero();
        T imaginary = real;
        for (int index = 0; index < masses.nodes().size(); index++) {
            T gap = point.re().minus(masses.nodes().get(index));
            T share = masses.masses().get(index).over(gap.square().plus(height));
            real = real.plus(share.times(gap));
            imaginary = imaginary.plus(share);
        }
        T logSquare = Scaled.product(
                        zeros.size(),
                        zero -> point.re().minus(zeros.get(zero)).square().plus(height),
                        precision)
                .log();
        return real.square()
                .plus(imaginary.square().times(height))
                .log()
                .minus(logSquare)
                .scalb(-1)
                .plus(masses.logUnit());
    }

    /** Enough Gauss nodes for K outside this ellipse: beyond those that W takes, each gains a factor ρ². */
    private Remainder.Masses<T> massesFor(double rho) {
        int least = remainder.degree() / 2 + 1;
        double fall = digits * Math.log(10) + Math.max(0, masses(least).logPeak()) + 2 * Math.log(rho / (rho - 1)) + 2;
        double further = fall / (2 * Math.log(rho));
        if (!(further <= MOST_POINTS)) {
            throw tooClose(MOST_POINTS);
        }
        return masses(least + 2 * Integer.highestOneBit((int) further + 1));
    }

    private Remainder.Masses<T> masses(int size) {
        return discretised.computeIfAbsent(size, key -> remainder.masses(key, precision, progress));
    }

    private BigReal maximum(Formula function, T radius, boolean onCircle) {
        T size = maximumIn(function, radius, onCircle);
        return size.isFinite() || digits <= Precision.DOUBLE.digits() / 2
                ? wide.of(size)
                : maximumIn(function, wide.of(radius), onCircle);
    }

    private <W extends Real<W>> W maximumIn(Formula function, W radius, boolean onCircle) {
        UnaryOperator<Complex<W>> values = function.function(Derivatives.X, Complex.over(radius.arithmetic()));
        return Bernstein.maximum(z -> values.apply(onCircle ? Bernstein.exterior(z) : z), radius, progress);
    }

    private BigReal closedForm(Exact rho) {
        if (!(remainder.measure() instanceof GoriMicchelli weight)
                || weight.mu().compareTo(Exact.of(1, 2)) != 0
                || !remainder.hasNodes(weight.degree(), 4)) {
            return wide.of(Double.NaN);
        }
        BigReal power = rho.in(wide).pow(4L * weight.degree());
        BigReal numerator = power.times(4)
                .plus(29)
                .times(power)
                .minus(9)
                .times(power)
                .minus(1)
                .times(power)
                .plus(1);
        return numerator
                .over(power.times(power.minus(1).pow(5)))
                .sqrt()
                .times(wide.pi())
                .over(2.0 * weight.degree() * weight.degree());
    }

    private static Refusal tooClose(int limit) {
        return new Refusal(
                "rho is too close to 1: the bound does not settle within the limit of " + limit + " points.");
    }
}
