package abscissa.study.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.io.command.Commands;
import abscissa.numerics.Refusal;
import abscissa.study.Onlooker;
import abscissa.study.Runs;
import abscissa.study.Studies;
import abscissa.study.figure.Handle;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatrixStudiesTest {
    /** The frames of a run whose watcher takes every one, and last its result. */
    private static List<Result> frames(String command) {
        Onlooker onlooker = new Onlooker();
        Result result = onlooker.run(command);
        List<Result> frames = new ArrayList<>(onlooker.frames());
        frames.add(result);
        return frames;
    }

    @Test
    void aLargeFormShowsGaussBeforeItsSpectrumAndItsBoundsBeforeItsReference() {
        List<Result> frames = frames("form jump(18) --rule radau --rule gauss --steps 6");
        assertThat(Runs.number(frames.get(0), "lambda-min")).isNaN();
        assertThat(Runs.list(frames.get(0), "history")).hasSize(1);
        Result waiting = frames.get(frames.size() - 2);
        Result last = frames.get(frames.size() - 1);
        assertThat(Runs.number(waiting, "reference")).isNaN();
        assertThat(Runs.list(waiting, "value")).isEqualTo(Runs.list(last, "value"));
        assertThat(Runs.number(last, "reference")).isBetween(Runs.list(last, "value")[1], Runs.list(last, "value")[0]);
        assertThat(last.values().get("side").word()).isEqualTo("upper, lower");
    }

    @Test
    void aTraceDrawsEachProbe() {
        List<Result> frames = frames("trace poisson(6) --probe hutchinson(40) --steps 12");
        assertThat(frames.stream().limit(40).map(frame -> (int) Runs.number(frame, "probes")))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 40).boxed().toList());
        Result last = frames.get(40);
        assertThat(Runs.number(last, "error")).isLessThan(4 * Math.sqrt(Runs.number(last, "variance") / 40));
    }

    @Test
    void aLargeRegularisationShowsItsRibbonBeforeItsSingularValues() {
        List<Result> frames = frames("tikhonov phillips(301) --noise 0.1 --choose discrepancy");
        assertThat(frames.get(0).values()).containsOnlyKeys("steps");
        assertThat(Runs.number(frames.get(frames.size() - 1), "residual")).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void aRuleThatDoesNotExistYetLeavesAGap() {
        double[] history = Runs.list(Runs.of("form poisson(5) --rule lobatto(3,3) --steps 4"), "history");
        assertThat(DoubleStream.of(history).mapToObj(Double::isNaN)).containsExactly(true, true, false, false);
    }

    @Test
    void aRuleThatFailsBesideOthersIsOnlyReported() {
        Result result = Runs.of("form poisson(5) --rule gauss --rule radau(at=0) --steps 3");
        assertThat(Runs.list(result, "value")[0]).isFinite();
        assertThat(Runs.notes(result)).contains("Radau at 0 has no value");
    }

    @Test
    void exactConvergenceEndsEveryMethodCleanly() {
        for (String method : List.of("lanczos", "polarization", "nonsymmetric", "block", "hessenberg")) {
            Result result =
                    Runs.of("form green(10) --u unit(1) --v unit([1,2]) --rule lobatto --steps 30 --method " + method);
            assertThat(Runs.number(result, "value")).as(method).isCloseTo(1, within(1e-11));
            assertThat(Runs.list(result, "history"))
                    .hasSizeLessThanOrEqualTo(10)
                    .doesNotContain(Double.NaN);
        }
    }

    @Test
    void aDraggedNodeIsWrittenIntoItsRule() {
        Setup setup = Commands.parse("abscissa form poisson(5) --rule gauss --rule lobatto --steps 3");
        Handle.Tie tie =
                Runs.panel(Runs.of(setup), "spectrum").handles().get(0).ties().get(0);
        Result moved = Runs.of(Studies.formOf(setup).write(tie.address(), "0.01"));
        assertThat(Runs.list(moved, "value")[1]).isGreaterThan(Runs.list(Runs.of(setup), "value")[1]);
        assertThat(tie.greatest()).isEqualTo(Runs.number(moved, "lambda-min"));
    }

    @Test
    void badInputIsNamed() {
        Map.of(
                        "form poisson(5) --rule lobatto(3,3) --steps 2",
                        "steps",
                        "form poisson(5) --rule radau(at=1,multiplicity=2)",
                        "inside",
                        "form poisson(5) --u zeros",
                        "zero",
                        "form poisson(5) --u [1,2]",
                        "length",
                        "form poisson(5) --f exp(x) --precondition ic0",
                        "1/x",
                        "form dense([[0,1,0],[0,0,1],[1,0,0]]) --f exp(x) --u unit(1) --method nonsymmetric",
                        "breakdown",
                        "trace baart(5)",
                        "symmetric",
                        "tikhonov dense([[1,2]])",
                        "rows",
                        "tikhonov baart(5) --mu -1",
                        "negative",
                        "tikhonov baart(5) --penalty 1",
                        "penalty")
                .forEach((command, word) -> assertThatThrownBy(() -> Runs.of(command))
                        .as(command)
                        .isInstanceOf(Refusal.class)
                        .hasMessageContaining(word));
    }
}
