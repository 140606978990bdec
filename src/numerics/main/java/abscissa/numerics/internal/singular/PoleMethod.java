package abscissa.numerics.internal.singular;

import abscissa.numerics.Progress;

/** A way to sum one integrand by one rule, for a pole anywhere inside the support. It keeps the integrand's values. */
@FunctionalInterface
public interface PoleMethod {
    /** The sum, from the finite parts of the weight at this pole. */
    PoleSum sum(Pole pole, WeightParts parts, Progress progress);
}
