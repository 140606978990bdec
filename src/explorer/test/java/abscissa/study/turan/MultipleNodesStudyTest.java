package abscissa.study.turan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.study.Runs;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Trace;
import abscissa.study.result.Result;
import org.junit.jupiter.api.Test;

class MultipleNodesStudyTest {
    private static Trace nodes(Result result) {
        return Runs.trace(Runs.panel(result, "polynomial"), "Free nodes");
    }

    private static Trace.Edit click(Trace trace) {
        return (Trace.Edit) trace.jump().orElseThrow();
    }

    @Test
    void theZerosMoveTowardsChebyshevs() {
        assertThat(nodes(Runs.of("multiple-nodes -n 3 --s 0")).x()[2]).isCloseTo(0.775, within(5e-4));
        assertThat(nodes(Runs.of("multiple-nodes -n 3 --s 12")).x()[2]).isCloseTo(0.855, within(5e-4));
    }

    @Test
    void aClickRaisesANodeAndPushesItsNeighboursAway() {
        Trace before = nodes(Runs.of("multiple-nodes -n 5 --s 1"));
        Result raised = Runs.of(click(before).forwards().apply(2));
        assertThat(Runs.number(raised, "degree")).isEqualTo(21);
        assertThat(nodes(raised).x()[1]).isLessThan(before.x()[1]);
        assertThat(nodes(raised).x()[3]).isGreaterThan(before.x()[3]);
        assertThat(click(nodes(raised)).backwards().apply(2).text("extra")).isEmpty();
    }

    @Test
    void aClickOnAWeightFindsItsNode() {
        Trace.Edit click =
                click(Runs.trace(Runs.panel(Runs.of("multiple-nodes -n 2 --left 2 --right 1"), "weights"), "f"));
        assertThat(click.forwards().apply(1).text("left")).contains("3");
        assertThat(click.forwards().apply(5).text("extra")).contains("[0, 1]");
        assertThat(click.backwards().apply(8).text("right")).contains("0");
    }

    @Test
    void aClickAmongOtherRulesRewritesTheSpec() {
        Panel strip = Runs.panel(Runs.of("rule gauss turan(1) -n 3"), "nodes");
        assertThat(Runs.trace(strip, "Gauss").jump()).isEmpty();
        assertThat(click(Runs.trace(strip, "Gauss-Turán")).forwards().apply(3).texts("rule"))
                .containsExactly("gauss", "chakalov-popoviciu(sigma=[1, 2, 1])");
    }

    @Test
    void aListOfSigmaNeedsNoSize() {
        assertThat(Runs.number(Runs.of("rule chakalov-popoviciu([1,0])"), "degree"))
                .isEqualTo(5);
        assertThat(Runs.list(Runs.of("polynomials --kind sigma-orthogonal([1,0,2])"), "zero"))
                .hasSize(3);
    }

    @Test
    void refusalsNameTheirCause() {
        assertThatThrownBy(() -> Runs.of("rule chakalov-popoviciu([1,1/2])"))
                .hasMessageContainingAll("sigma", "integer");
        assertThatThrownBy(() -> Runs.of("integrate sqrt(x+1) --rule chakalov-popoviciu(1,2) -n 2"))
                .hasMessageContaining("finite");
    }
}
