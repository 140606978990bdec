package abscissa.numerics.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A long recurrence x q[k] = s[k+1] q[k+1] + h[k][0] q[k] + h[k][1] q[k-1] + ..., with q[0] = 1 / s[0]: that of
 * polynomials orthonormal in any inner product. Its matrix is upper Hessenberg, and the eigenvalues are the zeros.
 *
 * @param <T> the kind of real
 * @param columns for each k the h[k][j], from the diagonal upwards; those left out are 0
 * @param steps the s[k], one for each column, so that the norm of the monic polynomial k is s[0] ... s[k]
 */
public record Hessenberg<T extends Real<T>>(List<List<T>> columns, List<T> steps) {
    public Hessenberg {
        columns = columns.stream().map(List::copyOf).toList();
        steps = List.copyOf(steps);
    }

    /** A three-term recurrence, whose betas may have either sign. */
    public static <T extends Real<T>> Hessenberg<T> of(Recurrence<T> recurrence) {
        List<T> steps =
                recurrence.beta().stream().map(beta -> beta.abs().sqrt()).toList();
        List<List<T>> columns = new ArrayList<>();
        for (int k = 0; k < steps.size(); k++) {
            T above = steps.get(k).times(recurrence.beta(k).signum());
            columns.add(k == 0 ? List.of(recurrence.alpha(k)) : List.of(recurrence.alpha(k), above));
        }
        return new Hessenberg<>(columns, steps);
    }

    public int size() {
        return columns.size();
    }

    public Hessenberg<T> first(int count) {
        return new Hessenberg<>(columns.subList(0, count), steps.subList(0, count));
    }

    public <W extends Real<W>> Hessenberg<W> in(Precision<W> precision) {
        return new Hessenberg<>(
                columns.stream()
                        .map(column -> column.stream().map(precision::of).toList())
                        .toList(),
                steps.stream().map(precision::of).toList());
    }

    /** The entry of the matrix. */
    public T entry(int row, int column) {
        if (row == column + 1) {
            return steps.get(row);
        }
        boolean stored = row <= column && column - row < columns.get(column).size();
        return stored
                ? columns.get(column).get(column - row)
                : steps.get(0).arithmetic().zero();
    }

    /** The norms of the monic polynomials. */
    public List<T> norms() {
        List<T> norms = new ArrayList<>();
        steps.forEach(step -> norms.add(norms.isEmpty() ? step : step.times(norms.get(norms.size() - 1))));
        return norms;
    }

    /** The coefficients c[j] of the monic recurrence p[k+1] = x p[k] - c[0] p[k] - c[1] p[k-1] - ... - c[k] p[0]. */
    public List<T> monicCoefficients(int k) {
        List<T> coefficients = new ArrayList<>();
        T quotient = steps.get(0).arithmetic().one();
        for (int j = 0; j <= k; j++) {
            coefficients.add(entry(k - j, k).times(quotient));
            quotient = quotient.times(steps.get(k - j));
        }
        return coefficients;
    }

    /** The values of q[0] to q[n-1] at x, and last s[n] q[n], since s[n] is not known. */
    public <S extends Scalar<S>> List<S> valuesAt(S x) {
        return values(x.arithmetic()).apply(x);
    }

    /** {@link #valuesAt} as a function, for many points. */
    public <S extends Scalar<S>> Function<S, List<S>> values(Arithmetic<S> arithmetic) {
        List<List<S>> entries = columns.stream()
                .map(column -> column.stream().<S>map(arithmetic::of).toList())
                .toList();
        List<S> inverses =
                steps.stream().<S>map(step -> arithmetic.of(step.reciprocal())).toList();
        return x -> {
            List<S> values = new ArrayList<>(List.of(inverses.get(0)));
            for (int k = 0; k < entries.size(); k++) {
                S next = x.times(values.get(k));
                for (int j = 0; j < entries.get(k).size(); j++) {
                    next = next.minus(entries.get(k).get(j).times(values.get(k - j)));
                }
                values.add(k + 1 < entries.size() ? next.times(inverses.get(k + 1)) : next);
            }
            return values;
        };
    }

    /** The zeros of the last polynomial, by real and then imaginary part. Conjugate pairs are exact. */
    public List<Complex<T>> zeros(Progress progress) {
        return HessenbergZeros.of(this, progress);
    }
}
