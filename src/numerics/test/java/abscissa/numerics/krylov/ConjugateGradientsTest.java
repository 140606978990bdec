package abscissa.numerics.krylov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.matrix.GridMatrices;
import abscissa.numerics.matrix.IncompleteCholesky;
import abscissa.numerics.matrix.LinearOperator;
import abscissa.numerics.matrix.LowerTriangular;
import abscissa.numerics.matrix.ModelMatrices;
import abscissa.numerics.matrix.PreciseMatrix;
import abscissa.numerics.matrix.RealVector;
import abscissa.numerics.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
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
        ConjugateGradients plain =
                ConjugateGradients.of(operator).stoppingAt(StoppingRule.estimate(ErrorBounds.adaptive(), 1e-10));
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
        Estimates lower = monitor.follow(ErrorBounds.gauss());
        Estimates upper = monitor.follow(ErrorBounds.radau(0.1));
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
        assertThat(upper.value(7)).isCloseTo(1.9915228768954, within(1e-11));
        assertThat(new double[] {0.116, monitor.leastEigenvalue(), monitor.greatestEigenvalue(), 7.89})
                .isSorted();
        assertThatThrownBy(() -> monitor.step(-1, 1)).hasMessageContaining("definite");
    }

    @Property(tries = 15, seed = "1")
    void endsAfterOneStepForEachDistinctEigenvalue(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int distinct) {
        SparseMatrix matrix = ModelMatrices.rotated(ModelMatrices.diagonal(IntStream.range(0, 12)
                .mapToObj(i -> Exact.of(1 + i % distinct, 3))
                .toList()));
        RealVector<BigReal> rightSide = KrylovFixtures.vector(12, seed, KrylovFixtures.EXACT);
        CgIteration<BigReal> iteration = new CgIteration<>(
                new LinearSystem<>(matrix.at(KrylovFixtures.EXACT), Optional.empty(), rightSide, rightSide.blank()),
                CgIteration.Rounding.NEGLIGIBLE);
        while (iteration.advance()) {
            assertThat(iteration.steps()).isLessThanOrEqualTo(distinct);
        }
        assertThat(iteration.steps()).isEqualTo(distinct);
        assertThat(iteration.system().residualOf(iteration.iterate()).norm().magnitude())
                .isLessThan(1e-60);
    }

    @Property(tries = 20, seed = "1")
    void aCompleteFactorNeedsOneStep(@ForAll long seed) {
        SparseMatrix matrix = KrylovFixtures.definite(30, seed);
        ConjugateGradients.Solution solution = ConjugateGradients.of(matrix)
                .preconditionedBy(Preconditioner.ict(matrix, 0, 0))
                .stoppingAt(StoppingRule.residual(1e-12))
                .solve(matrix.times(ones(30)));
        assertThat(solution.steps()).isEqualTo(1);
        assertThat(solution.x()).containsExactly(ones(30), within(1e-12));
    }

    @Property(tries = 10, seed = "1")
    void everyVariantFindsTheSolutionAndHandsOutCopies(@ForAll long seed) {
        SparseMatrix matrix = KrylovFixtures.definite(20, seed);
        ConjugateGradients plain = ConjugateGradients.of(matrix).stoppingAt(StoppingRule.backward(1e-14));
        for (ConjugateGradients solver : List.of(
                plain.reorthogonalized(),
                plain.preconditionedBy(Preconditioner.jacobi(matrix)),
                plain.preconditionedBy(Preconditioner.ic0(matrix, 0.25)))) {
            ConjugateGradients.Solution solution = solver.solve(matrix.times(ones(20)));
            solution.x()[0] = 0;
            assertThat(solution.x()).containsExactly(ones(20), within(1e-9));
        }
    }

    @Property(tries = 15, seed = "1")
    void theNormEstimateIsTheNorm(@ForAll long seed) {
        Precision<BigReal> exact = KrylovFixtures.EXACT;
        PreciseMatrix<BigReal> matrix = KrylovFixtures.definite(12, seed).at(exact);
        LinearSystem<BigReal> system = new LinearSystem<>(
                matrix,
                Optional.of(LinearSystem.Preconditioning.of(
                        IncompleteCholesky.withoutFill(matrix, exact.of(0.25), Progress.NONE))),
                KrylovFixtures.vector(12, seed, exact),
                KrylovFixtures.vector(12, ~seed, exact));
        CgIteration<BigReal> iteration = new CgIteration<>(system, CgIteration.Rounding.PLAIN);
        BackwardEstimate<BigReal> estimate = new BackwardEstimate<>(iteration);
        do {
            BigReal norm = iteration
                    .iterate()
                    .dot(system.weighted(iteration.iterate()))
                    .sqrt();
            assertThat(estimate.iterateNorm().minus(norm).magnitude()).isLessThan(1e-50);
        } while (iteration.steps() < 8 && iteration.advance());
    }

    @Property(tries = 15, seed = "1")
    void gaussSeidelIsBracketed(@ForAll long seed, @ForAll boolean corrects) {
        PreciseMatrix<Float64> matrix = KrylovFixtures.definite(20, seed).at(Precision.DOUBLE);
        RealVector<Float64> solution = KrylovFixtures.vector(20, seed, Precision.DOUBLE);
        GaussSeidel<Float64> sweeps = new GaussSeidel<>(
                new LinearSystem<>(matrix, Optional.empty(), matrix.times(solution), solution.blank()),
                LowerTriangular.partOf(matrix),
                2,
                corrects,
                CgIteration.Rounding.PLAIN,
                Progress.NONE);
        Estimates lower = sweeps.history().follow(ErrorBounds.gauss(), Progress.NONE);
        Estimates upper = sweeps.history().follow(ErrorBounds.radau(0.05), Progress.NONE);
        RealVector<Float64> error = solution.blank();
        while (sweeps.steps() < 4 && sweeps.advance()) {
            error.assignDifference(solution, sweeps.iterate());
            assertThat(matrix.form(error).sqrt().doubleValue()).isBetween(lower.newest(), upper.newest());
            assertThat(sweeps.energyDrop().doubleValue())
                    .isCloseTo(matrix.form(solution).minus(matrix.form(error)).doubleValue(), within(1e-11));
        }
    }

    @Test
    void aZeroResidualAndUnderflowEndCleanly() {
        ConjugateGradients solver = ConjugateGradients.of(GridMatrices.poisson(9))
                .stoppingAt(StoppingRule.residual(1e-300))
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
}
