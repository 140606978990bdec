package abscissa.study.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.measure.ComplexMeasure;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import java.util.List;
import java.util.Optional;

/**
 * Recurrence coefficients as they are reported.
 *
 * @param imaginary the imaginary parts, for a complex measure
 * @param tableau the rows of the modified Chebyshev algorithm, of which the first is the moments; empty for other methods
 */
public record Coefficients(Numbers alpha, Numbers beta, Optional<Coefficients> imaginary, List<Numbers> tableau) {
    public static <T extends Real<T>> Coefficients of(Recurrence<T> recurrence) {
        return new Coefficients(
                Numbers.of(recurrence.alpha()), Numbers.of(recurrence.beta()), Optional.empty(), List.of());
    }

    public static <T extends Real<T>> Coefficients ofComplex(Recurrence<Complex<T>> recurrence) {
        Coefficients real = of(recurrence.<T>map(Complex::re));
        return new Coefficients(real.alpha, real.beta, Optional.of(of(recurrence.<T>map(Complex::im))), List.of());
    }

    /** The measure's own, right to the last digits of the precision. */
    public static <T extends Real<T>> Coefficients of(
            Measure measure, int count, Precision<T> precision, Progress progress) {
        return measure instanceof ComplexMeasure complex
                ? ofComplex(complex.complexRecurrence(count, precision, progress))
                : of(measure.recurrence(count, precision, progress));
    }
}
