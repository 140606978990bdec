package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.integration.Integral;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One run of a method: the integral in the working precision, and a record of what the method asked of f.
 *
 * @param <T> the kind of real
 */
final class Work<T extends Real<T>> {
    static final int MOST_EVALUATIONS = 300_000;

    private static final int MOST_RECORDED = 4000;

    final OscillatoryIntegral integral;
    final Precision<T> precision;
    final Progress progress;
    final T omega;
    final Segment<T> range;
    final Sampled<T> phase;

    /** The digits that the result must have, which are fewer than those of the precision. */
    final int digits;

    private final Sampled<T> amplitude;
    private final Map<Complex<T>, List<Complex<T>>> known = new LinkedHashMap<>();
    private final List<List<Approximation.Point>> paths = new ArrayList<>();
    private final List<Approximation.Point> poles = new ArrayList<>();

    private OptionalDouble order = OptionalDouble.empty();
    private Optional<DoubleUnaryOperator> interpolant = Optional.empty();

    Work(OscillatoryIntegral integral, Precision<T> precision, int digits, Progress progress) {
        this.integral = integral;
        this.precision = precision;
        this.digits = digits;
        this.progress = progress;
        omega = integral.omega().in(precision);
        range = Segment.of(
                integral.interval().from().in(precision),
                integral.interval().to().in(precision));
        amplitude = new Sampled<>(integral.amplitude(), precision);
        phase = new Sampled<>(integral.phase(), precision);
    }

    static void checkCost(double evaluations, String method) {
        if (evaluations > MOST_EVALUATIONS) {
            throw new Refusal(String.format(
                    Locale.ROOT,
                    "%s would take %,.0f evaluations here, past the limit of %,d: take a smaller size, or the method levin.",
                    method,
                    evaluations,
                    MOST_EVALUATIONS));
        }
    }

    Complex<T> zero() {
        return Complex.of(precision.zero());
    }

    Complex<T> f(T x) {
        return taylor(x, 0).get(0);
    }

    Complex<T> f(Complex<T> z) {
        return sampled(z, 0).get(0);
    }

    /** The Taylor coefficients of f up to an order. */
    List<Complex<T>> taylor(T x, int highest) {
        return sampled(Complex.of(x), highest);
    }

    /** The series of f in the variable t of a segment. */
    Series<Complex<T>> amplitudeSeries(Segment<T> panel, T t, int highest) {
        return stretched(taylor(panel.at(t), highest), panel.half());
    }

    /** The series of dg/dt in the variable t of a segment. */
    Series<Complex<T>> slopeSeries(Segment<T> panel, T t, int highest) {
        Series<Complex<T>> slope = Waves.slope(stretched(phase.taylor(panel.at(t), highest + 1), panel.half()));
        if (!slope.isFinite()) {
            throw new Refusal("The phase has no finite derivative at x = "
                            + (float) panel.at(t).doubleValue() + ": take the method filon-type.")
                    .about("phase");
        }
        return slope;
    }

    /** A value of f at a point that is no node, and is not counted. */
    Complex<T> probe(Complex<T> z) {

        return amplitude.at(z);
    }

    /** exp(iωg(x)). */
    Complex<T> wave(T x) {
        return Waves.turn(phase.plainly(x).re().times(omega));
    }

    /** The integral of a polynomial, given as a formula, times the weight and the wave. */
    Complex<T> integrated(Formula polynomial, OscillatoryIntegral over) {
        Integral<T> found = new LevinRoute(over.withAmplitude(polynomial), fraction -> progress.check())
                .integrate(precision, digits + 3);
        if (!found.isSettled()) {
            throw new Refusal("The moments of this oscillator are not known. " + found.failure());
        }
        return found.value();
    }

    /** Notes a node that the method evaluated f at by other means. */
    void used(Complex<T> node, int highest) {
        known.put(node, Collections.nCopies(highest + 1, node));
    }

    void followed(List<Approximation.Point> path) {
        paths.add(path);
    }

    void passed(Complex<T> pole) {
        poles.add(Approximation.Point.of(pole));
    }

    /** Notes the order; any but 0 holds only without stationary points and for the weight 1. */
    void hasOrder(double power) {
        boolean holds = power == 0
                || integral.stationaryPoints().isEmpty() && integral.weight().isEmpty();
        order = holds ? OptionalDouble.of(power) : OptionalDouble.empty();
    }

    void interpolated(DoubleUnaryOperator function) {
        interpolant = Optional.of(function);
    }

    Approximation result(Complex<T> value, Precision<?> asked) {
        if (!value.isFinite() || asked.equals(Precision.DOUBLE) && !Double.isFinite(value.magnitude())) {
            throw new Refusal(
                    "The method's sum would overflow, or is not finite: ask for digits (--digits), or take filon-type.");
        }
        // In double precision a part that symmetry cancels is shown as 0, and not as the rounding of the work.
        double logNoise = asked.equals(Precision.DOUBLE)
                ? Math.max(value.log10Size() - digits - 8, logTypical() - precision.digits() + 2)
                : Double.NEGATIVE_INFINITY;
        Function<T, Numbers> rounded = part -> Numbers.of(part.log10Abs() < logNoise ? asked.zero() : asked.of(part));
        return new Approximation(
                rounded.apply(value.re()),
                rounded.apply(value.im()),
                known.values().stream().mapToInt(List::size).sum(),
                known.keySet().stream()
                        .limit(MOST_RECORDED)
                        .map(Approximation.Point::of)
                        .toList(),
                List.copyOf(paths),
                List.copyOf(poles),
                order,
                interpolant);
    }

    /** The decimal logarithm of what the first real node could give over one wave. */
    private double logTypical() {
        double length = Math.min(range.half().doubleValue(), 1 / omega.magnitude());
        return known.entrySet().stream()
                .filter(node -> node.getKey().im().isZero()
                        && integral.weight().isEmpty()
                        && integral.besselOrder().isEmpty())
                .findFirst()
                .map(node -> amplitude.plainly(node.getKey().re()).log10Size() + Math.log10(length))
                .filter(Double::isFinite)
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private List<Complex<T>> sampled(Complex<T> z, int highest) {
        List<Complex<T>> series = known.getOrDefault(z, List.of());
        if (series.size() <= highest) {
            progress.check();
            series = highest == 0 ? List.of(amplitude.at(z)) : amplitude.taylor(z.re(), highest);
            if (!series.stream().allMatch(Complex::isFinite)) {
                throw notFinite(z, series.get(0).isFinite());
            }
            known.put(z, series);
        }
        return series.subList(0, highest + 1);
    }

    private Refusal notFinite(Complex<T> z, boolean derivative) {
        double height = z.im().doubleValue();
        String node = (float) z.re().doubleValue()
                + (height == 0 ? "" : (height > 0 ? " + " : " - ") + (float) Math.abs(height) + "i");
        String cure = height == 0
                ? ": filon-type(nodes=gauss) takes neither ends nor derivatives. If f would overflow, ask for digits."
                : ": it has a pole there or would overflow. The method filon-type stays on the real axis.";
        return new Refusal((derivative ? "A derivative of f" : "f") + " has no finite value at the node x = " + node
                        + cure)
                .about("f");
    }

    private Series<Complex<T>> stretched(List<Complex<T>> coefficients, T scale) {
        return Series.of(IntStream.range(0, coefficients.size())
                .mapToObj(k -> coefficients.get(k).times(scale.pow(k)))
                .toList());
    }
}
