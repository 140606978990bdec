package abscissa.study.catalogue;

import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Reads a parameter's text, or refuses it. {@link Types} has the usual ones.
 *
 * @param <V> the value that is read
 */
public record Type<V>(Shape shape, BiFunction<String, Scope, V> reader) {
    public V read(String text, Scope scope) {
        return reader.apply(text, scope);
    }

    /** The same text, converted or checked further. */
    public <W> Type<W> map(Function<V, W> conversion) {
        return new Type<>(shape, reader.andThen(conversion));
    }
}
