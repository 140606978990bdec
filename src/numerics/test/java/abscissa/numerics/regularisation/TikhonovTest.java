package abscissa.numerics.regularisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.matrix.IllPosed;
import abscissa.numerics.matrix.SparseMatrix;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TikhonovTest {
    private final SparseMatrix matrix = IllPosed.phillips(40);
    private final double[] truth =
            IllPosed.phillipsSolution(40, Precision.DOUBLE).toArray();
    private final double[] data = noisy(matrix.times(truth));
    private final Tikhonov problem = Tikhonov.of(matrix, data, 0.05);

    private static double[] noisy(double[] exact) {
        return IntStream.range(0, exact.length)
                .mapToDouble(i -> exact[i] + 1e-2 * Math.sin(i * i))
                .toArray();
    }

    private static double distance(double[] first, double[] second) {
        return Math.sqrt(IntStream.range(0, first.length)
                .mapToDouble(i -> Math.pow(first[i] - second[i], 2))
                .sum());
    }

    private double mu(ParameterChoice choice) {
        return problem.choose(choice).mu();
    }

    @Test
    void choicesWithoutSingularValuesFindTheSameCorner() {
        assertThat(mu(ParameterChoice.curvatureRibbon(1e-8)) / mu(ParameterChoice.lCurve()))
                .isCloseTo(1, within(1e-6));
        assertThat(mu(ParameterChoice.ribbon(1e-8)) / mu(ParameterChoice.rotatedLCurve()))
                .isCloseTo(1, within(1e-6));
    }

    @Test
    void theDiscrepancyIsTheNoise() {
        assertThat(distance(matrix.times(problem.solve(mu(ParameterChoice.discrepancy()))), data))
                .isCloseTo(0.05, within(1e-13));
        assertThatThrownBy(() -> Tikhonov.of(matrix, data).choose(ParameterChoice.discrepancy()))
                .hasMessageContaining("noise");
    }

    @Test
    void regularisingBeatsLeastSquares() {
        double plain = distance(problem.solve(0), truth);
        assertThat(List.of(
                        ParameterChoice.gfrererRaus(),
                        ParameterChoice.quasiOptimality(),
                        ParameterChoice.gcv(),
                        ParameterChoice.vonMatt(),
                        ParameterChoice.meurant(1e-4)))
                .allSatisfy(choice ->
                        assertThat(distance(problem.solve(mu(choice)), truth)).isLessThan(plain / 10));
        assertThat(distance(problem.solve(0.1, 2), truth)).isLessThan(plain / 10);
    }
}
