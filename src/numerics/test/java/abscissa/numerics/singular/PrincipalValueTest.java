package abscissa.numerics.singular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.GoriMicchelli;
import abscissa.numerics.measure.Hermite;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Laguerre;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Weight;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.chebyshev.ClenshawCurtis;
import abscissa.numerics.rule.gauss.ChakalovPopoviciu;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.numerics.rule.gauss.Turan;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PrincipalValueTest {
    private static final Formula EXP = Formula.parse("exp(x)");
    private static final List<Measure> MEASURES =
            List.of(Jacobi.legendre(), Jacobi.chebyshev(1), Jacobi.of(0.5, -0.25), Hermite.standard());

    private static Formula power(int degree) {
        return Formula.parse("(1+x/2)^" + degree);
    }

    @Property(tries = 20, seed = "1")
    void subtractionGainsTheOrderAndOneDegrees(
            @ForAll @IntRange(min = 0, max = 3) int which,
            @ForAll @IntRange(min = 1, max = 5) int n,
            @ForAll @IntRange(min = 0, max = 2) int order,
            @ForAll @IntRange(min = -90, max = 90) int place) {
        Measure measure = MEASURES.get(which);
        Pole pole = Pole.hadamard(place / 100.0, order);
        Formula function = power(2 * n + order);
        PoleSum sum = Subtraction.sum(function, measure, Gauss.rule(measure, n), pole);
        double integral = FinitePart.of(function, measure, pole);
        assertThat(sum.rule().degree()).hasValue(2 * n + order);
        assertThat(sum.doubleValue()).isCloseTo(integral, within(1e-13 * (1 + Math.abs(integral))));
    }

    @Property(tries = 20, seed = "1")
    void interpolationIsExactBelowItsSize(
            @ForAll @IntRange(min = 0, max = 2) int which,
            @ForAll @IntRange(min = 2, max = 9) int n,
            @ForAll @IntRange(min = 0, max = 2) int order,
            @ForAll @IntRange(min = -90, max = 90) int place) {
        Measure measure = MEASURES.get(which);
        Pole pole = Pole.hadamard(place / 100.0, order);
        double integral = FinitePart.of(power(n - 1), measure, pole);
        assertThat(Interpolation.sum(power(n - 1), measure, ClenshawCurtis.rule(measure, n), pole)
                        .doubleValue())
                .isCloseTo(integral, within(1e-13 * (1 + Math.abs(integral))));
    }

    @Property(tries = 20, seed = "1")
    void theSumIsContinuousAcrossANode(
            @ForAll @IntRange(min = 0, max = 2) int s,
            @ForAll @IntRange(min = 0, max = 2) int order,
            @ForAll @IntRange(min = 6, max = 17) int closeness) {
        Rule rule = Turan.rule(Jacobi.legendre(), 3, s);
        double gap = Math.pow(10, -closeness);
        double node = rule.node(0);
        double onNode = Subtraction.sum(EXP, Jacobi.legendre(), rule, Pole.hadamard(node, order))
                .doubleValue();
        for (double at : new double[] {node - gap, node + gap}) {
            assertThat(Subtraction.sum(EXP, Jacobi.legendre(), rule, Pole.hadamard(at, order))
                            .doubleValue())
                    .isCloseTo(onNode, within(100 * gap + 1e-13));
        }
    }

    @Property(tries = 8, seed = "1")
    void eachFinitePartIsTheDerivativeOfTheOneBefore(
            @ForAll @IntRange(min = 0, max = 3) int which,
            @ForAll @IntRange(min = 1, max = 3) int order,
            @ForAll @IntRange(min = -70, max = 70) int place) {
        Measure measure = MEASURES.get(which);
        double at = place / 100.0;
        double step = 1e-5;
        double slope = (FinitePart.of(EXP, measure, Pole.hadamard(at + step, order - 1))
                        - FinitePart.of(EXP, measure, Pole.hadamard(at - step, order - 1)))
                / (2 * step);
        assertThat(FinitePart.of(EXP, measure, Pole.hadamard(at, order)))
                .isCloseTo(slope / order, within(1e-7 * (1 + Math.abs(slope))));
    }

    @Property(tries = 10, seed = "1")
    void theBoundsHoldAndAreOrdered(
            @ForAll @IntRange(min = 1, max = 2) int n,
            @ForAll @IntRange(min = 0, max = 2) int order,
            @ForAll @IntRange(min = -90, max = 90) int place,
            @ForAll @IntRange(min = 12, max = 80) int tenths) {
        Measure measure = new GoriMicchelli(n, Exact.of(1, 2));
        Rule rule = Turan.rule(measure, n, 1);
        Pole pole = Pole.hadamard(place / 100.0, order);
        Formula function = Formula.parse("exp(2x)");
        double error = Math.abs(
                Subtraction.sum(function, measure, rule, pole).doubleValue() - FinitePart.of(function, measure, pole));
        ContourBounds<?> bounds = ContourBounds.of(Remainder.of(measure, rule).orElseThrow(), 8, Progress.NONE);
        Exact rho = Exact.of(tenths, 10);
        ContourBounds.Ellipse ellipse = bounds.ellipse(function, pole, rho);
        assertThat(error).isLessThan(bounds.circle(function, pole, rho).doubleValue());
        assertThat(new double[] {
                    error,
                    ellipse.bound().doubleValue(),
                    ellipse.split().doubleValue(),
                    ellipse.closed().doubleValue() * (1 + 1e-8)
                })
                .isSorted();
    }

    @Property(tries = 10, seed = "1")
    void theErrorConstantGivesTheRemainderOfTheFirstPowerMissed(
            @ForAll @IntRange(min = 0, max = 2) int left,
            @ForAll @IntRange(min = 0, max = 2) int right,
            @ForAll @IntRange(min = 0, max = 2) int order) {
        Measure measure = Jacobi.legendre();
        Rule rule = ChakalovPopoviciu.of(1, 0).withEnds(left, right).rule(measure, 2, Precision.DOUBLE, Progress.NONE);
        Remainder remainder = Remainder.of(measure, rule).orElseThrow();
        int degree = remainder.degree() + order + 1;
        Formula function = Formula.parse("x^" + degree + "/factorial(" + degree + ")");
        Pole pole = Pole.hadamard(0.4, order);
        assertThat(remainder.constant(order, Precision.DOUBLE, Progress.NONE).get(0))
                .isCloseTo(
                        FinitePart.of(function, measure, pole)
                                - Subtraction.sum(function, measure, rule, pole).doubleValue(),
                        withinPercentage(1e-8));
    }

    @Test
    void theNaiveSumLosesAllThatTheStableOneKeeps() {
        Measure measure = Jacobi.chebyshev(1);
        Rule rule = Turan.rule(measure, 3, 3);
        Formula function = Formula.parse("exp(3x)");
        Pole pole = Pole.hadamard(1e-7, 1);
        PoleSum stable = Subtraction.sum(function, measure, rule, pole);
        PoleSum naive = Subtraction.naive(function, measure, rule, Precision.DOUBLE)
                .sum(pole, WeightParts.of(measure, pole, Progress.NONE), Progress.NONE);
        assertThat(stable.doubleValue()).isCloseTo(20.806061163824592, within(1e-14));
        assertThat(stable.condition().get(0)).isBetween(2e52, 4e52);
        assertThat(Math.abs(naive.doubleValue())).isGreaterThan(1e30);
    }

    /** The values are mpmath's, along a path that passes over the pole on a half circle. */
    @Test
    void referencesSeeKinksRemovablePointsAndEndlessRanges() {
        Measure plain = Jacobi.legendre();
        assertThat(FinitePart.of(Formula.parse("abs(x-0.31)"), plain, Pole.cauchy(0.3)))
                .isCloseTo(-0.71116029692504941, withinPercentage(1e-13));
        assertThat(FinitePart.of(Formula.parse("sin(x)/x"), plain, Pole.hadamard(1e-7, 2)))
                .isCloseTo(-9.503935398851404e-8, withinPercentage(1e-13));
        assertThat(FinitePart.of(Formula.parse("exp(x/2)"), Laguerre.of(0.5), Pole.cauchy(2)))
                .isCloseTo(-0.19090233742310392, withinPercentage(1e-13));
        assertThat(FinitePart.of(Formula.parse("abs(x)^3"), plain, Pole.hadamard(0, 1)))
                .isCloseTo(1, within(1e-15));
        assertThat(FinitePart.of(Formula.parse("x^2"), plain, Pole.cauchy(0))).isZero();
    }

    @Test
    void goriAndMicchellisRecurrenceIsThatOfTheirWeight() {
        Measure measure = new GoriMicchelli(3, Exact.of(-1, 4));
        Recurrence<Float64> closed = measure.recurrence(8, Precision.DOUBLE, Progress.NONE);
        Recurrence<Float64> computed = Weight.of(
                        measure.makeup().orElseThrow().densities().get(0))
                .recurrence(8, Precision.DOUBLE, Progress.NONE);
        for (int k = 0; k < 8; k++) {
            assertThat(closed.beta(k).doubleValue()).isCloseTo(computed.beta(k).doubleValue(), within(1e-14));
        }
    }

    @Test
    void aRuleThatIsNotOfGaussTypeHasNoRemainder() {
        assertThat(Remainder.of(Jacobi.legendre(), ClenshawCurtis.rule(Jacobi.legendre(), 6)))
                .isEmpty();
    }
}
