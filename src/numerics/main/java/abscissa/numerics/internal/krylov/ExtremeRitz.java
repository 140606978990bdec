package abscissa.numerics.internal.krylov;

import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Follows the least or the greatest eigenvalue of a growing Jacobi matrix B'B, given by the squares of the bidiagonal B.
 * The stationary qd transform keeps even a tiny eigenvalue accurate. The new value is the root of the last pivot next
 * to the old value, which is its pole (as in Bunch, Nielsen and Sorensen 1978). A value that has converged costs O(1) a
 * step, and any other O(k).
 */
final class ExtremeRitz<T extends Real<T>> {
    private static final int MOST_RATIONAL_STEPS = 30;

    /** The sign of the way out of the spectrum. */
    private final int outward;

    private final List<T> diagonal = new ArrayList<>();
    private final List<T> above = new ArrayList<>();

    /** Both lists again, in pairs, for the hot loop in double precision. */
    private double[] squares = {};

    private T value;
    private T lastMove;
    private T largestEntry;

    /** The factorisation at a shift just outside the value: while it stays definite, the value has not moved. */
    private Pivots guard;

    private ExtremeRitz(int outward) {
        this.outward = outward;
    }

    static <T extends Real<T>> ExtremeRitz<T> least() {
        return new ExtremeRitz<>(-1);
    }

    static <T extends Real<T>> ExtremeRitz<T> greatest() {
        return new ExtremeRitz<>(1);
    }

    int order() {
        return diagonal.size();
    }

    /** Null before the first column. */
    T value() {
        return value;
    }

    /** Adds a column of B by the squares of its two entries, and returns the new eigenvalue. */
    T extend(T diagonalSquare, T aboveSquare) {
        if (squares.length == 2 * order()) {
            squares = Arrays.copyOf(squares, 2 * squares.length + 2);
        }
        squares[2 * order()] = diagonalSquare.doubleValue();
        squares[2 * order() + 1] = aboveSquare.doubleValue();
        diagonal.add(diagonalSquare);
        above.add(aboveSquare);
        largestEntry = diagonalSquare.max(aboveSquare).max(order() == 1 ? diagonalSquare : largestEntry);
        if (order() > 1 && guard.advance().isOutside()) {
            return value;
        }
        T found = order() == 1 ? diagonalSquare : solve();
        lastMove = order() == 1 ? found : found.minus(value).abs();
        value = found;
        T margin = value.arithmetic().epsilon().times(4);
        do {
            guard = new Pivots(value.plus(value.times(margin).times(outward))).advance();
            margin = margin.times(4);
        } while (!guard.isOutside() && margin.doubleValue() < 1e-3);
        return value;
    }

    private T solve() {
        T inside = guard.shift;
        T outside = outward < 0 ? value.arithmetic().zero() : largestEntry.times(4);
        T tolerance = value.arithmetic().epsilon().times(2);
        T shift = inside.plus(lastMove.times(outward));
        for (int round = 0; inside.minus(outside).abs().isGreaterThan(tolerance.times(inside)); round++) {
            if (round > MOST_RATIONAL_STEPS
                    || shift.minus(inside).signum() * outside.minus(shift).signum() <= 0) {
                shift = inside.plus(outside).over(2);
                if (shift.minus(inside).isZero() || shift.minus(outside).isZero()) {
                    break;
                }
            }
            Pivots pivots = new Pivots(shift).advance();
            if (pivots.isOutside()) {
                outside = shift;
            } else {
                inside = shift;
            }
            if (pivots.done == order()) {
                T step = pivots.stepToRoot();
                shift = shift.plus(step.times(outward));
                if (step.isFinite() && !step.abs().isGreaterThan(tolerance.times(shift))) {
                    return shift;
                }
            }
        }
        return inside;
    }

    /** The distance within which the whole matrix has an eigenvalue, given the square above B's next column. */
    T residual(T nextAboveSquare) {
        int last = order() - 1;
        T component = value.arithmetic().one();
        T norm = component;
        T carried = diagonal.get(last).minus(value);
        for (int k = last; k > 0 && norm.isFinite(); k--) {
            T pivot = above.get(k).plus(carried);
            component = component.times(pivot.over(diagonal.get(k - 1))).times(pivot.over(above.get(k)));
            norm = norm.plus(component);
            carried = carried.over(pivot).times(diagonal.get(k - 1)).minus(value);
        }
        return diagonal.get(last).sqrt().times(nextAboveSquare.over(norm).sqrt());
    }

    /** The pivots of B'B - shift·I, as far as they have the sign of a definite matrix's. */
    private final class Pivots {
        private final T shift;
        private int done;
        private T pivot;
        private T auxiliary;

        /** Minus the derivative of the pivot by the shift. */
        private T slope;

        Pivots(T shift) {
            this.shift = shift;
            auxiliary = shift.negate();
            slope = shift.arithmetic().one();
            pivot = diagonal.get(0).minus(shift);
            done = 1;
        }

        Pivots advance() {
            if (shift instanceof Float64) {
                return advanceInDoubles();
            }
            for (; done < order() && pivot.signum() == -outward; done++) {
                T ratio = above.get(done).over(pivot);
                slope = slope.times(ratio)
                        .times(diagonal.get(done - 1).over(pivot))
                        .plus(1);
                auxiliary = auxiliary.times(ratio).minus(shift);
                pivot = diagonal.get(done).plus(auxiliary);
            }
            return this;
        }

        private Pivots advanceInDoubles() {
            double by = shift.doubleValue();
            double last = pivot.doubleValue();
            double carried = auxiliary.doubleValue();
            double steepness = slope.doubleValue();
            for (int size = order(); done < size && last * outward < 0; done++) {
                double ratio = squares[2 * done + 1] / last;
                steepness = steepness * ratio * (squares[2 * done - 2] / last) + 1;
                carried = carried * ratio - by;
                last = squares[2 * done] + carried;
            }
            pivot = shift.arithmetic().of(last);
            auxiliary = shift.arithmetic().of(carried);
            slope = shift.arithmetic().of(steepness);
            return this;
        }

        boolean isOutside() {
            return done == order() && pivot.signum() == -outward;
        }

        /** The step outward to the root of a line plus one pole, at the old value, that touches the last pivot. */
        T stepToRoot() {
            T distance = shift.minus(value).abs();
            T height = pivot.times(-outward).over(distance);
            T linear = height.plus(slope);
            T root = linear.square().minus(height.times(4)).abs().sqrt();
            return distance.times(
                    linear.signum() > 0
                            ? height.times(-2).over(linear.plus(root))
                            : root.minus(linear).over(2));
        }
    }
}
