package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.special.Bernoulli;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Sums of (±1)^j (a + j)^-s over j = 0, 1, ... for the exponents s, s + 1, ...: the zeta and eta functions and their
 * kin. The far terms are summed by the formula of Euler and Maclaurin, or by Boole's if they alternate. The error is
 * rounding beside 1 or the first term, whichever is larger.
 */
final class PowerSums<T extends Real<T>> {
    private final Precision<T> precision;
    private final boolean alternating;
    private final Progress progress;
    private final List<T> corrections = new ArrayList<>();

    PowerSums(boolean alternating, Precision<T> precision, Progress progress) {
        this.precision = precision;
        this.alternating = alternating;
        this.progress = progress;
        for (T bernoulli : Bernoulli.overIndex(2 * precision.digits() / 3 + 5, precision)) {
            int index = 2 * corrections.size() + 2;
            corrections.add(alternating ? bernoulli.scalb(index).minus(bernoulli) : bernoulli);
        }
    }

    /** The sums of j^-s from j = 1 to a number of terms, which may be infinite. */
    List<T> upTo(Exact terms, T exponent, int count) {
        List<T> sums = from(precision.one(), exponent, count);
        if (terms.isFinite()) {
            List<T> rest = from(terms.in(precision).plus(1), exponent, count);
            boolean flipped = alternating && isOdd(terms);
            for (int k = 0; k < count; k++) {
                sums.set(
                        k, flipped ? sums.get(k).plus(rest.get(k)) : sums.get(k).minus(rest.get(k)));
            }
        }
        return sums;
    }

    static boolean isOdd(Exact whole) {
        return whole.in(Precision.DOUBLE_DOUBLE).toBigDecimal().toBigInteger().testBit(0);
    }

    List<T> from(T start, T exponent, int count) {
        List<T> sums = new ArrayList<>(Collections.nCopies(count, precision.zero()));
        int added = 2 * (int) Math.max(0, (precision.digits() + 12 - start.doubleValue()) / 2);
        for (int j = 0; j < added; j++) {
            progress.check();
            T base = start.plus(j);
            T term = base.pow(exponent.negate());
            term = alternating && j % 2 == 1 ? term.negate() : term;
            for (int k = 0; k < count && !isNegligible(term); k++) {
                sums.set(k, sums.get(k).plus(term));
                term = term.over(base);
            }
        }
        T far = start.plus(added);
        T first = far.pow(exponent.negate());
        for (int k = 0; k < count && !isNegligible(first.times(far)); k++) {
            progress.check();
            sums.set(k, sums.get(k).plus(tail(far, exponent.plus(k), first)));
            first = first.over(far);
        }
        return sums;
    }

    private T tail(T base, T exponent, T first) {
        T sum = first.scalb(-1);
        if (!alternating) {
            sum = sum.plus(first.times(base).over(exponent.minus(1)));
        }
        T taylor = first.times(exponent).over(base);
        for (int j = 1; j <= corrections.size(); j++) {
            T term = corrections.get(j - 1).times(taylor);
            if (isNegligible(term)) {
                break;
            }
            sum = sum.plus(term);
            taylor = taylor.times(exponent.plus(2 * j - 1))
                    .times(exponent.plus(2 * j))
                    .over(base.square().times(2.0 * j * (2 * j + 1)));
        }
        return sum;
    }

    private boolean isNegligible(T term) {
        return term.log10Abs() < -precision.digits() - 3;
    }
}
