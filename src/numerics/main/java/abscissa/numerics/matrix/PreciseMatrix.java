package abscissa.numerics.matrix;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * A sparse matrix with entries of any precision, laid out as a {@link SparseMatrix} is, whose {@link SparseMatrix#at}
 * makes it.
 *
 * @param <T> the kind of real
 */
public final class PreciseMatrix<T extends Real<T>> {
    private final Precision<T> precision;
    private final int columns;
    private final int[] rowStart;
    private final int[] column;
    private final List<T> value = new ArrayList<>();

    private PreciseMatrix(Precision<T> precision, int columns, List<SortedMap<Integer, T>> rows) {
        this.precision = precision;
        this.columns = columns;
        rowStart = new int[rows.size() + 1];
        column = new int[rows.stream().mapToInt(Map::size).sum()];
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).forEach((j, entry) -> {
                if (!entry.isZero()) {
                    column[value.size()] = j;
                    value.add(entry);
                }
            });
            rowStart[i + 1] = value.size();
        }
    }

    static <T extends Real<T>> PreciseMatrix<T> collect(
            int rows, int columns, Precision<T> precision, Consumer<ExactEntries.Sink<T>> entries) {
        List<SortedMap<Integer, T>> byRow = new ArrayList<>(rows);
        for (int i = 0; i < rows; i++) {
            byRow.add(new TreeMap<>());
        }
        entries.accept((i, j, entry) -> byRow.get(i).merge(j, entry, T::plus));
        return new PreciseMatrix<>(precision, columns, byRow);
    }

    public Precision<T> precision() {
        return precision;
    }

    public int rows() {
        return rowStart.length - 1;
    }

    public int columns() {
        return columns;
    }

    /** The position of the row's first nonzero; {@code rowStart(rows())} is the number of nonzeros. */
    public int rowStart(int row) {
        return rowStart[row];
    }

    public int columnAt(int position) {
        return column[position];
    }

    public T valueAt(int position) {
        return value.get(position);
    }

    public T get(int row, int columnIndex) {
        int position = Arrays.binarySearch(column, rowStart[row], rowStart[row + 1], columnIndex);
        return position < 0 ? precision.zero() : value.get(position);
    }

    /** A times the vector. */
    public List<T> times(List<T> vector) {
        requireLength(vector, columns);
        List<T> product = new ArrayList<>(rows());
        for (int i = 0; i < rows(); i++) {
            T sum = precision.zero();
            for (int p = rowStart[i]; p < rowStart[i + 1]; p++) {
                sum = sum.plus(value.get(p).times(vector.get(column[p])));
            }
            product.add(sum);
        }
        return product;
    }

    /** The transpose of A times the vector. */
    public List<T> transposeTimes(List<T> vector) {
        requireLength(vector, rows());
        List<T> product = new ArrayList<>(Collections.nCopies(columns, precision.zero()));
        for (int i = 0; i < rows(); i++) {
            for (int p = rowStart[i]; p < rowStart[i + 1]; p++) {
                product.set(column[p], product.get(column[p]).plus(value.get(p).times(vector.get(i))));
            }
        }
        return product;
    }

    private void requireLength(List<T> vector, int length) {
        if (vector.size() != length) {
            throw new Refusal("The vector has length " + vector.size() + ", but the matrix needs " + length + ".");
        }
    }
}
