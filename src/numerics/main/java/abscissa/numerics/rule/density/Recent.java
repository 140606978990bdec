package abscissa.numerics.rule.density;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The last few results of a preparation that does not depend on n, so that a sweep or a slider does not repeat it.
 *
 * @param <V> the result
 */
final class Recent<V> {
    private static final int KEPT = 8;

    private final Map<List<?>, V> kept = new LinkedHashMap<>(2 * KEPT, 0.75f, true);

    /** Computes outside the lock, so that a run that is being cancelled holds up no other. */
    V get(List<?> key, Supplier<V> preparation) {
        return find(key).orElseGet(() -> keep(key, preparation.get()));
    }

    private synchronized Optional<V> find(List<?> key) {
        return Optional.ofNullable(kept.get(key));
    }

    private synchronized V keep(List<?> key, V value) {
        kept.put(key, value);
        if (kept.size() > KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        return value;
    }
}
