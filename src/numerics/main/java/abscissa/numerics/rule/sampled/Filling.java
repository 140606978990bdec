package abscissa.numerics.rule.sampled;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.rule.PlainRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Weights for the samples that a quantized rule leaves out: the least-squares solution of least norm that makes the
 * whole exact on the first powers of x (Minaoui et al., section III.B). All points are on [-1, 1].
 */
final class Filling<T extends Real<T>> {
    private final List<List<T>> orthonormal = new ArrayList<>();
    private final List<List<T>> triangle = new ArrayList<>();

    /** The QR factors of independent columns, by modified Gram-Schmidt. */
    private Filling(List<List<T>> columns, Progress progress) {
        for (List<T> column : columns) {
            progress.report((double) triangle.size() / columns.size());
            List<T> rest = new ArrayList<>(column);
            List<T> components = project(rest);
            T norm = dot(rest, rest).sqrt();
            components.add(norm);
            triangle.add(components);
            orthonormal.add(rest.stream().map(entry -> entry.over(norm)).toList());
        }
    }

    /**
     * The weights of the free points.
     *
     * @param exact a rule that is exact on the powers
     */
    static <T extends Real<T>> List<T> of(
            List<T> free, PlainRule<T> kept, PlainRule<T> exact, int powers, Progress progress) {
        // While the equations can all be met the basis does not matter, and Chebyshev's is better conditioned.
        boolean solvable = powers <= free.size();
        List<List<T>> atExact = basis(exact.nodes(), powers, solvable);
        List<List<T>> atKept = basis(kept.nodes(), powers, solvable);
        List<T> missing = new ArrayList<>();
        for (int k = 0; k < powers; k++) {
            missing.add(dot(atExact.get(k), exact.weights()).minus(dot(atKept.get(k), kept.weights())));
        }
        List<List<T>> rows = basis(free, powers, solvable);
        if (solvable) {
            return new Filling<>(rows, progress).leastNorm(missing);
        }
        List<List<T>> columns = IntStream.range(0, free.size())
                .mapToObj(point -> rows.stream().map(row -> row.get(point)).toList())
                .toList();
        return new Filling<>(columns, progress).leastSquares(missing);
    }

    private List<T> leastNorm(List<T> right) {
        T zero = right.get(0).arithmetic().zero();
        List<T> components = new ArrayList<>();
        List<T> solution =
                new ArrayList<>(Collections.nCopies(orthonormal.get(0).size(), zero));
        for (int k = 0; k < right.size(); k++) {
            T known = k == 0 ? zero : dot(components, triangle.get(k));
            components.add(right.get(k).minus(known).over(triangle.get(k).get(k)));
            subtract(solution, components.get(k).negate(), orthonormal.get(k));
        }
        return solution;
    }

    private List<T> leastSquares(List<T> right) {
        List<T> solution = project(right);
        for (int k = solution.size() - 1; k >= 0; k--) {
            solution.set(k, solution.get(k).over(triangle.get(k).get(k)));
            subtract(solution.subList(0, k), solution.get(k), triangle.get(k));
        }
        return solution;
    }

    /** Takes the orthonormal columns out of the vector, and returns how much of each. */
    private List<T> project(List<T> vector) {
        List<T> components = new ArrayList<>();
        for (List<T> unit : orthonormal) {
            T component = dot(vector, unit);
            subtract(vector, component, unit);
            components.add(component);
        }
        return components;
    }

    private void subtract(List<T> target, T factor, List<T> vector) {
        for (int index = 0; index < target.size(); index++) {
            target.set(index, target.get(index).minus(factor.times(vector.get(index))));
        }
    }

    private static <T extends Real<T>> T dot(List<T> shorter, List<T> longer) {
        T sum = shorter.get(0).arithmetic().zero();
        for (int index = 0; index < shorter.size(); index++) {
            sum = sum.plus(shorter.get(index).times(longer.get(index)));
        }
        return sum;
    }

    private static <T extends Real<T>> List<List<T>> basis(List<T> points, int count, boolean chebyshev) {
        List<List<T>> rows = new ArrayList<>();
        rows.add(Collections.nCopies(points.size(), points.get(0).arithmetic().one()));
        for (int k = 1; k < count; k++) {
            List<T> row = new ArrayList<>();
            for (int index = 0; index < points.size(); index++) {
                T product = rows.get(k - 1).get(index).times(points.get(index));
                row.add(
                        chebyshev && k > 1
                                ? product.scalb(1).minus(rows.get(k - 2).get(index))
                                : product);
            }
            rows.add(row);
        }
        return rows;
    }
}
