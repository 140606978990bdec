package abscissa.study.convergence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.numerics.rule.gauss.Lobatto;
import abscissa.study.Runs;
import abscissa.study.figure.Trace;
import abscissa.study.result.Result;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class ConvergenceTest {
    @Test
    void theFittedRateIsThatOfTheBernsteinEllipse() {
        // The poles at ±i/4 give rho = 1.2808, and Gauss gains rho squared a node.
        assertThat(Runs.notes(Runs.of("converge 1/(1+16x^2) -n 2..60")))
                .contains("falls by a factor of 1.64 with each node");
    }

    @Test
    void theRateOfClenshawCurtisIsThatAfterItsKink() {
        assertThat(Runs.notes(Runs.of("converge 1/(1+16x^2) --rule clenshaw-curtis -n 2..100")))
                .containsPattern("falls by a factor of 1\\.[23]");
    }

    @Test
    void algebraicDecayAndGrowthAreToldApart() {
        assertThat(Runs.notes(Runs.of("converge exp(x) --rule trapezoid -n 50..400:10")))
                .contains("falls like n to the power −2 ");
        assertThat(Runs.notes(Runs.of("converge 1/(1+25x^2) --rule newton-cotes -n 3..41")))
                .contains("grows by a factor");
    }

    @Test
    void aNodeOnAPoleIsAGapInTheCurve() {
        Result result = Runs.of("converge 1/sqrt(abs(x)) -n 2..5");
        double[] errors = Runs.list(result, "error");
        assertThat(errors[0]).isPositive();
        assertThat(errors[1]).isNaN();
        assertThat(Runs.notes(result)).contains("no sum at n = 3", "x = 0.0");
    }

    @Test
    void anIntegralThatDoesNotExistHasNoErrors() {
        Result result = Runs.of("converge 1/x^2 -n 2..8:2");
        assertThat(Runs.number(result, "reference")).isNaN();
        assertThat(Runs.panel(result, "error").title()).contains("sums");
    }

    @Test
    void aFormulaThatLeavesItsDomainGetsANoteAndAPicture() {
        for (String command : List.of("integrate sqrt(x) -n 4", "converge sqrt(x) -n 2..6")) {
            Result result = Runs.of(command);
            assertThat(Runs.number(result, "value")).isNaN();
            assertThat(Runs.notes(result)).contains("leaves its domain");
            assertThat(result.figure().panels()).isNotEmpty();
        }
    }

    @Test
    void aProductThatOverflowsFarOutIsNotBlamedOnTheDomain() {
        assertThat(Runs.notes(Runs.of("integrate exp(x^2) --measure hermite -n 4")))
                .contains("diverges");
    }

    @Test
    void anEndlessSweepIsRefusedAtOnce() {
        assertThatThrownBy(() -> Runs.of("converge x -n 1..1000000")).hasMessageContaining("limit");
    }

    @Test
    void aPointOfACurveLeadsToItsRule() {
        Result sweep = Runs.of("converge exp(3x) --rule gauss --rule lobatto -n 2..6 --axes log-log");
        Trace.Opening jump = (Trace.Opening)
                Runs.trace(Runs.panel(sweep, "error"), "Gauss-Lobatto").jump().orElseThrow();
        Result single = Runs.of(jump.target().with(jump.takesX().option(), "5"));
        assertThat(Runs.number(single, "error"))
                .isEqualTo(sweep.values().get("error").lists().get(1).get(3));
    }

    @Test
    void glidingToTheGaussNodesDoublesTheDegree() {
        Result byHand = Runs.of("integrate exp(x) --rule \"interpolatory([-0.7, 0.1, 0.5])\" --view beat-gauss");
        assertThat(Runs.notes(byHand)).contains("exact to degree 2");
        assertThat(Runs.panel(byHand, "integrand").handles()).hasSize(3);
        assertThat(Runs.notes(Runs.of(byHand.moves().get(0).target()))).contains("exact to degree 5");
    }

    @Test
    void theInterpolantHasTheRulesSumAsItsIntegral() {
        Formula integrand = Formula.parse("cos(5x+1)");
        Jacobi measure = Jacobi.of(0, 0);
        Rule withDerivatives =
                Lobatto.family().withMultiplicities(3, 2).rule(measure, 4, Precision.DOUBLE, Progress.NONE);
        for (Rule rule : List.of(Gauss.rule(measure, 4), Gauss.rule(measure, 5), withDerivatives)) {
            DoubleUnaryOperator interpolant = Interpolant.of(rule, integrand).orElseThrow();
            assertThat(Gauss.rule(measure, 12).integrate(interpolant))
                    .isCloseTo(RuleSum.of(rule, integrand).value(), within(1e-13));
        }
    }
}
