package abscissa.numerics.internal.search;

import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.search.Roots.Sample;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** The least value of a function with one dip between two places. A step gains a fifth of a digit of the place. */
public final class GoldenSection {
    private static final double SHARE = (3 - Math.sqrt(5)) / 2;

    private GoldenSection() {}

    public static <T extends Real<T>> Sample<T> least(UnaryOperator<T> function, T from, T to, int steps) {
        T low = from;
        T high = to;
        T best = low.plus(high.minus(low).times(SHARE));
        T least = function.apply(best);
        for (int step = 0; step < steps; step++) {
            T farther = high.minus(best).isGreaterThan(best.minus(low)) ? high : low;
            T trial = best.plus(farther.minus(best).times(SHARE));
            if (trial.minus(best).isZero()) {
                trial = best.plus(farther).scalb(-1);
            }
            if (trial.minus(best).isZero()) {
                break;
            }
            T value = function.apply(trial);
            boolean lower = value.isLessThan(least);
            T dropped = lower ? best : trial;
            best = lower ? trial : best;
            least = lower ? value : least;
            low = dropped.isLessThan(best) ? dropped : low;
            high = dropped.isGreaterThan(best) ? dropped : high;
        }
        return new Sample<>(best, least);
    }

    /** The place of the least value, in doubles. */
    public static double place(DoubleUnaryOperator function, double from, double to, int steps) {
        return least(x -> Float64.of(function.applyAsDouble(x.doubleValue())), Float64.of(from), Float64.of(to), steps)
                .place()
                .doubleValue();
    }
}
