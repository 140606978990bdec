package abscissa.numerics.rule.density;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Densities;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Piecewise;
import abscissa.numerics.measure.Weight;
import abscissa.numerics.reference.Reference;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.chebyshev.ClenshawCurtis;
import abscissa.numerics.rule.chebyshev.Fejer;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.numerics.rule.gauss.Lobatto;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AdaptedFamilyTest {
    private static final List<Measure> ENDLESS = List.of(
            Densities.gamma(0.5, 2),
            Densities.pareto(1, 0.7),
            Densities.normal(0.5, 2),
            Weight.of("3*exp(x)", Double.NEGATIVE_INFINITY, 0),
            Piecewise.of(new double[] {0, 1, 2, Double.POSITIVE_INFINITY}, "0", "1", "8/x^3"));
    private static final double[] MASSES = {1, 1, 1, 3, 2};

    @Property(tries = 20, seed = "1")
    void weightsAddUpToTheMass(
            @ForAll @IntRange(max = 4) int which, @ForAll @IntRange(min = 1, max = 24) int n, @ForAll boolean mapped) {
        AdaptedFamily family = mapped ? AlgebraicMap.of(Fejer.second(), 1.5) : InverseCdf.of(Fejer.first());
        Rule rule = family.rule(ENDLESS.get(which), n);
        assertThat(rule.integrate(x -> 1)).isCloseTo(MASSES[which], within(1e-14));
        assertThat(rule.degree()).isEmpty();
    }

    @Property(tries = 15, seed = "1")
    void weightedChebyshevRulesAreInterpolatory(
            @ForAll @IntRange(min = 2, max = 20) int n, @ForAll @IntRange(max = 2) int kind) {
        Measure measure = Piecewise.of(new double[] {0, 0.3, 0.5, 1, 1.2}, "1/sqrt(x)", "0", "exp(x)", "0");
        Family family =
                List.of(ClenshawCurtis.family(), Fejer.first(), Fejer.second()).get(kind);
        double exact = Reference.of(Formula.parse("x^" + (n - 1)), measure)
                .real()
                .orElseThrow()
                .get(0);
        assertThat(family.rule(measure, n, Precision.DOUBLE, Progress.NONE).integrate(x -> Math.pow(x, n - 1)))
                .isCloseTo(exact, within(1e-14));
    }

    @Test
    void mappedRulesAreExactForPolynomialsInTheMappedVariable() {
        Measure measure = Densities.normal(0, 1, Double.NEGATIVE_INFINITY, 1);
        Formula cube = Formula.parse("((1+x)/(3-x))^3");
        double exact = Reference.of(cube, measure).real().orElseThrow().get(0);
        for (Family inner : List.of(Fejer.first(), Minimax.family(), Gauss.family())) {
            assertThat(AlgebraicMap.of(inner, 2).rule(measure, 4).integrate(cube.function("x")))
                    .isCloseTo(exact, within(1e-15));
        }
    }

    @Property(tries = 8, seed = "1")
    void quantilesAreThoseInClosedForm(@ForAll @IntRange(min = 1, max = 12) int n) {
        double[] shares = Fejer.second(Jacobi.legendre(0, 1), n).nodes().toArray();
        InverseCdf family = InverseCdf.of(Fejer.second());
        for (int row = 0; row < n; row++) {
            assertThat(family.rule(ENDLESS.get(1), n).node(row))
                    .isCloseTo(Math.pow(1 - shares[row], -1 / 0.7), withinPercentage(1e-11));
            assertThat(family.rule(Jacobi.chebyshev(1), n).node(row))
                    .isCloseTo(-Math.cos(Math.PI * shares[row]), within(1e-15));
        }
    }

    @Test
    void aQuantileInAGapIsItsLeftEnd() {
        Measure gaps = Piecewise.of(new double[] {-2, -1, -0.5, 0.5, 1, 2}, "0", "1", "0", "1", "0");
        assertThat(InverseCdf.of(ClenshawCurtis.family()).rule(gaps, 3).nodes().toArray())
                .containsExactly(-2, -0.5, 1);
    }

    @Test
    void theProductRuleTakesTheMeanAtAJumpAndTheLimitAtAnEnd() {
        DensityProduct family = DensityProduct.of(ClenshawCurtis.family());
        assertThat(family.rule(Piecewise.of(new double[] {-1, 0, 1}, "3", "6"), 3)
                        .weights()
                        .toArray())
                .containsExactly(1, 6, 2);
        assertThat(family.rule(Weight.of("3*sin(x)/x", 0, 2), 3).weight(0)).isEqualTo(1);
        assertThat(family.rule(Densities.logitNormal(0, 1, 0, 1), 3).weight(0)).isZero();
    }

    @Test
    void aPolynomialDensityIsItsOwnInterpolant() {
        Measure measure = Densities.beta(2, 5, -1, 1);
        for (Family inner : List.of(ClenshawCurtis.family(), Gauss.family())) {
            double[] exact = inner.rule(measure, 8, Precision.DOUBLE, Progress.NONE)
                    .weights()
                    .toArray();
            assertThat(DensityInterpolant.of(inner, 6)
                            .rule(measure, 8)
                            .weights()
                            .toArray())
                    .containsExactly(exact, within(1e-16));
        }
    }

    @Test
    void unfitInputIsRefused() {
        Measure endless = Densities.exponential(1);
        assertThatThrownBy(() -> InverseCdf.of(ClenshawCurtis.family()).rule(endless, 3))
                .hasMessageContaining("infinite");
        assertThatThrownBy(() -> AlgebraicMap.of(Lobatto.family(), 1).rule(endless, 3))
                .hasMessageContaining("infinite");
        assertThatThrownBy(() -> AlgebraicMap.of(Fejer.first(), 1).rule(Jacobi.legendre(), 3))
                .hasMessageContaining("bounded");
        assertThatThrownBy(() -> DensityInterpolant.of(Fejer.first(), 5).rule(endless, 3))
                .hasMessageContaining("unbounded");
        assertThatThrownBy(() -> DensityProduct.of(ClenshawCurtis.family()).rule(Jacobi.chebyshev(3), 3))
                .hasMessageContaining("unbounded");
    }
}
