package abscissa.study.oscillatory;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.reference.Reference;

/**
 * A reference value, whose parts are NaN if there is none.
 *
 * @param logMagnitude the decimal logarithm of the size that rounding errors are proportional to
 * @param reason why there is no value; empty if there is one
 */
record Truth(Numbers real, Numbers imaginary, double logMagnitude, String reason) {
    static Truth of(Reference reference) {
        Numbers real = reference.real().orElse(Numbers.of(Double.NaN));
        Numbers imaginary = reference.imaginary().orElse(Numbers.of(0.0));
        double logSize = Math.max(real.log10Abs(0), imaginary.log10Abs(0));
        return new Truth(
                real,
                imaginary,
                Double.isFinite(logSize) ? logSize : Math.log10(reference.magnitude()),
                reference.reason());
    }

    static Truth of(Integral<?> integral) {
        return new Truth(
                Numbers.of(integral.value().re()),
                Numbers.of(integral.value().im()),
                integral.magnitude().log10Abs(),
                integral.failure());
    }

    <T extends Real<T>> Complex<T> in(Precision<T> precision) {
        return Complex.of(real.get(0, precision), imaginary.get(0, precision));
    }

    double logSize() {
        return in(Precision.ofDigits(8)).modulus().log10Abs();
    }
}
