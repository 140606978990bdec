package abscissa.study.convergence;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.reference.Reference;
import abscissa.numerics.rule.RuleSum;

/**
 * A rule's sum against the reference. What cannot be known is NaN.
 *
 * @param value the real part of the sum
 * @param remainder the real part of the integral minus the sum
 * @param error the modulus of the whole difference
 * @param <T> the kind of real
 */
public record Discrepancy<T extends Real<T>>(T value, T imaginaryValue, T remainder, T error, T relativeError) {
    public static <T extends Real<T>> Discrepancy<T> of(RuleSum sum, Reference reference, Precision<T> precision) {
        Complex<T> value = Complex.at(0, sum.real(), sum.imaginary(), precision);
        Complex<T> truth =
                Complex.at(0, reference.real().orElse(Numbers.of(Double.NaN)), reference.imaginary(), precision);
        Complex<T> difference = truth.minus(value);
        T error = difference.isFinite() ? difference.modulus() : precision.of(Double.NaN);
        return new Discrepancy<>(value.re(), value.im(), difference.re(), error, error.over(truth.modulus()));
    }

    /** That of a rule that has no sum. */
    static <T extends Real<T>> Discrepancy<T> gap(Precision<T> precision) {
        T none = precision.of(Double.NaN);
        return new Discrepancy<>(none, none, none, none, none);
    }
}
