package abscissa.numerics.polynomial;

import abscissa.numerics.arithmetic.Scalar;
import java.util.List;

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

    public Recurrence<T> first(int count) {
        return new Recurrence<>(alpha.subList(0, count), beta.subList(0, count));
    }
}
