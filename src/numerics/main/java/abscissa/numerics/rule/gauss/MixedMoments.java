package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.Sizes;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Laurie's algorithm (1997) for the Jacobi-Kronrod matrix of order 2n + 1. Its trailing block of order n must have the
 * Gauss nodes as eigenvalues. The first half of that block is known; the rest comes from the tableau of mixed moments
 * of the block's polynomials (row k) and the measure's (column l), which is 0 below the diagonal and in column n. It is
 * filled by antidiagonals, of which two are kept.
 *
 * @param <T> the kind of real
 * @hidden
 */
@Internal
public final class MixedMoments<T extends Real<T>> {
    /** A new beta within this many digits of rounding is a zero pivot. */
    private static final int LOOSE_DIGITS = 6;

    private final Recurrence<T> given;
    private final int n;
    private final T zero;
    private final List<T> blockAlpha = new ArrayList<>();
    private final List<T> blockBeta = new ArrayList<>();

    /** Antidiagonals hold row k at the index k + 1, so that the row above the tableau reads as 0. */
    private List<T> latest;

    private List<T> earlier;
    private int exponent;

    private MixedMoments(Recurrence<T> given, int n) {
        this.given = given;
        this.n = n;
        zero = given.mass().arithmetic().zero();
        for (int k = 0; k < n; k++) {
            blockAlpha.add(k < n / 2 ? given.alpha(n + 1 + k) : zero);
            blockBeta.add(k < (n + 1) / 2 ? given.beta(n + 1 + k) : zero);
        }
        earlier = blank();
        latest = blank();
        latest.set(1, zero.arithmetic().one());
    }

    /**
     * The tableau for the n-point Gauss rule of a measure, to be shown. List d is the antidiagonal k + l = d, with the
     * rows k from max(0, d - n) to d/2. There are 2n of them, or fewer if a zero pivot stops the algorithm.
     */
    public static List<Numbers> tableau(Measure measure, int n, Precision<?> precision, Progress progress) {
        Sizes.check("Kronrod tableau", n, 1, Kronrod.MOST_IF_NOT_POSITIVE);
        int digits = 2 * precision.digits() + n;
        Working<BigReal> working = Working.of(Precision.ofDigits(digits), precision, progress);
        MixedMoments<BigReal> moments = new MixedMoments<>(working.recurrence(measure, pairsNeeded(n)), n);
        List<Numbers> antidiagonals = new ArrayList<>();
        for (int sum = 0; sum < 2 * n && (sum == 0 || moments.advance(sum)); sum++) {
            progress.check();
            antidiagonals.add(working.numbers(moments.latest.subList(Math.max(sum - n, 0) + 1, sum / 2 + 2).stream()
                    .map(moment -> moment.scalb(moments.exponent))
                    .toList()));
        }
        return antidiagonals;
    }

    static int pairsNeeded(int n) {
        return (3 * n + 1) / 2 + 1;
    }

    /** The recurrence of order 2n + 1, whose later betas may be negative; empty if a pivot is 0. */
    static <T extends Real<T>> Optional<Recurrence<T>> kronrodMatrix(Recurrence<T> given, int n, Progress progress) {
        MixedMoments<T> moments = new MixedMoments<>(given, n);
        for (int sum = 1; sum < 2 * n; sum++) {
            progress.report(sum / (2.0 * n));
            if (!moments.advance(sum)) {
                return Optional.empty();
            }
        }
        List<T> alpha = new ArrayList<>(given.alpha().subList(0, n + 1));
        List<T> beta = new ArrayList<>(given.beta().subList(0, n + 1));
        alpha.addAll(moments.blockAlpha);
        beta.addAll(moments.blockBeta);
        return Optional.of(new Recurrence<>(alpha, beta));
    }

    private List<T> blank() {
        return new ArrayList<>(Collections.nCopies(n + 2, zero));
    }

    /** Fills the antidiagonal k + l = sum, and tells whether the next one can be. */
    private boolean advance(int sum) {
        List<T> next = blank();
        int half = sum / 2;
        if (sum < n) {
            for (int k = half; k >= 0; k--) {
                next.set(k + 1, next.get(k + 2).plus(crossTerm(k, sum - k - 1)));
            }
        } else {
            for (int k = sum - n + 1; k <= half; k++) {
                next.set(k + 1, next.get(k).minus(crossTerm(k - 1, sum - k)));
            }
        }
        boolean usable = sum < n || readCoefficient(sum, next.get(half + 1));
        earlier = latest;
        latest = next;
        rescale(Math.max(sum - n, 0), half);
        return usable;
    }

    /** The difference of the moments right of and below the entry (k, l) of the latest antidiagonal. */
    private T crossTerm(int k, int l) {
        return blockAlpha
                .get(k)
                .minus(given.alpha(l))
                .times(latest.get(k + 1))
                .plus(blockBeta.get(k).times(earlier.get(k)))
                .minus(given.beta(l).times(earlier.get(k + 1)));
    }

    private boolean readCoefficient(int sum, T innermost) {
        int k = sum / 2;
        if (sum % 2 == 1) {
            T offset = innermost.minus(blockBeta.get(k).times(earlier.get(k))).over(latest.get(k + 1));
            blockAlpha.set(k, given.alpha(k).plus(offset));
            return offset.isFinite();
        }
        T beta = innermost.over(earlier.get(k));
        blockBeta.set(k, beta);
        double noise = given.beta(k).log10Abs() - zero.arithmetic().digits() + LOOSE_DIGITS;
        return beta.isFinite() && beta.log10Abs() > noise;
    }

    /** The moments shrink or grow like the norms of monic polynomials; on [-1, 1] they would underflow at n = 540. */
    private void rescale(int firstRow, int lastRow) {
        T pivot = latest.get(lastRow + 1).abs().max(earlier.get(lastRow + 1).abs());
        double bits = pivot.log2Abs();
        if (!Double.isFinite(bits) || Math.abs(bits) < Long.SIZE) {
            return;
        }
        int shift = (int) bits;
        exponent += shift;
        for (int index = firstRow; index <= lastRow + 1; index++) {
            latest.set(index, latest.get(index).scalb(-shift));
            earlier.set(index, earlier.get(index).scalb(-shift));
        }
    }
}
