package abscissa.numerics.internal.krylov;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.VectorMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * The least and the greatest eigenvalue of a positive definite map. They come from the Lanczos process in the form of
 * conjugate gradients, from a fixed pseudo-random start, in O(n) memory.
 *
 * @param <T> the kind of real
 */
public record Extremes<T extends Real<T>>(T least, T greatest) {
    /** The most Lanczos steps for one end. */
    private static final int STEP_LIMIT = 50_000;

    private static final int SEED = 1952;

    /** By products with the map alone, which is slow for the least eigenvalue of an ill-conditioned one. */
    public static <T extends Real<T>> Extremes<T> of(
            VectorMap<T> map, int order, Precision<T> precision, Progress progress) {
        List<T> ends = settle(
                map, start(order, precision), List.of(ExtremeRitz.least(), ExtremeRitz.greatest()), 0.45, progress);
        return new Extremes<>(ends.get(0), ends.get(1));
    }

    /** The greatest eigenvalue alone, right to 10 digits in double precision. That of the inverse gives the least. */
    public static <T extends Real<T>> T greatestOf(
            VectorMap<T> map, int order, Precision<T> precision, Progress progress) {
        return settle(map, start(order, precision), List.of(ExtremeRitz.greatest()), 0.7, progress)
                .get(0);
    }

    private static <T extends Real<T>> RealVector<T> start(int order, Precision<T> precision) {
        Random random = new Random(SEED);
        RealVector<T> start = RealVector.of(precision, order, i -> precision.of(random.nextGaussian()));
        start.scale(start.norm().reciprocal());
        return start;
    }

    /** Runs until each end's residual is below its value by the given share of the working digits. */
    private static <T extends Real<T>> List<T> settle(
            VectorMap<T> map, RealVector<T> residual, List<ExtremeRitz<T>> ends, double share, Progress progress) {
        Precision<T> precision = residual.precision();
        T tolerance = precision.of(10).pow(-Math.round(share * precision.digits()));
        RealVector<T> direction = residual.copy();
        RealVector<T> image = residual.blank();
        List<ExtremeRitz<T>> open = new ArrayList<>(ends);
        T square = precision.one();
        T coupling = precision.zero();
        int lastMove = 0;
        for (int step = 1; step <= STEP_LIMIT; step++) {
            progress.check();
            T pivot = CgIteration.requireDefinite(map.applyAndDot(direction, image))
                    .over(square);
            for (ExtremeRitz<T> end : open) {
                T before = end.value();
                T after = end.extend(pivot, coupling);
                lastMove = step == 1
                                || after.minus(before)
                                        .abs()
                                        .isGreaterThan(
                                                after.times(precision.epsilon()).times(100))
                        ? step
                        : lastMove;
            }
            T ratio = residual.addScaledAndSquare(pivot.reciprocal().negate(), image)
                    .over(square);
            T next = ratio.times(pivot);
            if (step < 100 || step % 8 == 0) {
                open.removeIf(end -> end.residual(next).isLessThan(tolerance.times(end.value())));
            }
            // Rounding breeds copies of a converged value, and they can hide its small residual.
            if (open.isEmpty() || ratio.isZero() || step > 3 * lastMove + 20) {
                return ends.stream().map(ExtremeRitz::value).toList();
            }
            direction.scaleAndAdd(ratio, residual);
            coupling = next;
            square = square.times(ratio);
            if (Math.abs(square.log10Abs()) > 20) {
                residual.scale(square.sqrt().reciprocal());
                direction.scale(square.sqrt().reciprocal());
                square = residual.dot(residual);
            }
        }
        throw new Refusal("The extreme eigenvalues do not settle within the limit of " + STEP_LIMIT
                + " Lanczos steps. Give the nodes mu and eta yourself.");
    }
}
