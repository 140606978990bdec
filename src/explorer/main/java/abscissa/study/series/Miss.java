package abscissa.study.series;

import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.rule.RuleSum;
import abscissa.numerics.series.SeriesReference;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** How far a sum is from the reference; not finite if either is missing. An error is not worth more than 16 digits. */
record Miss(BigReal error, BigReal relative) {
    private static final Precision<BigReal> SHORT = Precision.ofDigits(Precision.DOUBLE.digits());

    static Miss of(Optional<RuleSum> sum, SeriesReference reference) {
        if (sum.isEmpty() || reference.sum().isEmpty()) {
            return new Miss(SHORT.of(Double.NaN), SHORT.of(Double.NaN));
        }
        Precision<BigReal> wide =
                Precision.ofDigits(reference.sum().get().real().digits() + 2);
        Complex<BigReal> truth = complex(reference.sum().get(), wide);
        BigReal error = truth.minus(complex(sum.get(), wide)).modulus();
        return new Miss(SHORT.of(error), SHORT.of(error.over(truth.modulus())));
    }

    private static Complex<BigReal> complex(RuleSum sum, Precision<BigReal> precision) {
        return Complex.at(0, sum.real(), sum.imaginary(), precision);
    }

    /** One part of each sum, with gaps for those that are missing. */
    static Numbers column(List<Optional<RuleSum>> sums, Function<RuleSum, Numbers> part, Precision<?> precision) {
        Precision<BigReal> wide = Precision.ofDigits(precision.digits());
        return Rounded.ifDouble(
                sums.stream()
                        .map(sum ->
                                sum.map(found -> part.apply(found).get(0, wide)).orElse(wide.of(Double.NaN)))
                        .toList(),
                precision);
    }
}
