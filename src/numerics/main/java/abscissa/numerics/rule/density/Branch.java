package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A smooth piece of a bounded density, with its logarithm on a grid that is fine enough to show every hump.
 *
 * @param <T> the kind of real
 */
final class Branch<T extends Real<T>> {
    private static final int FIRST_SAMPLES = 128;
    private static final int MOST_SAMPLES = 1 << 15;
    private static final int SAMPLES_PER_TURN = 16;

    /** A narrow peak lies at a cut, so the grid closes in on each by this many quarterings. */
    private static final int QUARTERINGS = 20;

    private static final double ROUNDING = 1e-13;

    private final Curve<T> density;
    private final double[] grid;
    private final double[] logs;

    /**
     * Samples the density.
     *
     * @param companion a function whose humps the grid must show too
     * @throws Refusal if the density is unbounded, negative or not real
     */
    Branch(Curve<T> density, DoubleUnaryOperator companion, Progress progress) {
        this.density = density;
        double[] places = grid(FIRST_SAMPLES);
        for (int count = 4 * FIRST_SAMPLES; count <= MOST_SAMPLES; count *= 4) {
            if (turns(density::roughly, places) + turns(companion, places) <= places.length / SAMPLES_PER_TURN) {
                break;
            }
            places = grid(count);
        }
        grid = places;
        logs = new double[grid.length];
        double largest = Arrays.stream(grid)
                .map(density::roughly)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        for (int index = 0; index < grid.length; index++) {
            progress.check();
            boolean end = index == 0 || index == grid.length - 1;
            Scaled<?> value = end ? density.at(density.place(grid[index])) : valueInside(grid[index]);
            if (!value.mantissa().isFinite()) {
                throw Profile.notFinite(
                        value.mantissa().doubleValue(), grid[index], "a weighted maximum needs a bounded one");
            }
            if (value.value().doubleValue() < -ROUNDING * Math.abs(largest)) {
                throw Profile.negative(grid[index]);
            }
            logs[index] = logOf(value);
        }
    }

    Curve<T> density() {
        return density;
    }

    /** The points of the grid strictly between two places. */
    DoubleStream gridBetween(double from, double to) {
        int low = Arrays.binarySearch(grid, from);
        int high = Arrays.binarySearch(grid, to);
        return Arrays.stream(grid, low < 0 ? -low - 1 : low + 1, high < 0 ? -high - 1 : high);
    }

    /** The natural logarithm of the density, to about the accuracy of a double. */
    double log(double x) {
        int found = Arrays.binarySearch(grid, x);
        return found >= 0 ? logs[found] : logOf(valueInside(x));
    }

    private Scaled<?> valueInside(double x) {
        Float64 value = Float64.of(density.roughly(x));
        return Digits.isOrdinary(value) && value.signum() > 0 ? Scaled.of(value) : density.at(density.place(x));
    }

    private static double logOf(Scaled<?> value) {
        return value.mantissa().signum() > 0 ? Digits.log(value) : Double.NEGATIVE_INFINITY;
    }

    private double[] grid(int count) {
        double from = density.from().doubleValue();
        double to = density.to().doubleValue();
        DoubleStream crowded = IntStream.range(1, count)
                .mapToDouble(
                        index -> (from + to) / 2 + (to - from) / 2 * Math.sin(Math.PI * (index - count / 2) / count));
        DoubleStream closing = IntStream.rangeClosed(1, QUARTERINGS)
                .mapToDouble(step -> Math.scalb((to - from) / count / count, 2 - 2 * step))
                .flatMap(offset -> DoubleStream.of(from + offset, to - offset));
        DoubleStream inside = DoubleStream.concat(crowded, closing)
                .filter(x -> x - from > 1024 * Math.ulp(from) && to - x > 1024 * Math.ulp(to));
        return DoubleStream.concat(DoubleStream.of(from, to), inside)
                .sorted()
                .distinct()
                .toArray();
    }

    private static int turns(DoubleUnaryOperator function, double[] places) {
        double[] values = Arrays.stream(places).map(function).toArray();
        int turns = 0;
        double direction = 0;
        for (int index = 1; index < values.length; index++) {
            double change = values[index] - values[index - 1];
            if (Math.abs(change) > ROUNDING * Math.abs(values[index])) {
                turns += change * direction < 0 ? 1 : 0;
                direction = Math.signum(change);
            }
        }
        return turns;
    }
}
