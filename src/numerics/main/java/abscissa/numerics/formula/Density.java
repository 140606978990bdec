package abscissa.numerics.formula;

import abscissa.numerics.internal.Internal;
import java.util.List;

/**
 * A weight function in x on an interval whose ends may be infinite.
 *
 * @param breaks points inside where the weight is not smooth, beyond those that its formula shows
 */
public record Density(Formula weight, Exact from, Exact to, List<Exact> breaks) {

    public Density {
        breaks = List.copyOf(breaks);
    }

    public static Density of(Formula weight, Exact from, Exact to) {
        return new Density(weight, from, to, List.of());
    }

    /**
     * The same weight between other ends, with the breaks that lie inside them.
     *
     * @hidden
     */
    @Internal
    public Density between(Exact start, Exact end) {
        return new Density(
                weight,
                start,
                end,
                breaks.stream()
                        .filter(cut -> cut.compareTo(start) > 0 && cut.compareTo(end) < 0)
                        .toList());
    }
}
