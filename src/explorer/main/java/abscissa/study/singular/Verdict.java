package abscissa.study.singular;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.study.figure.Ink;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import java.util.List;
import java.util.function.Supplier;

/**
 * A sum against its reference, both rounded to the precision that was asked for.
 *
 * @param reference NaN if there is none
 * @param failure why there is none; empty if there is one
 */
record Verdict(Complex<BigReal> value, Complex<BigReal> reference, String failure, Precision<?> precision) {
    private static final Memo<List<Object>, Known> REFERENCES = new Memo<>(32);

    private record Known(Complex<?> value, String failure) {}

    /** The reference is kept under the key, so that moving n costs no new one. */
    static Verdict of(Complex<?> value, List<Object> key, Supplier<Complex<?>> reference, Precision<?> precision) {
        Known known = REFERENCES.get(List.of(key, precision), () -> {
            try {
                return new Known(reference.get(), "");
            } catch (Refusal none) {
                return new Known(Complex.of(Precision.DOUBLE.of(Double.NaN)), none.getMessage());
            }
        });
        return new Verdict(rounded(value, precision), rounded(known.value(), precision), known.failure(), precision);
    }

    /** The one entry of a list, in a kind of real that has all its digits and range. */
    static BigReal only(Numbers number) {
        return number.get(0, Precision.ofDigits(number.digits() + 4));
    }

    static Numbers shown(Real<?> value, Precision<?> precision) {
        return Rounded.numbers(List.of(value), precision);
    }

    /** The same reference against another sum. */
    Verdict on(Complex<?> other) {
        return new Verdict(rounded(other, precision), reference, failure, precision);
    }

    BigReal error() {
        return failure.isEmpty() ? value.minus(reference).modulus() : reference.re();
    }

    BigReal relativeError() {
        return failure.isEmpty() ? error().over(reference.modulus()) : reference.re();
    }

    void report(Result.Builder result, boolean complex, Ink ink) {
        result.number("value", shown(value.re(), precision));
        if (complex) {
            result.number("value_im", shown(value.im(), precision));
        }
        result.number("reference", shown(reference.re(), precision));
        if (complex) {
            result.number("reference_im", shown(failure.isEmpty() ? reference.im() : reference.re(), precision));
        }
        result.number("error", shown(error(), precision)).number("relative-error", shown(relativeError(), precision));
        String sum = "The sum is " + Words.number(value.re().toBigDecimal(), 12)
                + (complex
                        ? (value.im().signum() < 0 ? " − " : " + ")
                                + Words.number(value.im().abs().toBigDecimal(), 12) + "i"
                        : "");
        if (failure.isEmpty()) {
            result.note(
                    sum
                            + (error().isZero()
                                    ? ", the reference to the last digit."
                                    : "; its error is " + inWords(error()) + "."),
                    ink);
        } else {
            result.note(sum + ".", ink).warning(failure + " Without a reference there is no error to show.");
        }
    }

    /** The real and the imaginary parts, as two rows. */
    Table table() {
        return Table.named("Real and imaginary part")
                .with("sum", Rounded.numbers(List.of(value.re(), value.im()), precision))
                .with(
                        "reference",
                        Rounded.numbers(
                                List.of(reference.re(), failure.isEmpty() ? reference.im() : reference.re()),
                                precision));
    }

    static String inWords(Real<?> value) {
        return value.isFinite() ? Words.number(value.toBigDecimal(), 3) : "not finite";
    }

    private static Complex<BigReal> rounded(Complex<?> value, Precision<?> precision) {
        Precision<BigReal> wide = Precision.ofDigits(precision.digits() + 8);
        return Complex.of(
                shown(value.re(), precision).get(0, wide),
                shown(value.im(), precision).get(0, wide));
    }
}
