package abscissa.numerics.oscillatory;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The few values that were used last. They are computed outside the lock, so a run that is being cancelled holds up no
 * other.
 *
 * @param <K> the key, with value equality
 * @param <V> the value
 */
final class Kept<K, V> {
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
    private final int most;

    Kept(int most) {
        this.most = most;
    }

    V get(K key, Supplier<V> computation) {
        synchronized (values) {
            if (values.containsKey(key)) {
                return values.get(key);
            }
        }
        V value = computation.get();
        synchronized (values) {
            values.put(key, value);
            if (values.size() > most) {
                values.remove(values.keySet().iterator().next());
            }
        }
        return value;
    }
}
