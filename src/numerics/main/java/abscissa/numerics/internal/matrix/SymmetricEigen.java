package abscissa.numerics.internal.matrix;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All eigenvalues of a symmetric map at any precision, by Householder's reduction and the implicit QL method (Wilkinson
 * and Reinsch 1971), with either its eigenvectors or only their inner products with a few probes. The cost is O(n³),
 * and several times less for probes. An eigenvalue's error is a small multiple of ε‖A‖.
 *
 * @param <T> the kind of real
 */
public final class SymmetricEigen<T extends Real<T>> {
    /** The largest order. */
    public static final int ORDER_LIMIT = 2000;

    private static final int MOST_SWEEPS = 200;

    private final List<T> diagonal = new ArrayList<>();
    private final List<T> coupling = new ArrayList<>();

    /** Entry i holds the inner products of basis vector i with the probes, and follows every change of basis. */
    private final List<RealVector<T>> carried;

    private final Precision<T> precision;
    private int[] ascending;

    private SymmetricEigen(Precision<T> precision, List<RealVector<T>> carried) {
        this.precision = precision;
        this.carried = carried;
    }

    /** The eigenvalues with orthonormal eigenvectors, which {@link #components} returns. */
    public static <T extends Real<T>> SymmetricEigen<T> withVectors(
            VectorMap<T> map, int order, Precision<T> precision, Progress progress) {
        checkOrder(order);
        return withProbes(
                map,
                IntStream.range(0, order)
                        .mapToObj(i -> unit(precision, order, i))
                        .toList(),
                progress);
    }

    /** The eigenvalues with the components of one or more probes along the eigenvectors. */
    public static <T extends Real<T>> SymmetricEigen<T> withProbes(
            VectorMap<T> map, List<RealVector<T>> probes, Progress progress) {
        Precision<T> precision = probes.get(0).precision();
        int order = probes.get(0).size();
        checkOrder(order);
        List<RealVector<T>> rows = new ArrayList<>();
        List<RealVector<T>> carried = new ArrayList<>();
        for (int i = 0; i < order; i++) {
            int entry = i;
            progress.report(0.05 * i / order);
            rows.add(RealVector.zeros(precision, order));
            map.apply(unit(precision, order, i), rows.get(i));
            carried.add(
                    RealVector.of(precision, probes.size(), k -> probes.get(k).get(entry)));
        }
        SymmetricEigen<T> eigen = new SymmetricEigen<>(precision, carried);
        eigen.reduce(rows, progress.part(0.05, 0.6));
        eigen.diagonalise(progress.part(0.6, 1));
        return eigen;
    }

    /** The eigenvalues of a tridiagonal matrix with the first components of its eigenvectors, in O(n²). */
    public static <T extends Real<T>> SymmetricEigen<T> ofTridiagonal(
            List<T> diagonal, List<T> beside, Progress progress) {
        Precision<T> precision = diagonal.get(0).arithmetic();
        List<RealVector<T>> carried = IntStream.range(0, diagonal.size())
                .mapToObj(i -> RealVector.of(precision, new double[] {i == 0 ? 1 : 0}))
                .toList();
        SymmetricEigen<T> eigen = new SymmetricEigen<>(precision, carried);
        eigen.diagonal.addAll(diagonal);
        eigen.coupling.addAll(beside);
        eigen.coupling.add(precision.zero());
        eigen.diagonalise(progress);
        return eigen;
    }

    private static void checkOrder(int order) {
        if (order > ORDER_LIMIT) {
            throw Refusal.pastLimit("The order of a matrix whose eigenvectors are needed", order, ORDER_LIMIT);
        }
    }

    private static <T extends Real<T>> RealVector<T> unit(Precision<T> precision, int order, int index) {
        RealVector<T> unit = RealVector.zeros(precision, order);
        unit.set(index, precision.one());
        return unit;
    }

    /** The eigenvalues, ascending. */
    public List<T> values() {
        return IntStream.of(ascending).mapToObj(diagonal::get).toList();
    }

    /** The inner products of the eigenvector of {@code values().get(index)} with the probes, or that vector itself. */
    public RealVector<T> components(int index) {
        return carried.get(ascending[index]).copy();
    }

    private void reduce(List<RealVector<T>> rows, Progress progress) {
        int order = rows.size();
        for (int k = 0; k < order; k++) {
            RealVector<T> normal = rows.get(k);
            diagonal.add(normal.get(k));
            for (int i = 0; i <= k; i++) {
                normal.set(i, precision.zero());
            }
            T length = normal.norm();
            if (length.isZero()) {
                coupling.add(length);
                continue;
            }
            T image = normal.get(k + 1).signum() > 0 ? length.negate() : length;
            coupling.add(image);
            normal.set(k + 1, normal.get(k + 1).minus(image));
            T size = normal.norm();
            RealVector<T> unit =
                    RealVector.of(precision, order, i -> normal.get(i).over(size));
            reflect(rows, unit, k + 1, progress.part(done(k, order), done(k + 1, order)));
        }
    }

    private static double done(int step, int order) {
        return 1 - Math.pow(1 - (double) step / order, 3);
    }

    /** Applies I - 2uu' on both sides of the rows and columns from {@code first} on, and to the carried vectors. */
    private void reflect(List<RealVector<T>> rows, RealVector<T> unit, int first, Progress progress) {
        int order = rows.size();
        RealVector<T> partner = unit.blank();
        RealVector<T> along = carried.get(0).blank();
        progress.report(0);
        for (int i = first; i < order; i++) {
            partner.addScaled(unit.get(i).times(2), rows.get(i), first, order);
            along.addScaled(unit.get(i).times(2), carried.get(i), 0, along.size());
        }
        partner.addScaled(partner.dot(unit).negate(), unit);
        progress.report(0.4);
        for (int i = first; i < order; i++) {
            rows.get(i).addScaled(unit.get(i).negate(), partner, first, order);
            rows.get(i).addScaled(partner.get(i).negate(), unit, first, order);
            carried.get(i).addScaled(unit.get(i).negate(), along, 0, along.size());
        }
    }

    private void diagonalise(Progress progress) {
        int order = diagonal.size();
        for (int top = 0; top < order; top++) {
            for (int sweeps = 0, bottom = blockEnd(top); bottom > top; bottom = blockEnd(top)) {
                if (++sweeps > MOST_SWEEPS) {
                    throw new Refusal(
                            "The eigenvalues of the matrix do not converge: its entries differ too much in size.");
                }
                progress.report((double) top / order);
                sweep(top, bottom);
            }
        }
        ascending = IntStream.range(0, order)
                .boxed()
                .sorted(Comparator.comparing(diagonal::get))
                .mapToInt(i -> i)
                .toArray();
    }

    private int blockEnd(int top) {
        int end = top;
        while (end < diagonal.size() - 1) {
            T scale = diagonal.get(end).abs().plus(diagonal.get(end + 1).abs());
            if (!coupling.get(end).abs().isGreaterThan(scale.times(precision.epsilon()))) {
                break;
            }
            end++;
        }
        return end;
    }

    /** One QL step with Wilkinson's shift, chasing the bulge from the bottom of the block to its top. */
    private void sweep(int top, int bottom) {
        T slope = diagonal.get(top + 1)
                .minus(diagonal.get(top))
                .over(coupling.get(top).times(2));
        T root = hypot(slope, precision.one());
        T pivot = diagonal.get(bottom)
                .minus(diagonal.get(top))
                .plus(coupling.get(top).over(slope.signum() < 0 ? slope.minus(root) : slope.plus(root)));
        T sine = precision.one();
        T cosine = precision.one();
        T moved = precision.zero();
        for (int i = bottom - 1; i >= top; i--) {
            T bulge = sine.times(coupling.get(i));
            T kept = cosine.times(coupling.get(i));
            T length = hypot(bulge, pivot);
            coupling.set(i + 1, length);
            T lower = diagonal.get(i + 1).minus(moved);
            if (length.isZero()) {
                diagonal.set(i + 1, lower);
                coupling.set(bottom, length);
                return;
            }
            sine = bulge.over(length);
            cosine = pivot.over(length);
            T mixed = diagonal.get(i)
                    .minus(lower)
                    .times(sine)
                    .plus(cosine.times(kept).times(2));
            moved = sine.times(mixed);
            diagonal.set(i + 1, lower.plus(moved));
            pivot = cosine.times(mixed).minus(kept);
            carried.get(i).rotate(carried.get(i + 1), cosine, sine);
        }
        diagonal.set(top, diagonal.get(top).minus(moved));
        coupling.set(top, pivot);
        coupling.set(bottom, precision.zero());
    }

    private T hypot(T first, T second) {
        T larger = first.abs().max(second.abs());
        T smaller = first.abs().min(second.abs());
        return smaller.isZero()
                ? larger
                : larger.times(smaller.over(larger).square().plus(1).sqrt());
    }
}
