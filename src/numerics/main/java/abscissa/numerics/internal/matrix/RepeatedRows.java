package abscissa.numerics.internal.matrix;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Products with a matrix whose rows mostly repeat the one above, moved one column on, as a stencil's do. A run of such
 * rows reads its entries once, so the product moves little but the two vectors. Terms are added in the usual order.
 */
final class RepeatedRows {
    /** Below this mean length, setting up a run costs more than it saves. */
    private static final int WORTHWHILE_LENGTH = 16;

    private final int[] rowStart;
    private final int[] column;
    private final double[] value;
    private final int[] runStart;

    private RepeatedRows(int[] rowStart, int[] column, double[] value, int[] runStart) {
        this.rowStart = rowStart;
        this.column = column;
        this.value = value;
        this.runStart = runStart;
    }

    static Optional<RepeatedRows> find(int[] rowStart, int[] column, double[] value) {
        int rows = rowStart.length - 1;
        int mostRuns = rows / WORTHWHILE_LENGTH;
        int[] runStart = IntStream.rangeClosed(0, rows)
                .filter(row -> row == 0 || row == rows || !repeats(row, rowStart, column, value))
                .limit(mostRuns + 1L)
                .toArray();
        return rows > 0 && runStart[runStart.length - 1] == rows
                ? Optional.of(new RepeatedRows(rowStart, column, value, runStart))
                : Optional.empty();
    }

    private static boolean repeats(int row, int[] rowStart, int[] column, double[] value) {
        int length = rowStart[row + 1] - rowStart[row];
        boolean same = length == rowStart[row] - rowStart[row - 1];
        for (int p = rowStart[row]; same && p < rowStart[row + 1]; p++) {
            same = column[p] == column[p - length] + 1 && value[p] == value[p - length];
        }
        return same;
    }

    void multiply(double[] vector, double[] product) {
        Blocks.run(product.length, value.length, (from, to) -> multiply(vector, product, from, to));
    }

    double multiplyAndDot(double[] vector, double[] product) {
        return Blocks.sum(product.length, value.length, (from, to) -> {
            multiply(vector, product, from, to);
            return DoubleVector.dot(vector, product, from, to);
        });
    }

    private void multiply(double[] vector, double[] product, int from, int to) {
        int found = Arrays.binarySearch(runStart, from);
        for (int run = found >= 0 ? found : -found - 2; runStart[run] < to; run++) {
            int first = Math.max(from, runStart[run]);
            int end = Math.min(to, runStart[run + 1]);
            Arrays.fill(product, first, end, 0);
            int p = rowStart[first];
            for (; p + 4 <= rowStart[first + 1]; p += 4) {
                addFourTerms(p, vector, product, first, end);
            }
            for (; p < rowStart[first + 1]; p++) {
                addTerm(p, vector, product, first, end);
            }
        }
    }

    private void addFourTerms(int p, double[] vector, double[] product, int first, int end) {
        double a = value[p];
        double b = value[p + 1];
        double c = value[p + 2];
        double d = value[p + 3];
        int shiftA = column[p] - first;
        int shiftB = column[p + 1] - first;
        int shiftC = column[p + 2] - first;
        int shiftD = column[p + 3] - first;
        for (int i = first; i < end; i++) {
            product[i] = product[i]
                    + a * vector[i + shiftA]
                    + b * vector[i + shiftB]
                    + c * vector[i + shiftC]
                    + d * vector[i + shiftD];
        }
    }

    private void addTerm(int p, double[] vector, double[] product, int first, int end) {
        double entry = value[p];
        int shift = column[p] - first;
        for (int i = first; i < end; i++) {
            product[i] += entry * vector[i + shift];
        }
    }
}
