package abscissa.study.catalogue;

import abscissa.study.setup.Spec;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What a spec stands for, with the entry that made it.
 *
 * @param identity equal for equal values; for cache keys
 * @param <V> the value
 */
public record Chosen<V>(Entry<V> entry, Spec spec, String identity, V value) {
    private static final int LONGEST_DETAIL = 36;

    /** Its title with the values that were given, as in "Jacobi (alpha=0.5, beta=0)". */
    public String label() {
        String detail = spec.arguments().stream().map(Spec.Argument::toString).collect(Collectors.joining(", "));
        if (detail.length() > LONGEST_DETAIL) {
            detail = detail.substring(0, LONGEST_DETAIL - 1) + "…";
        }
        return detail.isEmpty() ? entry.title() : entry.title() + " (" + detail + ")";
    }

    /** A legend name for one of several: the title alone where that tells it from the others, and never a twin. */
    public static <V> String labelAmong(List<Chosen<V>> all, int position) {
        Chosen<V> chosen = all.get(position);
        if (all.stream()
                        .filter(other ->
                                other.entry().name().equals(chosen.entry().name()))
                        .count()
                == 1) {
            return chosen.entry().title();
        }
        long twins = all.subList(0, position).stream()
                .filter(other -> other.label().equals(chosen.label()))
                .count();
        return twins == 0 ? chosen.label() : chosen.label() + " " + (twins + 1);
    }
}
