package abscissa.numerics.internal.krylov;

import abscissa.numerics.arithmetic.Real;
import java.util.Optional;

/** What a quadrature rule puts for the square of the error that is left at a step. */
@FunctionalInterface
interface Tail<T> {
    /** Not finite where the rule does not exist. */
    T at(int step);

    default Optional<Estimates.NodeSwitch> nodeSwitch() {
        return Optional.empty();
    }

    /** Makes the tails of one rule at any precision. */
    interface Source {
        <T extends Real<T>> Tail<T> of(Coefficients<T> scalars);
    }
}
