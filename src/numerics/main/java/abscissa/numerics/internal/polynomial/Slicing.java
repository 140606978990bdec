package abscissa.numerics.internal.polynomial;

import abscissa.numerics.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The eigenvalues of a Jacobi matrix in doubles. Sturm counts at many points give each eigenvalue a bracket of its own
 * (Givens 1954), and Laguerre's iteration then converges cubically (Li and Zeng 1994). Unlike the rotations of QL, the
 * work on one eigenvalue does not wait for that on another.
 */
final class Slicing {
    /** Added to every pivot so that none is 0. */
    static final double TINY = 1e-60;

    /** Eigenvalues closer than this cannot be told apart well enough in doubles. */
    static final double CROWDED = 1e-13;

    /** After a step of this share of the room around an eigenvalue, the next would be rounding. */
    private static final double LAST_STEP = 1e-5;

    private static final int MOST_STEPS = 100;
    private static final int ROWS_BETWEEN_CHECKS = 4096;

    private final Tridiagonal matrix;
    private final Progress progress;
    private final double[] lower;
    private final double[] upper;

    private Slicing(Tridiagonal matrix, Progress progress) {
        this.matrix = matrix;
        this.progress = progress;
        lower = new double[matrix.size()];
        upper = new double[matrix.size()];
    }

    /**
     * The rising eigenvalues; empty if some are crowded.
     *
     * @param firstOwn the eigenvalues before this one are the last ones negated
     */
    static Optional<double[]> eigenvalues(Tridiagonal matrix, int firstOwn, Progress progress) {
        Slicing slicing = new Slicing(matrix, progress);
        if (!slicing.isolate()) {
            return Optional.empty();
        }
        int size = matrix.size();
        double[] values = new double[size];
        matrix.inBatches(
                size - firstOwn,
                progress.part(0.3, 1),
                (from, to) -> slicing.converge(firstOwn + from, firstOwn + to, values));
        for (int index = 0; index < firstOwn; index++) {
            values[index] = -values[size - 1 - index];
        }
        return Optional.of(values);
    }

    private boolean isolate() {
        int size = matrix.size();
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < size; k++) {
            double radius =
                    1.0001 * (Math.sqrt(matrix.beta()[k]) + (k + 1 < size ? Math.sqrt(matrix.beta()[k + 1]) : 0));
            least = Math.min(least, matrix.alpha()[k] - radius - CROWDED);
            greatest = Math.max(greatest, matrix.alpha()[k] + radius + CROWDED);
        }
        Arrays.fill(lower, least);
        Arrays.fill(upper, greatest);
        double[] trials = new double[size];
        // Most measures spread their nodes as Chebyshev's does, so the first trials go between his nodes.
        int count = size - 1;
        for (int index = 0; index < count; index++) {
            double sine = StrictMath.sin(Math.PI * (index + 1.01) / (2 * size));
            trials[index] = least + (greatest - least) * sine * sine;
        }
        for (; count > 0; count = nextTrials(trials)) {
            narrow(trials, count);
        }
        return count == 0;
    }

    /** Spreads as many trials over each shared bracket as it has eigenvalues; gives -1 if one is too narrow. */
    private int nextTrials(double[] trials) {
        int count = 0;
        for (int first = 0, end = 1; first < lower.length; first = end++) {
            while (end < lower.length && lower[end] < upper[end - 1]) {
                end++;
            }
            double width = upper[end - 1] - lower[first];
            if (end - first > 1 && width < CROWDED) {
                return -1;
            }
            for (int index = first; end - first > 1 && index < end; index++) {
                trials[count++] = lower[first] + width * (index - first + 1) / (end - first + 1);
            }
        }
        return count;
    }

    private void narrow(double[] trials, int count) {
        int size = matrix.size();
        int[] below = new int[count];
        matrix.inBatches(count, fraction -> progress.check(), (from, to) -> {
            Lanes lanes = new Lanes(to - from);
            System.arraycopy(trials, from, lanes.x, 0, to - from);
            lanes.sweep(to - from, false);
            for (int index = from; index < to; index++) {
                below[index] = lanes.eigenvaluesBelow(index - from);
            }
        });
        for (int index = 0; index < count; index++) {
            if (below[index] > 0) {
                upper[below[index] - 1] = Math.min(upper[below[index] - 1], trials[index]);
            }
            if (below[index] < size) {
                lower[below[index]] = Math.max(lower[below[index]], trials[index]);
            }
        }
        for (int index = 1; index < size; index++) {
            lower[index] = Math.max(lower[index], lower[index - 1]);
            upper[size - 1 - index] = Math.min(upper[size - 1 - index], upper[size - index]);
        }
    }

    private void converge(int from, int to, double[] values) {
        Lanes lanes = new Lanes(to - from);
        int[] active = IntStream.range(from, to).toArray();
        double[] low = Arrays.copyOfRange(lower, from, to);
        double[] high = Arrays.copyOfRange(upper, from, to);
        for (int index : active) {
            values[index] = 0.51 * lower[index] + 0.49 * upper[index];
        }
        int count = active.length;
        for (int round = 0; round < MOST_STEPS && count > 0; round++) {
            for (int lane = 0; lane < count; lane++) {
                lanes.x[lane] = values[active[lane]];
            }
            lanes.sweep(count, true);
            int kept = 0;
            for (int lane = 0; lane < count; lane++) {
                int index = active[lane];
                boolean upwards = lanes.eigenvaluesBelow(lane) <= index;
                (upwards ? low : high)[index - from] = values[index];
                double step = lanes.laguerreStep(lane, upwards);
                double next = values[index] + step;
                double room = Math.min(next - lower[index], upper[index] - next);
                boolean last = Math.abs(step) <= LAST_STEP * Math.max(room, 0) + Math.ulp(1.0);
                boolean inside = next > low[index - from] && next < high[index - from];
                values[index] = last || inside ? next : (low[index - from] + high[index - from]) / 2;
                if (!last && high[index - from] - low[index - from] > Math.ulp(8.0)) {
                    active[kept++] = index;
                }
            }
            count = kept;
        }
    }

    /** The elimination of the matrix less x, for many x. The loops are kept short so that they are vectorised. */
    private final class Lanes {
        private final double[] x;
        private final double[] inversePivot;
        private final double[] signs;
        private final double[] ratio;

        /** The first derivative of the logarithm of the pivot, and minus the second. */
        private final double[] slope;

        private final double[] bend;

        /** Their sums: those of 1/(x - eigenvalue) and of its square. */
        private final double[] slopes;

        private final double[] bends;

        Lanes(int count) {
            x = new double[count];
            inversePivot = new double[count];
            signs = new double[count];
            ratio = new double[count];
            slope = new double[count];
            bend = new double[count];
            slopes = new double[count];
            bends = new double[count];
        }

        void sweep(int count, boolean withDerivatives) {
            for (double[] state : List.of(inversePivot, signs, slope, bend, slopes, bends)) {
                Arrays.fill(state, 0);
            }
            for (int k = 0; k < matrix.size(); k++) {
                if (k % ROWS_BETWEEN_CHECKS == 0) {
                    progress.check();
                }
                eliminate(matrix.alpha()[k], matrix.beta()[k], count);
                if (withDerivatives) {
                    differentiate(count);
                }
            }
        }

        private void eliminate(double alpha, double beta, int count) {
            for (int i = 0; i < count; i++) {
                double pull = beta * inversePivot[i];
                double pivot = alpha - x[i] - pull + TINY;
                double inverse = 1 / pivot;
                inversePivot[i] = inverse;
                signs[i] += Math.abs(pivot) * inverse;
                ratio[i] = pull * inverse;
            }
        }

        private void differentiate(int count) {
            for (int i = 0; i < count; i++) {
                double before = slope[i];
                double first = ratio[i] * before - inversePivot[i];
                double second = first * first + ratio[i] * (bend[i] + before * before);
                slope[i] = first;
                bend[i] = second;
                slopes[i] += first;
                bends[i] += second;
            }
        }

        int eigenvaluesBelow(int lane) {
            return (int) Math.round((matrix.size() - signs[lane]) / 2);
        }

        double laguerreStep(int lane, boolean upwards) {
            double n = matrix.size();
            double root = Math.sqrt((n - 1) * Math.max(n * bends[lane] - slopes[lane] * slopes[lane], 0));
            return -n / (slopes[lane] + (upwards ? -root : root));
        }
    }
}
