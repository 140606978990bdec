package abscissa.study.oscillatory;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The power of ω that the peaks of an error follow. The error itself dips wherever the two ends' contributions cancel.
 *
 * @param from the decimal logarithm of the first frequency of the fit; likewise {@code to}
 */
record Envelope(double slope, double intercept, double from, double to) {
    private static final int STRETCHES = 4;
    private static final int LEAST_POINTS = 16;

    /** The digits above the rounding floor that an error needs to count. */
    private static final double CLEARANCE = 1.5;

    /** Fits the later half of the points above the floor; empty if they are few or span less than a factor of 2. */
    static Optional<Envelope> fit(double[] omega, double[] logErrors, double[] logFloor) {
        int[] usable = IntStream.range(0, logErrors.length)
                .filter(j -> omega[j] > 0 && Double.isFinite(logErrors[j]) && logErrors[j] > logFloor[j] + CLEARANCE)
                .toArray();
        if (usable.length < LEAST_POINTS) {
            return Optional.empty();
        }
        int[] late =
                Arrays.copyOfRange(usable, Math.min(usable.length / 2, usable.length - LEAST_POINTS), usable.length);
        double[] x = Arrays.stream(late).mapToDouble(j -> Math.log10(omega[j])).toArray();
        double[] y = Arrays.stream(late).mapToDouble(j -> logErrors[j]).toArray();
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, x.length).forEach(j -> line.addData(x[j], y[j]));
        for (int pass = 0; pass < 2; pass++) {
            double slope = line.getSlope();
            line.clear();
            for (int stretch = 0; stretch < STRETCHES; stretch++) {
                int peak = IntStream.range(stretch * x.length / STRETCHES, (stretch + 1) * x.length / STRETCHES)
                        .boxed()
                        .max(Comparator.comparingDouble(j -> y[j] - slope * x[j]))
                        .orElseThrow();
                line.addData(x[peak], y[peak]);
            }
        }
        return Optional.of(new Envelope(line.getSlope(), line.getIntercept(), x[0], x[x.length - 1]))
                .filter(envelope -> envelope.to - envelope.from > 0.3);
    }

    double at(double logOmega) {
        return intercept + slope * logOmega;
    }

    /** The slope to one decimal. */
    String inFigures() {
        return String.format(Locale.ROOT, "%.1f", Math.rint(10 * slope) / 10 + 0.0)
                .replace('-', '−');
    }
}
