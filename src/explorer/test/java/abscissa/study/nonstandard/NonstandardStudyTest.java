package abscissa.study.nonstandard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.study.Runs;
import abscissa.study.figure.Layer;
import abscissa.study.result.Result;
import org.junit.jupiter.api.Test;

class NonstandardStudyTest {
    @Test
    void aRuleNamesItsOperator() {
        assertThat(Runs.of("rule 'gauss-average(h=0.1)' -n 3")
                        .values()
                        .get("operator")
                        .word())
                .isEqualTo("average");
    }

    @Test
    void aStudyOfPointValuesRefusesARuleOfMeans() {
        assertThatThrownBy(() -> Runs.of("peano --rule 'gauss-average(h=0.1)' -n 3"))
                .hasMessageContaining("point values");
    }

    @Test
    void barsAreAsWideAsTheIntervalsAndAsHighAsTheMeans() {
        Result result = Runs.of("nonstandard x^2 --rule 'gauss-interval(h=0.3)' -n 1");
        Layer.Band bar = (Layer.Band) Runs.panel(result, "means").layers().get(0);
        assertThat(bar.x()).containsExactly(-0.3, 0.3);
        assertThat(bar.high()[0]).isCloseTo(0.03, within(1e-16));
    }
}
