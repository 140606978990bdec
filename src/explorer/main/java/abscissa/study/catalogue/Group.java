package abscissa.study.catalogue;

import java.util.List;

/**
 * Entries that stand together in lists. Each kind has a subinterface, whose implementations are named in
 * {@code META-INF/services}; so no class knows all entries.
 *
 * @param <V> what the entries make
 */
public interface Group<V> {
    String title();

    /** Groups are listed by rising rank, the common choices first. */
    int rank();

    List<Entry<V>> entries();
}
