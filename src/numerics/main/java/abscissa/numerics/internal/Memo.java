package abscissa.numerics.internal;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * A bounded cache that forgets what was used least recently, and anything when memory runs short. Values are computed
 * outside its lock, so a run that is being cancelled never holds up a newer one.
 *
 * @param <K> the key, with value equality
 * @param <V> the cached value
 */
public final class Memo<K, V> {
    private record Kept<V>(SoftReference<V> value, long weight) {}

    private final Map<K, Kept<V>> kept = new LinkedHashMap<>(16, 0.75f, true);
    private final long budget;
    private final ToLongFunction<V> weigher;
    private long weight;

    /** Keeps this many values. */
    public Memo(int count) {
        this(count, value -> 1);
    }

    /** Keeps values up to a total weight, and always the newest. */
    public Memo(long budget, ToLongFunction<V> weigher) {
        this.budget = budget;
        this.weigher = weigher;
    }

    public V get(K key, Supplier<V> computation) {
        return find(key).orElseGet(() -> put(key, computation.get()));
    }

    public synchronized Optional<V> find(K key) {
        return Optional.ofNullable(kept.get(key)).map(entry -> entry.value().get());
    }

    /** Stores the value and returns it. */
    public synchronized V put(K key, V value) {
        Kept<V> entry = new Kept<>(new SoftReference<>(value), Math.max(1, weigher.applyAsLong(value)));
        Kept<V> replaced = kept.put(key, entry);
        weight += entry.weight() - (replaced == null ? 0 : replaced.weight());
        Iterator<Kept<V>> oldestFirst = kept.values().iterator();
        while (weight > budget && kept.size() > 1) {
            weight -= oldestFirst.next().weight();
            oldestFirst.remove();
        }
        return value;
    }
}
