package abscissa.numerics.series;

import abscissa.numerics.formula.Formula;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks along a series for places that a formula for its tail would miss, such as a narrow peak at k = 5000. */
final class RoughTerms {
    private static final double NEAREST = 100;
    private static final double FARTHEST = 1e15;
    private static final double RATIO = 1.05;
    private static final int SIGN_SAMPLES = 40;

    private RoughTerms() {}

    /** The last k near which a denominator, a radicand or an exponent passes through 0 or has a dip; 0 for none. */
    static double last(TermSeries series) {
        double start = Math.max(NEAREST, series.from());
        double end = series.to().isPresent() ? RATIO * RATIO * series.to().getAsLong() : FARTHEST;
        double[] k = DoubleStream.iterate(start / RATIO, at -> at < end, at -> at * RATIO)
                .toArray();
        Formula term = series.term();
        return Stream.concat(term.singularSpots().stream(), term.steepParts().stream())
                .distinct()
                .filter(part -> !part.isComplex())
                .mapToDouble(part -> lastDip(k, part.evaluate(TermSeries.INDEX, k)))
                .max()
                .orElse(0);
    }

    /** A part that dips all along is a wave, or rounding, and the doubling of the first terms will judge it. */
    private static double lastDip(double[] k, double[] values) {
        double last = 0;
        int dips = 0;
        for (int index = 1; index + 1 < k.length; index++) {
            double size = 1.000001 * Math.abs(values[index]);
            boolean dip = size < Math.abs(values[index - 1]) && size < Math.abs(values[index + 1]);
            if (dip || values[index] * values[index + 1] < 0) {
                last = k[index + 1];
                dips++;
            }
        }
        return dips > 8 ? 0 : last;
    }

    /** Whether a real term has one sign at neighbouring and at scattered k, well into the series. */
    static boolean keepsItsSign(TermSeries series) {
        if (series.term().isComplex()) {
            return false;
        }
        double start = Math.max(0, series.from()) + 4 * NEAREST;
        double[] k = IntStream.range(0, SIGN_SAMPLES)
                .mapToDouble(index -> start + index + Math.floor(Math.pow(1.3, index)))
                .toArray();
        double[] values = series.term().evaluate(TermSeries.INDEX, k);
        return Arrays.stream(values).noneMatch(value -> value < 0)
                || Arrays.stream(values).noneMatch(value -> value > 0);
    }
}
