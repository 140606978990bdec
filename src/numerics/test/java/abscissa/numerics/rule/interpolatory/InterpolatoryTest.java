package abscissa.numerics.rule.interpolatory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.measure.Hermite;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class InterpolatoryTest {
    @Property(tries = 20, seed = "1")
    void newtonCotesIsExactToItsDegree(
            @ForAll @DoubleRange(min = -0.9, max = 4) double alpha, @ForAll @IntRange(min = 2, max = 14) int n) {
        Measure measure = Jacobi.of(alpha, 0.5);
        Rule rule = NewtonCotes.rule(measure, n);
        DoubleUnaryOperator power = x -> Math.pow((x + 0.3) / 1.3, rule.degree().orElseThrow());
        assertThat(rule.integrate(power)).isCloseTo(Gauss.rule(measure, n).integrate(power), within(1e-12));
    }

    @Property(tries = 10, seed = "1")
    void theWeightedTrapezoidRuleIsExactForLines(
            @ForAll @DoubleRange(min = -0.9, max = 3) double alpha, @ForAll @IntRange(min = 2, max = 30) int n) {
        Measure measure = Jacobi.of(alpha, -0.5);
        assertThat(Trapezoid.rule(measure, n).integrate(x -> 2 + x))
                .isCloseTo(Gauss.rule(measure, 1).integrate(x -> 2 + x), within(1e-13));
    }

    @Test
    void theGaussNodesGiveTheGaussRule() {
        Rule gauss = Gauss.rule(Hermite.standard(), 9);
        Rule rule = Interpolatory.rule(Hermite.standard(), gauss.nodes().toArray());
        assertThat(rule.degree()).hasValue(17);
        assertThat(rule.weights().toArray()).containsExactly(gauss.weights().toArray(), within(1e-15));
    }

    @Test
    void symmetryAddsADegree() {
        Rule simpson = Interpolatory.rule(Jacobi.of(0, 0), 1, -1, 0);
        assertThat(simpson.degree()).hasValue(3);
        assertThat(simpson.weights().toArray()).containsExactly(1.0 / 3, 4.0 / 3, 1.0 / 3);
    }

    @Test
    void aRepeatedNodeIsRefused() {
        assertThatThrownBy(() -> Interpolatory.rule(Jacobi.of(0, 0), 0.5, 0, 0.5))
                .hasMessageContaining("0.5 is there twice");
    }
}
