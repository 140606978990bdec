package abscissa.study.singular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import abscissa.io.FileSources;
import abscissa.io.command.Commands;
import abscissa.numerics.Refusal;
import abscissa.study.Runs;
import abscissa.study.Watcher;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Scope;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Trace;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SingularStudyTest {
    private static Result run(String options) {
        return Runs.of("singular \"exp(x)\" " + options);
    }

    private static void assertRefused(String options, String words) {
        assertThatThrownBy(() -> run(options)).isInstanceOf(Refusal.class).hasMessageContaining(words);
    }

    private static Arguments arguments(String options) {
        Setup setup = Commands.parse("abscissa singular x " + options);
        return Arguments.ofStudy(
                "singular", setup.options(), Scope.of(setup, new FileSources(Path.of("")), Watcher.NOBODY));
    }

    @Test
    void theNaiveErrorSpikesAtEveryNodeAndTheStableOneIsFlat() {
        Panel panel = Runs.panel(run("--kernel \"hadamard(0.3, 1)\" -n 7"), "errors");
        Trace naive = Runs.trace(panel, Method.NAIVE.label());
        assertThat(Arrays.stream(Runs.trace(panel, Method.STABLE.label()).y())
                        .max()
                        .orElseThrow())
                .isLessThan(1e-12);
        for (double node : Runs.trace(panel, "Nodes").x()) {
            assertThat(IntStream.range(0, naive.x().length))
                    .anyMatch(index -> Math.abs(naive.x()[index] - node) < 1e-3 && naive.y()[index] > 1e-3);
        }
        assertThat(panel.handles().get(0).ties().get(0).address()).isEqualTo(Kernel.POLE);
    }

    @Test
    void theCurvePassesThroughTheErrorThatIsReported() {
        Result result = run("--kernel \"cauchy(0.3)\" -n 4 --measure \"jacobi(0.5,-0.25)\" --method interpolate");
        Trace curve = Runs.trace(Runs.panel(result, "errors"), Method.INTERPOLATE.label());
        int next = -Arrays.binarySearch(curve.x(), 0.3) - 1;
        double error = Runs.number(result, "error");
        assertThat((curve.y()[next - 1] - error) * (curve.y()[next] - error)).isNegative();
    }

    @Test
    void theMovePutsThePoleWhereTheWeightsCancel() {
        Result moved =
                Runs.of(run("--kernel \"hadamard(0.3, 1)\" -n 7").moves().get(0).target());
        assertThat(Runs.number(moved, "condition")).isGreaterThan(1e12);
        assertThat(Runs.number(moved, "relative-error")).isLessThan(1e-15);
        assertThat(Runs.notes(moved)).contains("Summed naively");
    }

    @Test
    void theBoundsLieAboveTheErrorForEveryRho() {
        Result result = run("--kernel \"cauchy(0.3)\" -n 3 --bound \"ellipse(2)\" --bound \"circle(2)\" --view bounds");
        for (String name : List.of("Ellipse", "Ellipse, split", "Circle")) {
            assertThat(Arrays.stream(Runs.trace(Runs.panel(result, "bounds"), name)
                                    .y())
                            .min()
                            .orElseThrow())
                    .isGreaterThan(Math.log10(Runs.number(result, "error")));
        }
    }

    @Test
    void aSingularPointInsideAContourIsPointedOut() {
        assertThat(Runs.notes(Runs.of("singular \"1/(1+16x^2)\" --kernel \"cauchy(0.2)\" -n 6 --bound \"ellipse(2)\"")))
                .contains("does not hold");
        assertThat(Runs.notes(Runs.of(
                        "singular \"1/(1+16x^2)\" --kernel \"log-cauchy(0.2,1,9)\" -n 6 --method steepest-descent")))
                .contains("between the rays");
    }

    @Test
    void choicesThatDoNotFitAreDimmed() {
        assertThat(Options.METHOD.objectionTo("steepest-descent", arguments("--kernel \"cauchy(0.3)\"")))
                .isPresent();
        assertThat(Options.METHOD.objectionTo("interpolate", arguments("--kernel \"cauchy(0.3)\" --rule \"turan(1)\"")))
                .isPresent();
        assertThat(Options.METHOD.objectionTo("interpolate", arguments("--kernel \"cauchy(0.3)\" --rule lobatto")))
                .isEmpty();
        assertThat(Options.RULE.objectionTo("gauss", arguments("--kernel \"log-cauchy(0.3,1,9)\"")))
                .isPresent();
        assertThat(Options.BOUND.objectionTo("circle(2)", arguments("--kernel \"cauchy(0.3)\" --measure hermite")))
                .isPresent();
    }

    @Test
    void whatHasNoAnswerIsRefusedWithItsCause() {
        assertRefused("--kernel \"cauchy(2)\" -n 5", "outside the support, which runs from -1 to 1");
        assertRefused("--kernel \"cauchy(0)\" -n 5 --measure \"weight(abs(x),-1,1)\"", "break");
        assertRefused("--kernel \"cauchy(0.3)\" -n 2 --rule \"turan(1)\" --method interpolate", "multiple nodes");
        assertRefused("--kernel \"cauchy(0.3)\" -n 6 --rule clenshaw-curtis --bound \"circle(2)\"", "Gauss type");
        assertRefused("--kernel \"cauchy(0.3)\" -n 6 --bound \"circle(1)\"", "greater than 1");
        assertRefused("--kernel \"log-cauchy(0.3,2,9)\" -n 6", "alpha");
        assertRefused("--kernel \"log-cauchy(0.3,1,0)\" -n 6", "omega");
    }
}
