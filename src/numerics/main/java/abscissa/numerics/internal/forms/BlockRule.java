package abscissa.numerics.internal.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.SymmetricEigen;
import abscissa.numerics.internal.matrix.VectorMap;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The block Gauss, Radau or Lobatto rule of a block tridiagonal matrix (Golub and Meurant 2010, chapter 6). */
final class BlockRule<T extends Real<T>> {
    /** Blocks have at most two columns. */
    private static final int HALF_BAND = 3;

    private final List<Dense<T>> diagonal;
    private final List<Dense<T>> below;
    private final T noise;
    private final Precision<T> precision;
    private final SymmetricEigen<T> eigen;
    private final List<T> nodes;

    /** The first of the blocks below the diagonal is the starting triangle, and the last leads to the next step. */
    BlockRule(List<Dense<T>> diagonal, List<Dense<T>> below, List<FormRule.Node<T>> fixed, T noise, Progress progress) {
        this.diagonal = new ArrayList<>(diagonal);
        this.below = new ArrayList<>(below);
        this.noise = noise;
        precision = noise.arithmetic();
        List<T> pinned = fixed.stream().map(this::cleared).toList();
        if (!pinned.isEmpty()) {
            Precision<?> working = Precision.atLeast(Math.max(precision.digits(), Precision.DOUBLE_DOUBLE.digits()));
            border(pinned, working);
        }
        eigen = solve(progress);
        nodes = new ArrayList<>(eigen.values());
        pinned.forEach(node ->
                Clearance.pin(nodes, node, this.diagonal.get(diagonal.size()).rows()));
        nodes.replaceAll(node -> Clearance.snapped(node, noise));
    }

    private T cleared(FormRule.Node<T> node) {
        T inwards = precision.of(-node.outwards());
        return Clearance.of(
                        node.at(),
                        node.outwards(),
                        noise,
                        point -> pivots(point).stream()
                                .allMatch(pivot -> pivot.scaled(inwards).isPositiveDefinite()))
                .orElseThrow(() -> Clearance.inside(node.at()));
    }

    /** The block pivots of J - zI. */
    private <W extends Real<W>> List<Dense<W>> pivots(W shift) {
        List<Dense<W>> pivots = new ArrayList<>();
        for (int k = 0; k < diagonal.size(); k++) {
            Dense<W> pivot = diagonal.get(k).in(shift.arithmetic()).shifted(shift.negate());
            pivots.add(
                    k == 0
                            ? pivot
                            : pivot.minus(sandwich(
                                    below.get(k).in(shift.arithmetic()),
                                    pivots.get(k - 1).inverse())));
        }
        return pivots;
    }

    private static <W extends Real<W>> Dense<W> sandwich(Dense<W> outer, Dense<W> inner) {
        return outer.times(inner).times(outer.transposed());
    }

    private <W extends Real<W>> void border(List<T> fixed, Precision<W> working) {
        int last = diagonal.size() - 1;
        W node = working.of(fixed.get(0));
        Dense<W> corner = pivots(node).get(last).inverse();
        Dense<W> coupling = below.get(last + 1).in(working);
        if (fixed.size() == 2) {
            W other = working.of(fixed.get(1));
            coupling = corner.minus(pivots(other).get(last).inverse())
                    .inverse()
                    .scaled(other.minus(node))
                    .cholesky();
        }
        below.set(last + 1, coupling.in(precision));
        diagonal.add(sandwich(coupling, corner).shifted(node).in(precision));
    }

    private SymmetricEigen<T> solve(Progress progress) {
        int order = diagonal.stream().mapToInt(Dense::rows).sum();
        List<RealVector<T>> lower = Stream.generate(() -> RealVector.zeros(precision, order))
                .limit(order)
                .toList();
        int first = 0;
        for (int k = 0; k < diagonal.size(); k++) {
            copy(diagonal.get(k), lower, first, first);
            if (k > 0) {
                copy(below.get(k), lower, first, first - below.get(k).columns());
            }
            first += diagonal.get(k).rows();
        }
        VectorMap<T> map = (vector, image) -> {
            image.assign(image.blank());
            for (int j = 0; j < order; j++) {
                for (int i = Math.max(0, j - HALF_BAND);
                        !vector.get(j).isZero() && i < Math.min(order, j + HALF_BAND + 1);
                        i++) {
                    image.set(
                            i,
                            image.get(i)
                                    .plus(lower.get(Math.max(i, j))
                                            .get(Math.min(i, j))
                                            .times(vector.get(j))));
                }
            }
        };
        Dense<T> start = below.get(0);
        return SymmetricEigen.withProbes(
                map,
                IntStream.range(0, 2)
                        .mapToObj(j -> RealVector.of(
                                precision, order, i -> i < start.rows() ? start.get(i, j) : precision.zero()))
                        .toList(),
                progress);
    }

    private void copy(Dense<T> block, List<RealVector<T>> rows, int firstRow, int firstColumn) {
        for (int i = 0; i < block.rows(); i++) {
            for (int j = 0; j < block.columns(); j++) {
                rows.get(firstRow + i).set(firstColumn + j, block.get(i, j));
            }
        }
    }

    /** The scalar rule for one entry of the 2 × 2 matrix. */
    Rule entry(int row, int column) {
        List<T> weights = IntStream.range(0, nodes.size())
                .mapToObj(eigen::components)
                .map(along -> along.get(row).times(along.get(column)))
                .toList();
        return Rule.with(Numbers.of(nodes), Numbers.of(weights)).build();
    }
}
