package abscissa.study.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.study.Runs;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Panel;
import abscissa.study.result.Result;
import java.util.List;
import org.junit.jupiter.api.Test;

class GaussPicturesTest {
    @Test
    void theMarkedComponentGivesTheMarkedWeight() {
        Result result = Runs.of("eigenvectors --measure laguerre --rule radau -n 4 --node 2");
        double component =
                Runs.trace(Runs.panel(result, "vector"), "First component").y()[0];
        assertThat(component).isCloseTo(Runs.list(result, "first-component")[1], within(1e-14));
        assertThat(component * component).isCloseTo(Runs.list(result, "weight")[1], within(1e-14));
    }

    @Test
    void aRuleWithoutARealMatrixIsRefused() {
        assertThatThrownBy(() -> Runs.of("eigenvectors --rule fejer1 -n 4")).hasMessageContaining("Jacobi matrix");
        assertThatThrownBy(() -> Runs.of("eigenvectors --rule kronrod --measure hermite -n 3"))
                .hasMessageContaining("negative");
    }

    @Test
    void theTableauFillsUpToTheChosenAntidiagonal() {
        Result result = Runs.of("tableau -n 4 --step 4");
        assertThat(Runs.trace(Runs.panel(result, "tableau"), "Filled inwards, k + l ≥ n")
                        .x())
                .containsExactly(3, 2);
        assertThat(Runs.notes(result)).contains("B[2]");
        List<Numbers> moments = result.values().get("moment").lists();
        assertThat(moments.get(4).get(2) / moments.get(2).get(1))
                .isCloseTo(Runs.list(Runs.of("rule kronrod -n 4"), "beta")[7], within(1e-15));
    }

    @Test
    void theOddOrdersAtTheRightEndAreMarkedNegative() {
        Result result = Runs.of("rule 'lobatto(3, 5)' -n 6");
        assertThat(Runs.trace(Runs.panel(result, "derivatives"), "Negative weight")
                        .x())
                .containsExactly(1, 3);
    }

    @Test
    void listedPolesCanBeDragged() {
        Panel plane = Runs.panel(Runs.of("rule 'rational(poles=[0.2*i, 1.5])' -n 4"), "plane");
        assertThat(Runs.trace(plane, "Poles").y()).containsExactly(0.2, 0, -0.2);
        assertThat(plane.handles()).extracting(Handle::x).containsExactly(0.0, 1.5);
    }

    @Test
    void theCountOfPolesMayFollowTheSize() {
        assertThat(Runs.number(Runs.of("rule 'rational(poles=k*i, count=n)' -n 3"), "degree"))
                .isEqualTo(-1);
    }

    @Test
    void anEstimateStandsBesideTheTrueRemainder() {
        Result result = Runs.of("integrate '1/(1+25x^2)' --rule kronrod -n 7");
        assertThat(Runs.notes(result)).contains("0.06349", "0.06676");
        assertThat(Runs.panel(result, "estimate").title()).contains("7-point");
    }
}
