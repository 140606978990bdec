package abscissa.study.figure;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The points at which curves are sampled. */
public final class Grid {
    private Grid() {}

    /** Equally spaced points, ends included. */
    public static double[] even(double from, double to, int count) {
        return mapped(from, to, count, share -> share);
    }

    /** Points that crowd towards the ends, where weights are singular and polynomials turn fastest. */
    public static double[] crowded(double from, double to, int count) {
        return mapped(from, to, count, share -> (1 - Math.cos(Math.PI * share)) / 2);
    }

    public static double[] constant(double value, int count) {
        double[] values = new double[count];
        Arrays.fill(values, value);
        return values;
    }

    /** The whole numbers from {@code first} on. */
    public static double[] counting(int first, int count) {
        return IntStream.range(first, first + count).asDoubleStream().toArray();
    }

    private static double[] mapped(double from, double to, int count, DoubleUnaryOperator warp) {
        double[] points = new double[count];
        for (int index = 0; index < count; index++) {
            double share = count == 1 ? 0.5 : warp.applyAsDouble((double) index / (count - 1));
            points[index] = from * (1 - share) + to * share;
        }
        return points;
    }
}
