package abscissa.numerics.internal.krylov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.krylov.KrylovFixtures.Solved;
import abscissa.numerics.matrix.GridMatrices;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ErrorBoundsTest {
    private static final int ORDER = 14;

    private static Solved<BigReal> exactRun(long seed) {
        return KrylovFixtures.solve(KrylovFixtures.definite(ORDER, seed), ORDER - 1, seed, KrylovFixtures.EXACT);
    }

    private static double value(ErrorBound bound, Solved<?> run, int iterate) {
        return bound.follow(run.scalars(), Progress.NONE).value(iterate);
    }

    @Property(tries = 15, seed = "1")
    void eachStepLowersTheSquaredErrorByItsDecrement(@ForAll long seed) {
        Solved<BigReal> run = exactRun(seed);
        for (int k = 0; k < run.scalars().steps(); k++) {
            BigReal drop =
                    run.errors().get(k).square().minus(run.errors().get(k + 1).square());
            assertThat(drop.over(run.scalars().decrement(k)).minus(1).magnitude())
                    .isLessThan(1e-40);
        }
    }

    @Property(tries = 20, seed = "1")
    void boundsStandInOrder(@ForAll long seed, @ForAll @IntRange(max = 4) int delay) {
        double[] spectrum = KrylovFixtures.eigenvalues(KrylovFixtures.definite(ORDER, seed));
        double low = 0.9 * spectrum[0];
        double high = 1.1 * spectrum[ORDER - 1];
        Solved<BigReal> run = exactRun(seed);
        for (int k = 0; k + delay < run.scalars().steps(); k++) {
            int iterate = k;
            ToDoubleFunction<DelayedBound> at = bound -> value(bound.delayedBy(delay), run, iterate);
            double upper = at.applyAsDouble(ErrorBounds.radau(Exact.of(low)));
            assertThat(new double[] {
                        at.applyAsDouble(ErrorBounds.radau(Exact.of(high))),
                        at.applyAsDouble(ErrorBounds.gauss()),
                        run.errors().get(k).doubleValue(),
                        upper,
                        at.applyAsDouble(ErrorBounds.simple(Exact.of(low))),
                        at.applyAsDouble(ErrorBounds.residual(Exact.of(low)))
                    })
                    .isSorted();
            if (k + delay > 0) {
                assertThat(at.applyAsDouble(ErrorBounds.lobatto(Exact.of(low), Exact.of(high))))
                        .isGreaterThanOrEqualTo(upper);
            }
        }
    }

    @Property(tries = 15, seed = "1")
    void aLongerDelayTightensAndTheSimpleBoundFalls(@ForAll long seed, @ForAll @IntRange(max = 4) int delay) {
        Solved<BigReal> run = exactRun(seed);
        for (int k = 0; k + delay + 1 < run.scalars().steps(); k++) {
            for (DelayedBound lower : List.of(ErrorBounds.gauss(), ErrorBounds.radau(Exact.of(1000)))) {
                assertThat(value(lower.delayedBy(delay + 1), run, k))
                        .isGreaterThanOrEqualTo(value(lower.delayedBy(delay), run, k));
            }
            assertThat(value(ErrorBounds.radau(Exact.of(0.05)).delayedBy(delay + 1), run, k))
                    .isLessThanOrEqualTo(value(ErrorBounds.radau(Exact.of(0.05)).delayedBy(delay), run, k));
            assertThat(value(ErrorBounds.simple(Exact.of(0.05)), run, k + 1))
                    .isLessThan(value(ErrorBounds.simple(Exact.of(0.05)), run, k));
            assertThat(new double[] {
                        value(ErrorBounds.euclidean(delay + 1), run, k),
                        value(ErrorBounds.euclidean(delay + 2), run, k),
                        run.euclideanErrors().get(k).doubleValue()
                    })
                    .isSorted();
        }
    }

    @Property(tries = 20, seed = "1")
    void theWindowIsThePlainSumOfDecrements(@ForAll @IntRange(max = 30) int delay) {
        Coefficients<Float64> scalars = KrylovFixtures.solve(GridMatrices.poisson(10), 120, 1, Precision.DOUBLE)
                .scalars();
        Estimates gauss = ErrorBounds.gauss().delayedBy(delay).follow(scalars, Progress.NONE);
        assertThat(gauss.size()).isEqualTo(scalars.steps() - delay);
        for (int k = 0; k < gauss.size(); k++) {
            double sum = IntStream.rangeClosed(k, k + delay)
                    .mapToDouble(j -> scalars.decrement(j).doubleValue())
                    .sum();
            assertThat(gauss.value(k)).isCloseTo(Math.sqrt(sum), withinPercentage(1e-12));
        }
    }

    @Property(tries = 15, seed = "1")
    void theRadauTestGuaranteesTheAccuracy(@ForAll long seed) {
        Solved<BigReal> run = exactRun(seed);
        AdaptiveEstimates adaptive = ErrorBounds.adaptive()
                .aimingAt(Exact.of(0.3))
                .withLowerNode(Exact.of(0.05))
                .judging(AdaptiveBound.Remainder.RADAU)
                .follow(run.scalars(), Progress.NONE);
        assertThat(adaptive.size()).isPositive();
        for (int k = 0; k < adaptive.size(); k++) {
            assertThat(run.errors().get(k).doubleValue())
                    .isBetween(adaptive.value(k), adaptive.upper(k).doubleValue());
            assertThat(adaptive.value(k)).isEqualTo(value(ErrorBounds.gauss().delayedBy(adaptive.delay(k)), run, k));
        }
    }

    @Test
    void theAdaptiveDelayGoesOnBelowTheRangeOfDoubles() {
        Coefficients<BigReal> scalars = new Coefficients<>(KrylovFixtures.EXACT.one());
        for (int k = 0; k < 400; k++) {
            scalars.add(KrylovFixtures.EXACT.one(), scalars.residualSquare(k).over(100));
        }
        AdaptiveEstimates adaptive = ErrorBounds.adaptive().follow(scalars, Progress.NONE);
        assertThat(adaptive.size()).isEqualTo(399);
        assertThat(adaptive.at(398).log10Abs()).isCloseTo(-398, within(1e-9));
    }

    @Test
    void aNodeInsideTheSpectrumIsFoundOut() {
        Coefficients<Float64> scalars = KrylovFixtures.solve(GridMatrices.poisson(12), 40, 1, Precision.DOUBLE)
                .scalars();
        int step = scalars.firstStepBelow(Exact.of(0.3)).orElseThrow();
        List<Float64> least = RitzValues.least(scalars, Progress.NONE);
        assertThat(0.3)
                .isBetween(least.get(step).doubleValue(), least.get(step - 1).doubleValue());
        assertThat(scalars.firstStepBelow(Exact.of(0.1))).isEmpty();
    }

    @Test
    void refusesNodesAndAccuraciesOutOfRange() {
        assertThatThrownBy(() -> ErrorBounds.radau(Exact.of(0))).hasMessageContaining("positive");
        assertThatThrownBy(() -> ErrorBounds.radau(Exact.of(Double.NaN))).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> ErrorBounds.lobatto(Exact.of(2), Exact.of(2))).hasMessageContaining("eta");
        assertThatThrownBy(() -> ErrorBounds.adaptive().aimingAt(Exact.of(1))).hasMessageContaining("tau");
        assertThatThrownBy(() -> ErrorBounds.adaptive().judging(AdaptiveBound.Remainder.RADAU))
                .hasMessageContaining("mu");
    }
}
