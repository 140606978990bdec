package abscissa.numerics.internal.remainder;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.measure.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/**
 * The singular points of a formula near a bounded interval. Candidates are the complex zeros of its denominators,
 * radicands and the like, found by Newton's method from a grid. One is kept if the formula is not analytic on a small
 * circle about it, and if the Chebyshev coefficients do not fall faster than it would allow.
 */
public final class Singularities {
    private static final int MOST_SPOTS = 24;
    private static final int MOST_STEPS = 40;
    private static final int MOST_KEPT = 12;
    private static final int ANGLES = 24;
    private static final double[] START_RHOS = {1.02, 1.15, 1.6, 3, 5, 10};
    private static final double FARTHEST_RHO = 1e4;
    private static final double SAME_POINT = 1e-6;
    private static final int CIRCLE_POINTS = 32;

    private final Formula function;
    private final Interval interval;
    private final Optional<ChebyshevDecay> decay;
    private final List<Point> points = new ArrayList<>();

    /** A singular point, which is a zero of the formula {@code spot}. */
    public record Point(Formula spot, Complex<Float64> near) {
        /** The point to all the digits of a precision. */
        public <T extends Real<T>> Complex<T> in(Precision<T> precision, Progress progress) {
            Complex<T> start = Complex.of(precision.of(near.re()), precision.of(near.im()));
            Complex<T> found = zero(spot.function("x", Series.over(start.arithmetic(), 2)), start, progress)
                    .orElse(start);
            return Complex.of(
                    near.re().isZero() ? precision.zero() : found.re(),
                    near.im().isZero() ? precision.zero() : found.im());
        }
    }

    private Singularities(Formula function, Interval interval, Progress progress) {
        this.function = function;
        this.interval = interval;
        decay = ChebyshevDecay.of(function, interval, progress);
        List<Point> candidates = new ArrayList<>();
        function.singularSpots().stream().limit(MOST_SPOTS).forEach(spot -> search(spot, candidates, progress));
        // Of a conjugate or mirrored pair, the one up and to the right comes first.
        candidates.sort(Comparator.<Point>comparingDouble(point -> (float) rho(point.near()))
                .thenComparing(point -> -point.near().im().signum())
                .thenComparing(point -> -point.near().re().doubleValue()));
        candidates.stream()
                .filter(point -> isSingular(point, progress))
                .limit(MOST_KEPT)
                .forEach(points::add);
    }

    public static Singularities of(Formula function, Interval interval, Progress progress) {
        return new Singularities(function, interval, progress);
    }

    /** The points found, those on the smallest Bernstein ellipse first. */
    public List<Point> points() {
        return List.copyOf(points);
    }

    /** The ρ that the Chebyshev coefficients suggest, where no point found explains how slowly they fall. */
    public OptionalDouble estimatedRho() {
        OptionalDouble seen = decay.map(ChebyshevDecay::rho).orElse(OptionalDouble.empty());
        boolean explained = seen.isEmpty()
                || !points.isEmpty() && Math.log(rho(points.get(0).near())) < 1.3 * Math.log(seen.getAsDouble());
        return explained || function.singularSpots().isEmpty() ? OptionalDouble.empty() : seen;
    }

    private double rho(Complex<Float64> point) {
        return Bernstein.rho(IntervalMap.onto(interval, Precision.DOUBLE).toUnit(point))
                .doubleValue();
    }

    private void search(Formula spot, List<Point> found, Progress progress) {
        IntervalMap<Float64> stretch = IntervalMap.onto(interval, Precision.DOUBLE);
        double radius = stretch.radius().doubleValue();
        UnaryOperator<Series<Complex<Float64>>> expansion =
                spot.function("x", Series.over(Complex.over(Precision.DOUBLE), 2));
        for (double startRho : START_RHOS) {
            for (int j = 0; j < ANGLES; j++) {
                Complex<Float64> start = Bernstein.point(
                                Float64.of(startRho), Float64.of(2 * Math.PI * (j + 0.3) / ANGLES))
                        .times(radius)
                        .plus(Complex.of(stretch.centre()));
                zero(expansion, start, progress)
                        .map(point -> Complex.of(cleaned(point.re(), radius), cleaned(point.im(), radius)))
                        .filter(point -> rho(point) < FARTHEST_RHO)
                        .filter(point -> found.stream()
                                .allMatch(old -> old.near().minus(point).magnitude() > SAME_POINT * radius))
                        .ifPresent(point -> found.add(new Point(spot, point)));
            }
        }
    }

    private static Float64 cleaned(Float64 part, double radius) {
        return part.magnitude() < 1e-13 * radius ? Float64.of(0) : part;
    }

    /** Newton's method on g/g′ (Schröder 1870), which is as fast at a multiple zero; it finds poles of g too. */
    private static <T extends Real<T>> Optional<Complex<T>> zero(
            UnaryOperator<Series<Complex<T>>> expansion, Complex<T> start, Progress progress) {
        Complex<T> point = start;
        double size = Double.POSITIVE_INFINITY;
        int digits = start.re().arithmetic().digits();
        for (int step = 0; step < MOST_STEPS; step++) {
            progress.check();
            Series<Complex<T>> series = expansion.apply(Series.variable(point, 2));
            Complex<T> value = series.coefficient(0);
            Complex<T> slope = series.coefficient(1);
            Complex<T> move = value.times(slope).over(slope.square().minus(value.times(series.derivative(2))));
            double scale = Math.max(0, point.modulus().log10Abs());
            if (value.isZero() || !move.isFinite()) {
                // A short step can land on the very point, where a root or a quotient has no series.
                return value.isZero() || size < -3 ? Optional.of(point) : Optional.empty();
            }
            // The steps also vanish at a stationary point of g, and at a multiple zero rounding stops them shrinking.
            double reach = value.over(slope).modulus().log10Abs() - scale;
            if (reach < -0.8 * digits || reach < -0.4 * digits && reach > size - 0.3) {
                return Optional.of(reach < -0.8 * digits ? point.minus(move) : point);
            }
            size = reach;
            point = point.minus(move);
        }
        return Optional.empty();
    }

    private boolean isSingular(Point point, Progress progress) {
        double rho = rho(point.near());
        Optional<ChebyshevDecay> resolved = decay.filter(ChebyshevDecay::isResolved);
        if (rho < 1 + 1e-9) {
            return resolved.isEmpty() || resolved.get().degreeAt(26) > 200 && hasPrincipalPart(point, progress);
        }
        boolean tooSlow = resolved.isPresent() && resolved.get().degreeAt(26) * Math.log10(rho) < 8;
        return !tooSlow && hasPrincipalPart(point, progress);
    }

    /** Whether negative powers show in the Fourier series on a small circle, as they do for a pole or across a cut. */
    private boolean hasPrincipalPart(Point point, Progress progress) {
        Precision<DoubleDouble> precision = Precision.DOUBLE_DOUBLE;
        Complex<DoubleDouble> centre = point.in(precision, progress);
        DoubleDouble radius = IntervalMap.onto(interval, precision).radius().times(1e-3);
        UnaryOperator<Complex<DoubleDouble>> compiled = function.function("x", centre.arithmetic());
        List<Complex<DoubleDouble>> parts = new ArrayList<>(
                Collections.nCopies(CIRCLE_POINTS / 4, centre.arithmetic().zero()));
        double largest = 0;
        for (int j = 0; j < CIRCLE_POINTS; j++) {
            DoubleDouble angle = precision.pi().times(2 * j + 1).over(CIRCLE_POINTS);
            Complex<DoubleDouble> turn = Complex.of(angle.cos(), angle.sin());
            Complex<DoubleDouble> term = compiled.apply(centre.plus(turn.times(radius)));
            largest = Math.max(largest, term.magnitude());
            for (int power = 0; power < parts.size(); power++) {
                term = term.times(turn);
                parts.set(power, parts.get(power).plus(term));
            }
        }
        double noise = 1e-19 * largest;
        return !Double.isFinite(noise) || parts.stream().anyMatch(part -> part.magnitude() > noise);
    }
}
