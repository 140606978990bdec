package abscissa.numerics.internal.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Lagrange polynomials of distinct nodes, in the first barycentric form, which is stable beyond the nodes too
 * (Higham 2004). Its products keep an exponent of their own.
 *
 * @param <T> the kind of real
 */
public final class LagrangeBasis<T extends Real<T>> {
    private final List<T> nodes;
    private final Precision<T> precision;
    private final List<Scaled<T>> slopes = new ArrayList<>();

    /**
     * A sum, and how large its terms were.
     *
     * @param size the sum of their sizes
     */
    public record Sum<T>(T value, T size) {}

    public LagrangeBasis(List<T> nodes, Progress progress) {
        this.nodes = List.copyOf(nodes);
        precision = nodes.get(0).arithmetic();
        for (int index = 0; index < nodes.size(); index++) {
            progress.check();
            slopes.add(product(nodes, index, nodes.get(index)));
        }
    }

    /** The product of x minus each node but one; -1 skips none. */
    public static <T extends Real<T>> Scaled<T> product(List<T> nodes, int skipped, T x) {
        T one = x.arithmetic().one();
        return Scaled.product(
                nodes.size(), index -> index == skipped ? one : x.minus(nodes.get(index)), x.arithmetic());
    }

    /** The natural logarithm of that product's size, in doubles, for searches and pictures. */
    public static double logProduct(double[] nodes, int skipped, double x) {
        double log = 0;
        double product = 1;
        for (int index = 0; index < nodes.length; index++) {
            product *= index == skipped ? 1 : Math.abs(x - nodes[index]);
            if (product < 1e-100 || product > 1e100) {
                log += Math.log(product);
                product = 1;
            }
        }
        return log + Math.log(product);
    }

    /** The node polynomial's slope at each node. */
    public List<Scaled<T>> slopes() {
        return List.copyOf(slopes);
    }

    /** The basis at other points. */
    public Sampled at(List<T> points, Progress progress) {
        return new Sampled(points, progress);
    }

    /** The weights on the values that give the sum of factor times the interpolant's slope at each node. */
    public List<T> slopeWeights(List<T> factors, Progress progress) {
        List<T> weights = new ArrayList<>(Collections.nCopies(nodes.size(), precision.zero()));
        for (int at = 0; at < nodes.size(); at++) {
            progress.check();
            for (int other = 0; other < nodes.size(); other++) {
                if (other != at) {
                    T term = factors.get(at)
                            .times(slopes.get(at).over(slopes.get(other)).value())
                            .over(nodes.get(at).minus(nodes.get(other)));
                    weights.set(other, weights.get(other).plus(term));
                    weights.set(at, weights.get(at).minus(term));
                }
            }
        }
        return weights;
    }

    /** Carries masses at some points over to the nodes, so that sums of polynomials below degree n stay as they were. */
    public final class Sampled {
        private final List<T> points;
        private final List<Scaled<T>> heights = new ArrayList<>();

        private Sampled(List<T> points, Progress progress) {
            this.points = List.copyOf(points);
            for (T point : points) {
                progress.check();
                heights.add(product(nodes, -1, point));
            }
        }

        /** Each mass times the node polynomial at its point. */
        public List<Scaled<T>> terms(List<Scaled<T>> masses) {
            return IntStream.range(0, points.size())
                    .mapToObj(point -> heights.get(point).times(masses.get(point)))
                    .toList();
        }

        /** The sum of each Lagrange polynomial against the masses. */
        public List<Sum<T>> sums(List<Scaled<T>> masses, Progress progress) {
            List<Scaled<T>> terms = terms(masses);
            Scaled<T> unit = Scaled.unitOf(terms);
            List<T> shares = terms.stream().map(term -> term.over(unit).value()).toList();
            List<Sum<T>> sums = new ArrayList<>();
            for (int node = 0; node < nodes.size(); node++) {
                progress.report((double) node / nodes.size());
                T own = precision.zero();
                T sum = own;
                T size = own;
                for (int point = 0; point < points.size(); point++) {
                    T gap = points.get(point).minus(nodes.get(node));
                    if (gap.isZero()) {
                        own = own.plus(masses.get(point).value());
                    } else {
                        T term = shares.get(point).over(gap);
                        sum = sum.plus(term);
                        size = size.plus(term.abs());
                    }
                }
                Scaled<T> scale = unit.over(slopes.get(node));
                sums.add(new Sum<>(
                        scale.times(sum).value().plus(own),
                        scale.abs().times(size).value().plus(own.abs())));
            }
            return sums;
        }
    }
}
