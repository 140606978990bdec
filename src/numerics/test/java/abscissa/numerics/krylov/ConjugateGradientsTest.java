package abscissa.numerics.krylov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.internal.krylov.KrylovFixtures;
import abscissa.numerics.matrix.GridMatrices;
import abscissa.numerics.matrix.LinearOperator;
import abscissa.numerics.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConjugateGradientsTest {
    private static double[] ones(int order) {
        return IntStream.range(0, order).mapToDouble(i -> 1).toArray();
    }

    private static double dot(double[] left, double[] right) {
        return IntStream.range(0, left.length)
                .mapToDouble(i -> left[i] * right[i])
                .sum();
    }

    @Test
    void solvesWithAnOwnOperatorAndPreconditioner() {
        LinearOperator operator = new LinearOperator() {
            @Override
            public int rows() {
                return 50;
            }

            @Override
            public void multiply(double[] vector, double[] product) {
                Arrays.setAll(
                        product, i -> (i + 2) * vector[i] - (i > 0 ? vector[i - 1] : 0) - (i < 49 ? vector[i + 1] : 0));
            }
        };
        double[] rightSide = operator.times(ones(50));
        ConjugateGradients plain = ConjugateGradients.of(operator).untilError(CgBound.adaptive(0.25), 1e-10);
        ConjugateGradients.Solution solution = plain.preconditionedBy(
                        (residual, solved) -> Arrays.setAll(solved, i -> residual[i] / (i + 2)))
                .solve(rightSide);
        assertThat(solution.ending()).isEqualTo(Ending.TEST_MET);
        assertThat(solution.x()).containsExactly(ones(50), within(1e-9));
        assertThat(solution.steps()).isLessThan(plain.solve(rightSide).steps() / 2);
        assertThat(plain.atMost(3).solve(rightSide).ending()).isEqualTo(Ending.STEP_LIMIT);
    }

    @Test
    void monitorsAnOwnLoop() {
        SparseMatrix matrix = GridMatrices.poisson(12);
        double[] residual = matrix.times(ones(144));
        double[] direction = residual.clone();
        double square = dot(residual, residual);
        CgMonitor monitor = CgMonitor.starting(square);
        BoundValues lower = monitor.follow(CgBound.gauss());
        BoundValues upper = monitor.follow(CgBound.radau(0.1));
        assertThat(lower.newest()).isNaN();
        for (int step = 0; step < 8; step++) {
            double[] image = matrix.times(direction);
            double length = square / dot(direction, image);
            Arrays.setAll(residual, i -> residual[i] - length * image[i]);
            double ratio = dot(residual, residual) / square;
            Arrays.setAll(direction, i -> residual[i] + ratio * direction[i]);
            square *= ratio;
            monitor.step(length, square);
            assertThat(upper.size()).isEqualTo(step + 2);
        }
        assertThat(lower.newest()).isCloseTo(1.2217251710661, within(1e-11));
        assertThat(upper.get(7)).isCloseTo(1.9915228768954, within(1e-11));
        assertThat(new double[] {0.116, monitor.leastEigenvalue(), monitor.greatestEigenvalue(), 7.89})
                .isSorted();
        assertThatThrownBy(() -> monitor.step(-1, 1)).hasMessageContaining("definite");
    }

    @Property(tries = 20, seed = "1")
    void aCompleteFactorNeedsOneStep(@ForAll long seed) {
        SparseMatrix matrix = KrylovFixtures.definite(30, seed);
        ConjugateGradients.Solution solution = ConjugateGradients.of(matrix)
                .preconditionedBy(Preconditioner.ict(matrix, 0, 0))
                .untilResidual(1e-12)
                .solve(matrix.times(ones(30)));
        assertThat(solution.steps()).isEqualTo(1);
        assertThat(solution.x()).containsExactly(ones(30), within(1e-12));
    }

    @Property(tries = 10, seed = "1")
    void everyVariantFindsTheSolutionAndHandsOutCopies(@ForAll long seed) {
        SparseMatrix matrix = KrylovFixtures.definite(20, seed);
        ConjugateGradients plain = ConjugateGradients.of(matrix).untilBackwardError(1e-14);
        for (ConjugateGradients solver : List.of(
                plain.reorthogonalized(),
                plain.preconditionedBy(Preconditioner.jacobi(matrix)),
                plain.preconditionedBy(Preconditioner.ic0(matrix, 0.25)))) {
            ConjugateGradients.Solution solution = solver.solve(matrix.times(ones(20)));
            solution.x()[0] = 0;
            assertThat(solution.x()).containsExactly(ones(20), within(1e-9));
        }
    }

    @Test
    void aZeroResidualAndUnderflowEndCleanly() {
        ConjugateGradients solver = ConjugateGradients.of(GridMatrices.poisson(9))
                .untilResidual(1e-300)
                .atMost(5000);
        assertThat(solver.solve(new double[81]).steps()).isZero();
        ConjugateGradients.Solution solution =
                solver.solve(GridMatrices.poisson(9).times(ones(81)));
        assertThat(solution.ending()).isEqualTo(Ending.EXHAUSTED);
        assertThat(solution.x()).containsExactly(ones(81), within(1e-13));
    }

    @Test
    void refusesWhatIsNotSymmetricDefiniteOrOfTheRightLength() {
        assertThatThrownBy(() -> ConjugateGradients.of(SparseMatrix.ofRows(new double[] {2, 1}, new double[] {0, 2})))
                .hasMessageContaining("symmetric");
        ConjugateGradients indefinite =
                ConjugateGradients.of(SparseMatrix.ofRows(new double[] {1, 2}, new double[] {2, 1}));
        assertThatThrownBy(() -> indefinite.solve(new double[] {1, 0})).hasMessageContaining("definite");
        assertThatThrownBy(() -> indefinite.solve(new double[3])).hasMessageContaining("length");
        assertThatThrownBy(() -> indefinite.solve(new double[] {1, Double.NaN})).hasMessageContaining("finite");
    }

    @Test
    void everyBoundLiesOnItsSideOfTheError() {
        SparseMatrix matrix = GridMatrices.poisson(12);
        double[] rightSide = matrix.times(ones(144));
        ConjugateGradients solver = ConjugateGradients.of(matrix);
        double[] error = Arrays.stream(solver.atMost(5).solve(rightSide).x())
                .map(entry -> 1 - entry)
                .toArray();
        double norm = Math.sqrt(dot(error, matrix.times(error)));
        CgMonitor monitor = solver.solve(rightSide).monitor();
        ToDoubleFunction<CgBound> at = bound -> monitor.follow(bound).get(5);
        assertThat(DoubleStream.concat(
                                Stream.of(CgBound.gauss(), CgBound.gauss().delayedBy(4))
                                        .mapToDouble(at),
                                DoubleStream.of(norm))
                        .toArray())
                .isSorted();
        assertThat(Stream.of(
                        CgBound.radau(0.1),
                        CgBound.simple(0.1),
                        CgBound.residual(0.1),
                        CgBound.lobatto(0.1, 8),
                        CgBound.switchingRadau(0.1, 1e-4, 0.9)))
                .allMatch(bound -> at.applyAsDouble(bound) > norm);
        assertThat(Stream.of(CgBound.adaptive(0.25), CgBound.adaptive(0.25, 0.1))
                        .mapToDouble(at))
                .allSatisfy(value -> assertThat(value).isBetween(norm * Math.sqrt(0.75), norm));
        assertThat(Stream.of(CgBound.antiGauss(), CgBound.ritz()).mapToDouble(at))
                .allSatisfy(value -> assertThat(value).isBetween(norm / 3, norm * 3));
        assertThat(at.applyAsDouble(CgBound.euclidean(4))).isStrictlyBetween(0.0, Math.sqrt(dot(error, error)));
        assertThatThrownBy(() -> monitor.follow(CgBound.gauss()).get(1000))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }
}
