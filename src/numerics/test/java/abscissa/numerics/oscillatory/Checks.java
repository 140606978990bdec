package abscissa.numerics.oscillatory;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.reference.Reference;

/** Shared by the tests of this package. */
final class Checks {
    private Checks() {}

    static Complex<Float64> value(OscillatoryMethod method, OscillatoryIntegral integral) {
        return method.integrate(integral).value(Precision.DOUBLE);
    }

    static Complex<Float64> truth(OscillatoryIntegral integral) {
        Reference reference = integral.reference();
        assertThat(reference.reason()).isEmpty();
        return Complex.of(
                reference.real().orElseThrow().get(0),
                reference.imaginary().map(part -> part.get(0)).orElse(0.0));
    }

    static <T extends Real<T>> void assertClose(Complex<T> found, Complex<T> expected, double relative) {
        assertThat(found.minus(expected).magnitude())
                .as("%s against %s", found, expected)
                .isLessThanOrEqualTo(relative * expected.magnitude());
    }
}
