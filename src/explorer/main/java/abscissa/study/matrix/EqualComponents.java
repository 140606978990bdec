package abscissa.study.matrix;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.SymmetricEigen;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The sum of a symmetric matrix's orthonormal eigenvectors over √n, each with its largest entry positive. */
final class EqualComponents implements GivenVector {
    /** Entries this close are equally large, and the first of them sets the sign whatever the rounding. */
    private static final double TIE = 1e-7;

    private final Memo<PreciseMatrix<?>, Numbers> sums = new Memo<>(2);

    @Override
    public <T extends Real<T>> RealVector<T> draft(int length, PreciseMatrix<T> matrix, Progress progress) {
        Precision<T> precision = matrix.precision();
        int order = matrix.rows();
        if (order != matrix.columns()) {
            throw new Refusal("equal-components needs a square, symmetric matrix.");
        }
        T share = precision.of(order).sqrt().reciprocal();
        if (IntStream.range(0, order)
                .allMatch(i -> matrix.rowStart(i + 1) - matrix.rowStart(i) == 1 && matrix.columnAt(i) == i)) {
            return RealVector.of(precision, order, i -> share);
        }
        Numbers sum = sums.get(matrix, () -> sumOfEigenvectors(matrix, progress));
        return RealVector.of(precision, order, i -> sum.get(i, precision).times(share));
    }

    private static <T extends Real<T>> Numbers sumOfEigenvectors(PreciseMatrix<T> matrix, Progress progress) {
        Precision<T> precision = matrix.precision();
        requireSymmetric(matrix);
        SymmetricEigen<T> eigen = SymmetricEigen.withVectors(matrix, matrix.rows(), precision, progress);
        if (!precision.equals(Precision.DOUBLE)) {
            requireDistinct(eigen.values());
        }
        RealVector<T> sum = RealVector.zeros(precision, matrix.rows());
        for (int k = 0; k < matrix.rows(); k++) {
            RealVector<T> vector = eigen.components(k);
            double[] entries = vector.toArray();
            double largest = DoubleStream.of(entries).map(Math::abs).max().orElseThrow();
            double leading = DoubleStream.of(entries)
                    .filter(entry -> Math.abs(entry) >= largest * (1 - TIE))
                    .findFirst()
                    .orElseThrow();
            sum.addScaled(precision.of(Math.signum(leading)), vector);
        }
        return Numbers.of(sum.toList());
    }

    private static void requireSymmetric(PreciseMatrix<?> matrix) {
        double largest = IntStream.range(0, matrix.rowStart(matrix.rows()))
                .mapToDouble(p -> matrix.valueAt(p).magnitude())
                .max()
                .orElse(0);
        for (int i = 0; i < matrix.rows(); i++) {
            for (int p = matrix.rowStart(i); p < matrix.rowStart(i + 1); p++) {
                if (Math.abs(matrix.valueAt(p).doubleValue()
                                - matrix.get(matrix.columnAt(p), i).doubleValue())
                        > 1e-12 * largest) {
                    throw new Refusal("equal-components needs a symmetric matrix.");
                }
            }
        }
    }

    private static <T extends Real<T>> void requireDistinct(List<T> values) {
        T norm = values.get(0).abs().max(values.get(values.size() - 1).abs());
        T noise = norm.times(norm.arithmetic().epsilon()).times(1000.0 * values.size());
        for (int k = 1; k < values.size(); k++) {
            if (values.get(k).minus(values.get(k - 1)).isLessThan(noise)) {
                throw new Refusal(
                        "equal-components has no exact digits here: the matrix has a repeated eigenvalue, whose eigenvectors are not unique.");
            }
        }
    }
}
