package abscissa.numerics.internal.matrix;

import java.util.stream.IntStream;

/**
 * Runs a loop over a long vector in blocks, on every core. The blocks depend only on the length and their sums are
 * added in order, so the result is the same on any number of cores.
 */
final class Blocks {
    private static final int LENGTH = 4096;

    /** Below this many multiplications, waking another thread costs more than it saves. */
    private static final int PARALLEL_WORK = 100_000;

    /** A loop over one block, which returns its share of a sum. */
    interface Loop {
        double sum(int from, int to);
    }

    /** A loop over one block. */
    interface Update {
        void run(int from, int to);
    }

    private Blocks() {}

    static double sum(int size, int work, Loop loop) {
        if (size <= LENGTH) {
            return loop.sum(0, size);
        }
        double[] shares = new double[(size + LENGTH - 1) / LENGTH];
        IntStream blocks = IntStream.range(0, shares.length);
        (work < PARALLEL_WORK ? blocks : blocks.parallel())
                .forEach(block -> shares[block] = loop.sum(block * LENGTH, Math.min(size, (block + 1) * LENGTH)));
        double total = 0;
        for (double share : shares) {
            total += share;
        }
        return total;
    }

    static void run(int size, int work, Update update) {
        sum(size, work, (from, to) -> {
            update.run(from, to);
            return 0;
        });
    }
}
