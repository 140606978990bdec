package abscissa.numerics.internal.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.polynomial.Hessenberg;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Arnoldi's process with x as the operator, orthogonalising twice: the Stieltjes procedure for an inner product in
 * which x cannot be moved from one side to the other (Gautschi and Zhang 1995). It takes O(n²) operations on vectors.
 *
 * @param <T> the kind of real
 */
public final class Arnoldi<T extends Real<T>> {
    /** An entry that is so many digits above the rounding of its column, or fewer, is taken as 0. */
    private static final int NOISY_DIGITS = 4;

    private final Space<T> space;
    private final List<List<T>> vectors = new ArrayList<>();
    private final List<List<T>> duals = new ArrayList<>();
    private final List<List<T>> columns = new ArrayList<>();
    private final List<T> steps = new ArrayList<>();

    /**
     * Functions as vectors.
     *
     * @param <T> the kind of real
     */
    public interface Space<T extends Real<T>> {
        List<T> timesX(List<T> vector);

        /** The vector whose plain dot product with any other is the inner product of that with this one. */
        List<T> dual(List<T> vector);
    }

    /**
     * A vector taken apart.
     *
     * @param <T> the kind of real
     * @param coefficients of the orthonormal vectors, the first first
     * @param remainder what is orthogonal to them all
     */
    public record Projection<T extends Real<T>>(List<T> coefficients, List<T> remainder) {
        public Projection {
            coefficients = List.copyOf(coefficients);
            remainder = List.copyOf(remainder);
        }
    }

    private Arnoldi(Space<T> space) {
        this.space = space;
    }

    /** Orthonormalises the start times 1, x, ..., x^(count-1). It stops early, at a vector that has no norm left. */
    public static <T extends Real<T>> Arnoldi<T> of(Space<T> space, List<T> start, int count, Progress progress) {
        Arnoldi<T> process = new Arnoldi<>(space);
        int digits = start.get(0).arithmetic().digits();
        List<T> vector = start;
        double logSize = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            progress.report((double) k * k / count / count);
            List<T> dual = space.dual(vector);
            T norm = dot(dual, vector).sqrt();
            if (!norm.isFinite() || norm.log10Abs() <= logSize - 0.75 * digits) {
                break;
            }
            T inverse = norm.reciprocal();
            process.steps.add(norm);
            process.vectors.add(vector.stream().map(inverse::times).toList());
            process.duals.add(dual.stream().map(inverse::times).toList());
            Projection<T> parts = process.project(space.timesX(process.vectors.get(k)));
            logSize = parts.coefficients().stream()
                    .mapToDouble(Real::log10Abs)
                    .max()
                    .orElseThrow();
            double noise = logSize - digits + NOISY_DIGITS;
            List<T> column = new ArrayList<>(parts.coefficients());
            Collections.reverse(column);
            column.replaceAll(
                    entry -> entry.log10Abs() < noise ? norm.arithmetic().zero() : entry);
            process.columns.add(column);
            vector = parts.remainder();
        }
        return process;
    }

    /** The number of orthonormal vectors that it found. */
    public int size() {
        return vectors.size();
    }

    /** The orthonormal vectors. */
    public List<List<T>> vectors() {
        return List.copyOf(vectors);
    }

    public Hessenberg<T> recurrence() {
        return new Hessenberg<>(columns, steps);
    }

    /** Takes each coefficient from what the earlier ones have left. */
    public Projection<T> project(List<T> vector) {
        List<T> remainder = new ArrayList<>(vector);
        List<T> coefficients = new ArrayList<>(
                Collections.nCopies(size(), vector.get(0).arithmetic().zero()));
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < size(); k++) {
                T coefficient = dot(duals.get(k), remainder);
                List<T> direction = vectors.get(k);
                for (int j = 0; j < remainder.size(); j++) {
                    remainder.set(j, remainder.get(j).minus(coefficient.times(direction.get(j))));
                }
                coefficients.set(k, coefficients.get(k).plus(coefficient));
            }
        }
        return new Projection<>(coefficients, remainder);
    }

    public T norm(List<T> vector) {
        return dot(space.dual(vector), vector).sqrt();
    }

    private static <T extends Real<T>> T dot(List<T> left, List<T> right) {
        T sum = left.get(0).arithmetic().zero();
        for (int j = 0; j < left.size(); j++) {
            sum = left.get(j).isZero() ? sum : sum.plus(left.get(j).times(right.get(j)));
        }
        return sum;
    }
}
