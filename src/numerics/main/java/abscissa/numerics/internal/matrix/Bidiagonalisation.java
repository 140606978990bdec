package abscissa.numerics.internal.matrix;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A = U B V' for an m × n matrix with m ≥ n, by Householder reflections (Golub and Kahan 1965), in O(mn²). U and V are
 * kept as their reflections, so that a product with one costs O(mn). It is immutable.
 *
 * @param <T> the kind of real
 */
public final class Bidiagonalisation<T extends Real<T>> {
    private final List<RealVector<T>> left = new ArrayList<>();
    private final List<RealVector<T>> right = new ArrayList<>();
    private final Bidiagonal<T> bidiagonal;

    /** Takes over the columns, and overwrites them. */
    private Bidiagonalisation(List<RealVector<T>> columns, Progress progress) {
        int order = columns.size();
        int rows = columns.get(0).size();
        Precision<T> precision = columns.get(0).precision();
        List<T> diagonal = new ArrayList<>();
        List<T> above = new ArrayList<>();
        for (int k = 0; k < order; k++) {
            int row = k;
            double done = 1 - Math.pow(1 - (double) k / order, 3);
            RealVector<T> normal = columns.get(k);
            diagonal.add(makeNormal(normal, k));
            left.add(normal);
            for (RealVector<T> column : columns.subList(k + 1, order)) {
                column.addScaled(normal.dot(column, k, rows).times(-2), normal, k, rows);
            }
            progress.report(done);
            if (k + 1 < order) {
                RealVector<T> across =
                        RealVector.of(precision, order, j -> columns.get(j).get(row));
                above.add(makeNormal(across, k + 1));
                right.add(across);
                RealVector<T> image = normal.blank();
                IntStream.range(k + 1, order)
                        .forEach(j -> image.addScaled(across.get(j), columns.get(j), row + 1, rows));
                progress.report(done);
                IntStream.range(k + 1, order)
                        .forEach(j -> columns.get(j).addScaled(across.get(j).times(-2), image, row + 1, rows));
            }
        }
        bidiagonal = new Bidiagonal<>(diagonal, above);
    }

    /** Of the matrix with so many further rows below it, whose nonzeros the sink is given. */
    public static <T extends Real<T>> Bidiagonalisation<T> of(
            PreciseMatrix<T> matrix, int furtherRows, Consumer<ExactEntries.Sink<T>> further, Progress progress) {
        int rows = matrix.rows() + furtherRows;
        MatrixLimits.checkMemory("A dense copy of the matrix", 16L * rows * matrix.columns());
        List<RealVector<T>> columns = Stream.generate(() -> RealVector.zeros(matrix.precision(), rows))
                .limit(matrix.columns())
                .toList();
        for (int i = 0; i < matrix.rows(); i++) {
            for (int p = matrix.rowStart(i); p < matrix.rowStart(i + 1); p++) {
                columns.get(matrix.columnAt(p)).set(i, matrix.valueAt(p));
            }
        }
        further.accept((i, j, entry) -> columns.get(j).set(matrix.rows() + i, entry));
        return new Bidiagonalisation<>(columns, progress);
    }

    public static <T extends Real<T>> Bidiagonalisation<T> of(PreciseMatrix<T> matrix, Progress progress) {
        return of(matrix, 0, sink -> {}, progress);
    }

    /**
     * Turns the vector into the unit normal of the reflection that clears its entries after this one, or into zero if
     * they are clear. Returns what that entry becomes.
     */
    private static <T extends Real<T>> T makeNormal(RealVector<T> vector, int first) {
        T leading = vector.get(first);
        IntStream.rangeClosed(0, first)
                .forEach(i -> vector.set(i, vector.precision().zero()));
        if (vector.norm().isZero()) {
            return leading;
        }
        T length = Rotation.of(leading, vector.norm()).length();
        T image = leading.signum() > 0 ? length.negate() : length;
        vector.set(first, leading.minus(image));
        T size = vector.norm();
        IntStream.range(first, vector.size())
                .forEach(i -> vector.set(i, vector.get(i).over(size)));
        return image;
    }

    public Bidiagonal<T> bidiagonal() {
        return bidiagonal;
    }

    /** U' times the vector, which is padded with zeros if it is short. */
    public RealVector<T> intoLeft(RealVector<T> vector) {
        return reflected(vector.resized(left.get(0).size()), left);
    }

    /** V' times the vector. */
    public RealVector<T> intoRight(RealVector<T> vector) {
        return reflected(vector.copy(), right);
    }

    /** The x that minimises ‖Ax - c‖² + μ‖x‖². */
    public RealVector<T> solve(RealVector<T> rightSide, T mu) {
        List<T> reduced = bidiagonal.solve(intoLeft(rightSide).toList().subList(0, bidiagonal.order()), mu);
        List<RealVector<T>> backwards = new ArrayList<>(right);
        Collections.reverse(backwards);
        return reflected(RealVector.of(rightSide.precision(), reduced.size(), reduced::get), backwards);
    }

    private RealVector<T> reflected(RealVector<T> vector, List<RealVector<T>> normals) {
        normals.forEach(normal -> vector.addScaled(normal.dot(vector).times(-2), normal));
        return vector;
    }
}
