package abscissa.numerics.internal.matrix;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Left-looking sparse Cholesky factorisation, complete or not (George and Liu 1981, chapter 5). Each finished column
 * waits in a linked list at the row of its next nonzero, so a column is updated by exactly those that touch it.
 */
final class ColumnCholesky<T extends Real<T>> {
    private static final int NONE = -1;

    /** Decides which updated entries below the diagonal stay in the factor. */
    interface Filter<T> {
        /** The column sum is that of the moduli in the shifted matrix, from the diagonal down. */
        boolean keeps(T entry, boolean isFill, T columnSum);
    }

    private final PreciseMatrix<T> matrix;
    private final int[] position;
    private final int[] source;
    private final int[] start;
    private final int[] next;
    private final int[] firstWaiting;
    private final int[] nextWaiting;
    private final int[] metIn;
    private final int[] givenIn;
    private final int[] pattern;
    private final RealVector<T> work;
    private int patternSize;
    private int[] row;
    private RealVector<T> value;

    /** Row i of the matrix becomes row {@code position[i]}; room is made for so many nonzeros at first. */
    ColumnCholesky(PreciseMatrix<T> matrix, int[] position, int capacity) {
        int order = matrix.rows();
        this.matrix = matrix;
        this.position = position;
        source = new int[order];
        for (int i = 0; i < order; i++) {
            source[position[i]] = i;
        }
        start = new int[order + 1];
        next = new int[order];
        firstWaiting = new int[order];
        Arrays.fill(firstWaiting, NONE);
        nextWaiting = firstWaiting.clone();
        metIn = firstWaiting.clone();
        givenIn = firstWaiting.clone();
        pattern = new int[order];
        work = RealVector.zeros(matrix.precision(), order);
        row = new int[capacity];
        value = RealVector.zeros(matrix.precision(), capacity);
    }

    /** Factors A + shift·diag A; {@code breakdown} words the refusal for the row, from 1, whose pivot fails. */
    LowerTriangular<T> factor(T shift, Filter<T> filter, IntFunction<String> breakdown, Progress progress) {
        int order = matrix.rows();
        for (int j = 0; j < order; j++) {
            T columnSum = load(j, shift);
            update(j);
            if (work.get(j).signum() <= 0) {
                throw new Refusal(breakdown.apply(source[j] + 1));
            }
            store(j, filter, columnSum);
            if (j % 256 == 0 || patternSize > 64) {
                progress.report((double) j / order);
            }
        }
        return new LowerTriangular<>(new PreciseMatrix<>(order, start, row, value));
    }

    private T load(int column, T shift) {
        patternSize = 0;
        meet(column, column);
        T sum = matrix.precision().zero();
        for (int p = matrix.rowStart(source[column]); p < matrix.rowStart(source[column] + 1); p++) {
            int i = position[matrix.columnAt(p)];
            if (i >= column) {
                T entry = i == column ? matrix.valueAt(p).times(shift.plus(1)) : matrix.valueAt(p);
                work.set(i, entry);
                sum = sum.plus(entry.abs());
                givenIn[i] = column;
                meet(i, column);
            }
        }
        return sum;
    }

    private void meet(int i, int column) {
        if (metIn[i] != column) {
            metIn[i] = column;
            pattern[patternSize++] = i;
        }
    }

    private void update(int column) {
        int earlier = firstWaiting[column];
        while (earlier != NONE) {
            int following = nextWaiting[earlier];
            int from = next[earlier];
            int to = start[earlier + 1];
            value.scatter(row, from, to, value.get(from).negate(), work);
            for (int p = from; p < to; p++) {
                meet(row[p], column);
            }
            enlist(earlier, from + 1);
            earlier = following;
        }
    }

    private void enlist(int column, int entry) {
        if (entry < start[column + 1]) {
            next[column] = entry;
            nextWaiting[column] = firstWaiting[row[entry]];
            firstWaiting[row[entry]] = column;
        }
    }

    private void store(int column, Filter<T> filter, T columnSum) {
        Arrays.sort(pattern, 0, patternSize);
        T root = work.get(column).sqrt();
        T zero = matrix.precision().zero();
        int end = start[column];
        for (int k = 0; k < patternSize; k++) {
            int i = pattern[k];
            T entry = work.get(i);
            work.set(i, zero);
            if (i == column || !entry.isZero() && filter.keeps(entry, givenIn[i] != column, columnSum)) {
                makeRoom(end);
                row[end] = i;
                value.set(end++, i == column ? root : entry.over(root));
            }
        }
        start[column + 1] = end;
        enlist(column, start[column] + 1);
    }

    private void makeRoom(int entry) {
        if (entry == row.length) {
            long capacity = entry + entry / 2L + 16;
            MatrixLimits.checkShape(matrix.rows(), matrix.rows(), entry);
            MatrixLimits.checkMemory("The factor", 24 * capacity);
            row = Arrays.copyOf(row, (int) capacity);
            value = value.resized((int) capacity);
        }
    }
}
