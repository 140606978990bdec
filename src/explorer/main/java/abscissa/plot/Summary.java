package abscissa.plot;

import abscissa.study.figure.Axis;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * The least and greatest finite value in each block of an array. It is the only pass over a long series: fitting the
 * axes, thinning and hovering then read blocks, and points only where a block does not settle the matter.
 */
final class Summary {
    /** A long series has 3000 to 6000 blocks, so that a block seldom spans more than a pixel. */
    private static final int FEWEST_BLOCKS = 3000;

    private static final int SHORTEST_BLOCK = 16;
    private static final int WORTH_KEEPING = 4096;

    /** Arrays are keys by identity, and an entry goes when its array does. */
    private static final Map<double[], Summary> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private final int length;
    private final int blockLength;
    private final double[] lows;
    private final double[] highs;
    private final boolean[] gaps;

    private Summary(double[] values) {
        length = values.length;
        blockLength = Math.max(SHORTEST_BLOCK, Integer.highestOneBit(length / FEWEST_BLOCKS));
        int blocks = (length + blockLength - 1) / blockLength;
        lows = new double[blocks];
        highs = new double[blocks];
        gaps = new boolean[blocks];
        for (int block = 0; block < blocks; block++) {
            if (!readMonotone(values, block)) {
                read(values, block);
            }
        }
    }

    static Summary of(double[] values) {
        if (values.length < WORTH_KEEPING) {
            return new Summary(values);
        }
        Summary summary = KNOWN.get(values);
        if (summary == null) {
            summary = new Summary(values);
            KNOWN.put(values, summary);
        }
        return summary;
    }

    int blocks() {
        return lows.length;
    }

    int start(int block) {
        return block * blockLength;
    }

    int end(int block) {
        return Math.min(length, (block + 1) * blockLength);
    }

    double low(int block) {
        return lows[block];
    }

    double high(int block) {
        return highs[block];
    }

    /** Whether every value of a block has a place on the axis. */
    boolean isWhole(int block, Axis axis) {
        return !gaps[block] && (lows[block] > 0 || axis.scale() != Axis.Scale.LOG);
    }

    /** Whether no value of a block has a place on the axis. */
    boolean isVoid(int block, Axis axis) {
        return lows[block] > highs[block] || highs[block] <= 0 && axis.scale() == Axis.Scale.LOG;
    }

    /** Nodes and weights are monotone almost everywhere, which takes one comparison a value to confirm. */
    private boolean readMonotone(double[] values, int block) {
        int last = end(block) - 1;
        int i = start(block);
        double first = values[i];
        if (first <= values[last]) {
            while (i < last && values[i] <= values[i + 1]) {
                i++;
            }
        } else {
            while (i < last && values[i] >= values[i + 1]) {
                i++;
            }
        }
        lows[block] = Math.min(first, values[last]);
        highs[block] = Math.max(first, values[last]);
        return i == last && Double.isFinite(first) && Double.isFinite(values[last]);
    }

    private void read(double[] values, int block) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = start(block), end = end(block); i < end; i++) {
            double value = values[i];
            if (Double.isFinite(value)) {
                low = value < low ? value : low;
                high = value > high ? value : high;
            } else {
                gaps[block] = true;
            }
        }
        lows[block] = low;
        highs[block] = high;
    }
}
