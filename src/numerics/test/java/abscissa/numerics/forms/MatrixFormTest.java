package abscissa.numerics.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.matrix.GridMatrices;
import abscissa.numerics.matrix.ModelMatrices;
import abscissa.numerics.matrix.SparseMatrix;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatrixFormTest {
    @Test
    void multipleNodesStayAccurateAfterRitzValuesHaveConverged() {
        SparseMatrix matrix = ModelMatrices.strakos(100, Exact.of(0.1), Exact.of(100), Exact.of(0.9));
        double[] ones = DoubleStream.generate(() -> 1).limit(100).toArray();
        Rule rule = MatrixForm.of(matrix, ones).lobatto(90, 0.1, 2, 100, 3);
        assertThat(RuleSum.of(rule, Formula.parse("log(x)")).value())
                .isCloseTo(DoubleStream.of(matrix.diagonal()).map(Math::log).sum(), within(1e-9));
    }

    @Test
    void fixedNodesLieWhereTheyAreAskedFor() {
        SparseMatrix matrix = GridMatrices.poisson(5);
        MatrixForm form = MatrixForm.of(
                matrix,
                IntStream.range(0, matrix.rows())
                        .mapToDouble(i -> 1.0 / (i + 1))
                        .toArray());
        assertThat(form.radauLeft(3, 0.25).nodes().toArray()).startsWith(new double[] {0.25}, within(1e-13));
        assertThat(form.radauRight(3, 8).nodes().toArray()).endsWith(new double[] {8}, within(1e-13));
        assertThat(form.lobatto(3, 0.25, 8).nodes().toArray())
                .startsWith(new double[] {0.25}, within(1e-13))
                .endsWith(new double[] {8}, within(1e-13));
        assertThat(form.antiGauss(3).integrate(x -> Math.pow(x, 4))
                        + form.gauss(2).integrate(x -> Math.pow(x, 4)))
                .isCloseTo(2 * form.gauss(3).integrate(x -> Math.pow(x, 4)), within(1e-11));
    }

    @Test
    void theTwoSidedFormServesAMatrixThatIsNotSymmetric() {
        SparseMatrix matrix = SparseMatrix.ofRows(new double[] {2, 1}, new double[] {0, 4});
        double[] u = {1, 1};
        double[] v = {3, 1};
        // The inverse has the rows (1/2, -1/8) and (0, 1/4).
        Rule rule = MatrixForm.twoSided(matrix, matrix.transposed(), u, v).gauss(2);
        assertThat(RuleSum.of(rule, Formula.parse("1/x")).value()).isCloseTo(13 / 8.0, within(1e-14));
        assertThatThrownBy(() -> MatrixForm.of(matrix, u)).hasMessageContaining("symmetric");
    }
}
