package abscissa.numerics.internal.polynomial;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A Jacobi matrix moved towards 0 and scaled by a power of two, so that doubles can tell its eigenvalues apart on a
 * short or far interval.
 *
 * @param symmetric whether the diagonal was constant, and is now 0
 */
record Centred<T extends Real<T>>(Recurrence<T> recurrence, T shift, int scale, boolean symmetric) {
    private static final double LEAST_BETA = 1e-100;

    static <T extends Real<T>> Centred<T> of(Recurrence<T> given) {
        T least = Collections.min(given.alpha());
        T greatest = Collections.max(given.alpha());
        T coupling = Collections.max(given.beta().subList(1, given.size())).sqrt();
        T spread = greatest.minus(least).max(coupling);
        boolean symmetric = least.compareTo(greatest) == 0;
        // A shift costs the nodes near 0 their relative accuracy, so it is made only if there are none.
        boolean far = least.abs().isGreaterThan(spread.scalb(3));
        T shift = symmetric || far ? least : least.arithmetic().zero();
        int scale = (int) Math.rint(spread.log2Abs());
        List<T> alpha = new ArrayList<>(given.size());
        List<T> beta = new ArrayList<>(given.size());
        for (int k = 0; k < given.size(); k++) {
            alpha.add(given.alpha(k).minus(shift).scalb(-scale));
            beta.add(k == 0 ? shift.arithmetic().one() : given.beta(k).scalb(-2 * scale));
        }
        return new Centred<>(new Recurrence<>(alpha, beta), shift, scale, symmetric);
    }

    boolean fitsDoubles() {
        return Collections.min(recurrence.beta()).magnitude() > LEAST_BETA;
    }

    /** The first node that is computed; those before it are mirror images. */
    int firstOwn() {
        return symmetric ? recurrence.size() / 2 : 0;
    }

    boolean isMiddle(int index) {
        return symmetric && 2 * index + 1 == recurrence.size();
    }

    /** The whole spectrum of the given matrix, from the nodes that were computed. */
    Spectrum<T> restore(Spectrum<T> own) {
        int first = firstOwn();
        int last = recurrence.size() - 1;
        IntFunction<T> nodes = index -> {
            T offset = index < first ? own.node(last - index - first).negate() : own.node(index - first);
            return isMiddle(index) ? shift : shift.plus(offset.scalb(scale));
        };
        return Spectrum.of(last + 1, nodes, index -> own.weight((index < first ? last - index : index) - first));
    }
}
