package abscissa.numerics.oscillatory;

import static abscissa.numerics.oscillatory.Checks.truth;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ExponentialFittingTest {
    @Property(tries = 20, seed = "1")
    void aFittedRuleIsExactOnItsFunctions(
            @ForAll @DoubleRange(min = 0.01, max = 40) double omega, @ForAll @IntRange(min = 1, max = 6) int n) {
        assertExact(rule(ExponentialFitting.of(Exact.of(omega)), n), omega);
    }

    @Property(tries = 8, seed = "1")
    void itTendsToGaussLegendre(@ForAll @IntRange(min = 1, max = 8) int n) {
        Rule fitted = rule(ExponentialFitting.of(Exact.of(1e-4)), n);
        Rule gauss = Gauss.rule(Jacobi.legendre(), n);
        assertThat(fitted.nodes().toArray()).containsExactly(gauss.nodes().toArray(), within(1e-8));
        assertThat(fitted.weights().toArray()).containsExactly(gauss.weights().toArray(), within(1e-8));
        assertThat(fitted.degree()).isEmpty();
    }

    @Test
    void nodesStayInTheirCells() {
        Rule rule = rule(ExponentialFitting.inCells(Exact.of(200), List.of(50L, 7L, 30L)), 3);
        double[] centres = DoubleStream.of(7.5, 30.5, 50.5)
                .map(cell -> cell * Math.PI / 200)
                .toArray();
        assertThat(rule.nodes().toArray()).containsExactly(centres, within(Math.PI / 400));
        assertExact(rule, 200);
        assertThatThrownBy(() -> rule(ExponentialFitting.inCells(Exact.of(10), List.of(1L, 9L)), 2))
                .hasMessageContaining("outside");
    }

    private static Rule rule(ExponentialFitting family, int n) {
        return family.rule(Jacobi.legendre(), n, Precision.DOUBLE, Progress.NONE);
    }

    private static void assertExact(Rule rule, double omega) {
        for (int k = 0; k < rule.size(); k++) {
            OscillatoryIntegral integral = OscillatoryIntegral.of("x^" + k, omega);
            RuleSum sum = RuleSum.of(rule, integral.amplitude().times(integral.oscillator()));
            Complex<Float64> miss = Complex.of(
                            sum.value(), sum.imaginary().orElseThrow().get(0))
                    .minus(truth(integral));
            assertThat(miss.magnitude()).isLessThanOrEqualTo(1e-15 * (1 + omega) * sum.magnitude());
        }
    }
}
