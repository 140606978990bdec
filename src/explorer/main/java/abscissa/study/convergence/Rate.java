package abscissa.study.convergence;

import abscissa.study.result.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The rate fitted to the later errors above the rounding floor: a straight line against n, or against log n if that
 * fits better. Only the upper envelope counts, since errors that change sign dip far below their trend.
 *
 * @param slope of the error's decimal logarithm against n, or against the decimal logarithm of n
 */
record Rate(boolean geometric, double intercept, double slope, double firstN, double lastN) {
    private static final int LEAST_POINTS = 4;

    /** Decades above the floor in which rounding already bends the curve. */
    private static final double CLEARANCE = 1;

    /** The share of the range of n that is left out, since a curve may change its rate, as Clenshaw-Curtis's does. */
    private static final double EARLY_SHARE = 0.6;

    /** Over the few decades of a double, a higher power of n cannot be told from a geometric rate. */
    private static final double STEEPEST_POWER = 12;

    static Optional<Rate> fit(double[] n, double[] logError, double logFloor) {
        List<Integer> usable = IntStream.range(0, n.length)
                .filter(index -> logError[index] > logFloor + CLEARANCE)
                .boxed()
                .toList();
        if (usable.size() < LEAST_POINTS) {
            return Optional.empty();
        }
        boolean grows = logError[usable.get(usable.size() - 1)] > logError[usable.get(0)] + 2;
        List<Integer> envelope = envelope(usable, logError, grows);
        double start = (1 - EARLY_SHARE) * n[envelope.get(0)] + EARLY_SHARE * n[envelope.get(envelope.size() - 1)];
        int early = (int) envelope.stream().filter(index -> n[index] < start).count();
        List<Integer> later =
                envelope.subList(Math.min(early, Math.max(0, envelope.size() - LEAST_POINTS)), envelope.size());
        if (later.size() < LEAST_POINTS) {
            return Optional.empty();
        }
        SimpleRegression againstN = line(later, n, logError, size -> size);
        SimpleRegression againstLog = line(later, n, logError, Math::log10);
        boolean geometric = againstN.getSumSquaredErrors() < againstLog.getSumSquaredErrors()
                || Math.abs(againstLog.getSlope()) > STEEPEST_POWER;
        SimpleRegression best = geometric ? againstN : againstLog;
        return best.getRSquare() > 0.9
                ? Optional.of(new Rate(
                        geometric,
                        best.getIntercept(),
                        best.getSlope(),
                        n[later.get(0)],
                        n[later.get(later.size() - 1)]))
                : Optional.empty();
    }

    /** The points that no later one exceeds; or, for errors that grow, no earlier one. */
    private static List<Integer> envelope(List<Integer> usable, double[] logError, boolean grows) {
        List<Integer> records = new ArrayList<>();
        double highest = Double.NEGATIVE_INFINITY;
        for (int step = 0; step < usable.size(); step++) {
            int index = usable.get(grows ? step : usable.size() - 1 - step);
            if (logError[index] > highest) {
                highest = logError[index];
                records.add(index);
            }
        }
        Collections.sort(records);
        return records;
    }

    private static SimpleRegression line(
            List<Integer> points, double[] n, double[] logError, DoubleUnaryOperator scale) {
        SimpleRegression regression = new SimpleRegression();
        points.forEach(index -> regression.addData(scale.applyAsDouble(n[index]), logError[index]));
        return regression;
    }

    double logErrorAt(double n) {
        return intercept + slope * (geometric ? n : Math.log10(n));
    }

    String inWords() {
        String verb = slope < 0 ? "falls" : "grows";
        String range = " (fitted over n = " + (int) firstN + " to " + (int) lastN + ")";
        return geometric
                ? "the error " + verb + " by a factor of " + Words.number(Math.pow(10, Math.abs(slope)))
                        + " with each node" + range
                : "the error " + verb + " like n to the power " + Words.number(slope, 2) + range;
    }
}
