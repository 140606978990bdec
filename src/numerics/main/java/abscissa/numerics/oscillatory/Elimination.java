package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Gaussian elimination with complete pivoting. It reveals the rank: it stops at a negligible pivot and sets the unknowns
 * that are left to 0, which keeps the solution of a nearly singular system small.
 *
 * @param <T> the kind of real
 */
final class Elimination<T extends Real<T>> {
    private static final double SAFE_SIZE = 1e280;

    /** The digits that a step of refinement must gain to be worth another. */
    private static final int LEAST_GAIN = 3;

    private final List<List<Complex<T>>> rows;
    private final int size;
    private final int[] unknowns;
    private final List<Integer> equations = new ArrayList<>();
    private int rank;
    private boolean swapped;

    /**
     * Eliminates in the rows, each of which ends with its right side.
     *
     * @param lostDigits a pivot that is this many digits below the first is negligible
     */
    Elimination(List<List<Complex<T>>> system, double lostDigits, Progress progress) {
        rows = new ArrayList<>();
        system.forEach(row -> rows.add(new ArrayList<>(row)));
        size = rows.size();
        IntStream.range(0, size).forEach(equations::add);
        unknowns = IntStream.range(0, size).toArray();
        for (; rank < size; rank++) {
            progress.check();
            bringPivot();
            Complex<T> pivot = rows.get(rank).get(rank);
            if (!(pivot.log10Size() > rows.get(0).get(0).log10Size() - lostDigits)) {
                break;
            }
            Complex<T> inverse = pivot.reciprocal();
            List<Complex<T>> upper = rows.get(rank);
            for (List<Complex<T>> row : rows.subList(rank + 1, size)) {
                Complex<T> factor = row.get(rank).times(inverse);
                row.set(rank, factor);
                for (int column = rank + 1; column <= size; column++) {
                    row.set(column, row.get(column).minus(factor.times(upper.get(column))));
                }
            }
        }
    }

    /**
     * A solution with a small residual. At a high precision it eliminates in double-double and refines, which takes the
     * cube out of the cost unless the system is too nearly singular for that.
     */
    static <T extends Real<T>> List<Complex<T>> refined(List<List<Complex<T>>> system, Progress progress) {
        Precision<T> precision = system.get(0).get(0).re().arithmetic();
        Precision<DoubleDouble> rough = Precision.DOUBLE_DOUBLE;
        int size = system.size();
        if (precision.digits() > rough.digits()) {
            Elimination<DoubleDouble> factors = new Elimination<>(
                    system.stream()
                            .map(row -> row.stream().map(z -> z.in(rough)).toList())
                            .toList(),
                    rough.digits() - 1,
                    progress);
            List<Complex<T>> solution = new ArrayList<>(Collections.nCopies(size, Complex.of(precision.zero())));
            List<Complex<T>> residual =
                    system.stream().map(row -> row.get(size)).toList();
            double logEnough = logLargest(residual) - precision.digits() + 3;
            for (double logBefore = Double.POSITIVE_INFINITY; logLargest(residual) < logBefore - LEAST_GAIN; ) {
                progress.check();
                logBefore = logLargest(residual);
                if (logBefore <= logEnough) {
                    return solution;
                }
                int bits = (int) (logBefore / Math.log10(2));
                List<Complex<DoubleDouble>> change = factors.solution(
                        residual.stream().map(z -> z.scalb(-bits).in(rough)).toList());
                IntStream.range(0, size)
                        .forEach(k -> solution.set(
                                k,
                                solution.get(k).plus(change.get(k).in(precision).scalb(bits))));
                residual = system.stream()
                        .map(row -> row.get(size).minus(Waves.dot(solution, row)))
                        .toList();
            }
            if (logLargest(residual) <= logEnough) {
                return solution;
            }
        }
        return new Elimination<>(system, precision.digits() - 1, progress).solution();
    }

    private static <T extends Real<T>> double logLargest(List<Complex<T>> values) {
        return values.stream().mapToDouble(Complex::log10Size).max().orElseThrow();
    }

    boolean isSingular() {
        return rank < size;
    }

    /** The decimal logarithm of the last pivot that was used. */
    double logLastPivot() {
        return rank == 0
                ? Double.NEGATIVE_INFINITY
                : rows.get(rank - 1).get(rank - 1).log10Size();
    }

    Complex<T> determinant() {
        Complex<T> product = rows.get(0).get(0);
        for (int k = 1; k < size; k++) {
            product = product.times(rows.get(k).get(k));
        }
        return swapped ? product.negate() : product;
    }

    List<Complex<T>> solution() {
        return substitutedBack(rows.stream().map(row -> row.get(size)).toList());
    }

    /** The solution for another right side. */
    private List<Complex<T>> solution(List<Complex<T>> right) {
        List<Complex<T>> reduced = new ArrayList<>();
        for (int k = 0; k < rank; k++) {
            Complex<T> own = right.get(equations.get(k));
            reduced.add(k == 0 ? own : own.minus(Waves.dot(reduced, rows.get(k))));
        }
        return substitutedBack(reduced);
    }

    private List<Complex<T>> substitutedBack(List<Complex<T>> reduced) {
        List<Complex<T>> solution = new ArrayList<>(
                Collections.nCopies(size, rows.get(0).get(0).arithmetic().zero()));
        for (int k = rank - 1; k >= 0; k--) {
            Complex<T> rest = reduced.get(k);
            for (int column = k + 1; column < rank; column++) {
                rest = rest.minus(rows.get(k).get(column).times(solution.get(unknowns[column])));
            }
            solution.set(unknowns[k], rest.over(rows.get(k).get(k)));
        }
        return solution;
    }

    private void bringPivot() {
        int place = largest(z -> z.re().magnitude() + z.im().magnitude());
        double found = rows.get(place / size).get(place % size).magnitude();
        if (found > SAFE_SIZE || found < 1 / SAFE_SIZE) {
            place = largest(Complex::log10Size);
        }
        int column = place % size;
        swapped ^= place / size != rank ^ column != rank;
        Collections.swap(rows, rank, place / size);
        Collections.swap(equations, rank, place / size);
        rows.forEach(row -> Collections.swap(row, rank, column));
        int unknown = unknowns[column];
        unknowns[column] = unknowns[rank];
        unknowns[rank] = unknown;
    }

    private int largest(ToDoubleFunction<Complex<T>> measure) {
        int place = rank * size + rank;
        double best = Double.NEGATIVE_INFINITY;
        for (int row = rank; row < size; row++) {
            for (int column = rank; column < size; column++) {
                double candidate = measure.applyAsDouble(rows.get(row).get(column));
                if (candidate > best) {
                    best = candidate;
                    place = row * size + column;
                }
            }
        }
        return place;
    }
}
