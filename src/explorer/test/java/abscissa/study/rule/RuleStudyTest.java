package abscissa.study.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.io.command.Commands;
import abscissa.study.Runs;
import abscissa.study.Studies;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Trace;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import org.junit.jupiter.api.Test;

class RuleStudyTest {
    @Test
    void laterRulesGetNumberedKeys() {
        Result result = Runs.of("rule gauss lobatto -n 5");
        assertThat(Runs.number(result, "degree")).isEqualTo(9);
        assertThat(Runs.number(result, "degree-2")).isEqualTo(7);
        assertThat(Runs.list(result, "node-2")).startsWith(-1).endsWith(1);
    }

    @Test
    void negativeWeightsAreCountedAndMarked() {
        Result result = Runs.of("rule newton-cotes -n 11");
        assertThat(Runs.notes(result)).contains("exact to degree 11", "4 weights are negative");
        assertThat(Runs.trace(Runs.panel(result, "weights"), "Negative weight").x())
                .containsExactly(-0.6, -0.2, 0.2, 0.6);
    }

    @Test
    void scaledWeightsAgreeWithThoseOfThirtyDigitsWhereWeightsUnderflow() {
        String command = "rule gauss --measure laguerre -n 200 --weights scaled";
        assertThat(Runs.list(Runs.of(command), "weight")[199])
                .isCloseTo(Runs.list(Runs.of(command + " --digits 30"), "weight")[199], withinPercentage(1e-13));
    }

    @Test
    void scaledWeightsNeedAWeightFunction() {
        assertThatThrownBy(() -> Runs.of("rule gauss --measure \"discrete([0,1,2],[1,1,1])\" -n 2 --weights scaled"))
                .hasMessageContaining("weight function");
    }

    @Test
    void aPointMassHasAHandleAmongTheWeights() {
        Result result = Runs.of("rule gauss -n 4 --measure sum([hermite,discrete([0.5],[0.3])])");
        assertThat(Runs.panel(result, "weights").handles()).singleElement().satisfies(handle -> {
            assertThat(new double[] {handle.x(), handle.y()}).containsExactly(0.5, 0.3);
            assertThat(handle.ties()).extracting(Handle.Tie::part).containsExactly(Handle.Part.X, Handle.Part.Y);
        });
    }

    @Test
    void anEndHandleMovesTheInterval() {
        Setup setup = Commands.parse("abscissa rule lobatto -n 3");
        Handle right = Runs.panel(Runs.of(setup), "weights").handles().get(1);
        Setup moved = Studies.formOf(setup).write(right.ties().get(0).address(), "3");
        assertThat(Runs.list(Runs.of(moved), "node")).containsExactly(-1, 1, 3);
    }

    @Test
    void theDistributionFunctionOfASingularWeightIsTheArcsine() {
        Result result = Runs.of("rule gauss --measure chebyshev1 -n 6 --view staircase");
        Trace mass = Runs.trace(Runs.panel(result, "staircase"), "Distribution function");
        for (int index = 0; index < mass.x().length; index++) {
            assertThat(mass.y()[index]).isCloseTo(Math.asin(mass.x()[index]) + Math.PI / 2, within(2e-3));
        }
    }
}
