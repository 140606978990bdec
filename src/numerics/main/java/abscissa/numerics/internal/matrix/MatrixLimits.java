package abscissa.numerics.internal.matrix;

import abscissa.numerics.Refusal;

/** The largest matrices that are taken, and the share of the heap that one may fill. */
public final class MatrixLimits {
    /** The most rows or columns. */
    public static final int ORDER_LIMIT = 20_000_000;

    /** The most nonzeros, counting both triangles. */
    public static final int NONZERO_LIMIT = 200_000_000;

    private MatrixLimits() {}

    /** Refuses a shape that is empty, past the limits or too large for the heap. Call it before allocating. */
    public static void checkShape(long rows, long columns, long nonzeros) {
        if (rows < 1 || columns < 1) {
            throw new Refusal("A matrix needs at least one row and one column.");
        }
        if (Math.max(rows, columns) > ORDER_LIMIT) {
            throw Refusal.pastLimit("The order of the matrix", Math.max(rows, columns), ORDER_LIMIT);
        }
        if (nonzeros > NONZERO_LIMIT) {
            throw Refusal.pastLimit("The number of nonzeros", nonzeros, NONZERO_LIMIT);
        }
        checkMemory("The matrix", 12 * nonzeros + 4 * rows);
    }

    /** Refuses so many bytes, under the name given, if they are over three quarters of the heap. */
    public static void checkMemory(String what, long bytes) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap / 4 * 3) {
            throw Refusal.pastLimit(what + " needs too much memory, in MB", bytes >> 20, heap / 4 * 3 >> 20);
        }
    }
}
