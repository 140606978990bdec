package abscissa.numerics.rule.transplanted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.remainder.Bernstein;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.chebyshev.ClenshawCurtis;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TransplantedTest {
    private static List<ConformalMap> named(double rho) {
        return List.of(
                ConformalMap.strip(rho),
                ConformalMap.approximateStrip(Exact.of(rho)),
                ConformalMap.sausage(9),
                ConformalMap.kosloffTalEzer(Exact.of(rho)));
    }

    @Property(tries = 30, seed = "1")
    void mapsAreOddAndIncreasingAndKeepTheEnds(
            @ForAll @DoubleRange(min = 1.01, max = 4) double rho, @ForAll @DoubleRange(min = 0, max = 0.99) double s) {
        for (ConformalMap map : named(rho)) {
            ConformalMap.Evaluator<DoubleDouble> g = map.over(Precision.DOUBLE_DOUBLE);
            DoubleDouble at = DoubleDouble.of(s);
            double quotient = g.value()
                    .apply(at.plus(1e-10))
                    .minus(g.value().apply(at.minus(1e-10)))
                    .over(2e-10)
                    .doubleValue();
            assertThat(g.value().apply(at).plus(g.value().apply(at.negate())).magnitude())
                    .isLessThan(1e-28);
            assertThat(g.slope().apply(at).doubleValue()).isPositive().isCloseTo(quotient, within(1e-13));
            assertThat(g.value().apply(DoubleDouble.of(1)).doubleValue()).isEqualTo(1);
        }
    }

    @Property(tries = 30, seed = "1")
    void theEllipseGoesToTheEdgeOfTheStrip(
            @ForAll @DoubleRange(min = 1.01, max = 4) double rho,
            @ForAll @DoubleRange(min = 0.1, max = 3) double angle) {
        ConformalMap strip = ConformalMap.strip(rho);
        double halfWidth = strip.quantities(Precision.DOUBLE).get(0).values().get(0);
        Complex<Float64> edge = Bernstein.point(Float64.of(rho), Float64.of(angle));
        assertThat(halfWidth).isLessThan(2 * (rho - 1) / Math.PI);
        assertThat(strip.over(edge.arithmetic()).value().apply(edge).im().doubleValue())
                .isCloseTo(halfWidth, within(1e-13));
    }

    @Test
    void theSeriesAndTheElementaryFormAgreeWhereOneGivesWayToTheOther() {
        for (double rho : new double[] {1.1, 1.2, 1.27, 1.29}) {
            Transplanted family = Transplanted.of(ClenshawCurtis.family(), ConformalMap.strip(rho));
            Rule precise = family.rule(Jacobi.legendre(), 40, Precision.ofDigits(50), Progress.NONE);
            assertThat(family.rule(40).weights().toArray())
                    .containsExactly(precise.weights().toArray(), within(1e-15));
        }
    }

    @Test
    void theFirstSausageMovesNothing() {
        assertThat(Transplanted.of(Gauss.family(), ConformalMap.sausage(1))
                        .rule(7)
                        .weights()
                        .toArray())
                .containsExactly(Gauss.rule(Jacobi.legendre(), 7).weights().toArray(), within(1e-16));
    }

    @Test
    void theStripMapSavesAThirdOfTheNodes() {
        double integral = 2 * Math.atan(Math.sqrt(20)) / Math.sqrt(20);
        DoubleUnaryOperator runge = x -> 1 / (1 + 20 * x * x);
        assertThat(Transplanted.of(Gauss.family(), ConformalMap.strip(1.4))
                        .rule(37)
                        .integrate(runge))
                .isCloseTo(integral, within(1e-10));
        assertThat(Gauss.rule(Jacobi.legendre(), 52).integrate(runge)).isNotCloseTo(integral, within(1e-10));
    }

    @Test
    void refusesMapsThatDoNotExist() {
        assertThatThrownBy(() -> ConformalMap.strip(1)).hasMessageContaining("rho");
        assertThatThrownBy(() -> ConformalMap.arcsine(Exact.ONE)).hasMessageContaining("alpha");
        assertThatThrownBy(() -> ConformalMap.of(Formula.parse("x/2"))).hasMessageContaining("ends");
    }
}
