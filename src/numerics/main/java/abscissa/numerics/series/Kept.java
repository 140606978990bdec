package abscissa.numerics.series;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The latest measures and Gauss rules of the summation methods, which a new term or a new split leaves unchanged. */
final class Kept {
    private static final int MOST_RULES = 160;
    private static final int MOST_MEASURES = 8;
    private static final Map<List<Object>, Rule> RULES = new LinkedHashMap<>(16, 0.75f, true);
    private static final Map<List<Object>, Measure> MEASURES = new LinkedHashMap<>(16, 0.75f, true);

    private Kept() {}

    static Measure measure(Supplier<Measure> maker, Object... key) {
        return get(MEASURES, MOST_MEASURES, List.of(key), maker);
    }

    static Rule gauss(Measure measure, int n, Precision<?> precision, Progress progress) {
        return get(
                RULES,
                MOST_RULES,
                List.of(measure, n, precision),
                () -> Gauss.family().rule(measure, n, precision, progress));
    }

    /** The value is made outside the lock, so that a run that is being cancelled holds up no other. */
    private static <V> V get(Map<List<Object>, V> kept, int most, List<Object> key, Supplier<V> maker) {
        synchronized (kept) {
            if (kept.containsKey(key)) {
                return kept.get(key);
            }
        }
        V made = maker.get();
        synchronized (kept) {
            kept.put(key, made);
            if (kept.size() > most) {
                kept.remove(kept.keySet().iterator().next());
            }
        }
        return made;
    }
}
