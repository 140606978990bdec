package abscissa.numerics.series;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.List;
import java.util.function.Supplier;

/** The latest measures and Gauss rules of the summation methods, which a new term or a new split leaves unchanged. */
final class RecentRules {
    private static final Memo<List<Object>, Rule> RULES = new Memo<>(160);
    private static final Memo<List<Object>, Measure> MEASURES = new Memo<>(8);

    private RecentRules() {}

    static Measure measure(Supplier<Measure> maker, Object... key) {
        return MEASURES.get(List.of(key), maker);
    }

    static Rule gauss(Measure measure, int n, Precision<?> precision, Progress progress) {
        return RULES.get(List.of(measure, n, precision), () -> Gauss.family().rule(measure, n, precision, progress));
    }
}
