package abscissa.numerics.measure;

import java.util.function.Supplier;

/**
 * A value that is made at its first use.
 *
 * @param <V> the value
 */
final class Lazy<V> implements Supplier<V> {
    private final Supplier<V> maker;
    private volatile V value;

    Lazy(Supplier<V> maker) {
        this.maker = maker;
    }

    @Override
    public V get() {
        if (value == null) {
            value = maker.get();
        }
        return value;
    }
}
