package abscissa.numerics.rule.gauss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.measure.Discrete;
import abscissa.numerics.measure.Hermite;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Laguerre;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Rule;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MultipleNodesTest {
    private static final Precision<BigReal> WIDE = Precision.ofDigits(50);

    /** A Jacobi measure with random exponents, and random multiplicities. */
    private record Problem(double alpha, double beta, int[] sigma, int left, int right) {
        static Problem of(long seed) {
            Random random = new Random(seed);
            return new Problem(
                    -0.9 + 5 * random.nextDouble(),
                    -0.9 + 5 * random.nextDouble(),
                    random.ints(1 + random.nextInt(5), 0, 4).toArray(),
                    random.nextInt(4),
                    random.nextInt(4));
        }

        Measure measure() {
            return Jacobi.of(alpha, beta);
        }

        Rule rule() {
            return ChakalovPopoviciu.of(sigma).withEnds(left, right).rule(measure(), sigma.length);
        }
    }

    private static BigReal sumOfPower(Rule rule, int power) {
        BigReal sum = WIDE.zero();
        for (int row = 0; row < rule.size(); row++) {
            BigReal term = rule.weights().get(row, WIDE);
            for (int k = 0; k < rule.order(row); k++) {
                term = term.times(power - k);
            }
            sum = sum.plus(term.times(rule.nodes().get(row, WIDE).pow(Math.max(0, power - rule.order(row)))));
        }
        return sum;
    }

    private static Numbers constantOf(Rule rule) {
        return rule.quantities().get(0).values();
    }

    private static int[] rowsOfValues(Rule rule) {
        return IntStream.range(0, rule.size())
                .filter(row -> rule.order(row) == 0)
                .toArray();
    }

    private static void assertSame(Rule rule, Rule expected) {
        assertThat(rule.size()).isEqualTo(expected.size());
        assertThat(rule.degree()).isEqualTo(expected.degree());
        for (int row = 0; row < rule.size(); row++) {
            assertThat(rule.order(row)).isEqualTo(expected.order(row));
            assertClose(rule.node(row), expected.node(row));
            assertClose(rule.weight(row), expected.weight(row));
        }
    }

    private static void assertClose(double value, double expected) {
        assertThat(value).isCloseTo(expected, within(4e-15 * Math.abs(expected)));
    }

    private static Rule turan(Measure measure, int n, int s, Turan.Method method) {
        return Turan.family(s, method).rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    @Property(tries = 15, seed = "1")
    void isExactToItsDegreeAndThenLeavesTheErrorConstant(@ForAll long seed) {
        Problem problem = Problem.of(seed);
        Rule rule = ChakalovPopoviciu.of(problem.sigma())
                .withEnds(problem.left(), problem.right())
                .rule(problem.measure(), problem.sigma().length, WIDE, Progress.NONE);
        int degree = rule.degree().orElseThrow();
        Rule gauss = Gauss.family().rule(problem.measure(), degree / 2 + 2, WIDE, Progress.NONE);
        BigReal expected = constantOf(rule).get(0, WIDE);
        for (int power = 0; power <= degree; power++) {
            assertThat(sumOfPower(gauss, power).minus(sumOfPower(rule, power)).magnitude())
                    .isLessThan(1e-38);
            expected = expected.times(power + 1);
        }
        BigReal remainder = sumOfPower(gauss, degree + 1).minus(sumOfPower(rule, degree + 1));
        assertClose(remainder.doubleValue(), expected.doubleValue());
        assertThat(expected.signum()).isEqualTo(problem.right() % 2 == 0 ? 1 : -1);
        assertSame(problem.rule(), rule);
    }

    @Property(tries = 30, seed = "1")
    void freeNodesAreDistinctAndInsideAndFixedOnesExact(@ForAll long seed) {
        Problem problem = Problem.of(seed);
        Rule rule = problem.rule();
        double[] free = IntStream.range(problem.left(), rule.size() - problem.right())
                .filter(row -> rule.order(row) == 0)
                .mapToDouble(rule::node)
                .toArray();
        assertThat(free).hasSize(problem.sigma().length).isSorted().doesNotHaveDuplicates();
        assertThat(rule.node(0) == -1).isEqualTo(problem.left() > 0);
        assertThat(rule.node(rule.size() - 1) == 1).isEqualTo(problem.right() > 0);
        assertThat(DoubleStream.of(free)).allMatch(node -> Math.abs(node) < 1);
    }

    @Property(tries = 20, seed = "1")
    void simpleNodesGiveGaussRadauAndLobatto(@ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int n) {
        Measure measure = Problem.of(seed).measure();
        ChakalovPopoviciu simple = ChakalovPopoviciu.uniform(0);
        assertSame(simple.rule(measure, n), Gauss.rule(measure, n));
        assertSame(simple.withEnds(1, 0).rule(measure, n), Radau.rule(measure, n + 1));
        assertSame(
                simple.withEnds(3, 2).rule(measure, n),
                Lobatto.family().withMultiplicities(3, 2).rule(measure, n + 2, Precision.DOUBLE, Progress.NONE));
    }

    @Property(tries = 30, seed = "1")
    void reflectionReversesTheRule(@ForAll long seed) {
        Problem problem = Problem.of(seed);
        int n = problem.sigma().length;
        int[] reversed =
                IntStream.range(0, n).map(i -> problem.sigma()[n - 1 - i]).toArray();
        Rule rule = problem.rule();
        Rule mirror = new Problem(problem.beta(), problem.alpha(), reversed, problem.right(), problem.left()).rule();
        int[] starts = rowsOfValues(mirror);
        int node = starts.length;
        for (int row = 0; row < rule.size(); row++) {
            node -= rule.order(row) == 0 ? 1 : 0;
            int twin = starts[node] + rule.order(row);
            assertClose(-mirror.node(twin), rule.node(row));
            assertClose(mirror.weight(twin) * Math.pow(-1, rule.order(row)), rule.weight(row));
        }
    }

    @Property(tries = 20, seed = "1")
    void evenWeightsArePositiveAndTheTopOnesAreImplicitGaussWeights(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int n, @ForAll @IntRange(max = 5) int s) {
        Problem problem = Problem.of(seed);
        Measure measure = seed % 2 == 0 ? problem.measure() : Laguerre.of(problem.alpha());
        Rule rule = Turan.rule(measure, n, s);
        assertThat(IntStream.range(0, rule.size())).allMatch(row -> rule.order(row) % 2 == 1 || rule.weight(row) > 0);
        SigmaOrthogonal polynomial =
                SigmaOrthogonal.of(measure, IntStream.range(0, n).map(i -> s).toArray());
        double[] zeros = polynomial.zeros().toArray();
        for (int i = 0; i < n; i++) {
            double expected = rule.weight(i * (2 * s + 1) + 2 * s);
            for (int k = 0; k < n; k++) {
                expected *= k == i ? 1 : Math.pow(zeros[i] - zeros[k], 2 * s);
            }
            for (int k = 2; k <= 2 * s; k++) {
                expected *= k;
            }
            assertThat(polynomial.weights().get(i)).isCloseTo(expected, withinPercentage(1e-10));
        }
    }

    @Property(tries = 30, seed = "1")
    void theImplicitJacobiMatrixHasTheZeros(@ForAll long seed) {
        Problem problem = Problem.of(seed);
        SigmaOrthogonal polynomial = SigmaOrthogonal.of(problem.measure(), problem.sigma());
        Recurrence<Float64> implicit = new Recurrence<>(
                polynomial.alpha().toList(Precision.DOUBLE), polynomial.beta().toList(Precision.DOUBLE));
        assertThat(Numbers.of(JacobiMatrix.solve(implicit, Progress.NONE).nodes())
                        .toArray())
                .containsExactly(polynomial.zeros().toArray(), within(1e-15));
    }

    @Property(tries = 20, seed = "1")
    void chebyshevRulesHaveTheirClosedForms(
            @ForAll @IntRange(min = 1, max = 9) int n, @ForAll @IntRange(max = 8) int s) {
        Measure measure = Jacobi.chebyshev(1);
        Rule closed = turan(measure, n, s, Turan.Method.KIS);
        Rule followed = Turan.rule(measure, n, s);
        assertSame(followed, closed);
        assertClose(constantOf(followed).get(0), constantOf(closed).get(0));
        double mass = Math.PI / Math.pow(4, s * n);
        for (int k = 1; k <= s; k++) {
            mass = mass * (s + k) / k;
        }
        assertClose(
                SigmaOrthogonal.of(measure, IntStream.range(0, n).map(i -> s).toArray())
                        .beta()
                        .get(0),
                mass);
    }

    @Test
    void theOddChebyshevWeightsAreThoseOfTheManual() {
        int n = 4;
        Rule rule = Turan.rule(Jacobi.chebyshev(1), n, 3);
        double node = rule.node(0);
        double u = 1 - node * node;
        double factor = -node * Math.PI / (2304 * Math.pow(n, 7));
        assertClose(rule.weight(1), factor * (784 * Math.pow(n, 4) - 56 * n * n + 1));
        assertClose(rule.weight(3), factor * ((336 * n * n - 90) * u + 15));
        assertClose(rule.weight(5), factor * 15 * u * u);
    }

    @Property(tries = 10, seed = "1")
    void theMethodsAgree(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int n, @ForAll @IntRange(max = 4) int s) {
        Problem problem = Problem.of(seed);
        assertSame(turan(problem.measure(), n, s, Turan.Method.STIELTJES_NEWTON), Turan.rule(problem.measure(), n, s));
        Measure symmetric = seed % 2 == 0 ? Hermite.standard() : Jacobi.of(problem.alpha(), problem.alpha());
        assertSame(turan(symmetric, n, s, Turan.Method.VINCENTI), Turan.rule(symmetric, n, s));
    }

    @Test
    void aDiscreteMeasureIsUsedAsItIs() {
        Measure measure = Discrete.of(new double[] {0, 1, 2, 3, 5}, new double[] {1, 2, 3, 4, 5});
        Rule rule = ChakalovPopoviciu.uniform(2).withEnds(1, 1).rule(measure, 2);
        assertClose(
                sumOfPower(rule, 13).doubleValue(), 2 + 3 * Math.pow(2, 13) + 4 * Math.pow(3, 13) + Math.pow(5, 14));
        assertThatThrownBy(() -> ChakalovPopoviciu.uniform(2).withEnds(1, 1).rule(measure, 3))
                .hasMessageContaining("points");
    }

    @Test
    void tinyWeightsAndDistantIntervalsKeepTheirDigits() {
        for (Measure measure : List.of(Laguerre.of(-0.5), Jacobi.legendre(1e12, 1e12 + 1))) {
            assertSame(Turan.rule(measure, 16, 2), Turan.family(2).rule(measure, 16, WIDE, Progress.NONE));
        }
    }

    @Test
    void refusalsNameTheirCause() {
        assertThatThrownBy(() -> Turan.family(-1)).hasMessageContaining("integer");
        assertThatThrownBy(() -> ChakalovPopoviciu.of(1, 2).rule(Jacobi.legendre(), 3))
                .hasMessageContaining("sigma");
        assertThatThrownBy(() -> ChakalovPopoviciu.of(1).withEnds(0, 1).rule(Laguerre.standard(), 1))
                .hasMessageContaining("unbounded");
        assertThatThrownBy(() -> turan(Jacobi.legendre(0, 1), 3, 1, Turan.Method.VINCENTI))
                .hasMessageContaining("symmetric");
        assertThatThrownBy(() -> turan(Jacobi.legendre(), 3, 1, Turan.Method.KIS))
                .hasMessageContaining("chebyshev1");
        assertThatThrownBy(() -> Turan.rule(Jacobi.legendre(), 1000, 50)).hasMessageContaining("limit");
    }

    @Test
    void everyMethodReportsProgressAndCanBeCancelled() {
        for (Turan.Method method : Turan.Method.values()) {
            Progress impatient = fraction -> {
                if (fraction > 0.35) {
                    throw new CancellationException();
                }
            };
            assertThatThrownBy(() -> Turan.family(3, method).rule(Jacobi.chebyshev(1), 6, WIDE, impatient))
                    .isInstanceOf(CancellationException.class);
        }
    }
}
