package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.integration.Integrator;
import abscissa.numerics.internal.search.GoldenSection;
import abscissa.numerics.measure.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * The function g in exp(iωg(x)), surveyed over an interval.
 *
 * @param stationary the points where its derivative vanishes, as far as samples and a search of their minima show
 * @param size its greatest modulus, or on an endless interval that near the start
 * @param rising whether it rises in the middle of the interval
 */
record Phase(Formula formula, List<Double> stationary, double size, boolean rising) {
    static final Formula PLAIN = Formula.letter(Waves.X);

    private static final int SAMPLES = 1024;
    private static final int SEARCH_STEPS = 120;

    /** A minimum of the slope counts as a zero if it is this small beside the neighbouring samples. */
    private static final double FLAT = 1e-8;

    static Phase of(Formula formula, Interval interval) {
        double from = interval.from().doubleValue();
        double to = interval.to().doubleValue();
        if (formula.equals(PLAIN)) {
            return new Phase(
                    formula, List.of(), Math.max(Math.abs(from), interval.isBounded() ? Math.abs(to) : 1), true);
        }
        double[] x = new double[SAMPLES + 1];
        Arrays.setAll(x, j -> interval.isBounded() ? from + (to - from) * j / SAMPLES : from + j / (SAMPLES + 1.0 - j));
        x[SAMPLES] = interval.isBounded() ? to : x[SAMPLES];
        double[] values = formula.evaluate(Waves.X, Arrays.copyOf(x, interval.isBounded() ? x.length : SAMPLES / 2));
        if (formula.isComplex()
                || !Arrays.stream(values).allMatch(Double::isFinite)
                || hasPole(formula, interval, values)) {
            throw new Refusal("The phase must be real and finite on the whole interval.").about("phase");
        }
        UnaryOperator<Series<Float64>> taylor = formula.function(Waves.X, Series.over(Precision.DOUBLE, 1));
        DoubleUnaryOperator slope = at ->
                taylor.apply(Series.variable(Float64.of(at), 1)).coefficient(1).doubleValue();
        double[] slopes = Arrays.stream(x).map(slope).toArray();
        return new Phase(
                formula,
                stationary(x, slopes, slope),
                Arrays.stream(values).map(Math::abs).max().orElseThrow(),
                values[values.length / 2 + 1] > values[values.length / 2 - 1]);
    }

    boolean isPlain() {
        return formula.equals(PLAIN);
    }

    boolean isLinear() {
        return formula.degree().orElse(2) <= 1;
    }

    /** Whether it soars far above its samples next to a rough point between them. */
    private static boolean hasPole(Formula formula, Interval interval, double[] values) {
        if (formula.roughSpots().isEmpty() || !interval.isBounded()) {
            return false;
        }
        double from = interval.from().doubleValue();
        double to = interval.to().doubleValue();
        double largest = Arrays.stream(values).map(Math::abs).max().orElseThrow();
        return Arrays.stream(Integrator.landmarks(
                        formula, Density.of(Formula.of(1), interval.from(), interval.to()), Progress.NONE))
                .filter(x -> x > from && x < to)
                .map(x -> x + 1e-12 * (to - from))
                .map(formula.function(Waves.X))
                .anyMatch(value -> Math.abs(value) > 1e3 * largest);
    }

    private static List<Double> stationary(double[] x, double[] slopes, DoubleUnaryOperator slope) {
        List<Double> found = new ArrayList<>();
        for (int j = 0; j <= SAMPLES; j++) {
            int left = Math.max(j - 1, 0);
            int right = Math.min(j + 1, SAMPLES);
            double here = Math.abs(slopes[j]);
            boolean turns = slopes[j] * slopes[right] < 0 || !Double.isFinite(here) && slopes[left] * slopes[right] < 0;
            boolean dips = (j == 0 || here < Math.abs(slopes[left])) && here <= Math.abs(slopes[right]);
            if (!turns && !dips) {
                continue;
            }
            double at = here == 0
                    ? x[j]
                    : GoldenSection.place(t -> Math.abs(slope.applyAsDouble(t)), x[left], x[right], SEARCH_STEPS);
            double around = Math.max(Math.abs(slopes[left]), Math.abs(slopes[right]));
            boolean flat = Math.abs(slope.applyAsDouble(at)) <= FLAT * around && Double.isFinite(around);
            if ((turns || flat) && (found.isEmpty() || found.get(found.size() - 1) < x[left])) {
                found.add(Math.abs(at) < FLAT * (x[right] - x[left]) ? 0 : at);
            }
        }
        return List.copyOf(found);
    }
}
