package abscissa.numerics.series;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.rule.RuleSum;
import java.util.Optional;

/**
 * The sum of a series from its term alone, right to the last digit of a precision, or the reason why there is none.
 * Where the sum is far smaller than its terms it is found again with more digits; what stays 60 digits further down
 * is 0.
 *
 * @param reason a sentence; empty if there is a sum
 * @param diverges whether the series is known to have no sum
 */
public record SeriesReference(Optional<RuleSum> sum, String reason, boolean diverges) {
    private static final int GUARD_DIGITS = 2;
    private static final int EXPECTED_LOSS = 4;
    private static final int ROUNDING_DIGITS = 6;
    private static final int ZERO_DEPTH = 60;
    private static final int SKETCH_DIGITS = 6;

    /** The sum in double precision. */
    public static SeriesReference of(TermSeries series) {
        return of(series, Precision.DOUBLE, Progress.NONE);
    }

    /**
     * The sum at a precision.
     *
     * @throws Refusal if a term does not exist
     */
    public static SeriesReference of(TermSeries series, Precision<?> precision, Progress progress) {
        if (series.keepsItsSize()) {
            return new SeriesReference(Optional.empty(), TermSeries.termsStay().getMessage(), true);
        }
        int wanted = precision.digits() + GUARD_DIGITS;
        int deepest = wanted + ZERO_DEPTH;
        for (int digits = wanted + EXPECTED_LOSS; ; ) {
            Tails.Outcome<?> outcome = inRange(series, digits, progress);
            if (outcome.total().isEmpty()) {
                return new SeriesReference(Optional.empty(), outcome.reason(), outcome.diverges());
            }
            Total<?> total = outcome.total().get();
            double loss = total.lostDigits();
            if (wanted + loss <= digits) {
                return found(total.rounded(series.term().isComplex(), precision));
            }
            if (digits >= deepest && !(loss < digits)) {
                return found(Total.zero(precision).rounded(series.term().isComplex(), precision));
            }
            digits = loss < digits ? wanted + (int) loss + 2 : Math.max(deepest, digits + 1);
        }
    }

    /**
     * The sum to a few digits of the terms' sizes, cheap enough to draw a curve with.
     *
     * @hidden
     */
    @Internal
    public static Optional<RuleSum> sketch(TermSeries series, Progress progress) {
        return series.keepsItsSize()
                ? Optional.empty()
                : new Tails<>(series, Precision.DOUBLE, SKETCH_DIGITS, progress)
                        .sum()
                        .total()
                        .map(total -> total.rounded(series.term().isComplex(), Precision.DOUBLE));
    }

    static SeriesReference found(RuleSum sum) {
        return new SeriesReference(Optional.of(sum), "", false);
    }

    private static Tails.Outcome<?> inRange(TermSeries series, int digits, Progress progress) {
        int working = digits + ROUNDING_DIGITS;
        if (working <= Precision.DOUBLE_DOUBLE.digits()) {
            Tails.Outcome<?> quick = new Tails<>(series, Precision.DOUBLE_DOUBLE, digits, progress).sum();
            if (quick.diverges()
                    || quick.total()
                            .filter(total -> Math.abs(total.size().log10Abs()) < 250)
                            .isPresent()) {
                return quick;
            }
        }
        return new Tails<>(series, Precision.ofDigits(working), digits, progress).sum();
    }
}
