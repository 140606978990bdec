package abscissa.numerics.integration;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import java.util.List;

/**
 * A weight function in x on an interval whose ends may be infinite.
 *
 * @param breaks points inside where the weight is not smooth, beyond those that its formula shows
 */
public record Density(Formula weight, Exact from, Exact to, List<Exact> breaks) {
    static final String VARIABLE = "x";

    public Density {
        breaks = List.copyOf(breaks);
    }

    public static Density of(Formula weight, Exact from, Exact to) {
        return new Density(weight, from, to, List.of());
    }
}
