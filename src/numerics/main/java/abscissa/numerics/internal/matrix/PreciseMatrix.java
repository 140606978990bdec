package abscissa.numerics.internal.matrix;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * A sparse matrix with entries of any precision, in compressed rows.
 *
 * @param <T> the kind of real
 */
public final class PreciseMatrix<T extends Real<T>> implements VectorMap<T> {
    private final int columns;
    private final int[] rowStart;
    private final int[] column;
    private final RealVector<T> value;

    /** Null until the first product: factors, and matrices that are only read, need no search. */
    private Optional<RepeatedRows> repeated;

    public PreciseMatrix(int columns, int[] rowStart, int[] column, RealVector<T> value) {
        this.columns = columns;
        this.rowStart = rowStart;
        this.column = column;
        this.value = value;
    }

    private synchronized Optional<RepeatedRows> repeated() {
        if (repeated == null) {
            repeated = value instanceof DoubleVector doubles
                    ? RepeatedRows.find(rowStart, column, doubles.values())
                    : Optional.empty();
        }
        return repeated;
    }

    public static <T extends Real<T>> PreciseMatrix<T> collect(
            int rows, int columns, Precision<T> precision, Consumer<ExactEntries.Sink<T>> entries) {
        List<SortedMap<Integer, T>> byRow = new ArrayList<>(rows);
        for (int i = 0; i < rows; i++) {
            byRow.add(new TreeMap<>());
        }
        entries.accept((i, j, entry) -> byRow.get(i).merge(j, entry, T::plus));
        int[] rowStart = new int[rows + 1];
        int[] column = new int[byRow.stream().mapToInt(Map::size).sum()];
        List<T> value = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            byRow.get(i).forEach((j, entry) -> {
                if (!entry.isZero()) {
                    column[value.size()] = j;
                    value.add(entry);
                }
            });
            rowStart[i + 1] = value.size();
        }
        return new PreciseMatrix<>(columns, rowStart, column, RealVector.of(precision, value.size(), value::get));
    }

    public Precision<T> precision() {
        return value.precision();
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
        return position < 0 ? precision().zero() : value.get(position);
    }

    @Override
    public void apply(RealVector<T> vector, RealVector<T> image) {
        vector.requireSize(columns, "The vector");
        image.requireSize(rows(), "The product");
        if (repeated().isPresent() && vector instanceof DoubleVector given && image instanceof DoubleVector product) {
            repeated().get().multiply(given.values(), product.values());
        } else {
            value.sparseProduct(rowStart, column, vector, image);
        }
    }

    @Override
    public T applyAndDot(RealVector<T> vector, RealVector<T> image) {
        vector.requireSize(columns, "The vector");
        image.requireSize(rows(), "The product");
        if (repeated().isPresent() && vector instanceof DoubleVector given && image instanceof DoubleVector product) {
            return precision().of(repeated().get().multiplyAndDot(given.values(), product.values()));
        }
        return value.sparseProductAndDot(rowStart, column, vector, image);
    }

    /** The quadratic form v'Av of a square matrix. */
    public T form(RealVector<T> vector) {
        return value.sparseForm(rowStart, column, vector.requireSize(rows(), "The vector"));
    }

    /** A times the vector, as a new vector. */
    public RealVector<T> times(RealVector<T> vector) {
        RealVector<T> product = RealVector.zeros(precision(), rows());
        apply(vector, product);
        return product;
    }

    /** The transpose of A times the vector, as a new vector. */
    public RealVector<T> transposeTimes(RealVector<T> vector) {
        vector.requireSize(rows(), "The vector");
        RealVector<T> product = RealVector.zeros(precision(), columns);
        for (int i = 0; i < rows(); i++) {
            value.scatter(column, rowStart[i], rowStart[i + 1], vector.get(i), product);
        }
        return product;
    }

    /** Solves in place with the transpose of this matrix, which must be upper triangular. */
    void substituteForward(RealVector<T> vector) {
        value.substituteForward(rowStart, column, vector.requireSize(columns, "The vector"));
    }

    /** Solves in place with this matrix, which must be upper triangular. */
    void substituteBackward(RealVector<T> vector) {
        value.substituteBackward(rowStart, column, vector.requireSize(columns, "The vector"));
    }

    /** The entries on and above the diagonal. */
    PreciseMatrix<T> upperTriangle() {
        int[] start = new int[rows() + 1];
        int[] kept = new int[rowStart[rows()]];
        int count = 0;
        for (int i = 0; i < rows(); i++) {
            for (int p = rowStart[i]; p < rowStart[i + 1]; p++) {
                if (column[p] >= i) {
                    kept[count++] = p;
                }
            }
            start[i + 1] = count;
        }
        int[] keptColumn = Arrays.stream(kept, 0, count).map(p -> column[p]).toArray();
        return new PreciseMatrix<>(
                columns, start, keptColumn, RealVector.of(precision(), count, k -> value.get(kept[k])));
    }
}
