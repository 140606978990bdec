package abscissa.numerics.internal.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * The modified Chebyshev algorithm (Gautschi's lectures), O(n²): n pairs of coefficients from the 2n moments of the
 * monic polynomials of a basis. It judges nothing, so it serves signed and complex measures too: a beta may come out
 * negative, or 0 with the later coefficients not finite.
 */
public final class ModifiedChebyshev {
    private ModifiedChebyshev() {}

    /** The basis of the ordinary moments. */
    public static <T extends Scalar<T>> Recurrence<T> monomials(int size, Arithmetic<T> arithmetic) {
        List<T> zeros = Collections.nCopies(size, arithmetic.zero());
        return new Recurrence<>(zeros, zeros);
    }

    /** The n pairs that 2n ordinary moments give. */
    public static <T extends Scalar<T>> Recurrence<T> recurrence(List<T> moments, Progress progress) {
        return recurrence(moments, monomials(moments.size(), moments.get(0).arithmetic()), progress);
    }

    /** The n pairs that 2n moments give; the basis has at least 2n - 1 pairs. */
    public static <T extends Scalar<T>> Recurrence<T> recurrence(
            List<T> moments, Recurrence<T> basis, Progress progress) {
        return recurrence(moments, basis, row -> {}, progress);
    }

    /**
     * The same, showing its tableau.
     *
     * @param rows is given row k = 0..n-1: the integrals of polynomial k times the basis polynomials k..2n-k-1
     */
    public static <T extends Scalar<T>> Recurrence<T> recurrence(
            List<T> moments, Recurrence<T> basis, Consumer<List<T>> rows, Progress progress) {
        int count = moments.size() / 2;
        List<T> zeros =
                Collections.nCopies(2 * count, moments.get(0).arithmetic().zero());
        List<T> older = zeros;
        List<T> old = moments.subList(0, 2 * count);
        List<T> alpha = new ArrayList<>(List.of(basis.alpha(0).plus(old.get(1).over(old.get(0)))));
        List<T> beta = new ArrayList<>(List.of(old.get(0)));
        rows.accept(old);
        for (int k = 1; k < count; k++) {
            progress.report((double) k / count);
            List<T> row = new ArrayList<>(zeros);
            for (int l = k; l < 2 * count - k; l++) {
                row.set(
                        l,
                        old.get(l + 1)
                                .minus(alpha.get(k - 1).minus(basis.alpha(l)).times(old.get(l)))
                                .minus(beta.get(k - 1).times(older.get(l)))
                                .plus(basis.beta(l).times(old.get(l - 1))));
            }
            alpha.add(basis.alpha(k)
                    .plus(row.get(k + 1).over(row.get(k)))
                    .minus(old.get(k).over(old.get(k - 1))));
            beta.add(row.get(k).over(old.get(k - 1)));
            rows.accept(row.subList(k, 2 * count - k));
            older = old;
            old = row;
        }
        return new Recurrence<>(alpha, beta);
    }

    /**
     * The way back: the first 2n moments, in a basis, of the measure that has these n pairs. Each basis polynomial is
     * expanded in the measure's own polynomials, whose constant term is all that survives the integral.
     */
    public static <T extends Scalar<T>> List<T> moments(Recurrence<T> measure, Recurrence<T> basis, Progress progress) {
        int count = measure.size();
        T zero = measure.mass().arithmetic().zero();
        List<T> previous = Collections.nCopies(count + 1, zero);
        List<T> current = new ArrayList<>(previous);
        current.set(0, measure.mass());
        List<T> moments = new ArrayList<>(List.of(measure.mass()));
        for (int l = 0; l < 2 * count - 1; l++) {
            progress.report(l / (2.0 * count));
            List<T> next = new ArrayList<>(Collections.nCopies(count + 1, zero));
            for (int k = 0; k <= Math.min(l + 1, 2 * count - 2 - l); k++) {
                T entry = measure.alpha(k).minus(basis.alpha(l)).times(current.get(k));
                entry = k > 0 ? entry.plus(current.get(k - 1)) : entry;
                entry = k + 1 < count ? entry.plus(measure.beta(k + 1).times(current.get(k + 1))) : entry;
                next.set(k, l > 0 ? entry.minus(basis.beta(l).times(previous.get(k))) : entry);
            }
            moments.add(next.get(0));
            previous = current;
            current = next;
        }
        return moments;
    }
}
