package abscissa.numerics.singular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.singular.ContourBounds;
import abscissa.numerics.internal.singular.Pole;
import abscissa.numerics.internal.singular.PoleSum;
import abscissa.numerics.internal.singular.Remainder;
import abscissa.numerics.internal.singular.Subtraction;
import abscissa.numerics.internal.singular.WeightParts;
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

class PoleIntegralTest {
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
        PoleSum sum = Subtraction.stable(function, measure, Gauss.rule(measure, n), Precision.DOUBLE)
                .sum(pole, WeightParts.of(measure, pole, Progress.NONE), Progress.NONE);
        double integral =
                PoleIntegral.hadamard(function, measure, pole.at(), order).reference();
        assertThat(sum.rule().degree()).hasValue(2 * n + order);
        assertThat(sum.value().get(0)).isCloseTo(integral, within(1e-13 * (1 + Math.abs(integral))));
    }

    @Property(tries = 20, seed = "1")
    void interpolationIsExactBelowItsSize(
            @ForAll @IntRange(min = 0, max = 2) int which,
            @ForAll @IntRange(min = 2, max = 9) int n,
            @ForAll @IntRange(min = 0, max = 2) int order,
            @ForAll @IntRange(min = -90, max = 90) int place) {
        Measure measure = MEASURES.get(which);
        PoleIntegral problem = PoleIntegral.hadamard(power(n - 1), measure, place / 100.0, order);
        double integral = problem.reference();
        assertThat(problem.interpolating(ClenshawCurtis.rule(measure, n)))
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
        double onNode =
                PoleIntegral.hadamard(EXP, Jacobi.legendre(), node, order).subtracting(rule);
        for (double at : new double[] {node - gap, node + gap}) {
            assertThat(PoleIntegral.hadamard(EXP, Jacobi.legendre(), at, order).subtracting(rule))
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
        double slope =
                (PoleIntegral.hadamard(EXP, measure, at + step, order - 1).reference()
                                - PoleIntegral.hadamard(EXP, measure, at - step, order - 1)
                                        .reference())
                        / (2 * step);
        assertThat(PoleIntegral.hadamard(EXP, measure, at, order).reference())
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
        PoleIntegral integral = PoleIntegral.hadamard(function, measure, pole.at(), order);
        double error = Math.abs(integral.subtracting(rule) - integral.reference());
        ContourBounds<?> bounds = ContourBounds.of(Remainder.of(measure, rule).orElseThrow(), 8, Progress.NONE);
        Exact rho = Exact.of(tenths, 10);
        ContourBounds.Ellipse ellipse = bounds.ellipse(function, pole, rho);
        assertThat(error).isLessThan(integral.circleBound(rule, tenths / 10.0));
        assertThat(integral.ellipseBound(rule, tenths / 10.0))
                .isCloseTo(ellipse.bound().doubleValue(), withinPercentage(1e-5));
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
        PoleIntegral integral = PoleIntegral.hadamard(function, measure, 0.4, order);
        assertThat(remainder.constant(order, Precision.DOUBLE, Progress.NONE).get(0))
                .isCloseTo(integral.reference() - integral.subtracting(rule), withinPercentage(1e-8));
    }

    @Test
    void theNaiveSumLosesAllThatTheStableOneKeeps() {
        Measure measure = Jacobi.chebyshev(1);
        Rule rule = Turan.rule(measure, 3, 3);
        Formula function = Formula.parse("exp(3x)");
        Pole pole = Pole.hadamard(1e-7, 1);
        WeightParts parts = WeightParts.of(measure, pole, Progress.NONE);
        PoleSum stable =
                Subtraction.stable(function, measure, rule, Precision.DOUBLE).sum(pole, parts, Progress.NONE);
        PoleSum naive =
                Subtraction.naive(function, measure, rule, Precision.DOUBLE).sum(pole, parts, Progress.NONE);
        assertThat(stable.value().get(0)).isCloseTo(20.806061163824592, within(1e-14));
        assertThat(stable.condition().get(0)).isBetween(2e52, 4e52);
        assertThat(Math.abs(naive.value().get(0))).isGreaterThan(1e30);
    }

    /** The values are mpmath's, along a path that passes over the pole on a half circle. */
    @Test
    void referencesSeeKinksRemovablePointsAndEndlessRanges() {
        Measure plain = Jacobi.legendre();
        assertThat(PoleIntegral.cauchy(Formula.parse("abs(x-0.31)"), plain, 0.3).reference())
                .isCloseTo(-0.71116029692504941, withinPercentage(1e-13));
        assertThat(PoleIntegral.hadamard(Formula.parse("sin(x)/x"), plain, 1e-7, 2)
                        .reference())
                .isCloseTo(-9.503935398851404e-8, withinPercentage(1e-13));
        assertThat(PoleIntegral.cauchy(Formula.parse("exp(x/2)"), Laguerre.of(0.5), 2)
                        .reference())
                .isCloseTo(-0.19090233742310392, withinPercentage(1e-13));
        assertThat(PoleIntegral.hadamard(Formula.parse("abs(x)^3"), plain, 0, 1).reference())
                .isCloseTo(1, within(1e-15));
        assertThat(PoleIntegral.cauchy(Formula.parse("x^2"), plain, 0).reference())
                .isZero();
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
    void aBoundNeedsARuleOfGaussTypeAndAFiniteIntegrand() {
        Measure plain = Jacobi.legendre();
        assertThatThrownBy(() -> PoleIntegral.cauchy(EXP, plain, 0.3).circleBound(ClenshawCurtis.rule(plain, 6), 2))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("Gauss");
        assertThatThrownBy(() -> PoleIntegral.cauchy(Formula.parse("1/(x-2)"), plain, 0.3)
                        .circleBound(Gauss.rule(plain, 6), 2))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("not finite");
    }
}
