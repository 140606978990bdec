package abscissa.numerics.matrix;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.matrix.ExactEntries;
import abscissa.numerics.internal.matrix.MatrixLimits;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.numerics.internal.matrix.RealVector;
import java.util.Arrays;
import java.util.Locale;

/**
 * An immutable matrix in compressed sparse rows. Rows and columns count from 0. The nonzeros of a row are at the
 * positions {@code rowStart(row)} up to {@code rowStart(row + 1)}, by ascending column. It has at most 20,000,000 rows or
 * columns and 200,000,000 nonzeros.
 */
public final class SparseMatrix implements LinearOperator {

    private static final double SYMMETRY_TOLERANCE = 1e-12;

    private final int columns;
    private final int[] rowStart;
    private final int[] column;
    private final double[] value;
    private final ExactEntries exact;
    private final PreciseMatrix<Float64> doubles;

    SparseMatrix(int columns, int[] rowStart, int[] column, double[] value, ExactEntries exact) {
        this.columns = columns;
        this.rowStart = rowStart;
        this.column = column;
        this.value = value;
        this.exact = exact;
        doubles = at(Precision.DOUBLE);
    }

    /** Starts a matrix of this shape; refuses one past the limits. */
    public static MatrixBuilder builder(long rows, long columns) {
        MatrixLimits.checkShape(rows, columns, 0);
        return new MatrixBuilder((int) rows, (int) columns);
    }

    /** The matrix with these rows, which must be equally long. */
    public static SparseMatrix ofRows(double[]... rows) {
        MatrixBuilder builder = builder(rows.length, rows.length == 0 ? 0 : rows[0].length);
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != rows[0].length) {
                throw new Refusal("Row " + (i + 1) + " has length " + rows[i].length + ", but row 1 has length "
                        + rows[0].length + ".");
            }
            for (int j = 0; j < rows[i].length; j++) {
                builder.add(i, j, rows[i][j]);
            }
        }
        return builder.build();
    }

    /** The matrix of this shape with these entries, which are rounded to double now and listed again by {@link #at}. */
    static SparseMatrix of(long rows, long columns, ExactEntries entries) {
        MatrixBuilder builder = builder(rows, columns);
        entries.list(Precision.DOUBLE, (i, j, entry) -> builder.add(i, j, entry.doubleValue()));
        return builder.build().withExactEntries(entries);
    }

    /** As {@link #of} with no copy on the way, for at most so many entries that are listed in the order of storage. */
    static SparseMatrix ofSorted(long order, long mostNonzeros, ExactEntries entries) {
        MatrixLimits.checkShape(order, order, mostNonzeros);
        int[] start = new int[(int) order + 1];
        int[] column = new int[(int) mostNonzeros];
        double[] value = new double[column.length];
        int[] count = {0};
        entries.list(Precision.DOUBLE, (i, j, entry) -> {
            MatrixBuilder.requireFinite(i, j, entry.doubleValue());
            if (!entry.isZero()) {
                column[count[0]] = j;
                value[count[0]++] = entry.doubleValue();
                start[i + 1] = count[0];
            }
        });
        Arrays.parallelPrefix(start, Math::max);
        return new SparseMatrix((int) order, start, column, value, entries);
    }

    @Override
    public int rows() {
        return rowStart.length - 1;
    }

    @Override
    public int columns() {
        return columns;
    }

    public int nonzeros() {
        return rowStart[rows()];
    }

    /** The position of the row's first nonzero; {@code rowStart(rows())} is the number of nonzeros. */
    public int rowStart(int row) {
        return rowStart[row];
    }

    public int columnAt(int position) {
        return column[position];
    }

    public double valueAt(int position) {
        return value[position];
    }

    /** The entry at this place, found by bisection in its row. */
    public double get(int row, int columnIndex) {
        int position = Arrays.binarySearch(column, rowStart[row], rowStart[row + 1], columnIndex);
        return position < 0 ? 0 : value[position];
    }

    public double[] diagonal() {
        double[] diagonal = new double[Math.min(rows(), columns)];
        Arrays.setAll(diagonal, i -> get(i, i));
        return diagonal;
    }

    /** Whether every entry off the diagonal is zero. */
    public boolean isDiagonal() {
        for (int i = 0; i < rows(); i++) {
            for (int p = rowStart[i]; p < rowStart[i + 1]; p++) {
                if (column[p] != i) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The largest sum of moduli in a row, which no eigenvalue exceeds in modulus. */
    public double infinityNorm() {
        double norm = 0;
        for (int i = 0; i < rows(); i++) {
            double sum = 0;
            for (int p = rowStart[i]; p < rowStart[i + 1]; p++) {
                sum += Math.abs(value[p]);
            }
            norm = Math.max(norm, sum);
        }
        return norm;
    }

    @Override
    public void multiply(double[] vector, double[] product) {
        if (vector.length != columns || product.length != rows()) {
            throw new Refusal("A vector of length " + vector.length + " and a product of length " + product.length
                    + " do not fit a " + rows() + " × " + columns + " matrix.");
        }
        doubles.apply(RealVector.of(Precision.DOUBLE, vector), RealVector.of(Precision.DOUBLE, product));
    }

    /** The transpose, as a new matrix with the same exact entries. */
    public SparseMatrix transposed() {
        int[] start = new int[columns + 1];
        for (int p = 0; p < nonzeros(); p++) {
            start[column[p] + 1]++;
        }
        Arrays.parallelPrefix(start, Integer::sum);
        int[] next = start.clone();
        int[] rowOf = new int[nonzeros()];
        double[] moved = new double[nonzeros()];
        for (int i = 0; i < rows(); i++) {
            for (int p = rowStart[i]; p < rowStart[i + 1]; p++) {
                int target = next[column[p]]++;
                rowOf[target] = i;
                moved[target] = value[p];
            }
        }
        return new SparseMatrix(rows(), start, rowOf, moved, new ExactEntries() {
            @Override
            public <T extends Real<T>> void list(Precision<T> precision, Sink<T> sink) {
                listEntries(precision, (i, j, entry) -> sink.add(j, i, entry));
            }
        });
    }

    /** Whether it is square and equals its transpose to 1e-12 of its largest entry. */
    public boolean isSymmetric() {
        return rows() == columns && asymmetry().isEmpty();
    }

    /**
     * Refuses a matrix that is not square or not {@linkplain #isSymmetric symmetric}, naming an entry at fault.
     *
     * @hidden
     */
    @Internal
    public void requireSymmetric() {
        if (rows() != columns) {
            throw new Refusal("The matrix is not square: it has " + rows() + " rows and " + columns + " columns.");
        }
        String fault = asymmetry();
        if (!fault.isEmpty()) {
            throw new Refusal("The matrix is not symmetric: " + fault + ".");
        }
    }

    private String asymmetry() {
        double largest = 0;
        for (int p = 0; p < nonzeros(); p++) {
            largest = Math.max(largest, Math.abs(value[p]));
        }
        for (int i = 0; i < rows(); i++) {
            for (int p = rowStart[i]; p < rowStart[i + 1]; p++) {
                double mirror = get(column[p], i);
                if (Math.abs(value[p] - mirror) > SYMMETRY_TOLERANCE * largest) {
                    return String.format(
                            Locale.ROOT,
                            "entry (%1$d, %2$d) is %3$s, but entry (%2$d, %1$d) is %4$s",
                            i + 1,
                            column[p] + 1,
                            value[p],
                            mirror);
                }
            }
        }
        return "";
    }

    /** A dense copy, by rows. */
    public double[][] toArray() {
        MatrixLimits.checkMemory("A dense copy of the matrix", 8L * rows() * columns);
        double[][] dense = new double[rows()][columns];
        for (int i = 0; i < rows(); i++) {
            for (int p = rowStart[i]; p < rowStart[i + 1]; p++) {
                dense[i][column[p]] = value[p];
            }
        }
        return dense;
    }

    /**
     * The same matrix, whose entries at a higher precision come from {@code entries} and not from its doubles.
     *
     * @hidden
     */
    @Internal
    public SparseMatrix withExactEntries(ExactEntries entries) {
        return new SparseMatrix(columns, rowStart, column, value, entries);
    }

    /**
     * The matrix at any precision: its exact entries if it has them, and else the values of its doubles. In double
     * precision it shares this matrix's storage.
     *
     * @hidden
     */
    @Internal
    public <T extends Real<T>> PreciseMatrix<T> at(Precision<T> precision) {
        if (precision.equals(Precision.DOUBLE)) {
            return new PreciseMatrix<>(columns, rowStart, column, RealVector.of(precision, value));
        }
        MatrixLimits.checkMemory(
                "The matrix at this precision", (150L + precision.digits()) * nonzeros() + 50L * rows());
        return PreciseMatrix.collect(rows(), columns, precision, sink -> listEntries(precision, sink));
    }

    private <T extends Real<T>> void listEntries(Precision<T> precision, ExactEntries.Sink<T> sink) {
        if (exact != null) {
            exact.list(precision, sink);
            return;
        }
        for (int i = 0; i < rows(); i++) {
            for (int p = rowStart[i]; p < rowStart[i + 1]; p++) {
                sink.add(i, column[p], precision.of(value[p]));
            }
        }
    }
}
