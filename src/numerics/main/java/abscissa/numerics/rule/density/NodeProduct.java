package abscissa.numerics.rule.density;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.polynomial.LagrangeBasis;
import java.util.List;

/**
 * The product of x minus each node; as a terrain, its size times a power of the density.
 *
 * @param <T> the kind of real
 */
final class NodeProduct<T extends Real<T>> implements Terrain<T> {
    private final List<T> nodes;
    private final double[] rough;
    private final T power;

    NodeProduct(List<T> nodes, T power) {
        this.nodes = nodes.stream().sorted().toList();
        this.power = power;
        rough = Numbers.of(this.nodes).toArray();
    }

    /** The nodes, rising. */
    List<T> nodes() {
        return nodes;
    }

    Scaled<T> at(T x) {
        return LagrangeBasis.product(nodes, -1, x);
    }

    Scaled<T> derivativeAtNode(int index) {
        return LagrangeBasis.product(nodes, index, nodes.get(index));
    }

    /** The density times the product's size. */
    Scaled<T> sizeAt(Landscape.Peak<T> peak) {
        return at(peak.place()).abs().times(peak.density());
    }

    @Override
    public double height(Branch<T> branch, double x) {
        return power.doubleValue() * branch.log(x) + LagrangeBasis.logProduct(rough, -1, x);
    }

    @Override
    public T slope(Branch<T> branch, T x) {
        T sum = branch.density().logSlope(x).times(power);
        for (T node : nodes) {
            sum = sum.plus(x.minus(node).reciprocal());
        }
        return sum;
    }
}
