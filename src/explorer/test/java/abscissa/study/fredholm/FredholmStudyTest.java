package abscissa.study.fredholm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import abscissa.study.Runs;
import abscissa.study.figure.Handle;
import abscissa.study.result.Result;
import org.junit.jupiter.api.Test;

class FredholmStudyTest {
    private static final String SMOOTH = "fredholm 'exp(x*y)' --rhs 'exp(y)+2*mu*sinh(y+1)/(y+1)' --exact 'exp(y)'";

    @Test
    void theErrorFallsWithN() {
        double[] errors = Runs.list(Runs.of(SMOOTH + " --mu 0.5 -n 10 --view convergence"), "error-by-n");
        assertThat(errors[2]).isBetween(1e-4, 1e-2);
        assertThat(errors[9]).isLessThan(1e-14);
    }

    @Test
    void muCanBeDraggedAlongTheConditionNumber() {
        Result result = Runs.of(SMOOTH + " --mu -0.4 -n 6");
        Handle handle = Runs.panel(result, "condition").handles().get(0);
        assertThat(handle.x()).isEqualTo(-0.4);
        assertThat(handle.y()).isCloseTo(Runs.number(result, "condition"), within(1e-10));
    }

    @Test
    void warnsOfASpaceThatIsTooStrong() {
        assertThat(Runs.notes(Runs.of(SMOOTH + " -n 8 --measure 'jacobi(-0.5, 0)' --space '[1.2, 0]'")))
                .contains("bounded");
        assertThat(Runs.notes(Runs.of(SMOOTH + " -n 8 --measure 'jacobi(0.5, 0)' --space '[1.2, 0]'")))
                .doesNotContain("bounded");
    }
}
