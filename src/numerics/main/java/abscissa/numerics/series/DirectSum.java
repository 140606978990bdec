package abscissa.numerics.series;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.rule.RuleSum;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** The first n terms, or all of them if there are fewer. */
public final class DirectSum implements SummationMethod {
    /** The limit of n. */
    public static final int MOST_TERMS = 10_000_000;

    private DirectSum() {}

    public static DirectSum method() {
        return new DirectSum();
    }

    @Override
    public boolean startsFromTheLargest() {
        return false;
    }

    @Override
    public IntFunction<RuleSum> prepare(TermSeries series, Precision<?> precision, Progress progress) {
        Map<Precision<?>, Running<?>> running = new HashMap<>();
        return n -> {
            if (n > MOST_TERMS) {
                throw Refusal.pastLimit("Terms to add", n, MOST_TERMS).about("n");
            }
            return Total.guarded(
                    precision,
                    series.term().isComplex(),
                    working -> running.computeIfAbsent(working, unseen -> new Running<>(series, working))
                            .first(Math.min(n, series.length()), progress));
        };
    }

    /** A partial sum that goes on from where it stood. */
    private static final class Running<T extends Real<T>> {
        private final TermSeries series;
        private final Precision<T> precision;
        private Total<T> total;
        private long count = Long.MAX_VALUE;

        Running(TermSeries series, Precision<T> precision) {
            this.series = series;
            this.precision = precision;
        }

        Total<T> first(long terms, Progress progress) {
            if (terms < count) {
                count = 0;
                total = Total.zero(precision);
            }
            total = total.plus(series.added(series.from() + count, series.from() + terms, precision, progress));
            count = terms;
            return total;
        }
    }
}
