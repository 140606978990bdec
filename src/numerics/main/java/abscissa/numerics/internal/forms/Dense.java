package abscissa.numerics.internal.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.PivotedLu;
import java.util.ArrayList;
import java.util.Collections;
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

    /** Not finite if this is singular. */
    List<T> solve(List<T> rightSide, Progress progress) {
        List<List<T>> byRows = IntStream.range(0, rows)
                .mapToObj(i -> entries.subList(i * columns, (i + 1) * columns))
                .toList();
        return PivotedLu.of(byRows, fraction -> progress.check())
                .map(factors -> factors.solve(rightSide))
                .orElseGet(
                        () -> Collections.nCopies(rows, get(0, 0).arithmetic().of(Double.NaN)));
    }
}
