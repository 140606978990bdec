package abscissa.io.data;

/** Receives a matrix from a reader, with each value still in the file's own digits. */
interface Entries {
    /** How the stored entries give the others. */
    enum Symmetry {
        NONE,
        SYMMETRIC,
        SKEW
    }

    /**
     * Comes first, and refuses a shape past the limits.
     *
     * @param nonzeros how many entries the file announces, counting both triangles; 0 if it cannot tell
     */
    void shape(long rows, long columns, long nonzeros);

    /** One entry, with row and column from 0. */
    void add(int row, int column, Field value, boolean negated);

    /** One stored entry on the current line, and its mirror image. */
    default void add(int row, int column, Field value, Symmetry symmetry, Lines lines) {
        if (symmetry == Symmetry.SKEW && row == column && value.nearest() != 0) {
            throw lines.fault("a skew-symmetric matrix has zeros on its diagonal.");
        }
        add(row, column, value, false);
        if (symmetry != Symmetry.NONE && row != column) {
            add(column, row, value, symmetry == Symmetry.SKEW);
        }
    }

    /** The shape of a file that stores so many entries, of which a diagonal at most has no mirror image. */
    default void shape(long rows, long columns, long stored, Symmetry symmetry, Lines lines) {
        if (symmetry != Symmetry.NONE && rows != columns) {
            throw lines.fault("a symmetric matrix must be square, not " + rows + " × " + columns + ".");
        }
        shape(rows, columns, symmetry == Symmetry.NONE ? stored : stored + Math.max(0, stored - rows));
    }
}
