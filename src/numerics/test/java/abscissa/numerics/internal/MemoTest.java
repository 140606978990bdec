package abscissa.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class MemoTest {
    @Property(tries = 50, seed = "1")
    void aMemoKeepsTheNewestWithinItsBudget(
            @ForAll @Size(min = 1, max = 40) List<@IntRange(min = 1, max = 9) Integer> keys) {
        Memo<Integer, Integer> memo = new Memo<>(12, weight -> weight);
        keys.forEach(key -> memo.get(key, () -> key));
        assertThat(memo.find(keys.get(keys.size() - 1))).isPresent();
        assertThat(keys.stream()
                        .distinct()
                        .flatMap(key -> memo.find(key).stream())
                        .mapToInt(weight -> weight)
                        .sum())
                .isLessThanOrEqualTo(12);
    }
}
