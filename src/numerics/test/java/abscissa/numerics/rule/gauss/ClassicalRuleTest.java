package abscissa.numerics.rule.gauss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Hermite;
import abscissa.numerics.measure.Image;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Laguerre;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassicalRuleTest {
    private static final double NODE_ULPS = 2;
    private static final double WEIGHT_ULPS = 8;
    private static final List<Double> PARAMETERS = List.of(-0.999, -0.5, 0.3, 7.0, 10_000.0);
    private static final Gauss.Method MATRIX = Gauss.Method.GOLUB_WELSCH;

    private static void assertWithinBudget(Family quick, Family precise, Measure measure, int n) {
        Checks.assertWithinUlps(
                Checks.plain(quick, measure, n), Checks.wide(precise, measure, n), NODE_ULPS, WEIGHT_ULPS);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, 17})
    void gaussRulesAgreeWithTheJacobiMatrixAtFiftyDigits(int n) {
        for (double first : PARAMETERS) {
            assertWithinBudget(Gauss.family(), Gauss.family(MATRIX), Laguerre.of(first), n);
            assertWithinBudget(Gauss.family(), Gauss.family(MATRIX), Hermite.of(first + 0.5), n);
            for (double second : PARAMETERS) {
                assertWithinBudget(Gauss.family(), Gauss.family(MATRIX), Jacobi.of(first, second), n);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 9})
    void rulesWithFixedEndsAgreeWithTheChangedMatrix(int n) {
        for (double first : PARAMETERS) {
            assertWithinBudget(Radau.left(), Radau.left().by(MATRIX), Laguerre.of(first), n);
            for (double second : List.of(-0.5, 7.0)) {
                Jacobi measure = Jacobi.of(first, second).on(Exact.ZERO, Exact.of(3));
                assertWithinBudget(Radau.left(), Radau.left().by(MATRIX), measure, n);
                assertWithinBudget(Radau.right(), Radau.right().by(MATRIX), measure, n);
                assertWithinBudget(Lobatto.family(), Lobatto.family().by(MATRIX), measure, n);
            }
        }
    }

    @Test
    void reflectedImagesTakeTheSameRulesAsTheirMatrices() {
        Exact scale = Exact.of(-7, 3);
        Measure bounded = Image.affine(Jacobi.of(1.5, -0.25), Exact.of(2), scale);
        assertWithinBudget(Radau.left(), Radau.left().by(MATRIX), bounded, 6);
        assertWithinBudget(Lobatto.family(), Lobatto.family().by(MATRIX), bounded, 6);
        assertWithinBudget(Radau.right(), Radau.right().by(MATRIX), Image.affine(Laguerre.of(2), Exact.ONE, scale), 6);
        assertWithinBudget(Gauss.family(), Gauss.family(MATRIX), Image.affine(Hermite.of(1), Exact.ONE, scale), 7);
    }

    @Test
    void closedFormsOfTheLastRowAgreeWithTheRatios() {
        Jacobi measure = Jacobi.of(2.5, -0.25).on(Exact.ONE, Exact.of(4));
        for (int n = 2; n < 5; n++) {
            for (String name : List.of("alpha", "beta")) {
                assertThat(Checks.ulps(
                                Lobatto.rule(measure, n).quantity(name).orElseThrow(),
                                Checks.wide(Lobatto.family().by(MATRIX), measure, n)
                                        .quantity(name)
                                        .orElseThrow()))
                        .isLessThan(1);
                assertThat(Checks.ulps(
                                Checks.plain(Radau.right(), measure, n)
                                        .quantity(name)
                                        .orElseThrow(),
                                Checks.wide(Radau.right().by(MATRIX), measure, n)
                                        .quantity(name)
                                        .orElseThrow()))
                        .isLessThan(1);
            }
        }
    }

    @Test
    void largeRulesFromSeedsAwayFromTheMeanAgreeWithTheJacobiMatrix() {
        for (Measure measure : List.of(Jacobi.of(-0.999, 10_000), Laguerre.of(-0.999), Jacobi.gegenbauer(3))) {
            int n = measure.isSymmetric() ? 2049 : 1030;
            Checks.assertWithinUlps(Gauss.rule(measure, n), Checks.plain(Gauss.family(MATRIX), measure, n), 1, 1);
        }
    }

    @Test
    void largeRulesKeepTheBudgetAgainstTheMarchAtFiftyDigits() {
        assertWithinBudget(Gauss.family(), Gauss.family(), Jacobi.of(-0.999, 0.3), 1100);
        assertWithinBudget(Gauss.family(), Gauss.family(), Hermite.of(10_000), 1001);
    }

    @ParameterizedTest
    @ValueSource(ints = {99, 100, 101, 118, 121, 1000, 2051})
    void legendresExpansionKeepsTheBudget(int n) {
        assertWithinBudget(Gauss.family(), Gauss.family(), Jacobi.legendre(), n);
    }

    @Test
    void aRuleFromTwoSeedsMatchesChebyshevsClosedForm() {
        int n = 70_001;
        Rule rule = Gauss.rule(Jacobi.chebyshev(3), n);
        DoubleDouble unit = Precision.DOUBLE_DOUBLE.pi().over(2 * n + 1);
        for (int row = 0; row < n; row += 100) {
            DoubleDouble node = unit.times(2.0 * (n - row) - 1).cos();
            double weight = node.plus(1).times(unit).times(2).high();
            assertThat(rule.node(row)).isCloseTo(node.high(), within(Math.ulp(node.high())));
            assertThat(rule.weight(row)).isCloseTo(weight, within(Math.ulp(weight)));
        }
    }

    @Test
    void exponentsAtTheEdgeOfIntegrabilityLoseNothing() {
        Exact edge = Exact.parse("-1 + 1e-20");
        assertWithinBudget(Gauss.family(), Gauss.family(MATRIX), Jacobi.of(edge, Exact.of(2)), 6);
        assertWithinBudget(Gauss.family(), Gauss.family(MATRIX), Laguerre.of(edge), 6);
    }

    @Test
    void theResultDoesNotDependOnTheNumberOfThreads() {
        Supplier<List<double[]>> rules = () -> Stream.of(
                        Gauss.rule(Hermite.standard(), 5000),
                        Gauss.rule(Jacobi.legendre(), 140_000),
                        Checks.plain(Gauss.family(MATRIX), Laguerre.standard(), 300))
                .flatMap(
                        rule -> Stream.of(rule.nodes().toArray(), rule.weights().toArray()))
                .toList();
        List<double[]> shared = rules.get();
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            List<double[]> found = pool.submit(rules::get).join();
            pool.shutdown();
            assertThat(Arrays.deepEquals(found.toArray(), shared.toArray())).isTrue();
        }
    }

    @Test
    void weightsBeyondTheRangeOfADoubleKeepTheirLogarithms() {
        Rule rule = Gauss.rule(Laguerre.standard(), 400);
        assertThat(rule.weight(399)).isZero();
        assertThat(rule.weights().log10Abs(399)).isCloseTo(-675.40924960628, within(1e-10));
        assertThat(rule.remarks()).singleElement().asString().contains("below the range");
    }

    @Test
    void aLargeRuleCanBeCancelledAndALargerOneIsRefused() {
        Progress impatient = fraction -> {
            throw new CancellationException();
        };
        assertThatThrownBy(() -> Gauss.family().rule(Hermite.standard(), 100_000, Precision.DOUBLE, impatient))
                .isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> Gauss.rule(Hermite.standard(), 10_000_001)).hasMessageContaining("limit");
        assertThatThrownBy(() -> Checks.plain(Gauss.family(MATRIX), Hermite.standard(), 100_001))
                .hasMessageContaining("limit");
    }
}
