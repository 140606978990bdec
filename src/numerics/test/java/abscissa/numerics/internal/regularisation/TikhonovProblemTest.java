package abscissa.numerics.internal.regularisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.matrix.SparseMatrix;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TikhonovProblemTest {
    private static final Progress NONE = Progress.NONE;
    private static final Precision<Float64> DOUBLE = Precision.DOUBLE;

    /** Columns of falling size, so that the problem is ill-conditioned. */
    private static SparseMatrix matrix(Random random, int rows, int columns) {
        return SparseMatrix.ofRows(Stream.generate(() -> IntStream.range(0, columns)
                        .mapToDouble(j -> random.nextGaussian() * Math.pow(0.5, j))
                        .toArray())
                .limit(rows)
                .toArray(double[][]::new));
    }

    private static TikhonovProblem<Float64> problem(long seed, int extraRows) {
        Random random = new Random(seed);
        return TikhonovProblem.of(
                matrix(random, 10 + extraRows, 10).at(DOUBLE),
                random.doubles(10 + extraRows, -1, 1).toArray(),
                0);
    }

    private static void assertEncloses(Range<Float64> bounds, Float64 value) {
        double slack = 1e-9 * Math.max(value.magnitude(), 1e-3);
        assertThat(value.doubleValue())
                .isBetween(bounds.low().doubleValue() - slack, bounds.high().doubleValue() + slack);
    }

    @Property(tries = 60, seed = "1")
    void everyPairEnclosesItsQuantity(
            @ForAll long seed,
            @ForAll @IntRange(max = 4) int extraRows,
            @ForAll @IntRange(min = 1, max = 12) int steps,
            @ForAll @IntRange(min = -6, max = 1) int exponent) {
        TikhonovProblem<Float64> problem = problem(seed, extraRows);
        Float64 mu = Float64.of(Math.pow(10, exponent));
        Filter<Float64> filter = problem.filter(NONE).orElseThrow();
        Ribbon<Float64> ribbon = problem.ribbon(steps, NONE);
        assertEncloses(ribbon.residualSquare(mu), filter.residualSquare(mu));
        assertEncloses(ribbon.normSquare(mu), filter.normSquare(mu));
        assertEncloses(ribbon.curvature(mu), filter.curvature(mu));
        assertEncloses(problem.gcvBounds(steps, NONE).at(mu), filter.probedGcv(mu));
        assertThat(steps <= 10 || ribbon.isExact() && ribbon.isClosedAt(mu, 0)).isTrue();
    }

    @Property(tries = 30, seed = "1")
    void theResidualRisesAndTheNormFalls(@ForAll long seed, @ForAll @IntRange(min = -8, max = 2) int exponent) {
        Filter<Float64> filter = problem(seed, 2).filter(NONE).orElseThrow();
        Float64 mu = Float64.of(Math.pow(10, exponent));
        assertThat(filter.residualSquare(mu.times(2))).isGreaterThan(filter.residualSquare(mu));
        assertThat(filter.normSquare(mu.times(2))).isLessThan(filter.normSquare(mu));
    }

    @Property(tries = 30, seed = "1")
    void theSolutionMeetsTheNormalEquationsByEveryRoute(@ForAll long seed, @ForAll @IntRange(max = 4) int extraRows) {
        Random random = new Random(seed);
        SparseMatrix matrix = matrix(random, 8 + extraRows, 8);
        double[] c = random.doubles(8 + extraRows, -1, 1).toArray();
        TikhonovProblem<Float64> problem = TikhonovProblem.of(matrix.at(DOUBLE), c, 0);
        Float64 mu = Float64.of(0.01);
        double[] x = problem.solve(mu, NONE).toArray();
        double[] image = matrix.times(x);
        double[] gradient = matrix.transposed()
                .times(IntStream.range(0, c.length)
                        .mapToDouble(i -> c[i] - image[i])
                        .toArray());
        assertThat(gradient)
                .containsExactly(DoubleStream.of(x).map(entry -> 0.01 * entry).toArray(), within(1e-13));
        assertThat(problem.projected(mu, 9, NONE).toArray()).containsExactly(x, within(1e-11));
        assertThat(problem.penalised(mu, 0, NONE).toArray()).containsExactly(x, within(1e-11));
        assertThat(problem.filter(NONE).orElseThrow().normSquare(mu).doubleValue())
                .isCloseTo(DoubleStream.of(x).map(entry -> entry * entry).sum(), within(1e-10));
    }

    @Property(tries = 20, seed = "1")
    void theCurvatureIsThatOfTheCurve(@ForAll long seed) {
        Filter<Float64> filter = problem(seed, 3).filter(NONE).orElseThrow();
        double step = 1e-3;
        Function<UnaryOperator<Float64>, double[]> derivatives = square -> {
            double[] at = DoubleStream.of(-step, 0, step)
                    .map(t -> Math.log(
                                    square.apply(Float64.of(0.01 * Math.exp(t))).doubleValue())
                            / 2)
                    .toArray();
            return new double[] {(at[2] - at[0]) / (2 * step), (at[2] - 2 * at[1] + at[0]) / (step * step)};
        };
        double[] x = derivatives.apply(filter::residualSquare);
        double[] y = derivatives.apply(filter::normSquare);
        assertThat(filter.curvature(Float64.of(0.01)).doubleValue())
                .isCloseTo((x[0] * y[1] - x[1] * y[0]) / Math.pow(Math.hypot(x[0], y[0]), 3), within(1e-4));
    }

    @Test
    void zerosOnTheDiagonalKeepTheSingularValuesRight() {
        SparseMatrix matrix =
                SparseMatrix.ofRows(new double[] {0, 3, 0}, new double[] {0, 4, 0}, new double[] {0, 0, -2});
        TikhonovProblem<Float64> problem = TikhonovProblem.of(matrix.at(DOUBLE), new double[] {1, 1, 1}, 0);
        assertThat(Numbers.of(problem.filter(NONE).orElseThrow().sigma()).toArray())
                .containsExactly(new double[] {5, 2, 0}, within(1e-15));
        assertThatThrownBy(() -> problem.solve(DOUBLE.zero(), NONE))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("singular");
    }
}
