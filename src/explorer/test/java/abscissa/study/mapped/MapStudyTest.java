package abscissa.study.mapped;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.study.Runs;
import org.junit.jupiter.api.Test;

class MapStudyTest {
    @Test
    void theImageOfTheEllipseStaysNearTheInterval() {
        assertThat(Runs.number(Runs.of("map \"strip(1.4)\" -n 4 --rho 1.336"), "reach"))
                .isBetween(0.2, 0.24);
        assertThat(Runs.number(Runs.of("map \"strip(1.1)\" -n 4 --rho 1.05^1.5"), "reach"))
                .isBetween(0.04, 0.05);
    }
}
