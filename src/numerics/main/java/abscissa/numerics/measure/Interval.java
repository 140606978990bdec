package abscissa.numerics.measure;

import abscissa.numerics.formula.Exact;

/** An interval with exact ends, which may be infinite. */
public record Interval(Exact from, Exact to) {
    public boolean isBounded() {
        return from.isFinite() && to.isFinite();
    }
}
