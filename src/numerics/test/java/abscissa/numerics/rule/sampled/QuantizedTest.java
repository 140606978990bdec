package abscissa.numerics.rule.sampled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class QuantizedTest {
    private static double leastCost(double[] nodes, double[] samples, int node, int firstFree) {
        double least = node == nodes.length ? 0 : Double.POSITIVE_INFINITY;
        for (int sample = firstFree; node < nodes.length && sample < samples.length; sample++) {
            least = Math.min(
                    least,
                    Math.pow(samples[sample] - nodes[node], 2) + leastCost(nodes, samples, node + 1, sample + 1));
        }
        return least;
    }

    @Property(tries = 60, seed = "1")
    void noOtherChoiceOfSamplesMovesTheNodesLess(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int n) {
        Random random = new Random(seed);
        double[] nodes = random.doubles(n).map(x -> Math.pow(x, 4)).sorted().toArray();
        double[] samples = random.doubles(n + random.nextInt(12)).sorted().toArray();
        int[] chosen = Assignment.of(nodes, index -> samples[index], samples.length);
        assertThat(chosen).isSorted().doesNotHaveDuplicates();
        assertThat(IntStream.range(0, n)
                        .mapToDouble(node -> Math.pow(samples[chosen[node]] - nodes[node], 2))
                        .sum())
                .isCloseTo(leastCost(nodes, samples, 0, 0), within(1e-12));
    }

    @Property(tries = 20, seed = "1")
    void refittedAndFilledRulesAreExactToTheirDegree(
            @ForAll @IntRange(min = 1, max = 10) int n, @ForAll @IntRange(min = 0, max = 14) int fill) {
        Jacobi measure = Jacobi.of(0.5, -0.25).on(Exact.ZERO, Exact.of(2));
        Rule rule = Quantized.of(Gauss.family())
                .on(Samples.equallySpaced(30))
                .filling(fill)
                .rule(measure, n);
        int degree = rule.degree().orElseThrow();
        assertThat(degree).isEqualTo(Math.max(n, fill) - 1);
        assertThat(rule.size()).isEqualTo(fill == 0 ? n : 30);
        assertThat(rule.integrate(x -> Math.pow(x, degree)))
                .isCloseTo(Gauss.rule(measure, 10).integrate(x -> Math.pow(x, degree)), withinPercentage(1e-11));
    }

    @Test
    void onAsManySamplesAsNodesItIsNewtonCotes() {
        Rule rule = Quantized.of(Gauss.family()).on(Samples.equallySpaced(5)).rule(Jacobi.legendre(), 5);
        assertThat(rule.weights().toArray())
                .containsExactly(new double[] {7.0 / 45, 32.0 / 45, 12.0 / 45, 32.0 / 45, 7.0 / 45}, within(1e-16));
    }

    @Test
    void refusesSamplesThatCannotServe() {
        Quantized family = Quantized.of(Gauss.family());
        assertThatThrownBy(() -> family.on(Samples.equallySpaced(4)).rule(Jacobi.legendre(), 5))
                .hasMessageContaining("fewer samples");
        assertThatThrownBy(() -> family.rule(Jacobi.legendre(), 5)).hasMessageContaining("needs samples");
        assertThatThrownBy(() -> Samples.at(0, 1, 1)).hasMessageContaining("increasing");
    }

    @Test
    void theAmbiguityOfAChirpHasItsClosedForm() {
        Signal chirp = Signal.of(Formula.parse("exp(i*pi*x^2)"));
        Ambiguity ambiguity = new Ambiguity(chirp, chirp, new Interval(Exact.of(-1), Exact.ONE));
        List<Float64> delays = List.of(Float64.of(0.3));
        List<Float64> shifts = List.of(Float64.of(0.5));
        Complex<Float64> expected =
                Complex.of(0, -0.09 * Math.PI).exp().times(Math.sin(1.6 * Math.PI) / (0.8 * Math.PI));
        assertThat(ambiguity
                        .integrals(delays, shifts, true, Progress.NONE)
                        .get(0)
                        .get(0)
                        .minus(expected)
                        .magnitude())
                .isLessThan(3e-15);
        assertThat(ambiguity
                        .sums(Gauss.rule(Jacobi.legendre(), 10), 4, delays, shifts, Progress.NONE)
                        .get(0)
                        .get(0)
                        .minus(expected)
                        .magnitude())
                .isLessThan(3e-15);
    }
}
