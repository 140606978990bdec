package abscissa.study.cg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import abscissa.io.command.Commands;
import abscissa.numerics.Refusal;
import abscissa.study.Onlooker;
import abscissa.study.Runs;
import abscissa.study.Studies;
import abscissa.study.View;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Layer;
import abscissa.study.result.Hint;
import abscissa.study.result.Result;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CgStudyTest {
    @Test
    void aNewDelayOrNodeNeedsNoNewRun() {
        Onlooker first = new Onlooker();
        first.run("cg poisson(21) --bound radau-upper");
        Onlooker second = new Onlooker();
        Result result = second.run("cg poisson(21) --bound radau-upper(0.01) --bound gauss --delay 7");
        assertThat(first.frames()).isNotEmpty();
        assertThat(second.frames()).isEmpty();
        assertThat(second.reports()).isZero();
        Hint hint = result.hints().stream()
                .filter(found -> found.address().equals(Address.of("bound").key("mu")))
                .findFirst()
                .orElseThrow();
        assertThat(8 * Math.pow(Math.sin(Math.PI / 44), 2))
                .isStrictlyBetween(hint.slider().least(), hint.slider().greatest());
    }

    @Test
    void aLargeMatrixIsDrawnBeforeItsSpectrumAndSolutionAreKnown() {
        Onlooker onlooker = new Onlooker();
        Result result = onlooker.run("cg jump(105,3) --rhs ones --iterations 5 --bound gauss --bound radau-upper");
        Result first = onlooker.frames().get(0);
        assertThat(first.values()).containsKey("gauss").doesNotContainKey("radau-upper");
        assertThat(Runs.list(first, "error")[0]).isNaN();
        assertThat(Runs.trace(Runs.panel(first, "error"), "Gauss").y()[0]).isEqualTo(Runs.list(result, "gauss")[0]);
        assertThat(Runs.list(result, "error")[4])
                .isBetween(Runs.list(result, "gauss")[4], Runs.list(result, "radau-upper")[4]);
    }

    @Test
    void aLowerNodeDoesNotWaitForTheTopOfALargePreconditionedSpectrum() {
        Result result = new Onlooker().run("cg poisson(102) --precondition ic0 --iterations 5 --bound radau-upper");
        assertThat(Runs.notes(result)).doesNotContain("condition number");
        assertThat(Runs.list(result, "radau-upper")[3]).isGreaterThan(Runs.list(result, "error")[3]);
    }

    @Test
    void handlesWriteEigenvaluesAndSharedNodes() {
        Setup setup = Commands.parse("abscissa cg diagonal([1,2,4]) --bound radau-upper --bound lobatto-upper");
        List<Handle> handles = Runs.panel(Runs.of(setup), "spectrum").handles();
        assertThat(handles).hasSize(5);
        Setup moved = Studies.formOf(setup).write(handles.get(2).ties().get(0).address(), "2");
        assertThat(Runs.number(Runs.of(moved), "steps")).isEqualTo(2);
        for (Handle.Tie tie : handles.get(3).ties()) {
            setup = Studies.formOf(setup).write(tie.address(), "1.5");
        }
        assertThat(setup.texts("bound")).containsExactly("radau-upper(mu=1.5)", "lobatto-upper(mu=1.5)");
        assertThat(Runs.notes(Runs.of(setup))).contains("μ = 1.5 is too large");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "poisson(6) --bound gauss --bound adaptive(mu=0.1) --bound radau-switch --bound euclidean --bound anti-gauss",
                "poisson(6) --precondition ic0 --bound lobatto-upper --delay 500",
                "poisson(4) --rhs zeros --bound radau-upper",
                "diagonal([3]) --bound radau-upper",
                "green(5) --iterations 0 --bound gauss",
                "strakos(8,0.1,100,0.7) --digits 20 --bound radau-lower --track ritz --track backward --track residuals"
            })
    void everyViewDrawsEdgeCases(String arguments) {
        for (View view : new CgStudy().views()) {
            Result result = new Onlooker().run("cg " + arguments + " --view " + view.name());
            assertThat(result.figure().panels()).as(view.name()).isNotEmpty();
            assertThat(Runs.list(result, "error")[0]).isFinite();
        }
    }

    @Test
    void correctDigitsEndWhereExactArithmeticDoes() {
        Result result =
                Runs.of("cg poisson(5) --rhs ones --iterations 40 --digits 25 --bound radau-upper --track spectrum");
        assertThat(Runs.number(result, "steps")).isEqualTo(5);
        assertThat(Runs.list(result, "error")[5]).isZero();
        assertThat(result.values().get("ending").word()).isEqualTo("exhausted");
    }

    @Test
    void aNodeOnAnEigenvalueHasCorrectDigitsToo() {
        Result result = Runs.of(
                "cg strakos(9,0.1,100,0.875) --digits 20 --bound radau-upper(0.1) --bound lobatto-upper(0.1,100)");
        assertThat(Runs.list(result, "radau-upper")[8]).isEqualTo(Runs.list(result, "error")[8]);
        assertThat(Runs.list(result, "radau-upper-negative")).isEmpty();
    }

    @Test
    void aBoundMayHaveItsOwnDelay() {
        Result own = Runs.of("cg poisson(8) --delay 1 --bound gauss --bound gauss(delay=3)");
        assertThat(Runs.list(own, "gauss-2")[2])
                .isGreaterThan(Runs.list(own, "gauss")[2])
                .isEqualTo(Runs.list(Runs.of("cg poisson(8) --delay 3 --bound gauss"), "gauss")[2]);
    }

    @Test
    void theFloorIsWhereTheErrorStalls() {
        Result result = Runs.of("cg jump(12,1e6) --rhs random(1) --iterations 900");
        double[] errors = Runs.list(result, "error");
        Layer.Shade floor = (Layer.Shade) Runs.panel(result, "error").layers().get(0);
        assertThat(floor.to() / errors[errors.length - 1]).isBetween(1.0, 10.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[[1,2,3],[4,5,6]] | square",
                "[[2,1],[0,2]] --rhs [1] | symmetric",
                "[[1,2],[2,1]] --rhs [1] | definite",
                "poisson(2) --rhs [1,2] --bound radau-upper(0) | length",
                "poisson(2) --start unit(5) | length",
                "poisson(2) --bound simple-upper(margin=-1) | positive",
                "poisson(2) --bound lobatto-upper(3,2) | eta",
                "poisson(2) --bound adaptive(tau=1) --rhs ones --solution ones | tau",
                "poisson(2) --rhs ones --solution ones | both",
                "poisson(2) --rhs entries(1/(k-2)) | finite",
                "poisson(2) --bound euclidean --precondition jacobi | preconditioner",
                "poisson(2) --solver gauss-seidel --precondition ic0 | preconditioner",
                "poisson(2) --solver gauss-seidel --bound adaptive | Lobatto",
                "poisson(5000) | limit",
                "poisson(50) --rhs equal-components | limit",
                "poison(3) | poisson",
                "absent(1).mtx | absent(1).mtx"
            })
    void refusesByName(String arguments, String word) {
        assertThatThrownBy(() -> Runs.of("cg " + arguments))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(word);
    }
}
