package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import java.util.List;
import java.util.Optional;

/**
 * The weighted Lebesgue function ρ(x) Σ |ℓ_i(x)| / ρ(x_i) of van Wyk, Gunzburger and Burkardt (2016, Remark 1), as the
 * weighted node product times Σ share_i / |x - x_i|.
 *
 * @param <T> the kind of real
 */
final class LebesgueFunction<T extends Real<T>> implements Terrain<T> {
    private final NodeProduct<T> product;
    private final Shares<T> shares;
    private final double[] roughNodes;
    private final double[] roughShares;

    private LebesgueFunction(NodeProduct<T> product, List<Scaled<T>> densities) {
        this.product = product;
        shares = Shares.of(product, densities);
        roughNodes = Numbers.of(product.nodes()).toArray();
        roughShares = Numbers.of(shares.parts()).toArray();
    }

    /** Its maximum; empty if the density is 0 at a node. */
    static <T extends Real<T>> Optional<Scaled<T>> constant(
            Landscape<T> landscape, NodeProduct<T> product, Progress progress) {
        List<Scaled<T>> densities = product.nodes().stream()
                .map(node -> landscape.profile().valuesAt(node).stream()
                        .reduce(Digits::greater)
                        .orElseThrow())
                .toList();
        if (densities.stream().anyMatch(density -> density.mantissa().signum() <= 0)) {
            return Optional.empty();
        }
        LebesgueFunction<T> function = new LebesgueFunction<>(product, densities);
        return landscape.contenders(landscape.humps(function, product.nodes(), progress), progress).stream()
                .map(function::at)
                .reduce(Digits::greater);
    }

    private Scaled<T> at(Landscape.Peak<T> peak) {
        T sum = peak.place().arithmetic().zero();
        for (int index = 0; index < roughNodes.length; index++) {
            T distance = peak.place().minus(product.nodes().get(index)).abs();
            if (distance.isZero()) {
                return Scaled.of(sum.arithmetic().one());
            }
            sum = sum.plus(shares.parts().get(index).over(distance));
        }
        return product.sizeAt(peak).times(shares.total()).times(sum);
    }

    @Override
    public double height(Branch<T> branch, double x) {
        double sum = 0;
        for (int index = 0; index < roughNodes.length; index++) {
            if (x == roughNodes[index]) {
                return 0;
            }
            sum += roughShares[index] / Math.abs(x - roughNodes[index]);
        }
        return product.height(branch, x) + Math.log(sum) + Digits.log(shares.total());
    }

    @Override
    public T slope(Branch<T> branch, T x) {
        T sum = x.arithmetic().zero();
        T fall = sum;
        for (int index = 0; index < roughNodes.length; index++) {
            T nearness = x.minus(product.nodes().get(index)).reciprocal();
            T term = shares.parts().get(index).times(nearness.abs());
            sum = sum.plus(term);
            fall = fall.plus(term.times(nearness));
        }
        return product.slope(branch, x).minus(fall.over(sum));
    }
}
