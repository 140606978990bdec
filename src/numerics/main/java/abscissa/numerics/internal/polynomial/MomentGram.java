package abscissa.numerics.internal.polynomial;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A Sobolev inner product on the coefficients of a polynomial in a monic basis, made from the modified moments of its
 * measures (Gautschi and Zhang 1995). It is as well conditioned as the basis suits the measures.
 *
 * @param <T> the kind of real
 */
public final class MomentGram<T extends Real<T>> implements Arnoldi.Space<T> {
    private final Recurrence<T> basis;
    private final int count;
    private final T zero;
    /** For each order, the integrals of basis polynomial i ≤ n times basis polynomial j < n. */
    private final List<List<List<T>>> products = new ArrayList<>();
    /** The coefficients of the derivative of each basis polynomial. */
    private final List<List<T>> derivatives = new ArrayList<>();

    /**
     * The inner product for n polynomials.
     *
     * @param moments the 2n moments of the measure of each order of derivative
     * @param basis at least 2n - 1 pairs
     */
    public MomentGram(List<List<T>> moments, Recurrence<T> basis) {
        this.basis = basis;
        count = moments.get(0).size() / 2;
        zero = moments.get(0).get(0).arithmetic().zero();
        moments.forEach(own -> products.add(productsOf(own)));
        derivatives.add(Collections.nCopies(count + 1, zero));
        for (int k = 0; k < count; k++) {
            List<T> next = timesX(derivatives.get(k));
            for (int j = 0; j < k; j++) {
                T older = basis.beta(k).times(derivatives.get(k - 1).get(j));
                next.set(
                        j,
                        next.get(j)
                                .minus(basis.alpha(k).times(derivatives.get(k).get(j)))
                                .minus(older));
            }
            next.set(k, next.get(k).plus(1));
            derivatives.add(next);
        }
    }

    /** The vector of the constant 1. */
    public List<T> one() {
        List<T> one = new ArrayList<>(Collections.nCopies(count + 1, zero));
        one.set(0, zero.plus(1));
        return one;
    }

    private List<List<T>> productsOf(List<T> moments) {
        List<List<T>> rows = new ArrayList<>(List.of(moments));
        for (int i = 0; i < count; i++) {
            List<T> row = rows.get(i);
            List<T> next = new ArrayList<>();
            for (int j = 0; j + 1 < row.size(); j++) {
                T entry =
                        row.get(j + 1).plus(basis.alpha(j).minus(basis.alpha(i)).times(row.get(j)));
                entry = j > 0 ? entry.plus(basis.beta(j).times(row.get(j - 1))) : entry;
                next.add(i > 0 ? entry.minus(basis.beta(i).times(rows.get(i - 1).get(j))) : entry);
            }
            rows.add(next);
        }
        return rows.stream().map(row -> row.subList(0, count)).toList();
    }

    @Override
    public List<T> timesX(List<T> vector) {
        List<T> product = new ArrayList<>();
        for (int j = 0; j <= count; j++) {
            T entry = j > 0 ? vector.get(j - 1) : zero;
            entry = j < count ? entry.plus(basis.alpha(j).times(vector.get(j))) : entry;
            product.add(j + 1 < count ? entry.plus(basis.beta(j + 1).times(vector.get(j + 1))) : entry);
        }
        return product;
    }

    @Override
    public List<T> dual(List<T> vector) {
        return dual(vector, 0);
    }

    /** The part of the dual from this order on, by Horner's rule in the differentiation matrix. */
    private List<T> dual(List<T> vector, int order) {
        List<T> own = new ArrayList<>(applied(products.get(order), vector));
        if (order + 1 < products.size()) {
            List<T> derivative = new ArrayList<>(Collections.nCopies(count + 1, zero));
            for (int k = 1; k <= count; k++) {
                for (int j = 0; j < k; j++) {
                    derivative.set(
                            j,
                            derivative
                                    .get(j)
                                    .plus(vector.get(k).times(derivatives.get(k).get(j))));
                }
            }
            List<T> higher = applied(derivatives, dual(derivative, order + 1));
            for (int j = 0; j <= count; j++) {
                own.set(j, own.get(j).plus(higher.get(j)));
            }
        }
        return own;
    }

    private List<T> applied(List<List<T>> rows, List<T> vector) {
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(j -> row.get(j).times(vector.get(j)))
                        .reduce(zero, Real::plus))
                .toList();
    }
}
