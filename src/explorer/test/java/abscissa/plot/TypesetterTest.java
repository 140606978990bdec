package abscissa.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Refusal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypesetterTest {
    @Test
    void aFormulaIsSetInItsColourOnAClearGroundAndGrowsWithTheScale() {
        String tex = "\\int_{-1}^1 f(x)\\,dx \\approx \\sum_k w_k f(x_k)";
        Picture small = Typesetter.image(tex, 20, 0x336699, 1);
        Picture sharp = Typesetter.image(tex, 20, 0x336699, 2);
        assertThat(Arrays.stream(sharp.pixels()).distinct()).contains(0, 0xFF336699);
        assertThat(sharp.width()).isCloseTo(2 * small.width(), within(6));
        assertThat(small.baseline()).isStrictlyBetween(0.4 * small.height(), 0.8 * small.height());
        assertThat(Typesetter.inline(tex, 20, 0, 1).height()).isLessThan(small.height());
    }

    @Test
    void wrongTexAndCommandsBeyondMathematicsAreRefused() {
        for (String tex : List.of(
                "\\nosuchcommand", "\\includegraphics{a.png}", "\\newcommand{\\a}{b}", "\\rule{900cm}{900cm}")) {
            assertThatThrownBy(() -> Typesetter.image(tex, 20, 0, 1)).as(tex).isInstanceOf(Refusal.class);
        }
    }
}
