package abscissa.study.oscillatory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.io.FileSources;
import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.study.Runs;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Scope;
import abscissa.study.figure.Layer;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class OscillatoryStudyTest {
    @Test
    void aSweepMeasuresTheSlopes() {
        Result result = Runs.of("oscillatory 1/(2+x) --omega 20..2000 --method filon(2) --method steepest-descent(2)");
        assertThat(Runs.list(result, "omega")).hasSize(120).startsWith(20).endsWith(2000);
        assertThat(Runs.list(result, "slope")).containsExactly(new double[] {-2, -5}, within(0.1));
        assertThat(Runs.notes(result)).contains("theory gives −5");
    }

    @Test
    void aSweepMovesToWholeWavesForAMethodThatNeedsThem() {
        Result result = Runs.of("oscillatory exp(x) --omega 3..10 --method moebius");
        assertThat(Runs.list(result, "omega"))
                .containsExactly(new double[] {Math.PI, 2 * Math.PI, 3 * Math.PI}, within(1e-14));
    }

    @Test
    void theOptionNSetsOnlyASizeThatIsLeftOut() {
        Result result = Runs.of("oscillatory exp(x) --omega 9 -n 3 --method levin --method levin(n=6) --method filon");
        assertThat(Runs.list(result, "evaluations")).containsExactly(3, 6, 21);
    }

    @Test
    void multiplicitiesFollowTheOrderOfListedNodes() {
        String command = "oscillatory exp(x) --omega 9 --method filon-type(nodes=%s,multiplicity=%s)";
        assertThat(Runs.number(Runs.of(command.formatted("[1,-1,0]", "[3,1,2]")), "value"))
                .isCloseTo(Runs.number(Runs.of(command.formatted("[-1,0,1]", "[1,2,3]")), "value"), within(1e-16));
    }

    @Test
    void aMethodThatDoesNotFitIsDimmedAndLeavesTheOthers() {
        Setup setup = Setup.of("oscillatory")
                .with("f", "exp(x)")
                .with("omega", "9")
                .with("phase", "x^2")
                .with("method", "levin", "filon");
        Arguments options = Arguments.ofStudy(
                setup.study(), setup.options(), Scope.of(setup, new FileSources(Path.of("")), Progress.NONE));
        assertThat(OscillatoryStudy.METHODS.objectionTo("levin", options))
                .get()
                .asString()
                .contains("stationary");
        assertThat(OscillatoryStudy.METHODS.objectionTo("filon", options)).isEmpty();
        Result result = Runs.of(setup);
        assertThat(Runs.list(result, "error")[0]).isNaN();
        assertThat(Runs.list(result, "error")[1]).isLessThan(1e-5);
    }

    @Test
    void aFastWaveIsDrawnAsItsEnvelope() {
        Predicate<String> filled =
                omega -> Runs.panel(Runs.of("oscillatory exp(x) --omega " + omega), "integrand").layers().stream()
                        .anyMatch(Layer.Band.class::isInstance);
        assertThat(filled).accepts("5000").rejects("50");
    }

    @Test
    void whatSpoilsAComplexPathIsNamed() {
        String command = "oscillatory x/(x^2+1/4) --omega 10 --method ";
        assertThat(Runs.notes(Runs.of(command + "steepest-descent"))).contains("floor");
        assertThat(Runs.notes(Runs.of(command + "steepest-descent(4,[i/2])"))).doesNotContain("floor");
        assertThat(Runs.notes(Runs.of("oscillatory abs(x) --omega 10 --method complex-gauss")))
                .contains("abs is not analytic");
        assertThat(Runs.notes(Runs.of("integrate abs(x) --measure fourier(2) -n 4")))
                .contains("abs is not analytic");
    }

    @Test
    void anIntervalAndAMeasureExcludeEachOther() {
        assertThatThrownBy(() -> Runs.of("oscillatory x --omega 9 --on 0,1 --measure chebyshev1"))
                .hasMessageContaining("excludes");
    }

    @Test
    void theStructureRelationHoldsAtAnEnd() {
        Function<Result, Complex<Float64>> value = result -> entry(result, "value", 0);
        Result last = Runs.of("polynomials --measure fourier(3) -n 4 --at [1]");
        Result before = Runs.of("polynomials --measure fourier(3) -n 3 --at [1]");
        Function<String, Complex<Float64>> atOne =
                key -> entry(last, key, 0).plus(entry(last, key, 1)).plus(entry(last, key, 2));
        Complex<Float64> first = atOne.apply("structure-p").times(value.apply(last));
        assertThat(first.plus(atOne.apply("structure-q").times(value.apply(before)))
                        .magnitude())
                .isLessThan(1e-13 * first.magnitude());
    }

    private static Complex<Float64> entry(Result result, String key, int index) {
        return Complex.of(Runs.list(result, key)[index], Runs.list(result, key + "_im")[index]);
    }
}
