package abscissa.numerics.matrix;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.ExactEntries;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Two integral equations of the first kind, by Galerkin's method with box functions, as in Hansen (1994). */
public final class IllPosed {
    private IllPosed() {}

    /** The kernel exp(s cos t) of Baart (1982), exact in s on [0, π/2] and by Simpson's rule in t on [0, π]. */
    public static SparseMatrix baart(int order) {
        return SparseMatrix.ofSorted(order, (long) order * order, new ExactEntries() {
            @Override
            public <T extends Real<T>> void list(Precision<T> precision, Sink<T> sink) {
                T step = precision.pi().over(2 * order);
                T divisor = precision.of(18).sqrt();
                List<T> cosines = IntStream.rangeClosed(0, 2 * order)
                        .mapToObj(k -> step.times(order - k).sin())
                        .toList();
                List<T> firstRow = cosines.stream()
                        .map(cosine -> cosine.isZero()
                                ? step
                                : step.times(cosine).expm1().over(cosine))
                        .toList();
                for (int i = 0; i < order; i++) {
                    T start = step.times(i);
                    List<T> row = IntStream.rangeClosed(0, 2 * order)
                            .mapToObj(k -> start.times(cosines.get(k)).exp().times(firstRow.get(k)))
                            .toList();
                    for (int j = 0; j < order; j++) {
                        sink.add(
                                i,
                                j,
                                row.get(2 * j)
                                        .plus(row.get(2 * j + 1).times(4))
                                        .plus(row.get(2 * j + 2))
                                        .over(divisor));
                    }
                }
            }
        });
    }

    /** The solution sin t of Baart's equation, in the basis of box functions. */
    public static <T extends Real<T>> Numbers baartSolution(int order, Precision<T> precision) {
        T half = precision.pi().over(2 * order);
        T factor = half.sin().times(2).over(half.times(2).sqrt());
        return Numbers.of(IntStream.range(0, order)
                .mapToObj(j ->
                        half.times(2 * Math.min(j, order - 1 - j) + 1).sin().times(factor))
                .toList());
    }

    /** The kernel 1 + cos(π(s - t)/3) of Phillips (1962) on [-6, 6], which is 0 beyond a distance of 3. */
    public static SparseMatrix phillips(int order) {
        int band = (order + 3) / 4;
        return SparseMatrix.ofSorted(order, (long) order * Math.min(order, 2 * band + 1), new ExactEntries() {
            @Override
            public <T extends Real<T>> void list(Precision<T> precision, Sink<T> sink) {
                Precision<?> working = wider(precision);
                List<T> row = IntStream.rangeClosed(0, band)
                        .mapToObj(k -> precision.of(phillipsEntry(k, order, working)))
                        .toList();
                for (int i = 0; i < order; i++) {
                    for (int j = Math.max(0, i - band); j <= Math.min(order - 1, i + band); j++) {
                        sink.add(i, j, row.get(Math.abs(i - j)));
                    }
                }
            }
        });
    }

    /** The box means of the kernel's own bump. */
    public static <T extends Real<T>> Numbers phillipsSolution(int order, Precision<T> precision) {
        Precision<?> working = wider(precision);
        return Numbers.of(IntStream.range(0, order)
                .mapToObj(j -> precision.of(phillipsMean(j, order, working)))
                .toList());
    }

    /** Differences of the kernel's integrals cancel, by 16 digits at the edge of the band of a large matrix. */
    private static Precision<?> wider(Precision<?> precision) {
        return Precision.atLeast(precision.digits() + 20);
    }

    private static <W extends Real<W>> W phillipsEntry(int distance, int order, Precision<W> precision) {
        IntFunction<W> at = k -> {
            W x = precision.of(12.0 * Math.abs(k)).over(order);
            W scale = precision.of(9).over(precision.pi().square());
            return 4L * Math.abs(k) < order
                    ? x.square()
                            .over(2)
                            .plus(scale.times(x.times(precision.pi())
                                    .over(3)
                                    .cos()
                                    .negate()
                                    .plus(1)))
                    : x.times(3).minus(4.5).plus(scale.times(2));
        };
        return at.apply(distance + 1)
                .minus(at.apply(distance).times(2))
                .plus(at.apply(distance - 1))
                .times(order)
                .over(12);
    }

    private static <W extends Real<W>> W phillipsMean(int box, int order, Precision<W> precision) {
        IntFunction<W> at = k -> {
            W x = precision.of(12.0 * k - 6.0 * order).over(order);
            return x.magnitude() < 3
                    ? x.plus(x.times(precision.pi()).over(3).sin().times(3).over(precision.pi()))
                    : precision.of(3 * x.signum());
        };
        return at.apply(box + 1)
                .minus(at.apply(box))
                .over(precision.of(12).over(order).sqrt());
    }
}
