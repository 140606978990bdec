package abscissa.study.turan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.study.Runs;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Trace;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import org.junit.jupiter.api.Test;

class MultipleNodesStudyTest {
    private static Trace nodes(Result result) {
        return Runs.trace(Runs.panel(result, "polynomial"), "Free nodes");
    }

    private static Trace.Change click(Trace trace) {
        return ((Trace.Edit) trace.jump().orElseThrow()).change();
    }

    @Test
    void theZerosMoveTowardsChebyshevs() {
        assertThat(nodes(Runs.of("multiple-nodes -n 3 --s 0")).x()[2]).isCloseTo(0.775, within(5e-4));
        assertThat(nodes(Runs.of("multiple-nodes -n 3 --s 12")).x()[2]).isCloseTo(0.855, within(5e-4));
    }

    @Test
    void aClickRaisesANodeAndPushesItsNeighboursAway() {
        Setup setup = Setup.of("multiple-nodes").with("n", "5");
        Trace before = nodes(Runs.of(setup));
        Setup clicked = click(before).apply(setup, 2, 1);
        Result raised = Runs.of(clicked);
        assertThat(Runs.number(raised, "degree")).isEqualTo(21);
        assertThat(nodes(raised).x()[1]).isLessThan(before.x()[1]);
        assertThat(nodes(raised).x()[3]).isGreaterThan(before.x()[3]);
        assertThat(click(nodes(raised)).apply(clicked, 2, -1)).isEqualTo(setup);
        assertThat(click(before).apply(clicked, 2, 1).text("extra")).contains("[0, 0, 2, 0, 0]");
    }

    @Test
    void aClickOnAWeightFindsItsNode() {
        Setup setup =
                Setup.of("multiple-nodes").with("n", "2").with("left", "2").with("right", "1");
        Trace.Change click = click(Runs.trace(Runs.panel(Runs.of(setup), "weights"), "f"));
        assertThat(click.apply(setup, 1, 1).text("left")).contains("3");
        assertThat(click.apply(setup, 5, 1).text("extra")).contains("[0, 1]");
        assertThat(click.apply(setup, 8, -1).text("right")).contains("0");
    }

    @Test
    void clicksAmongOtherRulesRewriteTheSpecEvenBeforeThePictureFollows() {
        Setup setup = Setup.of("rule").with("n", "3").with("rule", "gauss", "turan(1)");
        Panel strip = Runs.panel(Runs.of(setup), "nodes");
        assertThat(Runs.trace(strip, "Gauss").jump()).isEmpty();
        Trace.Change click = click(Runs.trace(strip, "Gauss-Turán"));
        assertThat(click.apply(click.apply(setup, 3, 1), 6, -1).texts("rule"))
                .containsExactly("gauss", "chakalov-popoviciu(sigma=[1, 2, 0])");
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
