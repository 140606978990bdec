package abscissa.numerics.rule.chebyshev;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;

/** Fejér's (1933) two interpolatory rules, which have no node at an end. Given the moments they cost O(n log n). */
public final class Fejer extends ChebyshevFamily {
    private static final Fejer FIRST = new Fejer(Grid.ZEROS, "Fejér's first rule");
    private static final Fejer SECOND = new Fejer(Grid.INTERIOR, "Fejér's second rule");

    private Fejer(Grid grid, String title) {
        super(grid, title);
    }

    /** The family on the zeros of T_n. */
    public static Fejer first() {
        return FIRST;
    }

    public static Rule first(Measure measure, int n) {
        return FIRST.rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    /** The family on the zeros of U_n. */
    public static Fejer second() {
        return SECOND;
    }

    public static Rule second(Measure measure, int n) {
        return SECOND.rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }
}
