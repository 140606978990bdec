package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Nodes on [-1, 1] with the Filon weights that they give to F = f exp(iωx). A rule is exponentially fitted when these
 * are real (Milovanović, Cvetković and Stanić 2007).
 *
 * @param <T> the kind of real
 * @param products for each node, the product of its distances from the others
 */
record FittedNodes<T extends Real<T>>(
        T omega, List<T> nodes, List<Complex<T>> weights, List<T> products, List<Complex<T>> waves) {
    private static final int MOST_STEPS = 16;

    /** The integrals of the powers times the wave. */
    static <T extends Real<T>> List<Complex<T>> moments(T omega, int count) {
        List<Complex<T>> mixed = new ArrayList<>(Waves.legendreMoments(omega, count));
        List<Complex<T>> moments = new ArrayList<>();
        while (!mixed.isEmpty()) {
            moments.add(mixed.get(0));
            List<Complex<T>> before = mixed;
            mixed = IntStream.range(0, before.size() - 1)
                    .mapToObj(k -> before.get(k + 1)
                            .times(k + 1)
                            .plus(before.get(Math.max(0, k - 1)).times(k))
                            .over(2 * k + 1))
                    .toList();
        }
        return moments;
    }

    static <T extends Real<T>> FittedNodes<T> of(T omega, List<T> nodes, List<Complex<T>> moments) {
        Precision<T> precision = omega.arithmetic();
        List<T> polynomial = new ArrayList<>(List.of(precision.one()));
        for (T node : nodes) {
            polynomial.add(0, precision.zero());
            for (int k = 0; k + 1 < polynomial.size(); k++) {
                polynomial.set(k, polynomial.get(k).minus(node.times(polynomial.get(k + 1))));
            }
        }
        List<Complex<T>> waves =
                nodes.stream().map(x -> Waves.turn(omega.times(x))).toList();
        List<Complex<T>> weights = new ArrayList<>();
        List<T> products = new ArrayList<>();
        for (int j = 0; j < nodes.size(); j++) {
            T coefficient = precision.zero();
            T product = precision.one();
            Complex<T> integral = Complex.of(coefficient);
            for (int k = nodes.size() - 1; k >= 0; k--) {
                coefficient = coefficient.times(nodes.get(j)).plus(polynomial.get(k + 1));
                integral = integral.plus(moments.get(k).times(coefficient));
                product = k == j ? product : product.times(nodes.get(j).minus(nodes.get(k)));
            }
            products.add(product);
            weights.add(integral.times(waves.get(j).conjugate()).times(product.reciprocal()));
        }
        return new FittedNodes<>(omega, nodes, weights, products, waves);
    }

    /**
     * Newton's method on the imaginary parts of the weights.
     *
     * @param symmetric whether to move mirror images together, which leaves the middle weight free to vanish
     * @param reach the longest step that is trusted
     * @param digits those of the last step, after which the nodes have twice as many
     * @return empty if it does not converge
     */
    static <T extends Real<T>> Optional<List<T>> solved(
            T omega, List<T> start, boolean symmetric, double reach, double digits, Progress progress) {
        List<Complex<T>> moments = moments(omega, start.size());
        List<T> nodes = new ArrayList<>(start);
        int first = symmetric ? (nodes.size() + 1) / 2 : 0;
        for (int iteration = 0; iteration < MOST_STEPS && first < nodes.size(); iteration++) {
            FittedNodes<T> now = of(omega, nodes, moments);
            List<List<Complex<T>>> rows = IntStream.range(first, nodes.size())
                    .mapToObj(j -> now.row(j, first))
                    .toList();
            Elimination<T> elimination = new Elimination<>(rows, Double.POSITIVE_INFINITY, progress);
            List<Complex<T>> steps = elimination.solution();
            double size = steps.stream().mapToDouble(Complex::log10Size).max().orElseThrow();
            if (elimination.isSingular() || !(size < Math.log10(reach))) {
                return Optional.empty();
            }
            for (int j = first; j < nodes.size(); j++) {
                nodes.set(j, nodes.get(j).minus(steps.get(j - first).re()));
                if (symmetric) {
                    nodes.set(nodes.size() - 1 - j, nodes.get(j).negate());
                }
            }
            if (size < -digits) {
                return Optional.of(nodes);
            }
        }
        return first == nodes.size() ? Optional.of(nodes) : Optional.empty();
    }

    /** The derivatives of one weight's imaginary part by the nodes from {@code first} on, and last that part. */
    private List<Complex<T>> row(int j, int first) {
        List<Complex<T>> row = new ArrayList<>();
        for (int k = first; k < nodes.size(); k++) {
            row.add(Complex.of(first == 0 ? slope(j, k) : slope(j, k).minus(slope(j, nodes.size() - 1 - k))));
        }
        row.add(Complex.of(weights.get(j).im()));
        return row;
    }

    /**
     * The derivative as it would be with real weights. This makes the step that of Newton's method on the conditions of
     * exactness themselves, whose reach does not shrink with ω.
     */
    private T slope(int j, int k) {
        if (j != k) {
            T factor = products.get(k).over(products.get(j).times(nodes.get(j).minus(nodes.get(k))));
            return waves.get(k)
                    .times(waves.get(j).conjugate())
                    .im()
                    .times(weights.get(k).re())
                    .times(factor);
        }
        return weights.get(j).re().times(omega).negate();
    }
}
