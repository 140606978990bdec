package abscissa.numerics.internal.polynomial;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.List;

/**
 * One step of Rayleigh quotient iteration by a twisted factorisation (Parlett and Dhillon 1997). The eigenvector is
 * built from both ends and joined where it is largest, so its tiny first component is right in the relative sense.
 *
 * @param correction what to add to the trial node
 * @param share the weight at the trial node, over the mass
 * @param twist the row where the two recurrences were joined
 */
record Twisted<T extends Real<T>>(T correction, Scaled<T> share, int twist) {
    /** Stands for a twist that is not known yet. */
    static final int SEARCH = -1;

    /** The step from x. A twist that is known from an earlier step halves the work. */
    static <T extends Real<T>> Twisted<T> at(Recurrence<T> recurrence, T x, int knownTwist) {
        int last = recurrence.size() - 1;
        int lowest = knownTwist == SEARCH ? last : knownTwist;
        int highest = Math.max(knownTwist, 0);
        List<T> above = pivots(recurrence, x, 0, lowest);
        List<T> below = pivots(recurrence, x, last, highest);
        int twist = highest;
        T residual = x.arithmetic().of(Double.POSITIVE_INFINITY);
        for (int k = highest; k <= lowest; k++) {
            T gamma = above.get(k)
                    .plus(below.get(last - k))
                    .minus(recurrence.alpha(k).minus(x));
            if (k == highest || gamma.abs().isLessThan(residual.abs())) {
                residual = gamma;
                twist = k;
            }
        }
        Scaled<T> first = Scaled.of(x.arithmetic().one());
        T norm = first.mantissa();
        for (int k = twist - 1; k >= 0; k--) {
            first = first.times(recurrence.beta(k + 1).over(above.get(k))).over(above.get(k));
            norm = norm.plus(first.value());
        }
        T square = x.arithmetic().one();
        for (int k = twist + 1; k <= last; k++) {
            T pivot = below.get(last - k);
            square = square.times(recurrence.beta(k).over(pivot)).over(pivot);
            norm = norm.plus(square);
        }
        return new Twisted<>(residual.over(norm), first.over(norm), twist);
    }

    /** The pivots of the elimination from one end of the matrix to the row {@code to}. */
    private static <T extends Real<T>> List<T> pivots(Recurrence<T> recurrence, T x, int from, int to) {
        int step = to < from ? -1 : 1;
        List<T> pivots = new ArrayList<>(Math.abs(to - from) + 1);
        T pivot = recurrence.alpha(from).minus(x);
        for (int k = from; k != to; k += step) {
            T coupling = recurrence.beta(Math.max(k, k + step));
            if (pivot.isZero()) {
                pivot = coupling.sqrt().times(x.arithmetic().epsilon().square());
            }
            pivots.add(pivot);
            pivot = recurrence.alpha(k + step).minus(x).minus(coupling.over(pivot));
        }
        pivots.add(pivot);
        return pivots;
    }
}
