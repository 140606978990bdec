package abscissa.numerics.rule.chebyshev;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Laguerre;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.numerics.rule.gauss.Lobatto;
import abscissa.numerics.rule.gauss.Radau;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ChebyshevRulesTest {
    private static final List<ChebyshevFamily> FAMILIES =
            List.of(ClenshawCurtis.family(), Fejer.first(), Fejer.second());

    private static double chebyshev(int k, double x) {
        return Math.cos(k * Math.acos(x));
    }

    @Property(tries = 30, seed = "1")
    void integratesWhatGaussDoesUpToItsDegree(
            @ForAll @IntRange(min = 2, max = 260) int n,
            @ForAll @DoubleRange(min = -0.9, max = 4) double alpha,
            @ForAll @DoubleRange(min = -0.9, max = 4) double beta,
            @ForAll boolean symmetric) {
        Jacobi measure = Jacobi.of(alpha, symmetric ? alpha : beta);
        Rule gauss = Gauss.rule(measure, n);
        for (ChebyshevFamily family : FAMILIES) {
            Rule rule = family.rule(measure, n, Precision.DOUBLE, Progress.NONE);
            for (int k : new int[] {0, 1, n / 2, rule.degree().orElseThrow()}) {
                assertThat(rule.integrate(x -> chebyshev(k, x)))
                        .isCloseTo(gauss.integrate(x -> chebyshev(k, x)), within(1e-14 * n * n));
            }
        }
    }

    @Test
    void transformsInDoublesAgreeWithTheGenericOnes() {
        for (int n : new int[] {201, 202, 203, 204, 205, 255, 256, 257, 258, 259, 385, 1000, 1025}) {
            for (Jacobi measure : List.of(Jacobi.legendre(), Jacobi.of(0.3, -0.4))) {
                for (ChebyshevFamily family : FAMILIES) {
                    Rule fast = family.rule(measure, n, Precision.DOUBLE, Progress.NONE);
                    Rule precise = family.rule(measure, n, Precision.DOUBLE_DOUBLE, Progress.NONE);
                    assertThat(fast.weights().toArray())
                            .containsExactly(precise.weights().toArray(), within(2e-14 / n));
                    assertThat(fast.nodes().toArray())
                            .containsExactly(precise.nodes().toArray(), within(3e-16));
                }
            }
        }
    }

    @Property(tries = 30, seed = "1")
    void legendreWeightsArePositiveAndNodesNest(@ForAll @IntRange(min = 2, max = 600) int n) {
        Rule rule = ClenshawCurtis.rule(Jacobi.legendre(), n);
        Rule doubled = ClenshawCurtis.rule(Jacobi.legendre(), 2 * n - 1);
        double arcs = n - 1;
        assertThat(rule.weight(0)).isCloseTo(1 / (arcs * arcs - n % 2), within(1e-17));
        for (int j = 0; j < n; j++) {
            assertThat(rule.weight(j)).isPositive().isEqualTo(rule.weight(n - 1 - j));
            assertThat(doubled.node(2 * j)).isCloseTo(rule.node(j), within(3e-16));
        }
    }

    @Property(tries = 20, seed = "1")
    void kussmaulsWeightsArePositiveAndBounded(@ForAll @IntRange(min = 2, max = 400) int n) {
        Rule rule = ClenshawCurtis.rule(Jacobi.of(-0.5, 0), n);
        double bound = rule.quantities().get(1).values().get(0);
        assertThat(Arrays.stream(rule.weights().toArray())).allMatch(weight -> weight > 0 && weight <= bound);
    }

    @Property(tries = 10, seed = "1")
    void isLobattoGaussOrRadauForChebyshevWeights(@ForAll @IntRange(min = 4, max = 60) int n) {
        assertThat(ClenshawCurtis.rule(Jacobi.chebyshev(1), n).weights().toArray())
                .containsExactly(Lobatto.rule(Jacobi.chebyshev(1), n).weights().toArray(), within(1e-15));
        double[] second = ClenshawCurtis.rule(Jacobi.chebyshev(2), n).weights().toArray();
        assertThat(second[0]).isZero();
        assertThat(Arrays.copyOfRange(second, 1, n - 1))
                .containsExactly(
                        Gauss.rule(Jacobi.chebyshev(2), n - 2).weights().toArray(), within(1e-15));
        assertThat(Arrays.copyOf(
                        ClenshawCurtis.rule(Jacobi.of(0.5, -0.5), n).weights().toArray(), n - 1))
                .containsExactly(
                        Radau.rule(Jacobi.of(0.5, -0.5), n - 1).weights().toArray(), within(1e-15));
    }

    @Property(tries = 30, seed = "1")
    void theTransformFindsAChebyshevPolynomial(@ForAll @IntRange(min = 2, max = 90) int n) {
        int degree = 2 * n / 3;
        double[] values = Arrays.stream(ChebyshevTransform.points(n))
                .map(x -> chebyshev(degree, x))
                .toArray();
        double[] expected = new double[n];
        expected[degree] = 1;
        assertThat(ChebyshevTransform.coefficients(values)).containsExactly(expected, within(1e-13));
    }

    @Test
    void anInterruptDoesNotSpoilATransform() {
        Thread.currentThread().interrupt();
        Rule rule = Fejer.first(Jacobi.of(1, 0), 70_001);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(rule.integrate(x -> x)).isCloseTo(-2.0 / 3, within(1e-14));
    }

    @Test
    void refusesWhatHasNoRule() {
        assertThatThrownBy(() -> ClenshawCurtis.rule(Jacobi.legendre(), 1)).hasMessageContaining("at least 2");
        assertThatThrownBy(() -> Fejer.first(Laguerre.of(0), 5)).hasMessageContaining("unbounded");
        assertThatThrownBy(() -> Fejer.second(Jacobi.legendre(), 10_000_001)).hasMessageContaining("limit");
    }
}
