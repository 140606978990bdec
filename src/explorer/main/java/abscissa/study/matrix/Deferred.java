package abscissa.study.matrix;

import abscissa.numerics.Progress;
import java.util.Optional;
import java.util.function.Function;

/**
 * A costly value that is computed at its first use. There is no lock, so a run that is being cancelled never holds up a
 * newer one.
 *
 * @param <V> the value
 */
public final class Deferred<V> {
    private final Function<Progress, V> computation;
    private volatile V value;

    public Deferred(Function<Progress, V> computation) {
        this.computation = computation;
    }

    public V get(Progress progress) {
        if (value == null) {
            value = computation.apply(progress);
        }
        return value;
    }

    /** The value, if it has been computed. */
    public Optional<V> ready() {
        return Optional.ofNullable(value);
    }
}
