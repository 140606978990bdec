package abscissa.numerics.rule.sampled;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The left ends of n equal cells, with equal weights: the plain sum of a sampled signal. */
public final class Riemann implements Family {
    private static final int MOST_NODES = 1_000_000;

    private static final Riemann FAMILY = new Riemann();

    private Riemann() {}

    public static Riemann family() {
        return FAMILY;
    }

    @Override
    public Optional<String> objection(Measure measure) {
        return PlainRule.unlessLegendre(measure, "A Riemann sum");
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        objection(measure).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        if (n < 1) {
            throw new Refusal("A Riemann sum needs n of at least 1.").about("n");
        }
        if (n > MOST_NODES) {
            throw Refusal.pastLimit("Nodes of a Riemann sum", n, MOST_NODES).about("n");
        }
        Precision<?> working = precision.guarded();
        return rows(measure.hull().orElseThrow(), n, working)
                .roundedTo(precision)
                .degree(0)
                .build();
    }

    private static <T extends Real<T>> PlainRule<T> rows(Interval interval, int n, Precision<T> precision) {
        List<T> nodes = IntStream.range(0, n)
                .mapToObj(Samples.equallySpaced(n + 1).on(IntervalMap.onto(interval, precision))::apply)
                .toList();
        T width = interval.to().minus(interval.from()).in(precision).over(n);
        return new PlainRule<>(nodes, Collections.nCopies(n, width));
    }
}
