package abscissa.numerics.rule.arc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.chebyshev.ClenshawCurtis;
import abscissa.numerics.rule.chebyshev.Fejer;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ArcRulesTest {
    private static final List<Family> FAMILIES =
            List.of(Gauss.family(), ClenshawCurtis.family(), Fejer.first(), Fejer.second());

    @Property(tries = 20, seed = "1")
    void trigonometricRulesArePositiveAndExact(
            @ForAll @DoubleRange(min = 0.05, max = 3.14) double omega, @ForAll @IntRange(min = 2, max = 130) int n) {
        for (Family family : FAMILIES) {
            Rule rule = Trigonometric.of(family).rule(1 - omega, 1 + omega, n);
            int k = rule.degree().orElseThrow();
            assertThat(Arrays.stream(rule.weights().toArray())).allMatch(weight -> weight > 0);
            assertThat(rule.integrate(x -> 1)).isCloseTo(2 * omega, within(1e-14));
            assertThat(rule.integrate(x -> Math.cos(k * x)))
                    .isCloseTo(k == 0 ? 2 * omega : 2 * Math.cos(k) * Math.sin(k * omega) / k, within(3e-13));
            assertThat(rule.polynomialDegree()).isZero();
        }
    }

    @Test
    void onAWholePeriodGaussIsTheMidpointRule() {
        Measure period = Jacobi.legendre(Exact.ZERO, Exact.parse("2*pi"));
        Rule rule = Trigonometric.of(Gauss.family()).rule(period, 9, Precision.DOUBLE, Progress.NONE);
        for (int j = 0; j < 9; j++) {
            assertThat(rule.node(j)).isCloseTo(Math.PI * (2 * j + 1) / 9, within(1e-15));
            assertThat(rule.weight(j)).isCloseTo(2 * Math.PI / 9, within(1e-15));
        }
    }

    @Test
    void theRecurrenceDoesNotUnderflow() {
        Rule rule = Trigonometric.of(Gauss.family()).rule(-1.5, 1.5, 700);
        assertThat(rule.integrate(x -> Math.cos(699 * x))).isCloseTo(2 * Math.sin(699 * 1.5) / 699, within(1e-12));
    }

    @Property(tries = 15, seed = "1")
    void lensRulesHaveTheAreaAndTheDegree(
            @ForAll @DoubleRange(min = 0.1, max = 3.14) double omega, @ForAll @IntRange(min = 0, max = 9) int degree) {
        Lens lens = Lens.of(omega, 1.5);
        double integral = lens.integral(Formula.parse("(x+y+4)^" + degree), Precision.DOUBLE, Progress.NONE)
                .orElseThrow()
                .doubleValue();
        for (Family family : FAMILIES) {
            Cubature rule = lens.rule(degree, family, family, Precision.DOUBLE, Progress.NONE);
            assertThat(rule.integrate((x, y) -> 1)).isCloseTo(2.25 * (2 * omega - Math.sin(2 * omega)), within(1e-13));
            assertThat(rule.integrate((x, y) -> Math.pow(x + y + 4, degree)))
                    .isCloseTo(integral, withinPercentage(1e-11));
        }
    }
}
