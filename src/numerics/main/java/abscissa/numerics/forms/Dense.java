package abscissa.numerics.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** A small immutable matrix at any precision. */
final class Dense<T extends Real<T>> {
    private final int rows;
    private final int columns;
    private final List<T> entries = new ArrayList<>();

    Dense(int rows, int columns, BiFunction<Integer, Integer, T> entry) {
        this.rows = rows;
        this.columns = columns;
        for (int index = 0; index < rows * columns; index++) {
            entries.add(entry.apply(index / columns, index % columns));
        }
    }

    int rows() {
        return rows;
    }

    int columns() {
        return columns;
    }

    T get(int row, int column) {
        return entries.get(row * columns + column);
    }

    <W extends Real<W>> Dense<W> in(Precision<W> precision) {
        return new Dense<>(rows, columns, (i, j) -> precision.of(get(i, j)));
    }

    Dense<T> transposed() {
        return new Dense<>(columns, rows, (i, j) -> get(j, i));
    }

    Dense<T> minus(Dense<T> other) {
        return new Dense<>(rows, columns, (i, j) -> get(i, j).minus(other.get(i, j)));
    }

    Dense<T> scaled(T factor) {
        return new Dense<>(rows, columns, (i, j) -> get(i, j).times(factor));
    }

    /** This plus a multiple of the identity. */
    Dense<T> shifted(T shift) {
        return new Dense<>(rows, columns, (i, j) -> i.equals(j) ? get(i, j).plus(shift) : get(i, j));
    }

    Dense<T> times(Dense<T> other) {
        return new Dense<>(
                rows,
                other.columns,
                (i, j) -> IntStream.range(0, columns)
                        .mapToObj(k -> get(i, k).times(other.get(k, j)))
                        .reduce(T::plus)
                        .orElseThrow());
    }

    /** The upper triangular R with R'R equal to this; not finite unless this is positive definite. */
    Dense<T> cholesky() {
        Dense<T> factor =
                new Dense<>(rows, rows, (i, j) -> i > j ? get(i, j).arithmetic().zero() : get(i, j));
        for (int i = 0; i < rows; i++) {
            for (int j = i; j < rows; j++) {
                T rest = get(i, j);
                for (int k = 0; k < i; k++) {
                    rest = rest.minus(factor.get(k, i).times(factor.get(k, j)));
                }
                factor.entries.set(i * rows + j, i == j ? rest.sqrt() : rest.over(factor.get(i, i)));
            }
        }
        return factor;
    }

    boolean isPositiveDefinite() {
        Dense<T> factor = cholesky();
        return IntStream.range(0, rows)
                .allMatch(i -> factor.get(i, i).isFinite() && factor.get(i, i).signum() > 0);
    }

    Dense<T> inverse() {
        Precision<T> precision = get(0, 0).arithmetic();
        List<List<T>> solutions = IntStream.range(0, rows)
                .mapToObj(j -> solve(
                        IntStream.range(0, rows)
                                .mapToObj(i -> precision.of(i == j ? 1 : 0))
                                .toList(),
                        Progress.NONE))
                .toList();
        return new Dense<>(rows, rows, (i, j) -> solutions.get(j).get(i));
    }

    /** By elimination with partial pivoting; not finite if this is singular. */
    List<T> solve(List<T> rightSide, Progress progress) {
        List<List<T>> system = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            system.add(new ArrayList<>(entries.subList(i * columns, (i + 1) * columns)));
            system.get(i).add(rightSide.get(i));
        }
        for (int k = 0; k < rows; k++) {
            progress.check();
            int column = k;
            Collections.swap(
                    system,
                    k,
                    IntStream.range(k, rows)
                            .boxed()
                            .max(Comparator.comparing(
                                    i -> system.get(i).get(column).abs()))
                            .orElseThrow());
            List<T> pivot = system.get(k);
            for (List<T> row : system.subList(k + 1, rows)) {
                T factor = row.get(k).over(pivot.get(k));
                for (int j = k + 1; j <= rows; j++) {
                    row.set(j, row.get(j).minus(factor.times(pivot.get(j))));
                }
            }
        }
        List<T> solution = new ArrayList<>(rightSide);
        for (int i = rows - 1; i >= 0; i--) {
            T rest = system.get(i).get(rows);
            for (int j = i + 1; j < rows; j++) {
                rest = rest.minus(system.get(i).get(j).times(solution.get(j)));
            }
            solution.set(i, rest.over(system.get(i).get(i)));
        }
        return solution;
    }
}
