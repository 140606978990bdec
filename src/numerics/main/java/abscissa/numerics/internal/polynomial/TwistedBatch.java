package abscissa.numerics.internal.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.internal.Roundoff;
import abscissa.numerics.internal.arithmetic.Scaled;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * {@link Twisted} in double-double for neighbouring nodes together. They share one twist, at first the last row, which
 * serves all nodes of most measures. Those whose eigenvectors are too small there try again with the best twist of the
 * middle one among them, and so on.
 */
final class TwistedBatch {
    private static final int MOST_PASSES = 5;
    private static final int ROWS_BETWEEN_RESCALINGS = 8;
    private static final int ROWS_BETWEEN_CHECKS = 1024;

    /** A correction of this size is the rounding of double-double. */
    private static final double NOISE = 0x1p-100;

    private static final double WEIGHT_TOLERANCE = 1e-18;

    /** A larger norm means that the eigenvector is too small at the twist to be trusted. */
    private static final double LARGEST_NORM = 1e18;

    private static final double LARGE = 0x1p200;

    private final Tridiagonal matrix;
    private final double[] starts;
    private final double tolerance;
    private final Progress progress;
    private final Map<Integer, Pass> settled = new HashMap<>();

    /** A node after a correction, and the weight before it, over the mass. */
    record Pass(DoubleDouble node, double correction, Scaled<DoubleDouble> share) {}

    /** A batch that will give so many digits of the gaps between the starts, or as many as double-double has. */
    TwistedBatch(Tridiagonal matrix, double[] starts, int digits, Progress progress) {
        this.matrix = matrix;
        this.starts = starts;
        this.progress = progress;
        tolerance = StrictMath.pow(10, -digits - 2);
    }

    /** The distance from a start to its nearest neighbour. */
    static double gap(double[] starts, int index) {
        int left = Math.max(index, 1);
        int right = Math.min(index + 1, starts.length - 1);
        return Math.min(starts[left] - starts[left - 1], starts[right] - starts[right - 1]);
    }

    /** The last passes of those nodes that settle, by their indices. */
    Map<Integer, Pass> refine(int from, int to) {
        retry(attempt(IntStream.range(from, to).toArray(), matrix.size() - 1));
        return settled;
    }

    private void retry(int[] indices) {
        if (indices.length > 0) {
            int middle = indices[indices.length / 2];
            int[] failed = attempt(indices, matrix.bestTwist(starts[middle]));
            retry(Arrays.stream(failed).filter(index -> index < middle).toArray());
            retry(Arrays.stream(failed).filter(index -> index > middle).toArray());
        }
    }

    /** Settles the nodes that this twist serves, and gives the others. */
    private int[] attempt(int[] indices, int twist) {
        int[] active = indices.clone();
        Pass[] passes = new Pass[active.length];
        int count = active.length;
        for (int round = 0; round < MOST_PASSES && count > 0; round++) {
            double[] x = new double[count];
            double[] xLow = new double[count];
            for (int lane = 0; lane < count; lane++) {
                x[lane] =
                        round == 0 ? starts[active[lane]] : passes[lane].node().high();
                xLow[lane] = round == 0 ? 0 : passes[lane].node().low();
            }
            Sweep above = new Sweep(x, xLow, 0, twist);
            Sweep below = new Sweep(x, xLow, matrix.size() - 1, twist);
            int kept = 0;
            for (int lane = 0; lane < count; lane++) {
                int index = active[lane];
                Optional<Pass> pass = join(above, below, lane, twist)
                        .filter(found -> 4 * Math.abs(found.node().high() - starts[index]) < gap(starts, index));
                if (pass.isPresent() && round > 0 && isSettled(passes[lane], pass.get(), gap(starts, index))) {
                    settled.put(index, pass.get());
                } else if (pass.isPresent()) {
                    passes[kept] = pass.get();
                    active[kept++] = index;
                }
            }
            count = kept;
        }
        return Arrays.stream(indices)
                .filter(index -> !settled.containsKey(index))
                .toArray();
    }

    /** The change of the weight under the last correction tells what the present one would still change. */
    private boolean isSettled(Pass earlier, Pass later, double gap) {
        double correction = Math.abs(later.correction());
        double drift = later.share().over(earlier.share()).value().minus(1).magnitude();
        return correction <= Math.max(tolerance * gap, NOISE)
                && drift * correction <= WEIGHT_TOLERANCE * Math.abs(earlier.correction());
    }

    private Optional<Pass> join(Sweep above, Sweep below, int lane, int twist) {
        DoubleDouble x = DoubleDouble.of(above.x[lane], above.xLow[lane]);
        DoubleDouble diagonal =
                DoubleDouble.of(matrix.alpha()[twist], matrix.alphaLow()[twist]).minus(x);
        DoubleDouble residual = DoubleDouble.of(above.pivot[lane], above.pivotLow[lane])
                .plus(DoubleDouble.of(below.pivot[lane], below.pivotLow[lane]).minus(diagonal));
        DoubleDouble norm = DoubleDouble.of(above.norm[lane], above.normLow[lane])
                .plus(DoubleDouble.of(below.norm[lane], below.normLow[lane]).minus(1));
        DoubleDouble share =
                DoubleDouble.of(above.first[lane], above.firstLow[lane]).over(norm);
        if (!(norm.high() < LARGEST_NORM && share.isFinite() && share.high() > 0)) {
            return Optional.empty();
        }
        DoubleDouble correction = residual.over(norm);
        return Optional.of(new Pass(x.plus(correction), correction.high(), Scaled.of(share, above.exponent[lane])));
    }

    /**
     * The elimination from one end to the twist, for many x. The squared norm of the vector so far and its squared
     * first component are relative to its latest component. The loops are kept short so that they are vectorised.
     */
    private final class Sweep {
        private final double[] x;
        private final double[] xLow;
        private final double[] pivot;
        private final double[] pivotLow;
        private final double[] ratio;
        private final double[] ratioLow;
        private final double[] norm;
        private final double[] normLow;
        private final double[] first;
        private final double[] firstLow;
        private final int[] exponent;

        Sweep(double[] x, double[] xLow, int from, int twist) {
            this.x = x;
            this.xLow = xLow;
            pivot = new double[x.length];
            pivotLow = new double[x.length];
            ratio = new double[x.length];
            ratioLow = new double[x.length];
            norm = new double[x.length];
            normLow = new double[x.length];
            first = new double[x.length];
            firstLow = new double[x.length];
            exponent = new int[x.length];
            Arrays.fill(norm, 1);
            Arrays.fill(first, 1);
            run(from, twist);
        }

        private void run(int from, int twist) {
            int step = twist < from ? -1 : 1;
            subtract(matrix.alpha()[from], matrix.alphaLow()[from], x.length);
            for (int k = from; k != twist; k += step) {
                if (k % ROWS_BETWEEN_CHECKS == 0) {
                    progress.check();
                }
                int link = Math.max(k, k + step);
                divide(matrix.beta()[link], matrix.betaLow()[link], x.length);
                subtract(matrix.alpha()[k + step], matrix.alphaLow()[k + step], x.length);
                addToNorm(x.length);
                if (step > 0) {
                    multiplyFirst(x.length);
                }
                if (step > 0 && (k % ROWS_BETWEEN_RESCALINGS == 0 || k + 1 == twist)) {
                    rescale();
                }
            }
        }

        /** Replaces the pivot by beta over it, and finds the squared ratio of two components. */
        private void divide(double beta, double betaLow, int count) {
            for (int i = 0; i < count; i++) {
                double minus = -pivot[i];
                double minusLow = -pivotLow[i];
                double inverse = -1 / minus;
                double pull = beta * inverse;
                double pullLow = (Math.fma(pull, minus, beta) + Math.fma(pull, minusLow, betaLow)) * inverse;
                double square = pull * inverse;
                pivot[i] = pull;
                pivotLow[i] = pullLow;
                ratio[i] = square;
                ratioLow[i] = (Math.fma(square, minus, pull) + Math.fma(square, minusLow, pullLow)) * inverse;
            }
        }

        /** Makes the next pivot: alpha - x - what {@link #divide} left. */
        private void subtract(double alpha, double alphaLow, int count) {
            for (int i = 0; i < count; i++) {
                double taken = x[i] + pivot[i];
                double low = Roundoff.ofSum(x[i], pivot[i], taken) + (xLow[i] + pivotLow[i]);
                pivot[i] = taken;
                pivotLow[i] = low;
            }
            for (int i = 0; i < count; i++) {
                double rest = alpha - pivot[i];
                double share = alpha - rest;
                double low = (alpha - (rest + share)) + (share - pivot[i]) + (alphaLow - pivotLow[i]);
                double sum = rest + low;
                pivot[i] = sum;
                pivotLow[i] = low - (sum - rest);
            }
        }

        private void addToNorm(int count) {
            for (int i = 0; i < count; i++) {
                double product = norm[i] * ratio[i];
                double sum = product + 1;
                double low = Roundoff.ofProduct(norm[i], normLow[i], ratio[i], ratioLow[i], product)
                        + Roundoff.ofSum(product, 1, sum);
                norm[i] = sum;
                normLow[i] = low;
            }
        }

        private void multiplyFirst(int count) {
            for (int i = 0; i < count; i++) {
                double product = first[i] * ratio[i];
                double low = Roundoff.ofProduct(first[i], firstLow[i], ratio[i], ratioLow[i], product);
                first[i] = product;
                firstLow[i] = low;
            }
        }

        /** A component that has come near the end of the range has lost its low part, and is given up. */
        private void rescale() {
            for (int i = 0; i < first.length; i++) {
                if (first[i] < 1 / LARGE || first[i] > LARGE) {
                    int shift = Math.getExponent(first[i]);
                    double factor = shift < Double.MIN_EXPONENT + 2 * Long.SIZE ? Double.NaN : Math.scalb(1.0, -shift);
                    first[i] *= factor;
                    firstLow[i] *= factor;
                    exponent[i] += shift;
                }
            }
        }
    }
}
