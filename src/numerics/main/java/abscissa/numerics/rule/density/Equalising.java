package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.search.Roots;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Adds nodes to fixed ones so that the density times the node polynomial has the least maximum. This is Remez's
 * algorithm in barycentric form: it needs no coefficients, and a sweep costs O(n²).
 *
 * @param <T> the kind of real
 */
record Equalising<T extends Real<T>>(Landscape<T> landscape, List<T> fixed, Progress progress) {
    private static final int MOST_SWEEPS = 200;

    /** A new node nearer than this share of the support to an old one would repeat it. */
    private static final double SAME_NODE = 1e-8;

    /** The new nodes, rising. */
    List<T> add(int count) {
        T one = landscape.precision().one();
        int digits = landscape.precision().digits();
        List<Landscape.Peak<T>> reference = Leja.reference(landscape, fixed, count + 1, progress);
        NodeProduct<T> old = new NodeProduct<>(fixed, one);
        double earlier = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            List<T> points = reference.stream().map(Landscape.Peak::place).toList();
            Shares<T> shares = Shares.of(
                    new NodeProduct<>(points, one),
                    reference.stream().map(old::sizeAt).toList());
            List<T> free = IntStream.range(0, count)
                    .mapToObj(gap -> nodeIn(gap, points, shares.parts()))
                    .toList();
            NodeProduct<T> product = new NodeProduct<>(
                    Stream.concat(fixed.stream(), free.stream()).toList(), one);
            List<List<Hump<T>>> gaps = byGap(landscape.humps(product, product.nodes(), progress), free);
            for (int gap = 0; gap <= count; gap++) {
                if (!gaps.get(gap).isEmpty()) {
                    reference.set(gap, highest(landscape.contenders(gaps.get(gap), progress), product));
                }
            }
            // The optimum lies between the levelled size, which is the reciprocal of the total, and the highest peak.
            Scaled<T> level = reference.stream()
                    .map(product::sizeAt)
                    .reduce(Digits::greater)
                    .orElseThrow();
            double excess = level.times(shares.total()).value().minus(1).log10Abs();
            if (excess < 2 - digits || excess < -0.6 * digits && excess > earlier - 1) {
                free.forEach(this::requireNew);
                return free;
            }
            earlier = excess;
        }
        throw new Refusal("The ripples do not level out within the limit of " + MOST_SWEEPS + " sweeps.");
    }

    /** The humps in each gap between rising nodes, and in the two outside them. */
    static <T extends Real<T>> List<List<Hump<T>>> byGap(List<Hump<T>> humps, List<T> nodes) {
        List<List<Hump<T>>> gaps = Stream.<List<Hump<T>>>generate(ArrayList::new)
                .limit(nodes.size() + 1)
                .toList();
        int gap = 0;
        for (Hump<T> hump : humps) {
            while (gap < nodes.size() && !nodes.get(gap).isGreaterThan(hump.from())) {
                gap++;
            }
            gaps.get(gap).add(hump);
        }
        return gaps;
    }

    static <T extends Real<T>> Landscape.Peak<T> highest(List<Landscape.Peak<T>> peaks, NodeProduct<T> product) {
        return peaks.stream()
                .reduce((best, other) -> {
                    Scaled<T> size = product.sizeAt(best);
                    return Digits.greater(size, product.sizeAt(other)) == size ? best : other;
                })
                .orElseThrow();
    }

    /** The root of Σ share_j / (x - z_j) in a gap, with the poles at the gap's ends multiplied away. */
    private T nodeIn(int gap, List<T> points, List<T> shares) {
        progress.check();
        T left = points.get(gap);
        T right = points.get(gap + 1);
        UnaryOperator<T> balance = x -> {
            T rest = x.arithmetic().zero();
            for (int index = 0; index < points.size(); index++) {
                if (index != gap && index != gap + 1) {
                    rest = rest.plus(shares.get(index).over(x.minus(points.get(index))));
                }
            }
            T behind = x.minus(left);
            return shares.get(gap)
                    .plus(rest.times(behind))
                    .times(right.minus(x))
                    .minus(shares.get(gap + 1).times(behind));
        };
        T width = right.minus(left);
        return Roots.between(
                balance,
                new Roots.Sample<>(left, shares.get(gap).times(width)),
                new Roots.Sample<>(right, shares.get(gap + 1).times(width).negate()),
                left.arithmetic().digits());
    }

    private void requireNew(T node) {
        double near = SAME_NODE
                * landscape.profile().to().minus(landscape.profile().from()).doubleValue();
        if (fixed.stream().anyMatch(old -> old.minus(node).magnitude() < near)) {
            double place = node.magnitude() < near ? 0 : node.doubleValue();
            throw new Refusal("The best new node would coincide with the old one at " + Digits.text(place)
                    + ": the highest ripples are equal already. Try another step, or leja.");
        }
    }
}
