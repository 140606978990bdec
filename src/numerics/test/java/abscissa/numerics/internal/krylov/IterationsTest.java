package abscissa.numerics.internal.krylov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.matrix.IncompleteCholesky;
import abscissa.numerics.internal.matrix.LowerTriangular;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.matrix.ModelMatrices;
import abscissa.numerics.matrix.SparseMatrix;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class IterationsTest {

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
        Estimates upper = sweeps.history().follow(ErrorBounds.radau(Exact.of(0.05)), Progress.NONE);
        RealVector<Float64> error = solution.blank();
        while (sweeps.steps() < 4 && sweeps.advance()) {
            error.assignDifference(solution, sweeps.iterate());
            assertThat(matrix.form(error).sqrt().doubleValue()).isBetween(lower.newest(), upper.newest());
            assertThat(sweeps.energyDrop().doubleValue())
                    .isCloseTo(matrix.form(solution).minus(matrix.form(error)).doubleValue(), within(1e-11));
        }
    }
}
