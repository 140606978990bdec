package abscissa.numerics.polynomial;

import abscissa.numerics.arithmetic.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The first coefficients of the monic recurrence p[k+1] = (x - alpha[k]) p[k] - beta[k] p[k-1]; beta[0] is the mass.
 *
 * @param <T> the kind of scalar, which is complex for a complex measure
 */
public record Recurrence<T extends Scalar<T>>(List<T> alpha, List<T> beta) {
    public Recurrence {
        if (alpha.size() != beta.size()) {
            throw new IllegalArgumentException(alpha.size() + " alphas but " + beta.size() + " betas");
        }
        alpha = List.copyOf(alpha);
        beta = List.copyOf(beta);
    }

    public int size() {
        return alpha.size();
    }

    public T alpha(int k) {
        return alpha.get(k);
    }

    public T beta(int k) {
        return beta.get(k);
    }

    public T mass() {
        return beta.get(0);
    }

    /** The recurrence with every coefficient converted, as to another precision. */
    public <W extends Scalar<W>> Recurrence<W> map(Function<T, W> conversion) {
        return new Recurrence<>(
                alpha.stream().map(conversion).toList(),
                beta.stream().map(conversion).toList());
    }

    /** The same polynomials for another mass. */
    public Recurrence<T> withMass(T mass) {
        List<T> changed = new ArrayList<>(beta);
        if (!changed.isEmpty()) {
            changed.set(0, mass);
        }
        return new Recurrence<>(alpha, changed);
    }

    /** The values at x of the monic polynomials of the degrees 0 to {@link #size}. */
    public List<T> valuesAt(T x) {
        List<T> values = new ArrayList<>(List.of(x.arithmetic().one()));
        for (int k = 0; k < size(); k++) {
            T next = x.minus(alpha(k)).times(values.get(k));
            values.add(k == 0 ? next : next.minus(beta(k).times(values.get(k - 1))));
        }
        return values;
    }

    public Recurrence<T> first(int count) {
        return new Recurrence<>(alpha.subList(0, count), beta.subList(0, count));
    }
}
