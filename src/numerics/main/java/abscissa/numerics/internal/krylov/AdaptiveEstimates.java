package abscissa.numerics.internal.krylov;

import abscissa.numerics.arithmetic.Real;
import java.util.Optional;

/** The values of an {@link AdaptiveBound}, with what goes with them. */
public interface AdaptiveEstimates extends Estimates {
    /** The relative accuracy τ of the squares that it aims at. */
    double accuracy();

    /** The delay that was chosen for the iterate. */
    int delay(int iterate);

    /** The value over √(1 - τ): an upper bound wherever the aim is met. */
    Real<?> upper(int iterate);

    /** The Gauss-Radau upper bounds at the chosen delays, if there is a lower node. */
    Optional<Estimates> radau();

    @Override
    default Real<?> forStopping(int iterate) {
        return upper(iterate);
    }
}
