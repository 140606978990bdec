package abscissa.numerics.rule.gauss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.measure.Discrete;
import abscissa.numerics.measure.Hermite;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Laguerre;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.MeasureSum;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompanionsTest {
    private static final Family SECULAR = Kronrod.family(Kronrod.Method.CGGR);

    @Provide
    Arbitrary<Jacobi> measures() {
        return Checks.lopsided();
    }

    private static int count(Rule rule, String name) {
        return (int) rule.quantity(name).orElseThrow().get(0);
    }

    @Property(tries = 15, seed = "1")
    void companionsAreExactToTheirDegreeAndNoFurther(
            @ForAll("measures") Jacobi measure, @ForAll @IntRange(min = 1, max = 6) int n) {
        for (Family family : List.of(Kronrod.family(), Averaged.ANTI_GAUSS, Averaged.MEAN, Averaged.GENERALIZED)) {
            Checks.assertExactToItsDegreeOnly(Checks.wide(family, measure, n), measure);
        }
    }

    @Property(tries = 15, seed = "1")
    void theAntiGaussRemainderIsMinusThatOfGauss(
            @ForAll("measures") Jacobi measure, @ForAll @IntRange(min = 1, max = 8) int n) {
        assertThat(Checks.remainder(Checks.wide(Averaged.ANTI_GAUSS, measure, n), measure, 2 * n + 1))
                .isCloseTo(
                        -Checks.remainder(Checks.wide(Gauss.family(), measure, n), measure, 2 * n + 1),
                        withinPercentage(1e-12));
    }

    @Property(tries = 20, seed = "1")
    void gaussNodesAreTheOddRowsAndTheReportedMatrixGivesTheRule(
            @ForAll("measures") Jacobi measure, @ForAll @IntRange(min = 1, max = 12) int n) {
        Rule gauss = Gauss.rule(measure, n);
        for (Family family : List.of(Kronrod.family(), Averaged.MEAN, Averaged.GENERALIZED)) {
            Rule rule = Checks.wide(family, measure, n);
            if (count(rule, "complex") + count(rule, "negative") == 0) {
                IntStream.range(0, n)
                        .forEach(row -> assertThat(rule.node(2 * row + 1)).isEqualTo(gauss.node(row)));
                Spectrum<BigReal> solved = JacobiMatrix.solve(
                        new Recurrence<>(
                                rule.quantity("alpha").orElseThrow().toList(Checks.WIDE),
                                rule.quantity("beta").orElseThrow().toList(Checks.WIDE)),
                        Progress.NONE);
                assertThat(Checks.ulps(Numbers.of(solved.weights()), rule.weights()))
                        .isLessThan(1e-20);
            }
        }
    }

    @Property(tries = 20, seed = "1")
    void bothMethodsGiveTheSameKronrodRule(
            @ForAll("measures") Jacobi measure, @ForAll @IntRange(min = 1, max = 14) int n) {
        Checks.assertWithinUlps(Kronrod.rule(measure, n), Checks.wide(SECULAR, measure, n), 1, 1);
        Checks.assertWithinUlps(Checks.plain(SECULAR, measure, n), Checks.wide(Kronrod.family(), measure, n), 1, 1);
    }

    @Test
    void chebyshevsWeightsDoBetterAndKeepTheirEnds() {
        for (Family family : List.of(Kronrod.family(), SECULAR)) {
            Rule first = Checks.wide(family, Jacobi.chebyshev(1), 5);
            assertThat(Math.abs(Checks.remainder(first, Jacobi.chebyshev(1), 19)))
                    .isLessThan(1e-40);
            assertThat(first.nodes().get(10, Checks.WIDE).minus(1).isZero()).isTrue();
            assertThat(count(Checks.plain(family, Jacobi.chebyshev(1), 5), "exterior"))
                    .isZero();
            Rule second = Checks.wide(family, Jacobi.chebyshev(2), 5);
            assertThat(Math.abs(Checks.remainder(second, Jacobi.chebyshev(2), 21)))
                    .isLessThan(1e-40);
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 7, false", "4.5, 7, true", "8, 4, false", "8, 5, true"})
    void gegenbauerRulesGoBadAsLambdaGrows(double lambda, int n, boolean negative) {
        Rule rule = Kronrod.rule(Jacobi.gegenbauer(lambda), n);
        assertThat(count(rule, "complex")).isZero();
        assertThat(count(rule, "negative") > 0).isEqualTo(negative);
    }

    @Test
    void gegenbauerNodesLeaveTheAxisInPairs() {
        assertThat(count(Kronrod.rule(Jacobi.gegenbauer(6), 7), "complex")).isEqualTo(2);
        assertThat(count(Kronrod.rule(Jacobi.gegenbauer(7.5), 7), "complex")).isEqualTo(6);
    }

    @Test
    void illConditionedComplexRulesAreRightToTheLastDigit() {
        for (Measure measure : List.of(Laguerre.standard(), Hermite.standard())) {
            Rule found = Kronrod.rule(measure, 21);
            Rule truth = Checks.wide(Kronrod.family(), measure, 21);
            assertThat(Math.abs(Checks.remainder(truth, measure, truth.degree().orElseThrow())))
                    .isLessThan(1e-30);
            Checks.assertWithinUlps(found, truth, 1, 1);
            assertThat(Checks.ulps(
                            found.imaginaryNodes().orElseThrow(),
                            truth.imaginaryNodes().orElseThrow()))
                    .isLessThan(1);
        }
    }

    @Test
    void aNodeBesideAnIsolatedMassKeepsItsWeight() {
        Measure measure =
                MeasureSum.of(List.of(Jacobi.legendre(), Discrete.of(List.of(Exact.of(2)), List.of(Exact.ONE))));
        Rule truth = Checks.wide(Kronrod.family(), measure, 12);
        assertThat(Math.abs(Checks.remainder(truth, measure, 37))).isLessThan(1e-35);
        Checks.assertWithinUlps(Kronrod.rule(measure, 12), truth, 1, 1);
    }

    @Test
    void theTableauIsRescaledOnLongAndShortIntervals() {
        for (double length : new double[] {1e6, 1e-6}) {
            assertThat(Kronrod.rule(Jacobi.legendre(0, length), 60).integrate(x -> x))
                    .isCloseTo(length * length / 2, withinPercentage(1e-13));
        }
    }

    @Test
    void anEstimateKeepsItsDigitsFarBelowTheSum() {
        Measure measure = Jacobi.legendre();
        List<Quantity> findings =
                Kronrod.family().findings(Formula.parse("exp(x)"), measure, 7, Precision.DOUBLE, Progress.NONE);
        BigReal remainder =
                Checks.WIDE.one().sinh().scalb(1).minus(Checks.sum(Checks.wide(Gauss.family(), measure, 7), "exp(x)"));
        assertThat(findings).extracting(Quantity::name).containsExactly("gauss", "estimate");
        assertThat(findings.get(1).values().get(0)).isCloseTo(remainder.doubleValue(), withinPercentage(1e-10));
    }

    @Test
    void aLargeComplexRuleIsRefusedWithTheLimit() {
        assertThatThrownBy(() -> Kronrod.rule(Hermite.standard(), Kronrod.MOST_IF_NOT_POSITIVE + 1))
                .hasMessageContaining("limit");
    }
}
