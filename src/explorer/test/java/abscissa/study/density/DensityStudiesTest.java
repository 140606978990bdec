package abscissa.study.density;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.study.Runs;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Panel;
import abscissa.study.result.Result;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DensityStudiesTest {
    private static List<String> handles(Result result, String panel) {
        return Runs.panel(result, panel).handles().stream().map(Handle::name).toList();
    }

    @Test
    void minimaxNodesHaveTheLowestLevel() {
        Result result = Runs.of(
                "ripples --measure 'beta-density(2,5,-1,1)' --rule leja --rule nested-minimax --rule minimax -n 9");
        assertThat(Runs.list(result, "level")).containsExactly(new double[] {1.195e-3, 6.60e-3, 1.79e-4}, within(5e-6));
        assertThat(Runs.panel(result, "ripples-3").title()).endsWith(", the lowest");
        assertThat(Runs.notes(result)).contains("negative", "huge");
    }

    @Test
    void aRuleThatDoesNotExistLeavesTheOthersInThePicture() {
        Result result = Runs.of("ripples --measure 'beta-density(3,3)' --rule nested-minimax --rule gauss -n 4");
        assertThat(Runs.notes(result)).contains("coincide");
        assertThat(Runs.list(result, "level")[0]).isNaN();
        assertThat(result.figure().panels()).extracting(Panel::id).containsExactly("density", "ripples-2");
        assertThatThrownBy(() -> Runs.of("ripples --measure chebyshev1 -n 4")).hasMessageContaining("unbounded");
    }

    @Test
    void thePointsOfADensityAndTheGivenNodesCanBeDragged() {
        Result pieces =
                Runs.of("ripples --measure 'piecewise([-1,0,1],[1/2,1+x])' --rule 'minimax([0.5])' --rule leja -n 4");
        assertThat(handles(pieces, "density")).containsExactly("Break 1", "Break 2", "Break 3", "Height 1");
        assertThat(handles(pieces, "ripples-1")).containsExactly("Fixed node 1");
        assertThat(handles(pieces, "ripples-2")).containsExactly("First node");
        assertThat(handles(Runs.of("remez 'abs(x)' --measure 'normal(0,0.3,-1,1)' --degree 2"), "density"))
                .containsExactly("Left end", "Right end", "Peak");
    }

    @Test
    void atAJumpTheDrawnErrorStaysWithinTheLevel() {
        Result result = Runs.of("remez '1/(1+25x^2)' --measure 'piecewise([-1,-0.67,0.42,1],[1+x,2,0.3])' --degree 3");
        double[] drawn =
                Runs.trace(Runs.panel(result, "weighted"), "Best for ρ").y();
        assertThat(Arrays.stream(drawn).map(Math::abs).max().orElseThrow())
                .isCloseTo(Runs.number(result, "error"), withinPercentage(1e-9));
    }

    @Test
    void aMappedRuleShowsItsRipplesBeforeTheMap() {
        String rest = " --rule 'algebraic-map(minimax)' --measure 'log-normal(0,0.25)' -n 5";
        Result ripples = Runs.of("ripples" + rest);
        assertThat(Runs.number(ripples, "level"))
                .isCloseTo(Runs.number(Runs.of("rule" + rest), "level"), withinPercentage(1e-12));
        assertThat(Runs.panel(ripples, "density").title()).contains("pulled back");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "exp(x); beta-density(2,5,-1,1); clenshaw-curtis; 9; 1e-10",
                "exp(x); beta-density(2,5,-1,1); density-product; 9; 2e-7",
                "exp(x); piecewise([-1,0.3,1],[1/4,27/28]); inverse-cdf; 17; 2e-4",
                "sin(x)/x; weibull(1,5); algebraic-map; 20; 1e-3",
                "sin(x)/x; gamma-density(7,1); algebraic-map; 20; 2e-2",
                "abs(x-1/2)^3; logit-normal(-1,0.5,-1,1); minimax; 10; 7e-9",
                "x^2; log-normal(0,0.25); algebraic-map(minimax); 20; 1e-11",
                "x^2; log-normal(0,0.25); algebraic-map(leja); 20; 2e-11"
            })
    void errorsHaveTheSizesOfAnIndependentComputation(
            String function, String measure, String rule, int n, double error) {
        Result result =
                Runs.of("integrate '" + function + "' --measure '" + measure + "' --rule '" + rule + "' -n " + n);
        assertThat(Runs.number(result, "error")).isCloseTo(error, withinPercentage(50));
    }
}
