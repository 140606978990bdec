package abscissa.numerics.fredholm;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.PivotedLu;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Nyström's method at any precision.
 *
 * @param <T> the kind of real
 */
final class PreciseNystrom<T extends Real<T>> extends Nystrom {
    private final Precision<T> precision;
    private final List<T> solution = new ArrayList<>();
    private final T condition;

    PreciseNystrom(Fredholm equation, Mesh mesh, Precision<T> precision, Progress progress) {
        super(equation, mesh);
        this.precision = precision;
        List<T> scales = mesh.scales().toList(precision);
        List<List<T>> matrix = new ArrayList<>();
        List<T> rightSide = new ArrayList<>();
        T norm = precision.zero();
        for (int i = 0; i < mesh.size(); i++) {
            progress.report(0.3 * i / mesh.size());
            Map<String, T> point = Sampler.place(outer(), mesh.coordinates(), i, precision);
            List<T> row = terms(point);
            for (int j = 0; j < row.size(); j++) {
                row.set(j, row.get(j).times(scales.get(i)).over(scales.get(j)).plus(i == j ? 1 : 0));
            }
            matrix.add(row);
            norm = norm.max(row.stream().map(T::abs).reduce(precision.zero(), T::plus));
            rightSide.add(rightSide().at(point, precision).times(scales.get(i)));
        }
        PivotedLu<T> factors = PivotedLu.of(matrix, progress.part(0.3, 0.5)).orElseThrow(Nystrom::singular);
        T inverseNorm = inverseNorm(factors, progress.part(0.5, 1));
        requireRegular(norm.max(precision.one()).times(inverseNorm).log10Abs(), precision.digits());
        condition = norm.times(inverseNorm);
        for (T scaled : factors.solve(rightSide)) {
            solution.add(scaled.over(scales.get(solution.size())));
        }
    }

    /** For each node, mu times its weight times the kernel between it and a point. */
    private List<T> terms(Map<String, T> point) {
        T mu = equation().mu().in(precision);
        List<T> terms = new ArrayList<>();
        for (int node = 0; node < mesh().size(); node++) {
            Map<String, T> pair = Sampler.place(inner(), mesh().coordinates(), node, precision);
            pair.putAll(point);
            terms.add(kernel().at(pair, precision)
                    .times(mesh().weights().get(node, precision))
                    .times(mu));
        }
        return terms;
    }

    private T inverseNorm(PivotedLu<T> factors, Progress progress) {
        int size = mesh().size();
        List<T> sums = new ArrayList<>(Collections.nCopies(size, precision.zero()));
        for (int j = 0; j < size; j++) {
            progress.report((double) j / size);
            List<T> unit = new ArrayList<>(Collections.nCopies(size, precision.zero()));
            unit.set(j, precision.one());
            List<T> column = factors.solve(unit);
            for (int i = 0; i < size; i++) {
                sums.set(i, sums.get(i).plus(column.get(i).abs()));
            }
        }
        return sums.stream().reduce(precision.zero(), T::max);
    }

    @Override
    public Numbers solution() {
        return Numbers.of(solution);
    }

    @Override
    public Numbers valuesAt(List<Numbers> points, Progress progress) {
        List<T> values = new ArrayList<>();
        for (int index = 0; index < points.get(0).size(); index++) {
            progress.check();
            Map<String, T> point = Sampler.place(outer(), points, index, precision);
            List<T> terms = terms(point);
            T value = rightSide().at(point, precision);
            for (int node = 0; node < terms.size(); node++) {
                value = value.minus(terms.get(node).times(solution.get(node)));
            }
            values.add(value);
        }
        return Numbers.of(values);
    }

    @Override
    public Numbers condition(Progress progress) {
        return Numbers.of(condition);
    }
}
