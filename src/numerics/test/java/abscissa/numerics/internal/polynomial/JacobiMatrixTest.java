package abscissa.numerics.internal.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.polynomial.Recurrence;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class JacobiMatrixTest {
    private static final Precision<BigReal> WIDE = Precision.ofDigits(150);

    private static <T extends Real<T>> Recurrence<T> matrix(
            int size, IntToDoubleFunction alpha, IntToDoubleFunction beta, Precision<T> precision) {
        return new Recurrence<>(
                IntStream.range(0, size)
                        .mapToObj(k -> precision.of(alpha.applyAsDouble(k)))
                        .toList(),
                IntStream.range(0, size)
                        .mapToObj(k -> precision.of(k == 0 ? 1 : beta.applyAsDouble(k)))
                        .toList());
    }

    /** Compares with QL at 150 digits, whose absolute accuracy covers the tiniest weight here. */
    private static void assertLastDigit(int size, IntToDoubleFunction alpha, IntToDoubleFunction beta) {
        Spectrum<Float64> found = JacobiMatrix.solve(matrix(size, alpha, beta, Precision.DOUBLE), Progress.NONE);
        Spectrum<BigReal> truth = ImplicitQl.solve(matrix(size, alpha, beta, WIDE), Progress.NONE);
        for (int row = 0; row < size; row++) {
            BigReal node = truth.node(row);
            assertThat(WIDE.of(found.node(row)).minus(node).magnitude())
                    .as("node %d", row)
                    .isLessThanOrEqualTo(Math.ulp(node.doubleValue()) + 1e-30);
            assertThat(found.weight(row)
                            .in(WIDE)
                            .over(truth.weight(row))
                            .value()
                            .minus(1)
                            .magnitude())
                    .as("weight %d", row)
                    .isLessThan(3e-16);
        }
    }

    @Test
    void decayingEigenvectorsOfPoissonsMeasureKeepTheirTinyWeights() {
        assertLastDigit(60, k -> k + 1, k -> k);
    }

    @Test
    void exactlyZeroPivotsDoNoHarm() {
        assertLastDigit(11, k -> 0, k -> 0.25);
        assertLastDigit(21, k -> 10, k -> k * (21 - k) / 4.0);
    }

    @Test
    void gradedMatricesKeepTheirSmallNodes() {
        assertLastDigit(12, k -> Math.pow(40, k), k -> Math.pow(40, 2 * k - 1) / 8);
    }

    @Property(tries = 8, seed = "1")
    void localisedEigenvectorsOfRandomMatricesAreFound(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int size) {
        double[] alpha = new Random(seed).doubles(size, -3, 3).toArray();
        double[] beta = new Random(seed + 1).doubles(size, 0.001, 0.5).toArray();
        assertLastDigit(size, k -> alpha[k], k -> beta[k]);
    }

    @Test
    void theWeightsOfWilkinsonsClustersSumToTheMass() {
        Spectrum<Float64> found =
                JacobiMatrix.solve(matrix(61, k -> Math.abs(k - 30), k -> 1, Precision.DOUBLE), Progress.NONE);
        assertThat(found.weights().stream().mapToDouble(Float64::doubleValue).sum())
                .isCloseTo(1, within(1e-15));
        assertThat(found.nodes()).isSorted();
    }

    @Test
    void aLargeMatrixReproducesItsFirstMoments() {
        Spectrum<DoubleDouble> found =
                JacobiMatrix.solve(matrix(700, k -> k + 50, k -> 50.0 * k, Precision.DOUBLE_DOUBLE), Progress.NONE);
        DoubleDouble second = DoubleDouble.of(0);
        for (int row = 0; row < found.size(); row++) {
            second = second.plus(found.weight(row).value().times(found.node(row).square()));
        }
        assertThat(second.minus(2550).magnitude()).isLessThan(1e-23);
    }

    @Test
    void refusesABetaThatIsNotPositive() {
        assertThatThrownBy(() -> JacobiMatrix.solve(matrix(3, k -> 0, k -> 1.5 - k, Precision.DOUBLE), Progress.NONE))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("beta[2]");
    }
}
