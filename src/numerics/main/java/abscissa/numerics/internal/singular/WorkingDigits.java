package abscissa.numerics.internal.singular;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import java.util.function.Function;

/** Chooses the working precision. */
final class WorkingDigits {
    /** Digits are rounded up to a multiple of this, so that kept values serve again as the pole moves. */
    private static final int STEP = 16;

    private static final int MOST_DIGITS = 20_000;

    private WorkingDigits() {}

    /** Computes in double-double if that has the digits. Its refusal may come from its range, so it is not final. */
    static <R> R with(int digits, Function<Precision<?>, R> computation) {
        if (digits > MOST_DIGITS) {
            throw Refusal.pastLimit("The working digits that this cancellation needs", digits, MOST_DIGITS);
        }
        if (digits > Precision.DOUBLE_DOUBLE.digits()) {
            return computation.apply(Precision.ofDigits((digits + STEP - 1) / STEP * STEP));
        }
        try {
            return computation.apply(Precision.DOUBLE_DOUBLE);
        } catch (Refusal perhaps) {
            if (!perhaps.subject().isEmpty() && !perhaps.subject().equals("f")) {
                throw perhaps;
            }
            return computation.apply(Precision.ofDigits(2 * STEP));
        }
    }

    /** The whole digits in a decimal logarithm; none if it is negative or not finite. */
    static int digitsOf(double log10) {
        return Double.isFinite(log10) ? (int) Math.ceil(Math.max(0, log10)) : 0;
    }

    static Refusal overflow() {
        return new Refusal("The sum is not finite: its terms overflow.");
    }
}
