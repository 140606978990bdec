package abscissa.numerics.rule.nonstandard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Hermite;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Laguerre;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NonstandardRulesTest {
    private static final List<Measure> MEASURES =
            List.of(Jacobi.legendre(), Jacobi.chebyshev(1), Hermite.standard(), Jacobi.of(1, -0.5), Laguerre.of(0.5));

    /** One power of x + 1/3 holds all lower powers of x. */
    private static void assertExact(Family family, Measure measure, Rule rule) {
        int degree = rule.degree().orElseThrow();
        RuleSum sum = family.sum(rule, Formula.parse("(x+1/3)^" + degree), measure, Precision.DOUBLE, Progress.NONE);
        double exact = Gauss.rule(measure, degree / 2 + 1).integrate(x -> Math.pow(x + 1.0 / 3, degree));
        assertThat(sum.value()).isCloseTo(exact, within(3e-14 * sum.magnitude()));
    }

    @Property(tries = 30, seed = "1")
    void birkhoffYoungRulesAreExactAndInsideTheDisc(
            @ForAll @IntRange(min = 1, max = 6) int m,
            @ForAll @IntRange(min = 1, max = 30) int n,
            @ForAll @IntRange(max = 2) int which) {
        BirkhoffYoung family = BirkhoffYoung.onLines(m);
        Rule rule = family.rule(MEASURES.get(which), n);
        assertThat(rule.size()).isEqualTo(n);
        assertExact(family, MEASURES.get(which), rule);
        assertThat(rule.nodes().toArray()).isSorted();
        assertThat(rule.node(n - 1)).isLessThan(which == 2 ? Double.MAX_VALUE : 1);
    }

    @Test
    void birkhoffYoungRulesHaveThePublishedConstants() {
        Rule first = BirkhoffYoung.onLines(2).withRadii(List.of(Exact.ONE)).rule(Jacobi.legendre(), 5);
        assertThat(first.quantities().get(0).values().get(0)).isEqualTo(-1.0 / 1890);
        assertThat(BirkhoffYoung.onLines(2)
                        .rule(Jacobi.legendre(), 5)
                        .quantities()
                        .get(0)
                        .values()
                        .get(0))
                .isEqualTo(1.0 / 793800);
        assertThat(BirkhoffYoung.onLines(1)
                        .rule(Jacobi.legendre(0, 3), 7)
                        .nodes()
                        .toArray())
                .containsExactly(Gauss.rule(Jacobi.legendre(0, 3), 7).nodes().toArray(), within(1e-15));
        assertThatThrownBy(() -> BirkhoffYoung.onLines(2).rule(Jacobi.of(1, 0), 9))
                .hasMessageContaining("symmetric");
    }

    @Property(tries = 20, seed = "1")
    void intervalRulesAreExactPositiveAndDisjoint(
            @ForAll @IntRange(min = 2, max = 7) int n,
            @ForAll @DoubleRange(max = 0.7) double filled,
            @ForAll @IntRange(max = 4) int which,
            @ForAll boolean fixed) {
        Measure measure = MEASURES.get(which);
        IntervalGauss free = IntervalGauss.withHalfWidth(filled / n);
        IntervalGauss family = fixed && which != 2 ? free.withLeftInterval(Exact.of(0.1)) : free;
        Rule rule = family.rule(measure, n);
        assertExact(family, measure, rule);
        assertThat(Arrays.stream(rule.weights().toArray())).allMatch(weight -> weight > 0);
        assertThat(Arrays.stream(rule.weights().toArray()).sum())
                .isCloseTo(Gauss.rule(measure, 1).weight(0), within(1e-14));
        for (int row = 1; row < n; row++) {
            assertThat(rule.quantities().get(0).values().get(row))
                    .isGreaterThan(rule.quantities().get(1).values().get(row - 1));
        }
    }

    @Test
    void anIntervalMayComeNearerToASingularEndThanADoubleCanShow() {
        IntervalGauss family = IntervalGauss.withHalfWidth(0.1);
        assertExact(family, Jacobi.of(-0.9, 2), family.rule(Jacobi.of(-0.9, 2), 4));
    }

    @Property(tries = 20, seed = "1")
    void operatorRulesAreExact(
            @ForAll @IntRange(min = 1, max = 8) int n,
            @ForAll @DoubleRange(max = 0.1) double width,
            @ForAll @IntRange(max = 4) int which) {
        // The nodes at an end are some 1/n² apart, and a larger step may leave no rule.
        for (OperatorGauss family : operators(Exact.of(width / (n * n)))) {
            assertExact(family, MEASURES.get(which), family.rule(MEASURES.get(which), n));
        }
    }

    private static List<OperatorGauss> operators(Exact h) {
        return List.of(
                OperatorGauss.ofAverages(h),
                OperatorGauss.ofDifferences(h, List.of(Exact.of(0.3), Exact.of(0.7))),
                OperatorGauss.ofDerivatives(h, List.of(Exact.ONE, Exact.ONE, Exact.of(2))));
    }

    @Property(tries = 10, seed = "1")
    void noWidthGivesTheGaussRule(@ForAll @IntRange(min = 1, max = 9) int n, @ForAll @IntRange(max = 4) int which) {
        Rule gauss = Gauss.rule(MEASURES.get(which), n);
        Stream.<IndirectFamily>concat(operators(Exact.ZERO).stream(), Stream.of(IntervalGauss.withHalfWidth(0)))
                .forEach(family -> {
                    Rule rule = family.rule(MEASURES.get(which), n);
                    assertThat(rule.nodes().toArray())
                            .containsExactly(gauss.nodes().toArray(), within(1e-14));
                    assertThat(rule.weights().toArray())
                            .containsExactly(gauss.weights().toArray(), within(1e-15));
                });
    }

    @Test
    void refusesRulesThatDoNotExist() {
        assertThat(OperatorGauss.ofAverages(0.199).rule(Jacobi.legendre(), 6).operator())
                .contains("average");
        assertThatThrownBy(() -> OperatorGauss.ofAverages(0.2).rule(Jacobi.legendre(), 6))
                .hasMessageContaining("positive");
        assertThatThrownBy(() -> IntervalGauss.withHalfWidth(0.25).rule(Jacobi.legendre(), 4))
                .hasMessageContaining("overlap");
        assertThatThrownBy(() -> IntervalGauss.withHalfWidth(0.1)
                        .withRightInterval(Exact.ONE)
                        .rule(Laguerre.standard(), 4))
                .hasMessageContaining("unbounded");
    }

    @Test
    void aRuleOfMeansIsNotAppliedToPointValues() {
        Rule rule = OperatorGauss.ofAverages(0.1).rule(Jacobi.legendre(), 3);
        assertThatThrownBy(() -> rule.integrate(Math::exp)).hasMessageContaining("point values");
        assertThat(OperatorGauss.ofAverages(0.1).integrate("x^4", Jacobi.legendre(), 3))
                .isCloseTo(0.4, within(1e-15));
    }
}
