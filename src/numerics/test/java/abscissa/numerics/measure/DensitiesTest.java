package abscissa.numerics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.formula.Formula;
import abscissa.numerics.reference.Reference;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DensitiesTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    static Stream<Measure> densities() {
        return Stream.of(
                Densities.beta(0.5, 3.25, -2, 5),
                Densities.beta(2000, 3000, 0, 1),
                Densities.logitNormal(0.4, 1.7, -1, 3),
                Densities.reciprocal(0.5, 7),
                Densities.normal(-3, 0.25),
                Densities.normal(1, 2, -INFINITY, 0.5),
                Densities.normal(0, 1, 40, 41),
                Densities.gamma(2.5, 3),
                Densities.gamma(400, 0.01),
                Densities.exponential(4),
                Densities.chiSquared(1),
                Densities.logNormal(-0.5, 0.4),
                Densities.pareto(2, 9.5),
                Densities.weibull(3, 0.8));
    }

    /** The Gauss rule comes from the recurrence and the reference from the formula, so each checks the other. */
    @ParameterizedTest
    @MethodSource("densities")
    void theFormulaHasMassOneAndTheMomentsOfTheRecurrence(Measure density) {
        Rule gauss = Gauss.rule(density, 3);
        assertThat(integral("1", density)).isCloseTo(1, within(1e-15));
        assertThat(gauss.integrate(x -> Math.pow(x, 5))).isCloseTo(integral("x^5", density), withinPercentage(1e-11));
    }

    @Test
    void meansAreTheKnownOnes() {
        assertThat(Gauss.rule(Densities.beta(2, 5, 0, 1), 1).node(0)).isCloseTo(2.0 / 7, within(1e-16));
        assertThat(Gauss.rule(Densities.gamma(2.5, 3), 1).node(0)).isEqualTo(7.5);
        assertThat(Gauss.rule(Densities.chiSquared(5), 1).node(0)).isEqualTo(5);
        assertThat(Gauss.rule(Densities.weibull(2, 2), 1).node(0)).isCloseTo(Math.sqrt(Math.PI), within(1e-15));
        assertThat(Gauss.rule(Densities.logNormal(1, 2), 1).node(0)).isCloseTo(Math.exp(3), within(1e-14));
    }

    @Test
    void paretoMomentsEndBelowAlpha() {
        assertThat(Gauss.rule(Densities.pareto(1, 7.5), 4).size()).isEqualTo(4);
        assertThatThrownBy(() -> Gauss.rule(Densities.pareto(1, 7), 4)).hasMessageContaining("diverge");
    }

    @Test
    void piecesAreNotNormalisedAndMayVanish() {
        Measure pieces = Piecewise.of(new double[] {0, 1, 2, 3, 4}, "2", "0", "x", "0");
        assertThat(Gauss.rule(pieces, 2).integrate(x -> x)).isCloseTo(1 + 19.0 / 3, within(1e-14));
        assertThat(pieces.hull().orElseThrow().to().doubleValue()).isEqualTo(4);
    }

    @Test
    void badParametersAreRefusedByName() {
        assertThatThrownBy(() -> Densities.beta(0, 1, 0, 1)).hasMessageContaining("alpha");
        assertThatThrownBy(() -> Densities.normal(0, -1)).hasMessageContaining("sigma");
        assertThatThrownBy(() -> Densities.reciprocal(3, 2)).hasMessageContaining("empty");
        assertThatThrownBy(() -> Piecewise.of(new double[] {0, 1}, "1", "2")).hasMessageContaining("breaks");
        assertThatThrownBy(() -> Piecewise.of(new double[] {1, 0}, "1")).hasMessageContaining("increasing");
        assertThatThrownBy(() -> Piecewise.of(new double[] {0, 1}, "0")).hasMessageContaining("no mass");
    }

    private static double integral(String function, Measure measure) {
        return Reference.of(Formula.parse(function), measure)
                .real()
                .orElseThrow()
                .get(0);
    }
}
