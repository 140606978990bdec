package abscissa.numerics.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scaled;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The method of Golub and Welsch (1969): implicit QL with Wilkinson's shift, rotating only the first row of the
 * eigenvectors. Weights have only absolute accuracy, but their sum over a cluster of nodes is right.
 */
final class ImplicitQl<T extends Real<T>> {
    private static final int MOST_SWEEPS = 200;

    private final Precision<T> precision;
    private final List<T> diagonal;
    private final List<T> beside = new ArrayList<>();
    private final List<T> firstRow = new ArrayList<>();

    private ImplicitQl(Recurrence<T> recurrence) {
        precision = recurrence.mass().arithmetic();
        diagonal = new ArrayList<>(recurrence.alpha());
        for (int k = 1; k <= recurrence.size(); k++) {
            beside.add(k < recurrence.size() ? recurrence.beta(k).sqrt() : precision.zero());
            firstRow.add(k == 1 ? precision.one() : precision.zero());
        }
    }

    /** The nodes, and weights that sum to 1. */
    static <T extends Real<T>> Spectrum<T> solve(Recurrence<T> recurrence, Progress progress) {
        ImplicitQl<T> matrix = new ImplicitQl<>(recurrence);
        for (int top = 0; top < recurrence.size(); top++) {
            progress.report((double) top / recurrence.size());
            matrix.deflate(top);
        }
        List<Integer> order = IntStream.range(0, recurrence.size())
                .boxed()
                .sorted(Comparator.comparing(matrix.diagonal::get))
                .toList();
        return Spectrum.of(
                order.stream().map(matrix.diagonal::get).toList(),
                order.stream()
                        .map(k -> Scaled.of(matrix.firstRow.get(k)))
                        .map(component -> component.times(component))
                        .toList());
    }

    private void deflate(int top) {
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            int bottom = top;
            while (bottom < diagonal.size() - 1 && !isNegligible(bottom)) {
                bottom++;
            }
            if (bottom == top) {
                return;
            }
            chase(top, bottom);
        }
        throw new Refusal("The eigenvalues of the Jacobi matrix do not converge: its entries differ too much in size.");
    }

    private boolean isNegligible(int k) {
        T neighbours = diagonal.get(k).abs().plus(diagonal.get(k + 1).abs());
        return !beside.get(k).abs().isGreaterThan(neighbours.times(precision.epsilon()));
    }

    private void chase(int top, int bottom) {
        T slope = diagonal.get(top + 1)
                .minus(diagonal.get(top))
                .over(beside.get(top).scalb(1));
        T root = length(slope, precision.one());
        T pivot = diagonal.get(bottom)
                .minus(diagonal.get(top))
                .plus(beside.get(top).over(slope.signum() < 0 ? slope.minus(root) : slope.plus(root)));
        T sine = precision.one();
        T cosine = sine;
        T moved = precision.zero();
        for (int k = bottom - 1; k >= top; k--) {
            T bulge = sine.times(beside.get(k));
            T kept = cosine.times(beside.get(k));
            T radius = length(bulge, pivot);
            beside.set(k + 1, radius);
            if (radius.isZero()) {
                diagonal.set(k + 1, diagonal.get(k + 1).minus(moved));
                beside.set(bottom, precision.zero());
                return;
            }
            sine = bulge.over(radius);
            cosine = pivot.over(radius);
            T lower = diagonal.get(k + 1).minus(moved);
            T mixed = diagonal.get(k)
                    .minus(lower)
                    .times(sine)
                    .plus(cosine.times(kept).scalb(1));
            moved = sine.times(mixed);
            diagonal.set(k + 1, lower.plus(moved));
            pivot = cosine.times(mixed).minus(kept);
            T next = firstRow.get(k + 1);
            firstRow.set(k + 1, sine.times(firstRow.get(k)).plus(cosine.times(next)));
            firstRow.set(k, cosine.times(firstRow.get(k)).minus(sine.times(next)));
        }
        diagonal.set(top, diagonal.get(top).minus(moved));
        beside.set(top, pivot);
        beside.set(bottom, precision.zero());
    }

    /** The hypotenuse, without squaring a number that might leave the range. */
    private T length(T first, T second) {
        T longer = first.abs().max(second.abs());
        T shorter = first.abs().min(second.abs());
        return shorter.isZero()
                ? longer
                : longer.times(shorter.over(longer).square().plus(1).sqrt());
    }
}
