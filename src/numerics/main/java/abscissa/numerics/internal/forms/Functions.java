package abscissa.numerics.internal.forms;

import abscissa.numerics.formula.Formula;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the methods need to know of the function f. */
public final class Functions {
    static final int SAMPLES = 200;
    private static final Set<Formula> RECIPROCALS =
            Set.copyOf(Stream.of("1/x", "x^-1", "x^(-1)").map(Formula::parse).toList());

    private Functions() {}

    /** Whether it is written as 1/x or as the power -1. */
    public static boolean isReciprocal(Formula function) {
        return RECIPROCALS.contains(function);
    }

    /** Whether no kink, jump, pole or branch point is seen between the two points. */
    public static boolean isSmoothBetween(Formula function, double from, double to) {
        double[] points = samples(from, to, SAMPLES);
        for (Formula spot : function.roughSpots()) {
            double[] values = spot.evaluate("x", points);
            boolean crosses = DoubleStream.of(values).anyMatch(value -> value > 0)
                    && DoubleStream.of(values).anyMatch(value -> value < 0);
            if (crosses || IntStream.range(1, SAMPLES - 1).anyMatch(i -> values[i] == 0)) {
                return false;
            }
        }
        return true;
    }

    static double[] samples(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> i == count - 1 ? to : from + (to - from) * i / (count - 1))
                .toArray();
    }
}
