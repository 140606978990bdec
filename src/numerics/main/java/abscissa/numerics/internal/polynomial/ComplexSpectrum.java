package abscissa.numerics.internal.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Settling;
import abscissa.numerics.internal.search.Aberth;
import abscissa.numerics.polynomial.Recurrence;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The zeros of a polynomial that is orthogonal without conjugation, by real and then imaginary part, and their Gauss
 * weights.
 *
 * @param <T> the kind of real
 */
public record ComplexSpectrum<T extends Real<T>>(List<Complex<T>> nodes, List<Complex<T>> weights) {
    /** The most nodes; that many take about a minute. */
    public static final int MOST_NODES = 400;

    private static final int MOST_SHIFTS = 60;
    private static final double NUDGE = 1e-24;

    public ComplexSpectrum {
        nodes = List.copyOf(nodes);
        weights = List.copyOf(weights);
    }

    /**
     * Finds them in the precision of the recurrence.
     *
     * @param mirrored whether the zeros are known to pair up across the imaginary axis
     */
    public static <T extends Real<T>> ComplexSpectrum<T> of(
            Recurrence<Complex<T>> recurrence, boolean mirrored, Progress progress) {
        UnaryOperator<Complex<T>> newtonStep = z -> {
            Values<T> values = Values.of(recurrence, z);
            return values.last().over(values.slope());
        };
        List<Complex<T>> nodes = tidied(Aberth.polished(starts(recurrence, progress), newtonStep, progress), mirrored);
        Complex<T> norm = recurrence.beta().stream().reduce(Complex::times).orElseThrow();
        List<Complex<T>> weights = new ArrayList<>();
        for (Complex<T> node : nodes) {
            progress.check();
            Values<T> values = Values.of(recurrence, node);
            // This quotient has no cancellation, so that tiny weights are accurate too.
            weights.add(norm.over(values.before().times(values.slope())));
        }
        return new ComplexSpectrum<>(nodes, weights);
    }

    /** Repeats a construction at rising precision until each real and imaginary part has the digits asked for. */
    public static <T extends Real<T>> ComplexSpectrum<T> settled(
            int count, Precision<T> precision, Function<Precision<BigReal>, ComplexSpectrum<BigReal>> construction) {
        if (count > MOST_NODES) {
            throw Refusal.pastLimit("The nodes of a complex Gauss rule", count, MOST_NODES)
                    .about("n");
        }
        List<Complex<T>> all = Settling.complex(precision, 0, working -> {
            ComplexSpectrum<BigReal> found = construction.apply(working);
            return Stream.concat(found.nodes.stream(), found.weights.stream()).toList();
        });
        return new ComplexSpectrum<>(all.subList(0, count), all.subList(count, 2 * count));
    }

    /**
     * The eigenvalues of the complex symmetric Jacobi matrix in double-double, nudged apart. They come from the
     * implicit QL algorithm, whose rotations are not unitary here: they are starts, and no more.
     */
    public static <T extends Real<T>> List<Complex<T>> starts(Recurrence<Complex<T>> recurrence, Progress progress) {
        Precision<DoubleDouble> rough = Precision.DOUBLE_DOUBLE;
        int size = recurrence.size();
        List<Complex<DoubleDouble>> diagonal = new ArrayList<>();
        List<Complex<DoubleDouble>> beside = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            diagonal.add(recurrence.alpha(k).in(rough));
            beside.add(k + 1 < size ? recurrence.beta(k + 1).in(rough).sqrt() : Complex.of(rough.zero()));
        }
        for (int first = 0; first + 1 < size; first++) {
            progress.check();
            for (int shift = 0; shift < MOST_SHIFTS; shift++) {
                double around = diagonal.get(first).magnitude()
                        + diagonal.get(first + 1).magnitude();
                if (!(beside.get(first).magnitude() > 1e-30 * around)) {
                    break;
                }
                chase(diagonal, beside, first);
            }
        }
        Precision<T> precision = recurrence.mass().re().arithmetic();
        List<Complex<T>> starts = new ArrayList<>();
        for (Complex<DoubleDouble> value : diagonal) {
            int j = starts.size() + 1;
            Complex<T> scatter = Complex.of(precision.of(Math.cos(j)), precision.of(Math.sin(j)));
            starts.add(value.isFinite() ? value.in(precision).plus(scatter.times(NUDGE * value.magnitude())) : scatter);
        }
        return starts;
    }

    /** Sorts zeros, after making mirror images exact and putting those without a partner on the imaginary axis. */
    public static <T extends Real<T>> List<Complex<T>> tidied(List<Complex<T>> zeros, boolean mirrored) {
        int digits = zeros.get(0).re().arithmetic().digits();
        double logNoise = Aberth.logRadius(zeros) - digits * 2 / 3.0;
        List<Complex<T>> tidy = new ArrayList<>();
        for (Complex<T> z : zeros) {
            if (z.re().log10Abs() < logNoise) {
                tidy.add(Complex.of(z.re().arithmetic().zero(), z.im()));
            } else if (!mirrored) {
                tidy.add(z);
            } else if (z.re().signum() > 0) {
                tidy.add(z);
                tidy.add(z.conjugate().negate());
            }
        }
        // Real parts that are equal but for rounding must not decide the order.
        MathContext significant = new MathContext(digits * 2 / 3);
        tidy.sort(Comparator.<Complex<T>, BigDecimal>comparing(
                        z -> z.re().toBigDecimal().round(significant))
                .thenComparing(Complex::im));
        boolean simple = IntStream.range(1, tidy.size())
                .allMatch(j -> tidy.get(j).minus(tidy.get(j - 1)).modulus().log10Abs() > logNoise * 0.6);
        if (tidy.size() != zeros.size() || !simple) {
            throw new Refusal("The polynomial has a multiple zero, so that no Gauss rule exists: take another n.");
        }
        return tidy;
    }

    /** One QL step with Wilkinson's shift on the rows from {@code first} on. */
    private static void chase(List<Complex<DoubleDouble>> diagonal, List<Complex<DoubleDouble>> beside, int first) {
        int last = diagonal.size() - 1;
        Complex<DoubleDouble> tilt = diagonal.get(first + 1)
                .minus(diagonal.get(first))
                .over(beside.get(first).scalb(1));
        Complex<DoubleDouble> root = tilt.square().plus(1).sqrt();
        boolean adds = tilt.plus(root).magnitude() >= tilt.minus(root).magnitude();
        Complex<DoubleDouble> lead = diagonal.get(last)
                .minus(diagonal.get(first))
                .plus(beside.get(first).over(adds ? tilt.plus(root) : tilt.minus(root)));
        Complex<DoubleDouble> sine = lead.arithmetic().one();
        Complex<DoubleDouble> cosine = sine;
        Complex<DoubleDouble> moved = lead.arithmetic().zero();
        for (int row = last - 1; row >= first; row--) {
            Complex<DoubleDouble> bulge = sine.times(beside.get(row));
            Complex<DoubleDouble> kept = cosine.times(beside.get(row));
            Complex<DoubleDouble> length = bulge.square().plus(lead.square()).sqrt();
            beside.set(row + 1, length);
            sine = length.isZero() ? length : bulge.over(length);
            cosine = length.isZero() ? length.plus(1) : lead.over(length);
            lead = diagonal.get(row + 1).minus(moved);
            Complex<DoubleDouble> mixed = diagonal.get(row)
                    .minus(lead)
                    .times(sine)
                    .plus(cosine.times(kept).scalb(1));
            moved = sine.times(mixed);
            diagonal.set(row + 1, lead.plus(moved));
            lead = cosine.times(mixed).minus(kept);
        }
        diagonal.set(first, diagonal.get(first).minus(moved));
        beside.set(first, lead);
    }

    /** The last two polynomials at a point, and the derivative of the last. */
    private record Values<T extends Real<T>>(Complex<T> before, Complex<T> last, Complex<T> slope) {
        static <T extends Real<T>> Values<T> of(Recurrence<Complex<T>> recurrence, Complex<T> z) {
            Complex<T> before = z.arithmetic().zero();
            Complex<T> value = z.arithmetic().one();
            Complex<T> slopeBefore = before;
            Complex<T> slope = before;
            for (int k = 0; k < recurrence.size(); k++) {
                Complex<T> shifted = z.minus(recurrence.alpha(k));
                Complex<T> next = shifted.times(value).minus(before.times(recurrence.beta(k)));
                Complex<T> nextSlope = shifted.times(slope).plus(value).minus(slopeBefore.times(recurrence.beta(k)));
                before = value;
                value = next;
                slopeBefore = slope;
                slope = nextSlope;
            }
            return new Values<>(before, value, slope);
        }
    }
}
