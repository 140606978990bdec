package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The symmetric exponentially fitted nodes that leave the Gauss-Legendre nodes at ω = 0, continued in steps of a quarter
 * with a secant predictor. The steps are kept, so that a slider or a sweep pays for each only once.
 */
final class FittedBranch {
    private static final double STEP = 0.25;
    private static final int MOST_HALVINGS = 12;
    private static final Memo<Integer, FittedBranch> KEPT = new Memo<>(8);

    private final int size;
    private final Map<Integer, Place> steps = new ConcurrentHashMap<>();

    /** The nodes at a frequency, and their rates of change. */
    private record Place(double omega, double[] nodes, double[] drift) {}

    private FittedBranch(int size) {
        this.size = size;
        steps.put(0, new Place(0, Gauss.rule(Jacobi.legendre(), size).nodes().toArray(), new double[size]));
    }

    static FittedBranch of(int size) {
        return KEPT.get(size, () -> new FittedBranch(size));
    }

    /** The equations degenerate as ω falls to 0, and the nodes crowd at the ends as it grows. */
    static int lostDigits(int size, double omega) {
        return (int) (size * (0.6 + 2 * Math.max(0, Math.log10(size / omega))) + size / 2.0 * Math.log10(1 + omega));
    }

    /** The nodes at a frequency that is not negative, to about ten digits. */
    double[] nodesAt(double omega, Progress progress) {
        int last = (int) (omega / STEP);
        for (int step = steps.size(); step <= last; step++) {
            progress.report((double) step / last);
            steps.putIfAbsent(step, moved(steps.get(step - 1), step * STEP, 0, progress));
        }
        Place before = steps.get(last);
        return omega - before.omega < 1e-9 ? before.nodes : moved(before, omega, 0, progress).nodes;
    }

    private Place moved(Place from, double omega, int halvings, Progress progress) {
        double length = omega - from.omega;
        double[] guess = new double[size];
        Arrays.setAll(guess, j -> from.nodes[j] + length * from.drift[j]);
        double gap = IntStream.range(1, size)
                .mapToDouble(j -> from.nodes[j] - from.nodes[j - 1])
                .reduce(1 / (1 + omega), Math::min);
        Optional<double[]> found =
                corrected(omega, guess, gap / 8, Precision.atLeast(12 + lostDigits(size, omega)), progress);
        if (found.isPresent()) {
            double[] drift = new double[size];
            Arrays.setAll(drift, j -> (found.get()[j] - from.nodes[j]) / length);
            return new Place(omega, found.get(), drift);
        }
        if (halvings == MOST_HALVINGS) {
            throw new Refusal(String.format(
                    Locale.ROOT,
                    "Newton's method loses the symmetric fitted rule of %d nodes near omega = %.4g: take another n, give cells, or"
                            + " take the method filon-type.",
                    size,
                    omega));
        }
        return moved(moved(from, from.omega + length / 2, halvings + 1, progress), omega, halvings + 1, progress);
    }

    private static <T extends Real<T>> Optional<double[]> corrected(
            double omega, double[] guess, double reach, Precision<T> precision, Progress progress) {
        return FittedNodes.solved(
                        precision.of(omega),
                        Numbers.sharing(guess).toList(precision),
                        true,
                        reach,
                        4 - Math.log10(reach),
                        progress)
                .map(nodes -> Numbers.of(nodes).toArray());
    }
}
