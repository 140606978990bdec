package abscissa.numerics.rule.remainder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.remainder.ChebyshevDecay;
import abscissa.numerics.internal.remainder.Singularities;
import abscissa.numerics.measure.Interval;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SingularitiesTest {
    private static Singularities of(String formula) {
        return Singularities.of(Formula.parse(formula), new Interval(Exact.of(-1), Exact.ONE), Progress.NONE);
    }

    private static void assertNearest(String formula, double re, double im) {
        Singularities found = of(formula);
        assertThat(found.points()).as(formula).isNotEmpty();
        Complex<DoubleDouble> point = found.points().get(0).in(Precision.DOUBLE_DOUBLE, Progress.NONE);
        assertThat(new double[] {point.re().doubleValue(), point.im().doubleValue()})
                .as(formula)
                .containsExactly(new double[] {re, im}, within(1e-12));
        assertThat(found.estimatedRho()).as(formula).isEmpty();
    }

    @Test
    void findsPolesAndBranchPoints() {
        assertNearest("1/(1+16x^2)", 0, 0.25);
        assertNearest("1/(1+16x^2)^2", 0, 0.25);
        assertNearest("1/(x^4+2x^2+1)", 0, 1);
        assertNearest("1/(1+10000(x-0.3)^2)", 0.3, 0.01);
        assertNearest("sqrt(1.01-x)", 1.01, 0);
        assertNearest("log(1+50x^2)", 0, Math.sqrt(0.02));
        assertNearest("tanh(20(x-0.5))", 0.5, Math.PI / 40);
        assertNearest("atan(5x)", 0, 0.2);
        assertNearest("tan(x)", Math.PI / 2, 0);
        assertNearest("1/(3/2-cos(5x))", 0, Math.log(1.5 + Math.sqrt(1.25)) / 5);
        assertNearest("exp(1/(x+2))", -2, 0);
        assertNearest("gamma(x+2.5)", -2.5, 0);
    }

    @Test
    void findsThoseOnTheInterval() {
        assertNearest("abs(x-0.1)", 0.1, 0);
        assertNearest("exp(-1/x^2)", 0, 0);
        assertNearest("log(1+x)", -1, 0);
    }

    @Test
    void passesOverRemovableOnes() {
        assertNearest("x/(exp(x)-1)", 0, 2 * Math.PI);
        for (String entire : List.of("sin(x)/x", "cos(40x)", "abs(x-2)", "sin(sqrt(1.2-x))/sqrt(1.2-x)", "0")) {
            assertThat(of(entire).points()).as(entire).isEmpty();
            assertThat(of(entire).estimatedRho()).as(entire).isEmpty();
        }
    }

    @Test
    void theDecayOfTheCoefficientsEstimatesRho() {
        Interval unit = new Interval(Exact.of(-1), Exact.ONE);
        Function<String, ChebyshevDecay> decay = text ->
                ChebyshevDecay.of(Formula.parse(text), unit, Progress.NONE).orElseThrow();
        assertThat(decay.apply("1/(1+16x^2)").rho().orElseThrow()).isCloseTo(1.2808, within(0.01));
        assertThat(decay.apply("abs(x)^3").rho()).isEmpty();
        assertThat(decay.apply("exp(x)").accelerates()).isTrue();
    }
}
