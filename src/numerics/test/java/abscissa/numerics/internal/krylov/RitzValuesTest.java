package abscissa.numerics.internal.krylov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.numerics.internal.matrix.SparseCholesky;
import abscissa.numerics.internal.matrix.SymmetricEigen;
import abscissa.numerics.matrix.GridMatrices;
import abscissa.numerics.matrix.ModelMatrices;
import abscissa.numerics.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RitzValuesTest {
    private static final double SLACK = 1e-13;

    @Property(tries = 20, seed = "1")
    void estimatesLieInsideTheRitzValuesAndThoseInsideTheSpectrum(@ForAll long seed) {
        SparseMatrix matrix = KrylovFixtures.definite(16, seed);
        double[] spectrum = KrylovFixtures.eigenvalues(matrix);
        Coefficients<DoubleDouble> scalars =
                KrylovFixtures.solve(matrix, 14, seed, Precision.DOUBLE_DOUBLE).scalars();
        RitzEstimates<DoubleDouble> cheap = new RitzEstimates<>(scalars);
        double[] least = Numbers.of(RitzValues.least(scalars, Progress.NONE)).toArray();
        double[] greatest =
                Numbers.of(RitzValues.greatest(scalars, Progress.NONE)).toArray();
        List<DoubleDouble> refinedLeast = RitzValues.refinedLeast(scalars, 14, Progress.NONE);
        List<DoubleDouble> refinedGreatest = RitzValues.refinedGreatest(scalars, 14, Progress.NONE);
        for (int k = 1; k <= 14; k++) {
            assertThat(new double[] {spectrum[0] - SLACK, least[k], greatest[k], spectrum[15] + SLACK})
                    .isSorted();
            for (DoubleDouble estimate : List.of(cheap.least(k), refinedLeast.get(k))) {
                assertThat(estimate.doubleValue())
                        .isBetween(least[k] - SLACK, (k <= 2 ? least[k] : greatest[k]) + SLACK);
            }
            for (DoubleDouble estimate : List.of(cheap.greatest(k), refinedGreatest.get(k))) {
                assertThat(estimate.doubleValue())
                        .isBetween((k <= 2 ? greatest[k] : least[k]) - SLACK, greatest[k] + SLACK);
            }
        }
    }

    @Property(tries = 8, seed = "1")
    void extremeRitzValuesKeepTheirDigitsInLongIllConditionedRuns(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 10) int decades) {
        SparseMatrix matrix = ModelMatrices.strakos(24, Exact.of(Math.pow(10, -decades)), Exact.ONE, Exact.of(0.5));
        Coefficients<Float64> scalars =
                KrylovFixtures.solve(matrix, 90, seed, Precision.DOUBLE).scalars();
        Precision<DoubleDouble> wide = Precision.DOUBLE_DOUBLE;
        Coefficients<DoubleDouble> widened = new Coefficients<>(wide.of(scalars.residualSquare(0)));
        for (int k = 0; k < scalars.steps(); k++) {
            widened.add(wide.of(scalars.stepLength(k)), wide.of(scalars.residualSquare(k + 1)));
        }
        List<Float64> least = RitzValues.least(scalars, Progress.NONE);
        List<Float64> greatest = RitzValues.greatest(scalars, Progress.NONE);
        for (int k = 1; k <= scalars.steps(); k += 11) {
            List<DoubleDouble> all = widened.gaussRule(k, Progress.NONE).values();
            assertThat(least.get(k).doubleValue()).isCloseTo(all.get(0).doubleValue(), withinPercentage(2e-12));
            assertThat(greatest.get(k).doubleValue()).isCloseTo(all.get(k - 1).doubleValue(), withinPercentage(2e-12));
        }
    }

    @Test
    void theGaussRuleOfTheReciprocalIsTheSumOfTheDecrements() {
        Coefficients<Float64> scalars = KrylovFixtures.solve(GridMatrices.poisson(8), 7, 3, Precision.DOUBLE)
                .scalars();
        SymmetricEigen<Float64> rule = scalars.gaussRule(7, Progress.NONE);
        double sum = IntStream.range(0, 7)
                .mapToDouble(i -> rule.components(i)
                        .get(0)
                        .square()
                        .over(rule.values().get(i))
                        .doubleValue())
                .sum();
        double decrements = IntStream.range(0, 7)
                .mapToDouble(k -> scalars.decrement(k).doubleValue())
                .sum();
        assertThat(sum * scalars.residualSquare(0).doubleValue()).isCloseTo(decrements, withinPercentage(1e-11));
    }

    @Property(tries = 20, seed = "1")
    void extremesAgreeWithTheDenseSolver(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int order) {
        SparseMatrix matrix = KrylovFixtures.definite(order, seed);
        double[] spectrum = KrylovFixtures.eigenvalues(matrix);
        PreciseMatrix<Float64> entries = matrix.at(Precision.DOUBLE);
        SparseCholesky<Float64> inverse =
                SparseCholesky.of(entries, 1e9, Progress.NONE).orElseThrow();
        for (Extremes<Float64> ends : List.of(
                Extremes.of(entries, order, Precision.DOUBLE, Progress.NONE),
                new Extremes<>(
                        Extremes.greatestOf(inverse, order, Precision.DOUBLE, Progress.NONE)
                                .reciprocal(),
                        Extremes.greatestOf(entries, order, Precision.DOUBLE, Progress.NONE)))) {
            assertThat(ends.least().doubleValue()).isCloseTo(spectrum[0], withinPercentage(1e-8));
            assertThat(ends.greatest().doubleValue()).isCloseTo(spectrum[order - 1], withinPercentage(1e-8));
        }
    }

    @Test
    void theGreatestEigenvalueIsToldFromACloseNeighbour() {
        List<Exact> values = new ArrayList<>(
                IntStream.rangeClosed(1, 200).mapToObj(Exact::of).toList());
        values.add(Exact.of(200.000001));
        Float64 greatest = Extremes.greatestOf(
                ModelMatrices.diagonal(values).at(Precision.DOUBLE), 201, Precision.DOUBLE, Progress.NONE);
        assertThat(greatest.doubleValue()).isCloseTo(200.000001, withinPercentage(1e-9));
    }
}
