package abscissa.study.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.measure.Measure;
import abscissa.study.Runs;
import abscissa.study.Studies;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.catalogue.Entry;
import abscissa.study.figure.Handle;
import abscissa.study.measure.FurtherWeights;
import abscissa.study.measure.LatticeMeasures;
import abscissa.study.measure.Measures;
import abscissa.study.measure.ModifiedMeasures;
import abscissa.study.measure.OwnMeasures;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolynomialViewsTest {
    private static final List<String> STUDIES = List.of("recurrence", "polynomials", "fit", "spline");

    @Test
    void everyViewOpensOnAPicture() {
        for (String name : STUDIES) {
            Study study = Studies.named(name);
            for (View view : study.views()) {
                Result result = Runs.of(study.example(view));
                assertThat(result.headline()).as(view.name()).isNotBlank();
                assertThat(result.figure().panels())
                        .as(view.name())
                        .isNotEmpty()
                        .allMatch(panel -> !panel.layers().isEmpty());
            }
        }
    }

    @Test
    void everyStarterCanBeDrawn() {
        for (Measures group :
                List.of(new OwnMeasures(), new ModifiedMeasures(), new FurtherWeights(), new LatticeMeasures())) {
            for (Entry<Measure> entry : group.entries()) {
                Setup setup =
                        Setup.of("recurrence").with("measure", entry.starter()).with("n", "5");
                assertThat(Runs.of(setup.with(Setup.VIEW, "measure")).figure().panels())
                        .as(entry.name())
                        .isNotEmpty();
                Result curves = Runs.of(new Setup("polynomials", setup.options()));
                assertThat(Runs.trace(Runs.panel(curves, "polynomials"), "π₅").y())
                        .as(entry.name())
                        .doesNotContain(Double.NaN);
            }
        }
    }

    @Test
    void aDraggedPointMassRewritesItsSpec() {
        Setup setup = Setup.of("recurrence")
                .with("measure", "sum([legendre, discrete([1.5], [0.3])])")
                .with("n", "4")
                .with(Setup.VIEW, "measure");
        List<Handle> handles = Runs.panel(Runs.of(setup), "measure").handles();
        assertThat(handles).extracting(Handle::name).containsExactly("Left end", "Right end", "Point mass 1");
        Setup moved = Studies.formOf(setup).write(handles.get(2).ties().get(1).address(), "2");
        assertThat(Runs.list(Runs.of(moved), "beta")[0]).isEqualTo(4);
    }

    @Test
    void pointMassesCanBeAddedOneAfterAnother() {
        Setup setup = Setup.of("recurrence").with("n", "4").with(Setup.VIEW, "measure");
        Setup once = Runs.of(setup).moves().get(0).target();
        assertThat(once.text("measure")).contains("sum([legendre, discrete(x=[0.577], w=[0.4])])");
        Result twice = Runs.of(Runs.of(once).moves().get(0).target());
        assertThat(Runs.trace(Runs.panel(twice, "measure"), "Point masses").x()).hasSize(2);
    }

    @Test
    void theFirstPolynomialsAreTypesetWithFractions() {
        assertThat(Runs.of("polynomials -n 4").headline()).contains("x^4 - \\frac{6}{7}x^2 + \\frac{3}{35}");
    }

    @Test
    void onlyLanczosSurvivesToTheLastPoint() {
        List<Numbers> errors = Runs.of("recurrence --view stability --measure equispaced(80) -n 80")
                .values()
                .get("error")
                .lists();
        assertThat(errors.get(0).get(30)).isGreaterThan(1e-3);
        assertThat(errors.get(1).get(30)).isLessThan(1e-14);
        assertThat(errors.get(1).get(79)).isGreaterThan(1e-3);
        assertThat(errors.get(2).get(79)).isLessThan(1e-13);
    }

    @Test
    void aValueAtAPointMassKeepsItsDigits() {
        // The Charlier polynomials are (-a)^n at 0, far below the rounding of the recurrence's other solution.
        assertThat(Runs.list(Runs.of("polynomials --measure charlier(1/3) -n 40 --at 0"), "value")[0])
                .isCloseTo(Math.pow(3, -40), withinPercentage(1e-13));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "linear-factor(legendre,1/2) | inside",
                "linear-divisor(legendre,1) | inside",
                "linear-divisor(moments(1/(k+1)),1/2) | inside",
                "weight(1/x,0,1) | diverge",
                "times(legendre,x) | negative",
                "moments(1+2^k) | positive",
                "coefficients(0,1-k) | positive",
                "sum([discrete([0,1],[1,1]),discrete([1,2],[1,1])]) | points",
                "sobolev([equispaced(2),equispaced(2)]) | points",
                "krawtchouk(9,2) | p must"
            })
    void badMeasuresAreRefusedByTheirCause(String measure, String word) {
        assertThatThrownBy(() ->
                        Runs.of(Setup.of("recurrence").with("measure", measure).with("n", "5")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(word);
    }
}
