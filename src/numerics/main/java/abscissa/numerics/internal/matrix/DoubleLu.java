package abscissa.numerics.internal.matrix;

import abscissa.numerics.Progress;
import java.util.Optional;

/**
 * Gaussian elimination with partial pivoting in doubles. It works on panels of columns that stay in the cache, and its
 * one inner loop subtracts four rows at a time, which the JIT vectorises.
 */
public final class DoubleLu {
    private static final int PANEL = 32;

    private final double[][] rows;
    private final int[] pivots;

    private DoubleLu(double[][] rows) {
        this.rows = rows;
        pivots = new int[rows.length];
    }

    /** The factors of a matrix given by rows, which are overwritten; empty if a pivot is 0 or not finite. */
    public static Optional<DoubleLu> inPlace(double[][] matrix, Progress progress) {
        DoubleLu factors = new DoubleLu(matrix);
        int size = matrix.length;
        for (int start = 0; start < size; start += PANEL) {
            progress.report(1 - Math.pow(1 - (double) start / size, 3));
            int end = Math.min(size, start + PANEL);
            for (int k = start; k < end; k++) {
                if (!factors.eliminate(k, end)) {
                    return Optional.empty();
                }
            }
            for (int i = start + 1; i < size; i++) {
                subtract(matrix[i], matrix[i], matrix, start, Math.min(i, end), end, size);
            }
        }
        return Optional.of(factors);
    }

    /** One step, in the columns before the end of the panel. */
    private boolean eliminate(int k, int end) {
        int pivot = k;
        for (int i = k + 1; i < rows.length; i++) {
            pivot = Math.abs(rows[i][k]) > Math.abs(rows[pivot][k]) ? i : pivot;
        }
        pivots[k] = pivot;
        double[] top = rows[pivot];
        rows[pivot] = rows[k];
        rows[k] = top;
        for (int i = k + 1; i < rows.length; i++) {
            double[] row = rows[i];
            double factor = row[k] / top[k];
            row[k] = factor;
            for (int j = k + 1; j < end; j++) {
                row[j] -= factor * top[j];
            }
        }
        return top[k] != 0 && Double.isFinite(top[k]);
    }

    /** Takes factors[k] times sources[k], for k from first up to last, from the target's columns from up to to. */
    private static void subtract(
            double[] target, double[] factors, double[][] sources, int first, int last, int from, int to) {
        int k = first;
        for (; k + 4 <= last; k += 4) {
            double a = factors[k];
            double b = factors[k + 1];
            double c = factors[k + 2];
            double d = factors[k + 3];
            double[] p = sources[k];
            double[] q = sources[k + 1];
            double[] r = sources[k + 2];
            double[] s = sources[k + 3];
            for (int j = from; j < to; j++) {
                target[j] -= a * p[j] + b * q[j] + (c * r[j] + d * s[j]);
            }
        }
        for (; k < last; k++) {
            double factor = factors[k];
            double[] source = sources[k];
            for (int j = from; j < to; j++) {
                target[j] -= factor * source[j];
            }
        }
    }

    public double[] solve(double[] rightSide) {
        double[] x = rightSide.clone();
        for (int k = 0; k < x.length; k++) {
            double swapped = x[pivots[k]];
            x[pivots[k]] = x[k];
            x[k] = swapped - dot(rows[k], x, 0, k);
        }
        for (int k = x.length - 1; k >= 0; k--) {
            x[k] = (x[k] - dot(rows[k], x, k + 1, x.length)) / rows[k][k];
        }
        return x;
    }

    /** Four products are added to one another first, so that few additions wait for the one before. */
    private static double dot(double[] row, double[] x, int from, int to) {
        double sum = 0;
        int j = from;
        for (; j + 4 <= to; j += 4) {
            sum += row[j] * x[j] + row[j + 1] * x[j + 1] + (row[j + 2] * x[j + 2] + row[j + 3] * x[j + 3]);
        }
        for (; j < to; j++) {
            sum += row[j] * x[j];
        }
        return sum;
    }

    /** The largest row sum of the inverse's moduli, at twice the cost of the factors. Pivoting only permutes its columns. */
    public double inverseNorm(Progress progress) {
        int size = rows.length;
        double[][] inverse = new double[size][size];
        for (int i = 0; i < size; i++) {
            inverse[i][i] = 1;
        }
        for (int start = 0; start < size; start += PANEL) {
            progress.report(0.25 * start / size);
            int end = Math.min(size, start + PANEL);
            for (int i = start + 1; i < size; i++) {
                subtract(inverse[i], rows[i], inverse, start, Math.min(i, end), 0, end);
            }
        }
        double norm = 0;
        for (int end = size; end > 0; end -= PANEL) {
            progress.report(1 - 0.75 * end / size);
            int start = Math.max(0, end - PANEL);
            for (int i = end - 1; i >= 0; i--) {
                subtract(inverse[i], rows[i], inverse, Math.max(start, i + 1), end, 0, size);
                if (i >= start) {
                    norm = Math.max(norm, divide(inverse[i], rows[i][i]));
                }
            }
        }
        return norm;
    }

    /** Returns the sum of the quotients' moduli. */
    private static double divide(double[] row, double divisor) {
        double sum = 0;
        for (int j = 0; j < row.length; j++) {
            row[j] /= divisor;
            sum += Math.abs(row[j]);
        }
        return sum;
    }
}
