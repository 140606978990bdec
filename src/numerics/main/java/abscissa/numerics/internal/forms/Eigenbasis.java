package abscissa.numerics.internal.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.krylov.Extremes;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.SymmetricEigen;
import abscissa.numerics.internal.matrix.VectorMap;
import abscissa.numerics.rule.Rule;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The eigenvalues and eigenvectors of a symmetric matrix, and the exact values of forms and traces that they give.
 *
 * @param <T> the kind of real
 */
public final class Eigenbasis<T extends Real<T>> {
    /** An eigenvalue below so many roundings of ‖A‖ is taken for 0. */
    private static final int ZERO_ROUNDINGS = 16;

    /** Eigenvalues this close, against ‖A‖, are one to the refinement. */
    private static final double CLUSTER = 1e-11;

    private final List<T> values;

    /** Empty for a diagonal matrix. */
    private final List<RealVector<T>> vectors;

    private final Precision<T> precision;

    private Eigenbasis(List<T> values, List<RealVector<T>> vectors) {
        this.values = values;
        this.vectors = vectors;
        precision = values.get(0).arithmetic();
    }

    /** In O(n³). */
    public static <T extends Real<T>> Eigenbasis<T> of(
            VectorMap<T> map, int order, Precision<T> precision, Progress progress) {
        SymmetricEigen<T> eigen = SymmetricEigen.withVectors(map, order, precision, progress);
        return new Eigenbasis<>(
                cleaned(eigen.values()),
                IntStream.range(0, order).mapToObj(eigen::components).toList());
    }

    public static <T extends Real<T>> Eigenbasis<T> ofDiagonal(List<T> entries) {
        return new Eigenbasis<>(List.copyOf(entries), List.of());
    }

    /** The eigenvalues alone, rising, several times sooner than with their vectors. */
    public static <T extends Real<T>> List<T> valuesOf(
            VectorMap<T> map, int order, Precision<T> precision, Progress progress) {
        return cleaned(SymmetricEigen.withProbes(map, List.of(RealVector.zeros(precision, order)), progress)
                .values());
    }

    /** The spectral measure of one pair, several times sooner than with all eigenvectors. */
    public static <T extends Real<T>> Rule measureOf(
            VectorMap<T> map, RealVector<T> u, RealVector<T> v, Progress progress) {
        SymmetricEigen<T> eigen = SymmetricEigen.withProbes(map, List.of(u, v), progress);
        return measure(
                cleaned(eigen.values()),
                i -> eigen.components(i).get(0).times(eigen.components(i).get(1)),
                u.norm().times(v.norm()));
    }

    private static <T extends Real<T>> List<T> cleaned(List<T> values) {
        Precision<T> precision = values.get(0).arithmetic();
        T noise = values.get(0)
                .abs()
                .max(values.get(values.size() - 1).abs())
                .times(precision.epsilon())
                .times(ZERO_ROUNDINGS);
        return values.stream()
                .map(value -> value.abs().isLessThan(noise) ? precision.zero() : value)
                .toList();
    }

    /** A null vector that the pair does not touch is left out, for f may be singular there. */
    private static <T extends Real<T>> Rule measure(List<T> values, IntFunction<T> mass, T scale) {
        T noise = scale.times(scale.arithmetic().epsilon().pow(3).sqrt());
        Rows<T> rows = new Rows<>();
        for (int i = 0; i < values.size(); i++) {
            T weight = mass.apply(i);
            if (values.get(i).isZero() ? weight.abs().isGreaterThan(noise) : !weight.isZero()) {
                rows.add(values.get(i), 0, weight);
            }
        }
        return rows.build(Integer.MAX_VALUE, scale.arithmetic());
    }

    /** The eigenvalues, in no particular order. */
    public List<T> values() {
        return values;
    }

    /** The spectral measure of the pair: the rule whose sum is u'f(A)v for every f. */
    public Rule measure(RealVector<T> u, RealVector<T> v) {
        return measure(
                values,
                i -> vectors.isEmpty()
                        ? u.get(i).times(v.get(i))
                        : vectors.get(i).dot(u).times(vectors.get(i).dot(v)),
                u.norm().times(v.norm()));
    }

    private List<T> images(Formula function) {
        UnaryOperator<T> f = function.function("x", precision);
        return values.stream()
                .map(value -> Optional.of(f.apply(value))
                        .filter(T::isFinite)
                        .or(() -> function.limit("x", value))
                        .orElseThrow(
                                () -> new Refusal("f is not finite at the eigenvalue " + value.doubleValue() + ".")))
                .toList();
    }

    /** The trace of f(A). */
    public T trace(Formula function) {
        return images(function).stream().reduce(T::plus).orElseThrow();
    }

    /** The variance of z'f(A)z for random signs z: twice the sum of the squares off the diagonal (Hutchinson 1989). */
    public T variance(Formula function, Progress progress) {
        int order = vectors.size();
        // A multiple of the identity changes nothing off the diagonal, and without it less cancels.
        T mean = trace(function).over(values.size());
        List<T> centred =
                images(function).stream().map(image -> image.minus(mean)).toList();
        T all = centred.stream().map(T::square).reduce(T::plus).orElseThrow();
        List<RealVector<T>> rows = IntStream.range(0, order)
                .mapToObj(
                        i -> RealVector.of(precision, order, k -> vectors.get(k).get(i)))
                .toList();
        IntFunction<RealVector<T>> weighted =
                i -> RealVector.of(precision, order, k -> rows.get(i).get(k).times(centred.get(k)));
        T rest = all;
        for (int i = 0; i < order; i++) {
            progress.check();
            rest = rest.minus(weighted.apply(i).dot(rows.get(i)).square());
        }
        if (order > 0 && rest.times(100).isGreaterThan(all)) {
            return rest.times(2);
        }
        T triangle = precision.zero();
        for (int i = 0; i < order; i++) {
            progress.check();
            RealVector<T> row = weighted.apply(i);
            triangle = rows.subList(0, i).stream()
                    .map(other -> row.dot(other).square())
                    .reduce(triangle, T::plus);
        }
        return triangle.times(4);
    }

    /**
     * The extreme eigenvalues at the higher precision of the map, by iterative refinement of their vectors. Each product
     * gains about as many digits as this basis has. Empty if a neighbour is too close to be told apart.
     */
    public <W extends Real<W>> Optional<Extremes<W>> refinedEnds(
            VectorMap<W> map, Precision<W> fine, Progress progress) {
        return refined(0, map, fine, progress)
                .flatMap(least -> refined(values.size() - 1, map, fine, progress)
                        .map(greatest -> new Extremes<>(least, greatest)));
    }

    private <W extends Real<W>> Optional<W> refined(int index, VectorMap<W> map, Precision<W> fine, Progress progress) {
        int order = values.size();
        double norm = Math.max(values.get(0).magnitude(), values.get(order - 1).magnitude());
        boolean alone = IntStream.range(0, order)
                        .filter(k -> values.get(k).minus(values.get(index)).magnitude() < 1e-5 * norm)
                        .count()
                == 1;
        // The Rayleigh quotient of an eigenvalue that stands alone has twice the digits of its vector.
        W tolerance = (alone ? fine.epsilon().sqrt().over(100) : fine.epsilon().times(100 * order)).times(norm);
        RealVector<W> vector = RealVector.of(fine, vectors.get(index).toArray());
        RealVector<W> residual = vector.blank();
        for (W before = fine.of(Double.MAX_VALUE); ; ) {
            progress.check();
            W value = map.applyAndDot(vector, residual).over(vector.dot(vector));
            residual.addScaled(value.negate(), vector);
            W size = residual.norm();
            if (!size.isGreaterThan(tolerance)) {
                return Optional.of(
                        value.abs().isLessThan(fine.epsilon().times(100 * order * norm)) ? fine.zero() : value);
            }
            if (size.times(10).isGreaterThan(before)) {
                return Optional.empty();
            }
            before = size;
            RealVector<T> direction = RealVector.of(
                    precision, order, i -> precision.of(residual.get(i).over(size)));
            RealVector<T> correction = direction.blank();
            for (int k = 0; k < order; k++) {
                T gap = values.get(index).minus(values.get(k));
                if (gap.magnitude() > CLUSTER * norm) {
                    correction.addScaled(vectors.get(k).dot(direction).over(gap), vectors.get(k));
                }
            }
            vector.addScaled(size, RealVector.of(fine, correction.toArray()));
        }
    }
}
