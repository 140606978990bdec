package abscissa.ui.table;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.numerics.arithmetic.Numbers;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CellTextTest {
    @Test
    void aNarrowCellRoundsAndNeverCutsOffTheExponent() {
        Numbers numbers = Numbers.of(-2.0 / 3, 1.23456789e-120, 1_000_000, Double.NaN);

        assertThat(IntStream.range(0, 5).mapToObj(row -> CellText.fitted(numbers, row, OptionalInt.empty(), 11)))
                .containsExactly("−0.66666667", " 1.235e-120", " 1000000", " ", " ");
    }

    @Test
    void aWeightBelowTheRangeOfADoubleKeepsItsDigits() {
        Numbers tiny = Numbers.sharing(new double[] {1}, new int[] {-2000});

        assertThat(CellText.fitted(tiny, 0, OptionalInt.empty(), 12)).isEqualTo(" 8.7098e-603");
    }
}
