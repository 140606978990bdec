package abscissa.numerics.rule.density;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sizes of the weighted barycentric weights, 1 / (ρ(x_j) ∏|x_j - x_k|), as their total and their parts of it.
 *
 * @param <T> the kind of real
 */
record Shares<T extends Real<T>>(Scaled<T> total, List<T> parts) {
    /** For rising points and the positive densities there. */
    static <T extends Real<T>> Shares<T> of(NodeProduct<T> points, List<Scaled<T>> densities) {
        Scaled<T> one = Scaled.of(points.nodes().get(0).arithmetic().one());
        List<Scaled<T>> sizes = IntStream.range(0, densities.size())
                .mapToObj(index -> one.over(points.derivativeAtNode(index).abs().times(densities.get(index))))
                .toList();
        Scaled<T> total = sizes.stream().reduce(Scaled::plus).orElseThrow();
        return new Shares<>(
                total, sizes.stream().map(size -> size.over(total).value()).toList());
    }
}
