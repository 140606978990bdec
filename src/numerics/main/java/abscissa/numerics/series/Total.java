package abscissa.numerics.series;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.rule.RuleSum;
import java.util.Optional;
import java.util.function.Function;

/**
 * A sum beside the sum of its terms' sizes, which tells how many digits have cancelled.
 *
 * @param <T> the kind of real
 */
record Total<T extends Real<T>>(Complex<T> value, T size) {
    /** The digits that a double-double sum may lose and still round to the right double. */
    private static final int AFFORDABLE_LOSS = 11;

    private static final int MOST_DIGITS = 2000;

    static <T extends Real<T>> Total<T> zero(Precision<T> precision) {
        return new Total<>(Complex.of(precision.zero()), precision.zero());
    }

    Total<T> plus(Complex<T> term) {
        return new Total<>(
                value.plus(term), size.plus(term.re().abs()).plus(term.im().abs()));
    }

    Total<T> plus(Total<T> other) {
        return new Total<>(value.plus(other.value), size.plus(other.size));
    }

    Total<T> times(int sign) {
        return sign < 0 ? new Total<>(value.negate(), size) : this;
    }

    /** Infinite if nothing is left, and NaN if the sum is not finite. */
    double lostDigits() {
        return size.isZero() ? 0 : size.log10Abs() - value.log10Size();
    }

    RuleSum rounded(boolean complex, Precision<?> precision) {
        return new RuleSum(
                part(value.re(), precision),
                complex ? Optional.of(part(value.im(), precision)) : Optional.empty(),
                size.doubleValue());
    }

    /** A value beyond the range of a double keeps its own kind. */
    private static Numbers part(Real<?> part, Precision<?> precision) {
        boolean fits = part.isZero() || Math.abs(part.log10Abs()) < 290;
        return Numbers.of(
                fits
                        ? precision.of(part)
                        : Precision.ofDigits(precision.digits()).of(part));
    }

    /** Computes a sum at the precision; for doubles, with as many more digits as its cancellation and range need. */
    static RuleSum guarded(Precision<?> precision, boolean complex, Function<Precision<?>, Total<?>> computation) {
        boolean doubles = precision.equals(Precision.DOUBLE);
        Precision<?> working = doubles ? Precision.DOUBLE_DOUBLE : precision;
        for (int attempt = 0; ; attempt++) {
            Total<?> total = computation.apply(working);
            boolean narrow = working.equals(Precision.DOUBLE_DOUBLE);
            if (!total.value().isFinite() && !narrow) {
                throw new Refusal("The sum is not finite: a formula has no finite value at a node of the rule.");
            }
            int spare = working.digits() - Precision.DOUBLE_DOUBLE.digits() + AFFORDABLE_LOSS;
            boolean inRange = !narrow || Math.abs(total.size().log10Abs()) < 250;
            // What cancels to the last bit at two precisions is 0.
            boolean enough = !doubles
                    || total.lostDigits() <= spare
                    || attempt > 0 && total.value().isZero();
            if (total.value().isFinite() && inRange && enough) {
                return total.rounded(complex, precision);
            }
            if (2 * working.digits() > MOST_DIGITS) {
                throw new Refusal("The terms of the sum cancel past the limit of " + working.digits() + " digits.");
            }
            working = Precision.ofDigits(2 * working.digits());
        }
    }
}
