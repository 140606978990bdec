package abscissa.numerics.internal.matrix;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Gaussian elimination with partial pivoting for a dense matrix of any reals, in O(n³).
 *
 * @param <T> the kind of real
 */
public final class PivotedLu<T extends Real<T>> {
    private final List<List<T>> rows = new ArrayList<>();
    private final int[] pivots;

    private PivotedLu(List<List<T>> matrix) {
        matrix.forEach(row -> rows.add(new ArrayList<>(row)));
        pivots = new int[rows.size()];
    }

    /** The factors of a matrix given by rows; empty if a pivot is 0 or not finite. */
    public static <T extends Real<T>> Optional<PivotedLu<T>> of(List<List<T>> matrix, Progress progress) {
        PivotedLu<T> factors = new PivotedLu<>(matrix);
        for (int k = 0; k < matrix.size(); k++) {
            progress.report((double) k / matrix.size());
            if (!factors.eliminate(k)) {
                return Optional.empty();
            }
        }
        return Optional.of(factors);
    }

    private boolean eliminate(int k) {
        int size = rows.size();
        pivots[k] = k;
        for (int i = k + 1; i < size; i++) {
            if (rows.get(i)
                    .get(k)
                    .abs()
                    .isGreaterThan(rows.get(pivots[k]).get(k).abs())) {
                pivots[k] = i;
            }
        }
        Collections.swap(rows, k, pivots[k]);
        List<T> top = rows.get(k);
        if (top.get(k).isZero() || !top.get(k).isFinite()) {
            return false;
        }
        for (List<T> row : rows.subList(k + 1, size)) {
            T factor = row.get(k).over(top.get(k));
            row.set(k, factor);
            for (int j = k + 1; j < size; j++) {
                row.set(j, row.get(j).minus(factor.times(top.get(j))));
            }
        }
        return true;
    }

    public List<T> solve(List<T> rightSide) {
        List<T> x = new ArrayList<>(rightSide);
        for (int k = 0; k < x.size(); k++) {
            Collections.swap(x, k, pivots[k]);
            x.set(k, reduced(x, k, 0, k));
        }
        for (int k = x.size() - 1; k >= 0; k--) {
            x.set(k, reduced(x, k, k + 1, x.size()).over(rows.get(k).get(k)));
        }
        return x;
    }

    private T reduced(List<T> x, int row, int from, int to) {
        T rest = x.get(row);
        for (int j = from; j < to; j++) {
            rest = x.get(j).isZero() ? rest : rest.minus(rows.get(row).get(j).times(x.get(j)));
        }
        return rest;
    }
}
