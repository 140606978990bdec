package abscissa.study.chebyshev;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import abscissa.study.Runs;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Trace;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class AliasingStudyTest {
    @Test
    void theAliasPassesThroughTheNodes() {
        for (String rule : List.of("clenshaw-curtis", "fejer1", "fejer2")) {
            for (int degree : new int[] {9, 16, 20, 35}) {
                Panel panel = Runs.panel(
                        Runs.of("aliasing -n 7 --degree 0..40 --rule " + rule + " --show " + degree), "function");
                Trace alias = (Trace) panel.layers().get(1);
                Trace nodes = (Trace) panel.layers().get(2);
                int lower = alias.name()
                        .chars()
                        .filter(sign -> sign >= '₀' && sign <= '₉')
                        .reduce(0, (sum, digit) -> 10 * sum + digit - '₀');
                double sign = alias.name().startsWith("−") ? -1 : 1;
                assertThat(lower).isLessThanOrEqualTo(8);
                assertThat(nodes.y())
                        .containsExactly(
                                Arrays.stream(nodes.x())
                                        .map(x -> sign * Math.cos(lower * Math.acos(x)))
                                        .toArray(),
                                within(1e-12));
            }
        }
    }
}
