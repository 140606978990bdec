package abscissa.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TrackTest {
    @Property(tries = 60, seed = "1")
    void aPositionGivesAShortNumberNearIt(@ForAll @DoubleRange(min = 0, max = 1) double position) {
        for (Track track : List.of(
                new Track(-0.99, 5, false, false),
                new Track(1e-12, 1e3, true, false),
                new Track(0, 1e6, false, true))) {
            String text = track.textAt(position);
            assertThat(text.length()).isLessThan(9);
            assertThat(TypedNumbers.valueOf(text)).isBetween(track.least(), track.greatest());
            assertThat(track.positionOf(TypedNumbers.valueOf(text))).isCloseTo(position, within(0.01));
        }
    }

    @Test
    void everyPressOfAnArrowKeyMovesUntilTheEnd() {
        for (Track track : List.of(
                new Track(-0.99, 5, false, false), new Track(0.5, 20, true, false), new Track(1, 30, true, true))) {
            double value = track.least();
            while (value < track.greatest()) {
                double next = TypedNumbers.valueOf(track.stepped(value, 1));
                assertThat(next).isGreaterThan(value);
                value = next;
            }
            assertThat(value).isEqualTo(track.greatest());
        }
    }

    @Test
    void theUpperEndOfARangeMovesAlone() {
        assertThat(TypedNumbers.withLast("4..60:2", "80")).isEqualTo("4..80:2");
        assertThat(TypedNumbers.withLast("4..60", "2")).isEqualTo("4..4");
    }
}
