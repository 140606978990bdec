package abscissa.numerics.internal.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import org.junit.jupiter.api.Test;

class IntegrationTest {
    private static final Precision<DoubleDouble> PAIRS = Precision.DOUBLE_DOUBLE;

    @Test
    void aCallersFunctionIsIntegratedAtAnyPrecision() {
        checkFunctions(Precision.DOUBLE, 13);
        checkFunctions(PAIRS, 27);
        checkFunctions(Precision.ofDigits(36), 33);
    }

    @Test
    void aCallersFunctionWithoutAnIntegralFails() {
        Integrator<Float64> integrator = Integrator.of(Precision.DOUBLE, 12, Progress.NONE);
        assertThat(integrator
                        .integrateComplex(x -> Complex.of(x.reciprocal()), Float64.of(0), Float64.of(1))
                        .isSettled())
                .isFalse();
        assertThat(integrator
                        .integrateComplex(x -> Complex.of(x.minus(1).reciprocal()), Float64.of(1), Float64.of(2))
                        .isSettled())
                .isFalse();
        assertThat(integrator
                        .integrateComplex(x -> Complex.of(x.pow(Float64.of(-0.999))), Float64.of(0), Float64.of(1))
                        .isSettled())
                .isFalse();
        assertThat(integrator
                        .integrateComplex(x -> Complex.of(x.sqrt()), Float64.of(-1), Float64.of(1))
                        .failure())
                .contains("domain");
    }

    @Test
    void aDiscretisationHasTheMomentsOfItsWeight() {
        assertClose(moment("(1-x)^(-0.99)", "0", "1", 1, 2), "1/0.0101", 28);
        assertClose(moment("abs(x^2-2)", "0", "2", 0, 2), "(8sqrt(2)-4)/3", 28);
        assertClose(moment("-log(x)", "0", "1", 40, 3), "1/41^2", 28);
        assertClose(moment("exp(-x)/sqrt(x)", "0", "inf", 30, 2), "gamma(30.5)", 28);
        assertClose(moment("exp(-x^2)", "-inf", "inf", 20, 3), "gamma(10.5)", 28);
        assertClose(moment("(1+x^2)^(-3)", "-inf", "inf", 4, 2), "3pi/8", 28);
    }

    @Test
    void aWeightWithoutTheMomentsIsRefused() {
        assertThatThrownBy(() -> moment("1/(1+x^2)", "0", "inf", 2, 0)).hasMessageContaining("moments");
        assertThatThrownBy(() -> moment("1/x", "0", "1", 0, 0)).hasMessageContaining("not integrable");
        assertThatThrownBy(() -> moment("sqrt(x)", "-1", "1", 0, 0)).hasMessageContaining("not a real number");
    }

    private static <T extends Real<T>> void checkFunctions(Precision<T> precision, int digits) {
        Integrator<T> integrator = Integrator.of(precision, digits, Progress.NONE);
        T infinity = precision.of(Double.POSITIVE_INFINITY);
        assertClose(
                integrator
                        .integrateComplex(x -> Complex.of(x.log().over(x.sqrt())), precision.zero(), precision.one())
                        .real(),
                "-4",
                digits);
        assertClose(
                integrator
                        .integrateComplex(x -> Complex.of(x.square().plus(1).reciprocal()), infinity, infinity.negate())
                        .real(),
                "-pi",
                digits);
        Integral<T> wave = integrator.integrateComplex(
                x -> Complex.of(precision.zero(), x.times(9)).exp(), precision.one(), precision.of(2));
        assertClose(wave.value().im(), "(cos(9)-cos(18))/9", digits - 1);
    }

    private static DoubleDouble moment(String weight, String from, String to, int degree, int level) {
        Density density = Density.of(Formula.parse(weight), Exact.parse(from), Exact.parse(to));
        Discretisation.Points<DoubleDouble> points =
                Discretisation.of(density, PAIRS, degree, Progress.NONE).level(level);
        assertThat(points.nodes()).isSorted();
        DoubleDouble sum = PAIRS.zero();
        for (int index = 0; index < points.nodes().size(); index++) {
            sum = sum.plus(
                    points.nodes().get(index).pow(degree).times(points.weights().get(index)));
        }
        return sum;
    }

    private static <T extends Real<T>> void assertClose(T found, String expected, int digits) {
        T exact = Exact.parse(expected).in(found.arithmetic());
        assertThat(found.minus(exact).log10Abs()).as(expected).isLessThan(exact.log10Abs() - digits);
    }
}
