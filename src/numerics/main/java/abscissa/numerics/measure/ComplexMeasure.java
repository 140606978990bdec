package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.polynomial.ComplexSpectrum;
import abscissa.numerics.polynomial.Recurrence;

/** A measure with complex values. Its polynomials are orthogonal without conjugation, and have complex coefficients. */
public interface ComplexMeasure extends Measure {
    /**
     * The first pairs of recurrence coefficients, right to the last few digits of the precision.
     *
     * @throws Refusal if they do not exist
     */
    <T extends Real<T>> Recurrence<Complex<T>> complexRecurrence(int count, Precision<T> precision, Progress progress);

    @Override
    default <T extends Real<T>> Recurrence<T> recurrence(int count, Precision<T> precision, Progress progress) {
        throw new Refusal(
                "This measure is complex, and this needs a positive one. It does have recurrence coefficients, zeros and a Gauss rule.");
    }

    /**
     * The zeros of one polynomial and their Gauss weights, each part right to the digits.
     *
     * @throws Refusal if they do not exist
     * @hidden
     */
    @Internal
    default ComplexSpectrum<BigReal> gaussPoints(int count, int digits, Progress progress) {
        return ComplexSpectrum.settled(
                count,
                Precision.ofDigits(digits),
                working -> ComplexSpectrum.of(complexRecurrence(count, working, progress), false, progress));
    }

    /**
     * The recurrence of any measure, as complex numbers.
     *
     * @hidden
     */
    @Internal
    static <T extends Real<T>> Recurrence<Complex<T>> recurrenceOf(
            Measure measure, int count, Precision<T> precision, Progress progress) {
        return measure instanceof ComplexMeasure complex
                ? complex.complexRecurrence(count, precision, progress)
                : measure.recurrence(count, precision, progress).map(Complex::of);
    }
}
