package abscissa.plot;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.study.figure.Axis;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TicksTest {
    private static List<String> labels(Axis.Scale scale, double low, double high) {
        AxisMap map = new AxisMap(Axis.of("", scale), new Range(low, high), 200, 0);
        return Ticks.of(map, false).major().stream().map(Ticks.Tick::label).toList();
    }

    @Test
    void linearTicksAreRoundAndShareOneExponent() {
        assertThat(labels(Axis.Scale.LINEAR, -1, 1)).containsExactly("−1.0", "−0.5", "0", "0.5", "1.0");
        assertThat(labels(Axis.Scale.LINEAR, 0, 1.6e-300))
                .containsExactly("0", "0.5×10⁻³⁰⁰", "1.0×10⁻³⁰⁰", "1.5×10⁻³⁰⁰");
        assertThat(labels(Axis.Scale.INTEGER, 0.9, 3.1)).containsExactly("1", "2", "3");
    }

    @Test
    void logarithmicTicksSuitTheNumberOfDecades() {
        assertThat(labels(Axis.Scale.LOG, -16, 0)).containsExactly("10⁻¹⁵", "10⁻¹⁰", "10⁻⁵", "10⁰");
        assertThat(labels(Axis.Scale.LOG, 0, 1.4)).containsExactly("1", "2", "5", "10", "20");
        assertThat(labels(Axis.Scale.EXPONENT, -675, -674.5)).contains("10⁻⁶⁷⁵", "2×10⁻⁶⁷⁵", "3×10⁻⁶⁷⁵");
    }

    @Property(tries = 200, seed = "1")
    void labelsDifferAndNeverTouch(@ForAll long seed) {
        Random random = new Random(seed);
        boolean logarithmic = random.nextBoolean();
        double low = random.nextGaussian() * Math.pow(10, logarithmic ? 2 : random.nextInt(600) - 300);
        Range range = new Range(low, low + Math.abs(low) * Math.pow(10, 1 - 10 * random.nextDouble()));
        Axis axis = logarithmic ? Axis.log("") : Axis.linear("");
        List<Ticks.Tick> ticks =
                Ticks.of(new AxisMap(axis, range, 0, 800), true).major();
        assertThat(ticks).hasSizeGreaterThan(1).extracting(Ticks.Tick::label).doesNotHaveDuplicates();
        for (int i = 1; i < ticks.size(); i++) {
            assertThat(ticks.get(i).pixel() - ticks.get(i).width() / 2)
                    .isGreaterThan(ticks.get(i - 1).pixel() + ticks.get(i - 1).width() / 2);
        }
    }

    @Test
    void aReadOutSpeaksTheLanguageOfItsAxis() {
        Range range = new Range(0, 1);
        assertThat(new AxisMap(Axis.of("", Axis.Scale.EXPONENT), range, 0, 1).describe(-674.5))
                .isEqualTo("3.16228×10⁻⁶⁷⁵");
        assertThat(new AxisMap(Axis.lanes(List.of("a", "b")), range, 0, 1).describe(0.8))
                .isEqualTo("b");
        assertThat(new AxisMap(Axis.linear(""), range, 0, 1).describe(-1.0 / 3)).isEqualTo("−0.333333");
    }
}
