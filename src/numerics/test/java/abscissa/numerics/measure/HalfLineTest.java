package abscissa.numerics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;

class HalfLineTest {
    private static final Precision<BigReal> LONG = Precision.ofDigits(36);

    /** Doubles come from the weight function and more digits from the moments, so the two check each other. */
    private static void assertRoutesAgree(Measure measure) {
        Recurrence<Float64> sampled = measure.recurrence(6, Precision.DOUBLE, Progress.NONE);
        Recurrence<BigReal> exact = measure.recurrence(6, LONG, Progress.NONE);
        for (int k = 0; k < 6; k++) {
            assertThat(sampled.alpha(k).doubleValue() / exact.alpha(k).doubleValue())
                    .isCloseTo(1, within(1e-15));
            assertThat(sampled.beta(k).doubleValue() / exact.beta(k).doubleValue())
                    .isCloseTo(1, within(1e-15));
        }
    }

    @Property(tries = 6, seed = "1")
    void einsteinAndFermiHaveTheirMoments(
            @ForAll @DoubleRange(min = -0.9, max = 3) double alpha, @ForAll @IntRange(min = 1, max = 200) int terms) {
        assertRoutesAgree(HalfLine.einstein(Exact.of(alpha), Exact.of(terms), 1));
        assertRoutesAgree(HalfLine.einstein(Exact.of(alpha), Exact.INFINITY, 1 + terms % 4));
        assertRoutesAgree(HalfLine.fermi(Exact.of(alpha), Exact.of(terms)));
    }

    @Property(tries = 4, seed = "1")
    void pollaczekLaguerreHasItsMoments(
            @ForAll @DoubleRange(min = 0.5, max = 4) double alpha,
            @ForAll @DoubleRange(min = 0.5, max = 4) double beta) {
        assertRoutesAgree(HalfLine.pollaczekLaguerre(alpha, beta));
    }

    @Test
    void theFixedWeightsHaveTheirMoments() {
        List.of(HalfLine.firstHyperbolic(), HalfLine.secondHyperbolic(), HalfLine.einstein(), HalfLine.fermi())
                .forEach(HalfLineTest::assertRoutesAgree);
    }

    @Property(tries = 8, seed = "1")
    void gaussRulesReproduceFreudMoments(
            @ForAll @DoubleRange(min = -0.9, max = 3) double gamma,
            @ForAll @DoubleRange(min = 0.5, max = 6) double beta,
            @ForAll @IntRange(min = 1, max = 10) int n) {
        Rule rule = Gauss.rule(HalfLine.freud(gamma, beta), n);
        for (int k = 0; k < 2 * n; k++) {
            int power = k;
            assertThat(rule.integrate(x -> Math.pow(x, power)))
                    .isCloseTo(Gamma.gamma((k + gamma + 1) / beta) / beta, withinPercentage(1e-11));
        }
    }

    @Test
    void refusesParametersByName() {
        assertThatThrownBy(() -> HalfLine.freud(-1, 2)).hasMessageContaining("gamma");
        assertThatThrownBy(() -> HalfLine.fermi(Exact.ZERO, Exact.of(2.5))).hasMessageContaining("terms");
        assertThatThrownBy(() -> HalfLine.einstein(Exact.ZERO, Exact.of(5), 2)).hasMessageContaining("r = 1");
    }
}
