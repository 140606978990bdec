package abscissa.numerics.internal.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.matrix.MatrixBuilder;
import abscissa.numerics.matrix.SparseMatrix;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RepeatedRowsTest {
    @Property(tries = 30, seed = "1")
    void aBandedProductHasTheBitsOfThePlainOne(
            @ForAll @IntRange(min = 1, max = 10_000) int order,
            @ForAll @IntRange(min = 0, max = 6) int halfBand,
            @ForAll long seed) {
        Random random = new Random(seed);
        double[] stencil = random.doubles(2L * halfBand + 1).toArray();
        MatrixBuilder builder = SparseMatrix.builder(order, order);
        for (int row = 0; row < order; row++) {
            // Now and then a row differs, or is empty.
            int factor = random.nextInt(200) == 0 ? 2 * random.nextInt(2) : 1;
            for (int column = Math.max(0, row - halfBand);
                    factor > 0 && column <= Math.min(order - 1, row + halfBand);
                    column++) {
                builder.add(row, column, factor * stencil[column - row + halfBand]);
            }
        }
        SparseMatrix matrix = builder.build();
        double[] entries = random.doubles(order, -1, 1).toArray();
        RealVector<Float64> vector = RealVector.of(Precision.DOUBLE, entries);
        RealVector<Float64> image = vector.blank();
        Float64 form = matrix.at(Precision.DOUBLE).applyAndDot(vector, image);
        assertThat(image.toArray()).isEqualTo(matrix.times(entries));
        assertThat(matrix.at(Precision.DOUBLE).times(vector).toArray()).isEqualTo(image.toArray());
        assertThat(form.doubleValue()).isEqualTo(vector.dot(image).doubleValue());
    }
}
