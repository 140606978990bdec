package abscissa.numerics.internal.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.polynomial.Recurrence;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * A Jacobi matrix with entries of about 1, as high and low doubles, for loops that treat many trial nodes at once. One
 * node's recurrence is a chain of divisions; side by side they fill the processor's vector units.
 */
record Tridiagonal(double[] alpha, double[] alphaLow, double[] beta, double[] betaLow) {
    /** The most nodes that are treated together; their working arrays stay in the first-level cache. */
    private static final int MOST_LANES = 512;

    /** With fewer pairs of a row and a node than this, a second thread costs more than it saves. */
    private static final long WORTH_SHARING = 20_000;

    /** Work on the nodes from one index up to another. */
    @FunctionalInterface
    interface Batch {
        void run(int from, int to);
    }

    static <T extends Real<T>> Tridiagonal of(Recurrence<T> recurrence) {
        int size = recurrence.size();
        Tridiagonal matrix = new Tridiagonal(new double[size], new double[size], new double[size], new double[size]);
        for (int k = 0; k < size; k++) {
            matrix.alpha[k] = recurrence.alpha(k).doubleValue();
            matrix.alphaLow[k] = recurrence.alpha(k).minus(matrix.alpha[k]).doubleValue();
            if (k > 0) {
                matrix.beta[k] = recurrence.beta(k).doubleValue();
                matrix.betaLow[k] = recurrence.beta(k).minus(matrix.beta[k]).doubleValue();
            }
        }
        return matrix;
    }

    int size() {
        return alpha.length;
    }

    /** Cuts the nodes into batches, in a way that does not depend on the number of cores, and runs them. */
    void inBatches(int count, Progress progress, Batch batch) {
        if ((long) count * size() < WORTH_SHARING) {
            batch.run(0, count);
            return;
        }
        int batches = 2 * ((count + 2 * MOST_LANES - 1) / (2 * MOST_LANES));
        AtomicInteger done = new AtomicInteger();
        IntStream.range(0, batches).parallel().forEach(index -> {
            batch.run((int) ((long) count * index / batches), (int) ((long) count * (index + 1) / batches));
            progress.report((double) done.incrementAndGet() / batches);
        });
    }

    /** The row where the eigenvector of an eigenvalue is largest, or nearly so. */
    int bestTwist(double eigenvalue) {
        double[] fromAbove = new double[size()];
        for (int k = 1; k < size(); k++) {
            fromAbove[k] = beta[k] / (alpha[k - 1] - eigenvalue - fromAbove[k - 1] + Slicing.TINY);
        }
        int best = size() - 1;
        double least = Double.POSITIVE_INFINITY;
        double fromBelow = 0;
        for (int k = size() - 1; k >= 0; k--) {
            double pivot = alpha[k] - eigenvalue - fromBelow;
            if (Math.abs(pivot - fromAbove[k]) < least) {
                least = Math.abs(pivot - fromAbove[k]);
                best = k;
            }
            fromBelow = beta[k] / (pivot + Slicing.TINY);
        }
        return best;
    }
}
