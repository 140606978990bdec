package abscissa.study.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.study.Runs;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Trace;
import abscissa.study.result.Result;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeriesStudyTest {
    private static final String THEODORUS = "series '1/(sqrt(k)*(k+1))' --method 'contour(-2*atan(1/sqrt(k)), m=10)'";

    @Test
    void theTermAloneGivesTheSum() {
        assertThat(Runs.number(Runs.of("series 1/k^2"), "value")).isEqualTo(1.6449340668482264);
        assertThatThrownBy(() -> Runs.of("series 1/k")).hasMessageContaining("diverges");
    }

    @Test
    void aRangeGivesListsForEachMethod() {
        Result result = Runs.of(THEODORUS + " --method direct -n 1..3");
        assertThat(Runs.list(result, "n")).containsExactly(1, 2, 3);
        assertThat(Runs.list(result, "value-2")[0]).isEqualTo(0.5);
        assertThat(Runs.list(result, "error")[2]).isLessThan(1e-9);
    }

    @Test
    void marksTheFirstWrongDigit() {
        Panel panel = Runs.panel(Runs.of(THEODORUS + " -n 5 --digits 20"), "digits");
        List<String> rightParts = panel.layers().stream()
                .map(Layer.Digits.class::cast)
                .map(row -> row.text().substring(0, row.right()).strip())
                .toList();
        assertThat(rightParts).containsSubsequence("1.8", "1.86002507922119", "1.8600250792211903072");
    }

    @Test
    void drawsTheSumAgainstALetter() {
        Result result = Runs.of("series a^k/k --let a=0.25 --view function --at [0.5]");
        assertThat(Runs.number(result, "value-at")).isEqualTo(Math.log(2));
        Trace curve = Runs.trace(Runs.panel(result, "function"), "The sum");
        assertThat(curve.y()[100]).isCloseTo(-Math.log(1 - curve.x()[100]), within(1e-6));
    }
}
