package abscissa.numerics.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NumbersTest {
    private static final double[] HALF = {3, 2, 0};

    @Test
    void aMirroredListUnfolds() {
        assertThat(Numbers.mirrored(5, HALF, true).toArray()).containsExactly(-3, -2, 0, 2, 3);
        assertThat(Numbers.mirrored(4, HALF, false).toArray()).containsExactly(3, 2, 2, 3);
        assertThatThrownBy(() -> Numbers.mirrored(4, HALF, false).get(4)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void everyPartIsCopiedAsItIsRead() {
        for (Numbers list : List.of(Numbers.mirrored(5, HALF, true), Numbers.of(HALF), Numbers.of(4, Math::sqrt))) {
            for (int from = 0; from <= list.size(); from++) {
                for (int to = from; to <= list.size(); to++) {
                    double[] part = new double[to - from];
                    list.copy(from, part.length, part);
                    assertThat(part)
                            .containsExactly(IntStream.range(from, to)
                                    .mapToDouble(list::get)
                                    .toArray());
                }
            }
        }
    }
}
