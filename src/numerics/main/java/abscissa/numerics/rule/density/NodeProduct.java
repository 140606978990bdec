package abscissa.numerics.rule.density;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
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
        return without(-1, x);
    }

    Scaled<T> derivativeAtNode(int index) {
        return without(index, nodes.get(index));
    }

    private Scaled<T> without(int skipped, T x) {
        Scaled<T> product = Scaled.of(x.arithmetic().one());
        for (int index = 0; index < rough.length; index++) {
            product = index == skipped ? product : product.times(x.minus(nodes.get(index)));
        }
        return product;
    }

    /** The density times the product's size. */
    Scaled<T> sizeAt(Landscape.Peak<T> peak) {
        return Digits.abs(at(peak.place())).times(peak.density());
    }

    @Override
    public double height(Branch<T> branch, double x) {
        double log = 0;
        double product = 1;
        for (double node : rough) {
            product *= Math.abs(x - node);
            if (product < 1e-100 || product > 1e100) {
                log += Math.log(product);
                product = 1;
            }
        }
        return power.doubleValue() * branch.log(x) + log + Math.log(product);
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
