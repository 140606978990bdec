package abscissa.numerics.internal.matrix;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The singular values of a bidiagonal matrix by the implicit QR method (Golub and Reinsch 1970), with the components of
 * a few probes along the singular vectors, in O(n²). A value's error is a small multiple of ε‖B‖.
 *
 * @param <T> the kind of real
 */
public final class SingularValues<T extends Real<T>> {
    private static final int MOST_SWEEPS = 200;

    private final List<T> diagonal;
    private final List<T> above;
    private final List<RealVector<T>> left;
    private final List<RealVector<T>> right;
    private final T zero;
    private final T negligible;
    private final int[] descending;

    /** Only the first n entries of a probe are read. */
    public SingularValues(
            Bidiagonal<T> matrix, List<RealVector<T>> leftProbes, List<RealVector<T>> rightProbes, Progress progress) {
        diagonal = new ArrayList<>(matrix.diagonal());
        above = new ArrayList<>(matrix.above());
        zero = diagonal.get(0).arithmetic().zero();
        left = transposed(leftProbes);
        right = transposed(rightProbes);
        negligible = Stream.concat(diagonal.stream(), above.stream())
                .map(T::abs)
                .reduce(zero, T::max)
                .times(zero.arithmetic().epsilon())
                .over(4);
        for (int bottom = diagonal.size() - 1; bottom > 0; bottom--) {
            for (int sweeps = 0; !isNegligible(above.get(bottom - 1)); sweeps++) {
                if (sweeps > MOST_SWEEPS + diagonal.size()) {
                    throw new Refusal("The singular values of the matrix did not settle.");
                }
                progress.report(1 - (double) bottom / diagonal.size());
                improve(bottom);
            }
        }
        IntStream.range(0, diagonal.size())
                .filter(i -> diagonal.get(i).signum() < 0)
                .forEach(i -> right.get(i).scale(zero.minus(1)));
        diagonal.replaceAll(T::abs);
        descending = IntStream.range(0, diagonal.size())
                .boxed()
                .sorted(Comparator.comparing(diagonal::get, Comparator.reverseOrder()))
                .mapToInt(i -> i)
                .toArray();
    }

    private List<RealVector<T>> transposed(List<RealVector<T>> probes) {
        return IntStream.range(0, diagonal.size())
                .mapToObj(i -> RealVector.of(
                        zero.arithmetic(), probes.size(), k -> probes.get(k).get(i)))
                .toList();
    }

    /** Descending. */
    public List<T> values() {
        return IntStream.of(descending).mapToObj(diagonal::get).toList();
    }

    /** A left probe's components, in the order of the values. */
    public List<T> leftComponents(int probe) {
        return IntStream.of(descending).mapToObj(i -> left.get(i).get(probe)).toList();
    }

    public List<T> rightComponents(int probe) {
        return IntStream.of(descending).mapToObj(i -> right.get(i).get(probe)).toList();
    }

    private boolean isNegligible(T entry) {
        return !entry.abs().isGreaterThan(negligible);
    }

    private void improve(int bottom) {
        int top = bottom;
        while (top > 0 && !isNegligible(above.get(top - 1))) {
            top--;
            if (isNegligible(diagonal.get(top))) {
                clearRow(top, bottom);
                return;
            }
        }
        sweep(top, bottom);
    }

    /** A zero on the diagonal splits the matrix, once the rest of its row has been rotated away. */
    private void clearRow(int row, int bottom) {
        T entry = above.set(row, zero);
        for (int k = row + 1; k <= bottom; k++) {
            Rotation<T> turn = Rotation.of(diagonal.get(k), entry);
            diagonal.set(k, turn.length());
            turn.apply(left.get(k), left.get(row));
            if (k < bottom) {
                entry = turn.second(above.get(k), zero);
                above.set(k, turn.first(above.get(k), zero));
            }
        }
    }

    /** The eigenvalue of the last 2 × 2 block of B'B that is nearer to its last entry. */
    private T shift(int top, int bottom) {
        T first = diagonal.get(bottom - 1)
                .square()
                .plus(bottom - 1 > top ? above.get(bottom - 2).square() : zero);
        T last = diagonal.get(bottom).square().plus(above.get(bottom - 1).square());
        T coupling = diagonal.get(bottom - 1).times(above.get(bottom - 1));
        T half = first.minus(last).over(2);
        T root = Rotation.of(half, coupling).length();
        return last.minus(coupling.over(half.signum() < 0 ? half.minus(root) : half.plus(root))
                .times(coupling));
    }

    private void sweep(int top, int bottom) {
        T kept = diagonal.get(top).square().minus(shift(top, bottom));
        T bulge = diagonal.get(top).times(above.get(top));
        for (int k = top; k < bottom; k++) {
            Rotation<T> columns = Rotation.of(kept, bulge);
            if (k > top) {
                above.set(k - 1, columns.length());
            }
            T beside = columns.second(diagonal.get(k), above.get(k));
            T next = columns.cosine().times(diagonal.get(k + 1));
            Rotation<T> rows = Rotation.of(
                    columns.first(diagonal.get(k), above.get(k)), columns.sine().times(diagonal.get(k + 1)));
            diagonal.set(k, rows.length());
            diagonal.set(k + 1, rows.second(beside, next));
            kept = rows.first(beside, next);
            if (k + 1 < bottom) {
                bulge = rows.sine().times(above.get(k + 1));
                above.set(k + 1, rows.cosine().times(above.get(k + 1)));
            }
            columns.apply(right.get(k), right.get(k + 1));
            rows.apply(left.get(k), left.get(k + 1));
        }
        above.set(bottom - 1, kept);
    }
}
