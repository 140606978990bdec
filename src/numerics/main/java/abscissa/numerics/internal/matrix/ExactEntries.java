package abscissa.numerics.internal.matrix;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;

/**
 * The entries of a matrix before they were rounded to double. They are listed anew for each precision, from a formula
 * or by reading a file again, so they cost no memory until they are wanted.
 */
public interface ExactEntries {
    /** Lists the entries in any order. Those at one place are added. */
    <T extends Real<T>> void list(Precision<T> precision, Sink<T> sink);

    /**
     * Receives entries; rows and columns count from 0.
     *
     * @param <T> the kind of real
     */
    @FunctionalInterface
    interface Sink<T> {
        void add(int row, int column, T value);

        /** Adds the entry and, off the diagonal, its mirror image. */
        default void addSymmetric(int row, int column, T value) {
            add(row, column, value);
            if (row != column) {
                add(column, row, value);
            }
        }
    }
}
