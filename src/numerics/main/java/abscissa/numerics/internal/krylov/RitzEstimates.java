package abscissa.numerics.internal.krylov;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.List;

/**
 * Estimates of the extreme Ritz values at O(1) a step (Meurant and Tichý 2019, section 5). They lie inside the true
 * ones, and equal them at the first two steps.
 *
 * @param <T> the kind of real
 */
public final class RitzEstimates<T extends Real<T>> {
    private final Coefficients<T> scalars;
    private final List<T> least = new ArrayList<>();
    private final List<T> greatest = new ArrayList<>();
    private PlaneMaximum<T> ofFactor;
    private PlaneMaximum<T> ofInverse;
    private T inverseBeside;
    private T inverseColumn;

    public RitzEstimates(Coefficients<T> scalars) {
        this.scalars = scalars;
        least.add(scalars.missing());
        greatest.add(scalars.missing());
    }

    /** After so many steps; NaN for none. */
    public T least(int steps) {
        reach(steps);
        return least.get(steps);
    }

    public T greatest(int steps) {
        reach(steps);
        return greatest.get(steps);
    }

    private void reach(int steps) {
        Precision<T> precision = scalars.precision();
        for (int k = least.size() - 1; k < steps; k++) {
            T length = scalars.stepLength(k);
            if (k == 0) {
                ofFactor = new PlaneMaximum<>(length.reciprocal(), precision.zero(), precision.one());
                ofInverse = new PlaneMaximum<>(length, precision.zero(), precision.one());
                inverseBeside = precision.zero();
                inverseColumn = length;
            } else {
                T coupling = scalars.coupling(k);
                T beside =
                        ofFactor.cosine().times(scalars.residualRatio(k).sqrt()).over(scalars.stepLength(k - 1));
                ofFactor = PlaneMaximum.of(
                        ofFactor.value(), beside, length.reciprocal().plus(coupling));
                inverseBeside = length.times(coupling)
                        .sqrt()
                        .negate()
                        .times(ofInverse
                                .sine()
                                .times(inverseBeside)
                                .plus(ofInverse.cosine().times(inverseColumn)));
                inverseColumn = length.times(coupling.times(inverseColumn).plus(1));
                ofInverse = PlaneMaximum.of(ofInverse.value(), inverseBeside, inverseColumn);
            }
            least.add(ofInverse.value().reciprocal());
            greatest.add(ofFactor.value());
        }
    }
}
