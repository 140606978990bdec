package abscissa.numerics.internal.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Nodes and weights from a recurrence, in O(n²) time and O(n) memory. The nodes are the eigenvalues of the Jacobi
 * matrix, and a weight is the mass times the squared first component of a unit eigenvector (Golub and Welsch 1969).
 *
 * <p>Eigenvalues are found in doubles by {@link Slicing} and polished by {@link Twisted} factorisations, so that a weight has relative
 * accuracy however tiny it is. Where nodes agree to nearly all digits only the total weight of the cluster is
 * determined, and only that is right. A constant diagonal gives exactly symmetric results.
 */
public final class JacobiMatrix {
    /** The largest order that is solved. */
    public static final int MOST_ROWS = 100_000;

    private static final int MOST_STEPS = 16;

    private JacobiMatrix() {}

    /**
     * The Gauss nodes and weights of the recurrence. Doubles are worked in double-double. An infinite mass spoils only
     * the weights.
     *
     * @throws Refusal if a beta beyond the mass is not positive, or the order is past the limit
     */
    public static <T extends Real<T>> Spectrum<T> solve(Recurrence<T> recurrence, Progress progress) {
        check(recurrence);
        if (recurrence.size() == 0) {
            return Spectrum.<T>of(List.of(), List.of());
        }
        Precision<T> precision = recurrence.mass().arithmetic();
        if (Precision.DOUBLE.equals(precision)) {
            Spectrum<DoubleDouble> fine = shares(in(recurrence, Precision.DOUBLE_DOUBLE), precision.digits(), progress);
            return weighted(fine, recurrence.mass());
        }
        return weighted(shares(recurrence, precision.digits(), progress), recurrence.mass());
    }

    /** As {@link #solve(Recurrence, Progress)}, but sooner where fewer digits are wanted than the entries have. */
    public static <T extends Real<T>> Spectrum<T> solve(Recurrence<T> recurrence, int digits, Progress progress) {
        if (recurrence.size() == 0 || digits >= recurrence.mass().arithmetic().digits()) {
            return solve(recurrence, progress);
        }
        check(recurrence);
        return weighted(shares(recurrence, digits, progress), recurrence.mass());
    }

    private static <T extends Real<T>> void check(Recurrence<T> recurrence) {
        if (recurrence.size() > MOST_ROWS) {
            throw Refusal.pastLimit("Nodes from a Jacobi matrix", recurrence.size(), MOST_ROWS);
        }
        for (int k = 0; k < recurrence.size(); k++) {
            if (!recurrence.alpha(k).isFinite() || (k > 0 && !recurrence.beta(k).isFinite())) {
                throw new Refusal("Row " + k + " of the Jacobi matrix is not finite in this precision.");
            }
            if (k > 0 && recurrence.beta(k).signum() <= 0) {
                throw new Refusal("beta[" + k + "] is not positive, so the recurrence belongs to no positive measure"
                        + " with more than " + k + " points.");
            }
        }
    }

    private static <T extends Real<T>, R extends Real<R>> Spectrum<T> weighted(Spectrum<R> shares, T mass) {
        Precision<T> precision = mass.arithmetic();
        Scaled<R> total = Scaled.of(mass).in(shares.node(0).arithmetic());
        List<T> nodes = new ArrayList<>(shares.size());
        List<Scaled<T>> weights = new ArrayList<>(shares.size());
        for (int index = 0; index < shares.size(); index++) {
            nodes.add(precision.of(shares.node(index)));
            weights.add(shares.weight(index).times(total).in(precision));
        }
        return Spectrum.of(nodes, weights);
    }

    private static <T extends Real<T>, R extends Real<R>> Recurrence<R> in(Recurrence<T> given, Precision<R> target) {
        return new Recurrence<>(
                given.alpha().stream().map(target::of).toList(),
                given.beta().stream().map(target::of).toList());
    }

    /** The nodes with weights that sum to 1. */
    private static <T extends Real<T>> Spectrum<T> shares(Recurrence<T> recurrence, int digits, Progress progress) {
        if (recurrence.size() == 1) {
            return Spectrum.of(
                    recurrence.alpha(),
                    List.of(Scaled.of(recurrence.mass().arithmetic().one())));
        }
        Centred<T> centred = Centred.of(recurrence);
        Recurrence<T> matrix = centred.recurrence();
        Optional<Spectrum<T>> quick = fromDoubles(centred, digits, progress);
        return centred.restore(quick.orElseGet(() -> atFullPrecision(matrix, centred.firstOwn(), digits, progress)));
    }

    private static <T extends Real<T>> Optional<Spectrum<T>> fromDoubles(
            Centred<T> centred, int digits, Progress progress) {
        if (!centred.fitsDoubles()) {
            return Optional.empty();
        }
        Tridiagonal matrix = Tridiagonal.of(centred.recurrence());
        int first = centred.firstOwn();
        double share = digits > Precision.DOUBLE_DOUBLE.digits() ? 0.01 : 0.5;
        double[] starts =
                Slicing.eigenvalues(matrix, first, progress.part(0, share)).orElse(new double[0]);
        if (starts.length == 0
                || IntStream.range(first, starts.length)
                        .anyMatch(index -> !(TwistedBatch.gap(starts, index) > Slicing.CROWDED))) {
            return Optional.empty();
        }
        if (centred.isMiddle(first)) {
            starts[first] = 0;
        }
        List<Optional<Polished<T>>> rows =
                new ArrayList<>(Collections.nCopies(starts.length - first, Optional.empty()));
        AtomicInteger done = new AtomicInteger();
        matrix.inBatches(rows.size(), Progress.NONE, (from, to) -> {
            Map<Integer, TwistedBatch.Pass> passes =
                    new TwistedBatch(matrix, starts, digits, progress).refine(first + from, first + to);
            for (int row = from; row < to; row++) {
                progress.report(share + (1 - share) * done.incrementAndGet() / rows.size());
                rows.set(
                        row,
                        finish(
                                centred.recurrence(),
                                Optional.ofNullable(passes.get(first + row)),
                                starts,
                                first + row,
                                digits));
            }
        });
        return rows.contains(Optional.<Polished<T>>empty())
                ? Optional.empty()
                : Optional.of(Spectrum.of(
                        rows.size(),
                        row -> rows.get(row).orElseThrow().node(),
                        row -> rows.get(row).orElseThrow().share()));
    }

    /** Takes the batch's result for a node if it has one with enough digits, and otherwise goes on alone. */
    private static <T extends Real<T>> Optional<Polished<T>> finish(
            Recurrence<T> matrix, Optional<TwistedBatch.Pass> pass, double[] starts, int index, int digits) {
        Precision<T> precision = matrix.mass().arithmetic();
        T start = pass.map(found -> precision.of(found.node())).orElseGet(() -> precision.of(starts[index]));
        if (pass.isPresent() && digits <= Precision.DOUBLE_DOUBLE.digits()) {
            return Optional.of(new Polished<>(start, pass.get().share().in(precision)));
        }
        return polish(matrix, start, precision.of(TwistedBatch.gap(starts, index)), digits);
    }

    private static <T extends Real<T>> Spectrum<T> atFullPrecision(
            Recurrence<T> matrix, int firstOwn, int digits, Progress progress) {
        Spectrum<T> rough = ImplicitQl.solve(matrix, progress.part(0, 0.7));
        List<T> starts = rough.nodes();
        int spare = matrix.mass().arithmetic().digits() / 2;
        List<T> nodes = new ArrayList<>();
        List<Scaled<T>> shares = new ArrayList<>();
        for (int index = firstOwn; index < starts.size(); index++) {
            progress.part(0.7, 1).report((double) index / starts.size());
            T gap = gap(starts, index);
            boolean alone = !gap.isZero() && gap.log10Abs() > starts.get(index).log10Abs() - spare;
            Optional<Polished<T>> polished = alone ? polish(matrix, starts.get(index), gap, digits) : Optional.empty();
            nodes.add(polished.map(Polished::node).orElse(starts.get(index)));
            shares.add(polished.map(Polished::share).orElse(rough.weight(index)));
        }
        return Spectrum.of(nodes, shares);
    }

    private static <T extends Real<T>> T gap(List<T> nodes, int index) {
        int left = Math.max(index, 1);
        int right = Math.min(index + 1, nodes.size() - 1);
        return nodes.get(left).minus(nodes.get(left - 1)).min(nodes.get(right).minus(nodes.get(right - 1)));
    }

    private record Polished<T extends Real<T>>(T node, Scaled<T> share) {}

    /** Steps until the correction is negligible beside the gap, or is rounding; empty if it heads for a neighbour. */
    private static <T extends Real<T>> Optional<Polished<T>> polish(Recurrence<T> matrix, T start, T gap, int digits) {
        T node = start;
        int twist = Twisted.SEARCH;
        int available = start.arithmetic().digits();
        for (int step = 0; step < MOST_STEPS; step++) {
            Twisted<T> factorisation = Twisted.at(matrix, node, twist);
            node = node.plus(factorisation.correction());
            twist = factorisation.twist();
            if (!node.isFinite() || node.minus(start).abs().scalb(2).isGreaterThan(gap)) {
                return Optional.empty();
            }
            double reached = gap.log10Abs() - factorisation.correction().log10Abs();
            if (reached > digits + 2) {
                return Optional.of(new Polished<>(node, factorisation.share()));
            }
            if (2 * reached > Math.min(digits + 4, available - 4)) {
                // The node is right now, but the weight belongs to the node before the correction.
                return Optional.of(
                        new Polished<>(node, Twisted.at(matrix, node, twist).share()));
            }
        }
        return Optional.empty();
    }
}
