package abscissa.numerics.internal.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.matrix.GridMatrices;
import abscissa.numerics.matrix.ModelMatrices;
import abscissa.numerics.matrix.SparseMatrix;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FactorisationsTest {
    private static SparseMatrix diffusion(int side, int contrast) {
        return GridMatrices.diffusion(side, Formula.parse("1+" + contrast + "*x*y"), Formula.parse("exp(x)"));
    }

    private static <T extends Real<T>> RealVector<T> waves(int order, Precision<T> precision) {
        return RealVector.of(precision, order, i -> precision.of(Math.sin(1.0 + (double) i * i)));
    }

    @Property(tries = 15, seed = "1")
    void theFactorWithoutFillMatchesTheShiftedMatrixOnItsPattern(
            @ForAll @IntRange(min = 1, max = 7) int side, @ForAll @IntRange(max = 100) int contrast) {
        SparseMatrix matrix = diffusion(side, contrast);
        LowerTriangular<Float64> factor =
                IncompleteCholesky.withoutFill(matrix.at(Precision.DOUBLE), Float64.of(0.5), Progress.NONE);
        assertThat(factor.nonzeros()).isEqualTo((matrix.nonzeros() + matrix.rows()) / 2);
        for (int i = 0; i < matrix.rows(); i++) {
            RealVector<Float64> unit = RealVector.zeros(Precision.DOUBLE, matrix.rows());
            unit.set(i, Float64.of(1));
            double[] row = factor.times(factor.transposeTimes(unit)).toArray();
            for (int p = matrix.rowStart(i); p < matrix.rowStart(i + 1); p++) {
                assertThat(row[matrix.columnAt(p)])
                        .isCloseTo(matrix.valueAt(p) * (matrix.columnAt(p) == i ? 1.5 : 1), withinPercentage(1e-11));
            }
        }
    }

    @Test
    void refinementGivesTheLastDigitsOfAnIllConditionedSolution() {
        SparseMatrix matrix =
                SparseMatrix.ofRows(GridMatrices.jump(12, Exact.of(1e9)).toArray());
        RealVector<Float64> rounded = RealVector.zeros(Precision.DOUBLE, 144);
        SparseCholesky.of(matrix.at(Precision.DOUBLE), 1e9, Progress.NONE)
                .orElseThrow()
                .apply(waves(144, Precision.DOUBLE), rounded);
        RealVector<DoubleDouble> wide = RealVector.zeros(Precision.DOUBLE_DOUBLE, 144);
        SparseCholesky.of(matrix.at(Precision.DOUBLE_DOUBLE), 1e9, Progress.NONE)
                .orElseThrow()
                .apply(waves(144, Precision.DOUBLE_DOUBLE), wide);
        assertThat(rounded.toArray()).containsExactly(wide.toArray(), within(1e-15));
    }

    @Test
    void choleskyRefusesAnIndefiniteMatrixAndDeclinesACostlyOne() {
        PreciseMatrix<Float64> indefinite = ModelMatrices.shifted(GridMatrices.poisson(6), Exact.of(-1), Exact.ONE)
                .at(Precision.DOUBLE);
        assertThatThrownBy(() -> SparseCholesky.of(indefinite, 1e9, Progress.NONE))
                .hasMessageContaining("definite");
        assertThat(SparseCholesky.of(GridMatrices.poisson(30).at(Precision.DOUBLE), 1e4, Progress.NONE))
                .isEmpty();
    }

    @Test
    void theEigenpairsOfARotatedMatrixAreThoseItWasMadeFrom() {
        List<Exact> values = List.of(Exact.of(-2), Exact.of(1, 3), Exact.of(1, 3), Exact.of(5), Exact.of(700));
        Precision<BigReal> precision = Precision.ofDigits(50);
        PreciseMatrix<BigReal> matrix =
                ModelMatrices.rotated(ModelMatrices.diagonal(values)).at(precision);
        SymmetricEigen<BigReal> eigen = SymmetricEigen.withVectors(matrix, 5, precision, Progress.NONE);
        for (int k = 0; k < 5; k++) {
            RealVector<BigReal> residual = matrix.times(eigen.components(k));
            residual.addScaled(values.get(k).in(precision).negate(), eigen.components(k));
            assertThat(residual.norm().magnitude()).isLessThan(1e-44);
            assertThat(eigen.components(k).norm().minus(1).magnitude()).isLessThan(1e-46);
        }
    }

    @Test
    void theDoubleKernelsAgreeWithTheGenericCodeAcrossBlocks() {
        for (SparseMatrix matrix : List.of(GridMatrices.pb26(150), ModelMatrices.toeplitz(11, Formula.parse("1/k")))) {
            assertThat(exercise(matrix, Precision.DOUBLE))
                    .containsExactly(exercise(matrix, Precision.DOUBLE_DOUBLE), within(1e-10));
        }
    }

    private static <T extends Real<T>> double[] exercise(SparseMatrix matrix, Precision<T> precision) {
        PreciseMatrix<T> entries = matrix.at(precision);
        RealVector<T> vector = waves(matrix.rows(), precision);
        RealVector<T> image = vector.blank();
        RealVector<T> sum = vector.blank();
        T form = entries.applyAndDot(vector, image);
        T square = image.addScaledAndSquare(precision.of(-0.5), vector);
        sum.stepAndTurn(form.over(entries.form(vector)), vector, form.over(square), image);
        LowerTriangular.jacobi(entries).preconditioner().apply(vector, image);
        sum.scaleAndAdd(precision.of(3), image);
        return sum.toArray();
    }

    @Test
    void greenIsTheInverseOfTheSecondDifference() {
        double[] column = ModelMatrices.green(6).toArray()[2];
        SparseMatrix difference = ModelMatrices.toeplitz(6, Formula.parse("(abs(3-k)+3-k)/2*(-1)^(k+1)"));
        assertThat(difference.nonzeros()).isEqualTo(16);
        assertThat(difference.times(column)).containsExactly(new double[] {0, 0, 1, 0, 0, 0}, within(1e-15));
    }
}
