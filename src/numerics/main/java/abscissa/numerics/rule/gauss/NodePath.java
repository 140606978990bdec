package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Follows the free nodes from the Gauss nodes to the zeros of a σ-orthogonal polynomial, in doubles. They minimise
 * ∫ ∏ |x - τ[i]|^(2 + 2θσ[i]) dλ as θ goes from 0 to 1. At a stationary point the Hessian is diagonal and positive, so
 * the path has no turning points and a Newton step needs no linear solve. A step costs O(n) for each point.
 *
 * <p>Nodes are pairs of doubles, because a node can come far closer to a heavy point mass than one rounding.
 */
final class NodePath {
    private static final int MOST_CORRECTIONS = 12;
    private static final int MOST_STRIDES = 4000;
    private static final double LEAST_STRIDE = 1e-12;
    private static final double ON_THE_WAY = 1e-4;
    private static final double AT_THE_END = 1e-9;

    /** Stands for a distance of 0. Its square is a double. */
    private static final double LEAST_GAP = 1e-140;

    private final double[] points;
    private final double[] logMasses;
    private final int[] sigma;
    private final Progress progress;

    private NodePath(double[] points, double[] logMasses, int[] sigma, Progress progress) {
        this.points = points;
        this.logMasses = logMasses;
        this.sigma = sigma;
        this.progress = progress;
    }

    /** The nodes to about 15 digits, from the Gauss nodes of the masses. */
    static <T extends Real<T>> List<T> follow(Masses<T> masses, List<T> start, List<Integer> sigma, Progress progress) {
        T origin = masses.origin();
        T width = masses.width();
        List<T> standard = masses.standardised().points();
        NodePath path = new NodePath(
                standard.stream().mapToDouble(T::doubleValue).toArray(),
                masses.masses().stream()
                        .mapToDouble(mass -> mass.log2Abs() * Math.log(2))
                        .toArray(),
                sigma.stream().mapToInt(Integer::intValue).toArray(),
                progress);
        DoubleDouble[] nodes = new DoubleDouble[start.size()];
        for (int i = 0; i < nodes.length; i++) {
            T node = start.get(i).minus(origin).over(width);
            int anchor = path.nearest(node.doubleValue());
            nodes[i] = DoubleDouble.of(path.points[anchor])
                    .plus(node.minus(standard.get(anchor)).doubleValue());
        }
        List<T> ends = new ArrayList<>();
        for (DoubleDouble node : path.follow(nodes)) {
            int anchor = path.nearest(node.high());
            ends.add(masses.points().get(anchor).minus(width.times(gap(path.points[anchor], node))));
        }
        return ends;
    }

    private int nearest(double x) {
        int found = Arrays.binarySearch(points, x);
        int above = Math.min(found < 0 ? -found - 1 : found, points.length - 1);
        return above > 0 && x - points[above - 1] < points[above] - x ? above - 1 : above;
    }

    private DoubleDouble[] follow(DoubleDouble[] start) {
        DoubleDouble[] nodes = start;
        double[] velocity = new double[nodes.length];
        double reached = 0;
        double stride = 1;
        for (int attempt = 0; attempt < MOST_STRIDES && stride > LEAST_STRIDE; attempt++) {
            progress.report(reached);
            double next = Math.min(1, reached + stride);
            stride = next - reached;
            DoubleDouble[] trial = new DoubleDouble[nodes.length];
            for (int i = 0; i < nodes.length; i++) {
                trial[i] = nodes[i].plus(stride * velocity[i]);
            }
            if (!correct(trial, next)) {
                stride /= 2;
                continue;
            }
            if (next == 1) {
                return trial;
            }
            for (int i = 0; i < nodes.length; i++) {
                velocity[i] = trial[i].minus(nodes[i]).doubleValue() / stride;
            }
            nodes = trial;
            reached = next;
            stride *= 2;
        }
        throw new Refusal("Newton's method does not converge to the multiple nodes: the measure's scales lie too far"
                + " apart. Lower n or the multiplicities, or take the rule gauss.");
    }

    /** Moves the nodes onto the path. They are never sorted: a swap would lead to the rule of a permuted sigma. */
    private boolean correct(DoubleDouble[] nodes, double theta) {
        for (int count = 0; count < MOST_CORRECTIONS && inOrder(nodes); count++) {
            if (step(nodes, theta) < (theta == 1 ? AT_THE_END : ON_THE_WAY)) {
                if (theta == 1) {
                    step(nodes, theta);
                }
                return inOrder(nodes);
            }
        }
        return false;
    }

    private boolean inOrder(DoubleDouble[] nodes) {
        for (int i = 1; i < nodes.length; i++) {
            if (!nodes[i - 1].isLessThan(nodes[i])) {
                return false;
            }
        }
        return nodes[0].high() >= points[0] && nodes[nodes.length - 1].high() <= points[points.length - 1];
    }

    /** One Newton step for all nodes. Returns the largest move, over the node's mean distance from what pulls it. */
    private double step(DoubleDouble[] nodes, double theta) {
        progress.check();
        double[] terms = terms(nodes, theta);
        double largest = 0;
        for (int i = 0; i < nodes.length; i++) {
            double pull = 0;
            double pulls = 0;
            double stiffness = 0;
            for (int j = 0; j < points.length; j++) {
                double inverse = 1 / gap(points[j], nodes[i]);
                double share = terms[j] * inverse;
                pull += share;
                pulls += Math.abs(share);
                stiffness += share * inverse;
            }
            pull /= 1 + 2 * theta * sigma[i];
            nodes[i] = nodes[i].plus(pull / stiffness);
            largest = Math.max(largest, Math.abs(pull) / pulls);
        }
        return largest;
    }

    /** The terms of the sum that is minimised, over the largest of them. */
    private double[] terms(DoubleDouble[] nodes, double theta) {
        double[] terms = new double[points.length];
        double largest = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < points.length; j++) {
            double logarithm = logMasses[j];
            double run = 1;
            for (int i = 0; i < nodes.length; i++) {
                run *= Math.abs(gap(points[j], nodes[i]));
                if (i + 1 == nodes.length || sigma[i + 1] != sigma[i] || run < LEAST_GAP) {
                    logarithm += (2 + 2 * theta * sigma[i]) * Math.log(run);
                    run = 1;
                }
            }
            terms[j] = logarithm;
            largest = Math.max(largest, logarithm);
        }
        for (int j = 0; j < points.length; j++) {
            terms[j] = Math.exp(terms[j] - largest);
        }
        return terms;
    }

    private static double gap(double point, DoubleDouble node) {
        double gap = point - node.high() - node.low();
        return Math.abs(gap) < LEAST_GAP ? LEAST_GAP : gap;
    }
}
