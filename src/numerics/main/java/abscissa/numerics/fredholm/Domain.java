package abscissa.numerics.fredholm;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where an integral equation lives, with its weight and its Gauss rules (Milovanović 2013, section 7). */
public sealed interface Domain {
    /** The number of variables, 1 or 2. */
    int dimension();

    /** The rule with n nodes in each variable. */
    Mesh mesh(int n, Precision<?> precision, Progress progress);

    /** The support of a measure, bounded or not. */
    static Line of(Measure measure) {
        return new Line(measure, Exact.ZERO, Exact.ZERO);
    }

    /**
     * The support of a measure, with solutions measured against (b - x)^gamma (x - a)^delta. That changes the condition
     * number, and nothing else.
     */
    record Line(Measure measure, Exact gamma, Exact delta) implements Domain {
        public Line {
            if (!gamma.isFinite() || !delta.isFinite()) {
                throw new Refusal("The exponents of the space must be finite.");
            }
            if ((gamma.signum() != 0 || delta.signum() != 0)
                    && measure.hull().filter(Interval::isBounded).isEmpty()) {
                throw new Refusal("A weighted space needs a measure on a finite interval.");
            }
        }

        @Override
        public int dimension() {
            return 1;
        }

        /** Whether it is a Jacobi weight for which the condition number need not stay bounded as n grows. */
        public boolean leavesTheStableRange() {
            return measure instanceof Jacobi jacobi
                    && !(isStable(gamma, jacobi.alpha()) && isStable(delta, jacobi.beta()));
        }

        private static boolean isStable(Exact exponent, Exact ofWeight) {
            return exponent.signum() >= 0 && exponent.compareTo(ofWeight.plus(Exact.ONE)) < 0;
        }

        @Override
        public Mesh mesh(int n, Precision<?> precision, Progress progress) {
            Rule rule = Gauss.family().rule(measure, n, precision, progress);
            boolean plain = gamma.signum() == 0 && delta.signum() == 0;
            return new Mesh(
                    List.of(rule.nodes()),
                    rule.weights(),
                    plain ? Numbers.of(n, row -> 1) : scales(rule.nodes(), precision));
        }

        private <T extends Real<T>> Numbers scales(Numbers nodes, Precision<T> precision) {
            Interval hull = measure.hull().orElseThrow();
            T from = hull.from().in(precision);
            T to = hull.to().in(precision);
            List<T> scales = nodes.toList(precision).stream()
                    .map(x -> to.minus(x)
                            .pow(gamma.in(precision))
                            .times(x.minus(from).pow(delta.in(precision))))
                    .toList();
            if (scales.stream().anyMatch(scale -> scale.signum() <= 0 || !scale.isFinite())) {
                throw new Refusal("The weight of the space is 0 or not finite at a node.").about("space");
            }
            return Numbers.of(scales);
        }
    }

    /** The product of two measures. The index of the first runs slowest. */
    record Square(Measure first, Measure second) implements Domain {
        @Override
        public int dimension() {
            return 2;
        }

        @Override
        public Mesh mesh(int n, Precision<?> precision, Progress progress) {
            return product(n, precision, progress);
        }

        private <T extends Real<T>> Mesh product(int n, Precision<T> precision, Progress progress) {
            Rule slow = Gauss.family().rule(first, n, precision, progress.part(0, 0.5));
            Rule fast = Gauss.family().rule(second, n, precision, progress.part(0.5, 1));
            return new Mesh(
                    List.of(
                            listed(n * n, node -> slow.nodes().get(node / n, precision)),
                            listed(n * n, node -> fast.nodes().get(node % n, precision))),
                    listed(
                            n * n,
                            node -> slow.weights()
                                    .get(node / n, precision)
                                    .times(fast.weights().get(node % n, precision))),
                    Numbers.of(n * n, node -> 1));
        }
    }

    /** The triangle x1, x2 ≥ 0, x1 + x2 ≤ 1 with the weight x1^(p-1) x2^(q-1) (x1 + x2)^a (1 - x1 - x2)^b. */
    record Triangle(Exact p, Exact q, Exact a, Exact b) implements Domain {
        public Triangle {
            if (!Stream.of(p, q, a, b).allMatch(Exact::isFinite)) {
                throw new Refusal("p, q, a and b of the triangle must be finite.");
            }
            if (p.signum() <= 0
                    || q.signum() <= 0
                    || p.plus(q).compareTo(a.negate()) <= 0
                    || b.compareTo(Exact.of(-1)) <= 0) {
                throw new Refusal(
                        "The triangle's weight is integrable only if p, q and p + q + a are positive and b is greater than -1.");
            }
        }

        /** The triangle with the weight 1. */
        public static Triangle plain() {
            return new Triangle(Exact.ONE, Exact.ONE, Exact.ZERO, Exact.ZERO);
        }

        @Override
        public int dimension() {
            return 2;
        }

        /** A square is folded onto it: one variable is the sum x1 + x2, the other the share of x1 in that. */
        @Override
        public Mesh mesh(int n, Precision<?> precision, Progress progress) {
            Exact power = p.plus(q).plus(a).minus(Exact.ONE);
            Square square = new Square(Jacobi.of(b, power), Jacobi.of(q.minus(Exact.ONE), p.minus(Exact.ONE)));
            // Next to a corner, 1 + u cancels.
            Precision<?> working = precision.guarded();
            return folded(
                    square.mesh(n, working, progress),
                    power.plus(p).plus(q).plus(b),
                    Precision.ofDigits(working.digits()),
                    precision);
        }

        private static Mesh folded(Mesh square, Exact halvings, Precision<BigReal> working, Precision<?> precision) {
            BigReal factor = working.of(2).pow(halvings.in(working).negate());
            List<BigReal> u = square.coordinates().get(0).toList(working);
            List<BigReal> t = square.coordinates().get(1).toList(working);
            return new Mesh(
                    List.of(
                            listed(
                                    u.size(),
                                    node -> precision.of(u.get(node)
                                            .plus(1)
                                            .times(t.get(node).plus(1))
                                            .scalb(-2))),
                            listed(
                                    u.size(),
                                    node -> precision.of(u.get(node)
                                            .plus(1)
                                            .times(t.get(node).minus(1))
                                            .scalb(-2)
                                            .negate()))),
                    listed(
                            u.size(),
                            node -> precision.of(
                                    square.weights().get(node, working).times(factor))),
                    square.scales());
        }
    }

    private static Numbers listed(int size, IntFunction<Real<?>> entry) {
        return Numbers.of(IntStream.range(0, size).mapToObj(entry).toList());
    }
}
