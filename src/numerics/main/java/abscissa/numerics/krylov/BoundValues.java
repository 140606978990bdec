package abscissa.numerics.krylov;

import abscissa.numerics.internal.krylov.Estimates;
import java.util.Objects;

/** The values of a {@link CgBound} for the iterates 0, 1, ... They keep up with further steps, less the delay. */
public final class BoundValues {
    private final Estimates estimates;

    BoundValues(Estimates estimates) {
        this.estimates = estimates;
    }

    /** The number of iterates that have a value so far. */
    public int size() {
        return estimates.size();
    }

    /** The value for an iterate below {@link #size}: a norm, not a square. It is NaN where the bound has none. */
    public double get(int iterate) {
        return estimates.value(Objects.checkIndex(iterate, size()));
    }

    /** The value for the latest iterate that has one; NaN before there is any. */
    public double newest() {
        return estimates.newest();
    }
}
