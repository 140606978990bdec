package abscissa.numerics.internal.krylov;

import abscissa.numerics.arithmetic.Real;
import java.util.Optional;

/** The values of a bound for the iterates 0, 1, ... They are norms, not squares, and lag the iteration by the delay. */
public interface Estimates {
    /** The number of iterates that the steps so far reach. */
    int size();

    /** The value for an iterate below {@link #size}, in the precision of the run; NaN where the bound has none. */
    Real<?> at(int iterate);

    default double value(int iterate) {
        return at(iterate).doubleValue();
    }

    /** The value for the latest iterate that has been reached; NaN before there is one. */
    default double newest() {
        return size() == 0 ? Double.NaN : value(size() - 1);
    }

    /** The value that a stopping test takes for this iterate. */
    default Real<?> forStopping(int iterate) {
        return at(iterate);
    }

    /** Whether the value rests on a negative remainder, whose modulus was taken: it is then no bound. */
    default boolean hasNegativeTail(int iterate) {
        return false;
    }

    /** Whether it is a bound that may change its node. */
    default boolean switchesNode() {
        return false;
    }

    /** Where and to what the bound has changed its node, if it has. */
    default Optional<NodeSwitch> nodeSwitch() {
        return Optional.empty();
    }

    /** A change of the prescribed node, in force from this step on. */
    record NodeSwitch(int step, Real<?> node) {}
}
