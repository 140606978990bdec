package abscissa.numerics.series;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Internal;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.LongFunction;

/**
 * The sum of a formula in k over consecutive whole numbers.
 *
 * @param to the last k; empty if there is none
 * @param alternating whether every second term is subtracted; the first keeps its sign
 */
public record TermSeries(Formula term, long from, OptionalLong to, boolean alternating) {
    /** The letter that counts the terms. */
    public static final String INDEX = "k";

    /** The limit of the size of an index. */
    public static final long MOST_INDEX = 1_000_000_000_000_000_000L;

    public TermSeries {
        for (long index : new long[] {from, to.orElse(0)}) {
            if (index > MOST_INDEX || index < -MOST_INDEX) {
                throw Refusal.pastLimit("The index of a term", index, MOST_INDEX);
            }
        }
        if (to.orElse(from) < from) {
            throw new Refusal("The sum is empty: to must not be less than from.").about("to");
        }
    }

    /** The sum from k = 1 to infinity. */
    public static TermSeries of(String term) {
        return new TermSeries(Formula.parse(term), 1, OptionalLong.empty(), false);
    }

    public TermSeries startingAt(long first) {
        return new TermSeries(term, first, to, alternating);
    }

    public TermSeries upTo(long last) {
        return new TermSeries(term, from, OptionalLong.of(last), alternating);
    }

    public TermSeries withAlternatingSigns() {
        return new TermSeries(term, from, to, true);
    }

    /** The number of terms; {@link Long#MAX_VALUE} if there is no end. */
    public long length() {
        return to.isPresent() ? to.getAsLong() - from + 1 : Long.MAX_VALUE;
    }

    /**
     * The factor, 1 or -1, of term k.
     *
     * @hidden
     */
    @Internal
    public int sign(long k) {
        return alternating && ((k - from) & 1) == 1 ? -1 : 1;
    }

    /** The terms with their signs; one that does not exist is not finite. */
    <T extends Real<T>> LongFunction<Complex<T>> terms(Precision<T> precision) {
        Function<T, Complex<T>> values = Values.of(term, INDEX, precision);
        return k -> {
            Complex<T> value = values.apply(Values.whole(k, precision));
            return sign(k) < 0 ? value.negate() : value;
        };
    }

    /** The terms from one k up to, and without, another. */
    <T extends Real<T>> Total<T> added(long first, long end, Precision<T> precision, Progress progress) {
        LongFunction<Complex<T>> terms = terms(precision);
        Total<T> total = Total.zero(precision);
        for (long k = first; k < end; k++) {
            if ((k - first) % 64 == 0) {
                progress.report((double) (k - first) / (end - first));
            }
            Complex<T> value = terms.apply(k);
            total = total.plus(value.isFinite() ? value : wideTerm(k, precision));
        }
        return total;
    }

    /** A term whose parts leave the range of the precision, or a limit such as that of sin(k)/k at 0. */
    private <T extends Real<T>> Complex<T> wideTerm(long k, Precision<T> precision) {
        Precision<BigReal> wide = Precision.ofDigits(precision.digits());
        Complex<BigReal> value = terms(wide).apply(k);
        if (value.isFinite()) {
            return value.in(precision);
        }
        Optional<T> limit = term.isComplex() ? Optional.empty() : term.limit(INDEX, Values.whole(k, precision));
        return Complex.of(limit.orElseThrow(() -> new Refusal("The term has no finite value at k = " + k + "."))
                .times(sign(k)));
    }

    /** Whether the terms are still as large at k = 10^64 as at 10^8, so that the series cannot converge. */
    boolean keepsItsSize() {
        return to.isEmpty() && Values.staysLarge(term, INDEX, Double.NEGATIVE_INFINITY);
    }

    static Refusal termsStay() {
        return new Refusal("The series diverges: its terms do not tend to 0 at infinity.");
    }
}
