package abscissa.numerics.internal.krylov;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;

/**
 * The greatest eigenvalue of a symmetric 2 × 2 matrix, with its unit eigenvector (sine, cosine): the step of
 * incremental norm estimation (Duff and Vömel 2002).
 */
record PlaneMaximum<T extends Real<T>>(T value, T sine, T cosine) {
    static <T extends Real<T>> PlaneMaximum<T> of(T first, T beside, T second) {
        Precision<T> precision = first.arithmetic();
        T scale = first.max(second);
        T gap = first.minus(second).over(scale);
        T twice = beside.times(2).over(scale);
        T spread = gap.square().plus(twice.square()).sqrt();
        if (spread.isZero()) {
            return new PlaneMaximum<>(first, precision.one(), precision.zero());
        }
        // The smaller square comes from the product of the two, for as a difference it would cancel.
        T larger = spread.plus(gap.abs()).over(spread.times(2));
        T smaller = twice.over(spread.times(2)).square().over(larger);
        T cosine = (gap.signum() > 0 ? smaller : larger).sqrt();
        return new PlaneMaximum<>(
                scale.plus(scale.times(spread).times(smaller)),
                (gap.signum() > 0 ? larger : smaller).sqrt(),
                beside.signum() < 0 ? cosine.negate() : cosine);
    }
}
