package abscissa.numerics.internal.regularisation;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.Basis;
import abscissa.numerics.internal.matrix.Bidiagonal;
import abscissa.numerics.internal.matrix.RealVector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The bidiagonalisation of Golub and Kahan (1965) from a vector p, with both sides reorthogonalised. After K steps
 * A Q = P C, where C is lower bidiagonal with K + 1 rows, diagonal γ and subdiagonal δ.
 *
 * @param <T> the kind of real
 */
public final class GolubKahan<T extends Real<T>> {
    /** The most steps. */
    public static final int STEP_LIMIT = 500;

    private final UnaryOperator<RealVector<T>> matrix;
    private final UnaryOperator<RealVector<T>> transpose;
    private final Basis<T> left = new Basis<>();
    private final Basis<T> right = new Basis<>();
    private final List<T> gamma = new ArrayList<>();
    private final List<T> delta = new ArrayList<>();
    private final T length;
    private T norm;
    private boolean ended;

    GolubKahan(UnaryOperator<RealVector<T>> matrix, UnaryOperator<RealVector<T>> transpose, RealVector<T> start) {
        this.matrix = matrix;
        this.transpose = transpose;
        length = start.norm();
        norm = start.precision().zero();
        RealVector<T> first = start.copy();
        first.scale(length.reciprocal());
        left.add(first);
    }

    /** Runs on to this step, and returns it; or returns the earlier one at which a coefficient vanished. */
    int reach(int step, Progress progress) {
        while (steps() < step && !ended) {
            progress.check();
            Optional<T> diagonal = extend(
                    right, transpose.apply(left.get(steps())), steps() == 0 ? norm : delta.get(steps() - 1), progress);
            if (diagonal.isPresent()) {
                Optional<T> below = extend(left, matrix.apply(right.get(steps())), diagonal.get(), progress);
                gamma.add(diagonal.get());
                delta.add(below.orElse(length.arithmetic().zero()));
            }
        }
        return Math.min(step, steps());
    }

    /** Adds the new direction of the image to the basis, and returns its length; empty if there is none. */
    private Optional<T> extend(Basis<T> basis, RealVector<T> image, T coupling, Progress progress) {
        norm = norm.max(image.norm());
        if (basis.size() > 0) {
            image.addScaled(coupling.negate(), basis.get(basis.size() - 1));
        }
        basis.purge(image, progress);
        T size = image.norm();
        ended = basis.size() == image.size()
                || !size.isGreaterThan(norm.times(size.arithmetic().epsilon()));
        if (ended) {
            return Optional.empty();
        }
        image.scale(size.reciprocal());
        basis.add(image);
        return Optional.of(size);
    }

    public int steps() {
        return delta.size();
    }

    /** Whether it has ended by this step, so that the projected problem is the whole one. */
    boolean isExactAt(int step) {
        return ended
                && (step > steps()
                        || step == steps() && (step == 0 || delta.get(step - 1).isZero()));
    }

    public List<T> gamma(int step) {
        return List.copyOf(gamma.subList(0, Math.min(step, steps())));
    }

    public List<T> delta(int step) {
        return List.copyOf(delta.subList(0, Math.min(step, steps())));
    }

    /** The length of the starting vector. */
    T length() {
        return length;
    }

    /** The transpose of C, with a row of zeros to make it square. */
    Bidiagonal<T> whole(int step) {
        return new Bidiagonal<>(
                Stream.concat(
                                gamma(step).stream(),
                                Stream.of(length.arithmetic().zero()))
                        .toList(),
                delta(step));
    }

    /** The transpose of the top rows of C; of all of them once it is exact. */
    Bidiagonal<T> top(int step) {
        return isExactAt(step) ? whole(step) : new Bidiagonal<>(gamma(step), delta(step - 1));
    }

    Bidiagonal.Factored<T> factored(int step) {
        return Bidiagonal.factor(gamma(step), delta(step));
    }

    /** The regularised solution within the Krylov space of this step, which must be at least 1. */
    RealVector<T> solve(int step, T mu) {
        Bidiagonal.Factored<T> factored = factored(step);
        List<T> shares = factored.triangle().solve(factored.rightSide(), mu);
        RealVector<T> solution = right.get(0).blank();
        IntStream.range(0, shares.size())
                .forEach(k -> solution.addScaled(shares.get(k).times(length), right.get(k)));
        return solution;
    }
}
