package abscissa.numerics.internal.reference;

import abscissa.numerics.Progress;
import abscissa.numerics.formula.Formula;

/** A measure that knows a better way to its integrals than integrating against its weight function. */
public interface Routed {
    /** The way to the integral of a formula in x. */
    Route routeFor(Formula function, Progress progress);
}
