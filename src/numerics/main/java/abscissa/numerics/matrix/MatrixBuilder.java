package abscissa.numerics.matrix;

import abscissa.numerics.Refusal;
import abscissa.numerics.internal.matrix.MatrixLimits;
import java.util.Arrays;

/**
 * Collects the entries of a {@link SparseMatrix} in any order. Entries at one place are added in the order given, and
 * zeros are dropped. Rows and columns count from 0. Time and memory are proportional to the number of entries.
 */
public final class MatrixBuilder {
    /** Three parallel arrays, their growth and the finished matrix are alive at once. */
    private static final long BYTES_PER_ENTRY = 28;

    private final int rows;
    private final int columns;
    private int[] rowOf = new int[16];
    private int[] columnOf = new int[16];
    private double[] valueOf = new double[16];
    private int count;

    MatrixBuilder(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** Adds to one entry; refuses a place outside the matrix and a value that is not finite. */
    public MatrixBuilder add(int row, int column, double value) {
        if (row < 0 || row >= rows || column < 0 || column >= columns) {
            throw new Refusal(place(row, column) + " is outside the " + rows + " × " + columns + " matrix.");
        }
        requireFinite(row, column, value);
        if (value != 0) {
            if (count == valueOf.length) {
                grow();
            }
            rowOf[count] = row;
            columnOf[count] = column;
            valueOf[count++] = value;
        }
        return this;
    }

    /** Adds to one entry and, off the diagonal, to its mirror image. */
    public MatrixBuilder addSymmetric(int row, int column, double value) {
        add(row, column, value);
        return row == column ? this : add(column, row, value);
    }

    public SparseMatrix build() {
        int[] start = new int[rows + 1];
        for (int k = 0; k < count; k++) {
            start[rowOf[k] + 1]++;
        }
        Arrays.parallelPrefix(start, Integer::sum);
        int[] next = start.clone();
        int[] column = new int[count];
        double[] value = new double[count];
        for (int k = 0; k < count; k++) {
            int target = next[rowOf[k]]++;
            column[target] = columnOf[k];
            value[target] = valueOf[k];
        }
        for (int i = 0; i < rows; i++) {
            sortRow(column, value, start[i], start[i + 1]);
        }
        return merge(start, column, value);
    }

    static void requireFinite(int row, int column, double value) {
        if (!Double.isFinite(value)) {
            throw new Refusal(place(row, column) + " of the matrix is not finite in double precision.");
        }
    }

    private static String place(int row, int column) {
        return "Entry (" + (row + 1L) + ", " + (column + 1L) + ")";
    }

    private void grow() {
        MatrixLimits.checkShape(rows, columns, count + 1L);
        int capacity = (int) Math.min(MatrixLimits.NONZERO_LIMIT, count + count / 2L);
        MatrixLimits.checkMemory("The matrix", BYTES_PER_ENTRY * capacity);
        rowOf = Arrays.copyOf(rowOf, capacity);
        columnOf = Arrays.copyOf(columnOf, capacity);
        valueOf = Arrays.copyOf(valueOf, capacity);
    }

    /** A stable sort by column, which costs one pass when the row is in order already. */
    private static void sortRow(int[] column, double[] value, int from, int to) {
        int sorted = from + 1;
        while (sorted < to && column[sorted - 1] <= column[sorted]) {
            sorted++;
        }
        if (sorted >= to) {
            return;
        }
        long[] keys = new long[to - from];
        Arrays.setAll(keys, k -> (long) column[from + k] << Integer.SIZE | k);
        Arrays.sort(keys);
        double[] unsorted = Arrays.copyOfRange(value, from, to);
        for (int k = 0; k < keys.length; k++) {
            column[from + k] = (int) (keys[k] >>> Integer.SIZE);
            value[from + k] = unsorted[(int) keys[k]];
        }
    }

    private SparseMatrix merge(int[] start, int[] column, double[] value) {
        int kept = 0;
        int p = 0;
        for (int i = 0; i < rows; i++) {
            int end = start[i + 1];
            while (p < end) {
                int j = column[p];
                double sum = 0;
                while (p < end && column[p] == j) {
                    sum += value[p++];
                }
                requireFinite(i, j, sum);
                if (sum != 0) {
                    column[kept] = j;
                    value[kept++] = sum;
                }
            }
            start[i + 1] = kept;
        }
        return new SparseMatrix(columns, start, column, value, null);
    }
}
