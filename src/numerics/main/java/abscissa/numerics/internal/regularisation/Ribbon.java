package abscissa.numerics.internal.regularisation;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.Bidiagonal;
import abscissa.numerics.internal.matrix.SingularValues;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * Bounds on the L-curve from K steps of {@link GolubKahan} (Calvetti, Golub and Reichel 1999; Calvetti, Hansen and Reichel
 * 2002 for its curvature). Each pair is a Gauss rule and a Radau rule with a node at 0, and costs O(K) for a μ > 0.
 *
 * @param <T> the kind of real
 */
public final class Ribbon<T extends Real<T>> {
    private final Bidiagonal<T> top;
    private final Bidiagonal<T> whole;
    private final Bidiagonal<T> triangle;
    private final Bidiagonal<T> singular;
    private final T length;
    private final T gradient;
    private final boolean exact;

    Ribbon(GolubKahan<T> process, int step) {
        exact = process.isExactAt(step);
        top = process.top(step);
        whole = process.whole(step);
        triangle = process.factored(step).triangle();
        singular = exact ? triangle : triangle.singular();
        length = process.length();
        gradient = length.times(whole.diagonal().get(0));
    }

    public int steps() {
        return triangle.order();
    }

    /** Whether the process has ended, so that the bounds of each pair are equal. */
    public boolean isExact() {
        return exact;
    }

    /** An estimate of ‖A‖ from below. */
    T largestSingularValue() {
        return new SingularValues<>(triangle, List.of(), List.of(), Progress.NONE)
                .values()
                .get(0);
    }

    /** Bounds on ‖c - Ax‖². */
    public Range<T> residualSquare(T mu) {
        return new Range<>(
                        top.resolventMoments(mu).get(1),
                        whole.resolventMoments(mu).get(1))
                .map(length.square()::times);
    }

    /** Bounds on ‖x‖². */
    public Range<T> normSquare(T mu) {
        return ofSolution(mu, 2);
    }

    private Range<T> ofSolution(T mu, int power) {
        T scale = gradient.over(mu);
        return new Range<>(
                        triangle.resolventMoments(mu).get(power - 1),
                        singular.resolventMoments(mu).get(power - 1))
                .map(moment -> moment.times(scale).times(scale));
    }

    /** Whether both norms are known to this relative tolerance. */
    public boolean isClosedAt(T mu, double tolerance) {
        return residualSquare(mu).map(T::sqrt).isWithin(tolerance)
                && normSquare(mu).map(T::sqrt).isWithin(tolerance);
    }

    /** Bounds on the curvature of the curve (log residual, log norm). */
    public Range<T> curvature(T mu) {
        return curvature(mu, residualSquare(mu), normSquare(mu), ofSolution(mu, 3));
    }

    /** From bounds on the squared residual, on the squared norm, and on -μ/2 times the derivative of the latter. */
    static <T extends Real<T>> Range<T> curvature(T mu, Range<T> residual, Range<T> norm, Range<T> slope) {
        T least = residual.low().over(mu.times(norm.high()));
        T most = residual.high().over(mu.times(norm.low()));
        BinaryOperator<T> turning =
                (ratio, other) -> ratio.over(other.square().plus(1).sqrt().pow(3));
        List<T> products = Stream.of(turning.apply(least, most), turning.apply(most, least))
                .flatMap(factor -> Stream.of(
                                residual.low()
                                        .over(mu.times(slope.high()))
                                        .minus(2)
                                        .minus(most.times(2)),
                                residual.high()
                                        .over(mu.times(slope.low()))
                                        .minus(2)
                                        .minus(least.times(2)))
                        .map(factor::times))
                .toList();
        return new Range<>(Collections.min(products), Collections.max(products));
    }
}
