package abscissa.numerics.rule.sampled;

import java.util.function.IntToDoubleFunction;

/**
 * Gives each node a sample of its own, in order, so that the sum of the squared moves is least. Without collisions
 * that is the nearest sample of Minaoui et al. Of equally good choices it takes the one furthest to the left. A node
 * is pushed fewer than n samples from its nearest, so the dynamic programme costs O(n²) however many samples there are.
 */
final class Assignment {
    private static final double TIE = 1e-11;

    private final double[] nodes;
    private final IntToDoubleFunction samples;
    private final int[] firstCandidate;

    /** By node and candidate: the least cost of this and all later nodes, using no earlier sample. */
    private final double[][] leastCost;

    private Assignment(double[] nodes, IntToDoubleFunction samples, int count) {
        this.nodes = nodes;
        this.samples = samples;
        int n = nodes.length;
        firstCandidate = new int[n];
        leastCost = new double[n][];
        for (int node = n - 1; node >= 0; node--) {
            int nearby = firstNotBelow(nodes[node], count);
            firstCandidate[node] = Math.max(node, nearby - n);
            leastCost[node] = new double[Math.min(count - n + node, nearby + n) - firstCandidate[node] + 1];
            double least = Double.POSITIVE_INFINITY;
            for (int offset = leastCost[node].length - 1; offset >= 0; offset--) {
                int sample = firstCandidate[node] + offset;
                least = Math.min(least, cost(node, sample) + rest(node + 1, sample + 1));
                leastCost[node][offset] = least;
            }
        }
    }

    /** The indices of the chosen samples, for ascending nodes and no fewer samples. */
    static int[] of(double[] nodes, IntToDoubleFunction samples, int count) {
        return new Assignment(nodes, samples, count).choose();
    }

    private int[] choose() {
        int[] chosen = new int[nodes.length];
        double slack = TIE * rest(0, 0);
        int sample = 0;
        for (int node = 0; node < nodes.length; node++) {
            sample = Math.max(sample, firstCandidate[node]);
            double least = rest(node, sample);
            while (cost(node, sample) + rest(node + 1, sample + 1) - least > slack) {
                sample++;
            }
            slack -= cost(node, sample) + rest(node + 1, sample + 1) - least;
            chosen[node] = sample++;
        }
        return chosen;
    }

    private double cost(int node, int sample) {
        double move = samples.applyAsDouble(sample) - nodes[node];
        return move * move;
    }

    private double rest(int node, int firstFree) {
        if (node == nodes.length) {
            return 0;
        }
        int offset = Math.max(0, firstFree - firstCandidate[node]);
        return offset < leastCost[node].length ? leastCost[node][offset] : Double.POSITIVE_INFINITY;
    }

    private int firstNotBelow(double point, int count) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (samples.applyAsDouble(middle) < point) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
