package abscissa.numerics.matrix;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;

/** Small dense linear systems in any arithmetic, by Gaussian elimination with partial pivoting. */
public final class DenseSystem {
    private DenseSystem() {}

    /** The solution for the matrix with these entries by row and column; not finite if the matrix is singular. */
    public static <T extends Real<T>> List<T> solve(
            BiFunction<Integer, Integer, T> entries, List<T> rightSide, Progress progress) {
        int size = rightSide.size();
        List<List<T>> rows = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            List<T> row = new ArrayList<>();
            for (int j = 0; j <= size; j++) {
                row.add(j < size ? entries.apply(i, j) : rightSide.get(i));
            }
            rows.add(row);
        }
        for (int k = 0; k < size; k++) {
            progress.check();
            int column = k;
            rows.subList(k, size)
                    .sort(Comparator.comparingDouble(row -> -row.get(column).log10Abs()));
            List<T> pivot = rows.get(k);
            for (List<T> row : rows.subList(k + 1, size)) {
                T factor = row.get(k).over(pivot.get(k));
                for (int j = k + 1; j <= size; j++) {
                    row.set(j, row.get(j).minus(factor.times(pivot.get(j))));
                }
            }
        }
        List<T> solution = new ArrayList<>(rightSide);
        for (int i = size - 1; i >= 0; i--) {
            T rest = rows.get(i).get(size);
            for (int j = i + 1; j < size; j++) {
                rest = rest.minus(rows.get(i).get(j).times(solution.get(j)));
            }
            solution.set(i, rest.over(rows.get(i).get(i)));
        }
        return solution;
    }
}
