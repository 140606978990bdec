package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.rule.Rule;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Large Gauss-Legendre rules without iteration, from the expansion of a node's angle in powers of 1/(n + 1/2)²
 * (Tricomi 1950, carried to the fourth power). It holds away from the ends; the outermost nodes come from a
 * {@link March}. One half of the rule is stored, and the other is its mirror image.
 *
 * <p>The work is cut into loops that are short enough for the compiler to vectorise, with polynomials for sine and
 * cosine. The angle is measured from the nearer axis, so that nodes near 0 and weights near the ends keep their digits.
 */
final class LegendreExpansion {
    static final int LEAST_SIZE = 100;

    private static final int OUTER_NODES = 29;
    private static final int END_SERIES_TERMS = 25;
    private static final int BLOCK = 512;
    private static final int NODES_PER_TASK = 64 * BLOCK;
    private static final double[] RAMP =
            IntStream.range(0, BLOCK).asDoubleStream().toArray();

    private final int n;

    /** The positive nodes from the greatest down, and then 0 if n is odd. */
    private final double[] nodes;

    private final double[] weights;

    /** The unit that the first guesses of the angles are multiples of. */
    private final DoubleDouble unit;

    /** The correction of an angle is an odd polynomial in its cotangent, with these coefficients. */
    private final double[] correction;

    LegendreExpansion(int n) {
        this.n = n;
        nodes = new double[(n + 1) / 2];
        weights = new double[nodes.length];
        unit = Precision.DOUBLE_DOUBLE.pi().over(4.0 * n + 2);
        double small = 1 / ((n + 0.5) * (n + 0.5));
        double second = -small * small / 384;
        double third = small * small * small / 15_360;
        double fourth = -small * small * small * small / 3_440_640;
        correction = new double[] {
            small / 8 + 33 * second + 2595 * third + 2_407_755 * fourth,
            31 * second + 6350 * third + 10_808_595 * fourth,
            3779 * third + 14_682_157 * fourth,
            6_277_237 * fourth
        };
    }

    Rule rule(Progress progress) {
        int count = (nodes.length + NODES_PER_TASK - 1) / NODES_PER_TASK;
        AtomicInteger done = new AtomicInteger();
        (count > 1 ? IntStream.range(0, count).parallel() : IntStream.of(0)).forEach(task -> {
            expand(Math.max(task * NODES_PER_TASK, OUTER_NODES), Math.min((task + 1) * NODES_PER_TASK, nodes.length));
            progress.report((double) done.incrementAndGet() / count);
        });
        marchOuterNodes();
        return Rule.with(Numbers.mirrored(n, nodes, true), Numbers.mirrored(n, weights, false))
                .degree(2 * n - 1)
                .build();
    }

    /** Starts between the last node and 1, where the hypergeometric series of the polynomial converges at once. */
    private void marchOuterNodes() {
        DoubleDouble one = DoubleDouble.of(1);
        Equation<DoubleDouble> equation = new Equation<>(n, one, one, true);
        double distance = Math.scalb(1.0, -Math.getExponent((double) n * n));
        DoubleDouble term = one;
        DoubleDouble value = one;
        DoubleDouble rise = DoubleDouble.of(0);
        for (int j = 1; j <= END_SERIES_TERMS; j++) {
            term = term.times(-(n - j + 1.0) * (n + j) * distance).over(2.0 * j * j);
            value = value.plus(term);
            rise = rise.minus(term.times(j));
        }
        QuickWalker walker = new QuickWalker(equation);
        walker.place(equation.fromRight(distance), value, rise.over(distance));
        March<DoubleDouble> march = new March<>(walker, -1, 0);
        for (int index = 0; index < OUTER_NODES; index++) {
            Walker.Zero<DoubleDouble> zero = march.next();
            nodes[index] = one.minus(zero.point().right()).high();
            weights[index] = 2 * zero.weight().value().high();
        }
    }

    private void expand(int from, int to) {
        Block block = new Block(Math.min(BLOCK, to - from));
        int diagonal = n / 4;
        for (int start = from; start < to; ) {
            boolean outer = start < diagonal;
            int size = Math.min(BLOCK, (outer ? Math.min(diagonal, to) : to) - start);
            block.fill(start, size, outer);
            start += size;
        }
    }

    /** The working arrays of some neighbouring nodes. The sine is angle + sineTail, and the cosine 1 + cosineTail. */
    private final class Block {
        private final double[] angle;
        private final double[] offset;
        private final double[] sineTail;
        private final double[] cosineTail;
        private final double[] squaredCotangent;
        private final double[] weight;
        private final double[] sine;
        private final double[] cosine;

        Block(int capacity) {
            angle = new double[capacity];
            offset = new double[capacity];
            sineTail = new double[capacity];
            cosineTail = new double[capacity];
            squaredCotangent = new double[capacity];
            weight = new double[capacity];
            sine = new double[capacity];
            cosine = new double[capacity];
        }

        /** For outer nodes the angle is measured from the x axis, and for inner ones from the y axis. */
        void fill(int start, int size, boolean outer) {
            guess(outer ? 4.0 * start + 3 : 2.0 * n - 4.0 * start - 2, outer ? 4 : -4, size);
            sines(size);
            cosines(size);
            correct(outer ? cosine : sine, outer ? sine : cosine, outer ? 1 : -1, size);
            turn(size);
            System.arraycopy(outer ? cosine : sine, 0, nodes, start, size);
            weigh(outer ? sine : cosine, size);
            System.arraycopy(weight, 0, weights, start, size);
        }

        private void guess(double first, double stride, int size) {
            double high = unit.high();
            double low = unit.low();
            for (int i = 0; i < size; i++) {
                double multiple = Math.fma(RAMP[i], stride, first);
                double rounded = multiple * high;
                angle[i] = rounded;
                offset[i] = Math.fma(multiple, low, Math.fma(multiple, high, -rounded));
            }
        }

        private void sines(int size) {
            for (int i = 0; i < size; i++) {
                double x = angle[i];
                double z = x * x;
                double series = Math.fma(z, 1 / 355_687_428_096_000.0, -1 / 1_307_674_368_000.0);
                series = Math.fma(z, Math.fma(z, series, 1 / 6_227_020_800.0), -1 / 39_916_800.0);
                series = Math.fma(z, Math.fma(z, series, 1 / 362_880.0), -1 / 5040.0);
                double tail = x * z * Math.fma(z, Math.fma(z, series, 1 / 120.0), -1 / 6.0);
                sineTail[i] = tail;
                sine[i] = x + tail;
            }
        }

        private void cosines(int size) {
            for (int i = 0; i < size; i++) {
                double x = angle[i];
                double z = x * x;
                double series = Math.fma(z, 1 / 20_922_789_888_000.0, -1 / 87_178_291_200.0);
                series = Math.fma(z, Math.fma(z, series, 1 / 479_001_600.0), -1 / 3_628_800.0);
                series = Math.fma(z, Math.fma(z, series, 1 / 40_320.0), -1 / 720.0);
                double tail = Math.fma(-0.5 * x, x, z * z * Math.fma(z, series, 1 / 24.0));
                cosineTail[i] = tail;
                cosine[i] = 1 + tail;
            }
        }

        private void correct(double[] along, double[] across, double sign, int size) {
            double first = sign * correction[0];
            double third = sign * correction[1];
            double fifth = sign * correction[2];
            double seventh = sign * correction[3];
            for (int i = 0; i < size; i++) {
                double c = along[i] / across[i];
                double z = c * c;
                squaredCotangent[i] = z;
                offset[i] = Math.fma(c, Math.fma(z, Math.fma(z, Math.fma(z, seventh, fifth), third), first), offset[i]);
            }
        }

        /** Adds the offset to the angle by the addition formulas; the rounded sum would have lost its digits. */
        private void turn(int size) {
            for (int i = 0; i < size; i++) {
                double small = offset[i];
                double rise = small * Math.fma(small * small, -1 / 6.0, 1);
                sineTail[i] += Math.fma(cosine[i], rise, -0.5 * small * small * sine[i]);
            }
            for (int i = 0; i < size; i++) {
                double small = offset[i];
                double fall = small * Math.fma(small * small, 1 / 6.0, -1);
                cosine[i] = 1 + (cosineTail[i] + Math.fma(sine[i], fall, -0.5 * small * small * cosine[i]));
            }
            for (int i = 0; i < size; i++) {
                sine[i] = angle[i] + sineTail[i];
            }
        }

        /** A weight is the height of the node on the unit circle times the spacing of the angles there. */
        private void weigh(double[] height, int size) {
            double spacing = 4 * unit.high();
            double spacingLow = 4 * unit.low();
            double first = -spacing * correction[0];
            double third = -3 * spacing * correction[1];
            double fifth = -5 * spacing * correction[2];
            double seventh = -7 * spacing * correction[3];
            for (int i = 0; i < size; i++) {
                double z = squaredCotangent[i];
                double change = Math.fma(
                        1 + z, Math.fma(z, Math.fma(z, Math.fma(z, seventh, fifth), third), first), spacingLow);
                weight[i] = Math.fma(height[i], spacing, height[i] * change);
            }
        }
    }
}
