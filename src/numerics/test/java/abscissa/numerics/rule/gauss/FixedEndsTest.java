package abscissa.numerics.rule.gauss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Laguerre;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FixedEndsTest {
    @Provide
    Arbitrary<Jacobi> measures() {
        return Checks.lopsided();
    }

    @Property(tries = 20, seed = "1")
    void rulesAreExactToTheirDegreeAndNoFurther(
            @ForAll("measures") Jacobi measure,
            @ForAll @IntRange(min = 2, max = 6) int n,
            @ForAll @IntRange(min = 1, max = 4) int left,
            @ForAll @IntRange(min = 1, max = 4) int right) {
        for (Family family : List.of(
                Gauss.family(),
                Radau.left().withMultiplicity(left),
                Radau.right().at(Exact.of(1.5)).withMultiplicity(right),
                Lobatto.family().withMultiplicities(left, right))) {
            Checks.assertExactToItsDegreeOnly(Checks.wide(family, measure, n), measure);
        }
    }

    @Property(tries = 20, seed = "1")
    void freeNodesAreInteriorAndWeightsHaveTheirSigns(
            @ForAll("measures") Jacobi measure,
            @ForAll @IntRange(min = 2, max = 30) int n,
            @ForAll @IntRange(min = 1, max = 10) int left,
            @ForAll @IntRange(min = 1, max = 10) int right) {
        Rule rule = Checks.plain(Lobatto.family().withMultiplicities(left, right), measure, n);
        double[] distinct = Arrays.stream(rule.nodes().toArray()).distinct().toArray();
        assertThat(distinct).isSorted().hasSize(n).startsWith(-1).endsWith(1);
        double mass = 0;
        for (int row = 0; row < rule.size(); row++) {
            assertThat(rule.weights().signum(row)).isEqualTo(rule.node(row) == 1 && rule.order(row) % 2 == 1 ? -1 : 1);
            mass += rule.order(row) == 0 ? rule.weight(row) : 0;
        }
        assertThat(mass).isCloseTo(measure.mass(Precision.DOUBLE).doubleValue(), withinPercentage(1e-12));
    }

    @Property(tries = 15, seed = "1")
    void theFormulaForMultipleEndsGivesTheSimpleRules(
            @ForAll("measures") Jacobi measure, @ForAll @IntRange(min = 2, max = 12) int n) {
        List<FixedEnd> ends =
                List.of(new FixedEnd(true, Optional.empty(), 1), new FixedEnd(false, Optional.empty(), 1));
        Rule general = new MultipleEnds<>(
                        new EndRule(ends, measure, n, Gauss.Method.AUTO),
                        Working.of(Checks.WIDE, Checks.WIDE, Progress.NONE))
                .rule();
        Checks.assertWithinUlps(Lobatto.rule(measure, n), general, 1, 1);
    }

    @Property(tries = 15, seed = "1")
    void reflectingTheMeasureSwapsTheEnds(
            @ForAll("measures") Jacobi measure,
            @ForAll @IntRange(min = 1, max = 9) int n,
            @ForAll @IntRange(min = 1, max = 5) int multiplicity) {
        Rule left = Checks.plain(Radau.left().withMultiplicity(multiplicity), measure, n);
        Rule right = Checks.plain(
                Radau.right().withMultiplicity(multiplicity), Jacobi.of(measure.beta(), measure.alpha()), n);
        for (int row = 0; row < left.size(); row++) {
            int mirror = row < multiplicity ? n - 1 + row : left.size() - 1 - row;
            assertThat(right.node(mirror)).isCloseTo(-left.node(row), within(2e-16));
            assertThat(right.weight(mirror) * (left.order(row) % 2 == 0 ? 1 : -1))
                    .isCloseTo(left.weight(row), withinPercentage(1e-13));
        }
    }

    @Property(tries = 15, seed = "1")
    void theRulesBracketTheIntegralOfTheExponential(
            @ForAll("measures") Jacobi measure, @ForAll @IntRange(min = 2, max = 8) int n) {
        BigReal integral = Checks.sum(Checks.wide(Gauss.family(), measure, 20), "exp(x)");
        Function<Family, BigReal> sum = family -> Checks.sum(Checks.wide(family, measure, n), "exp(x)");
        assertThat(integral)
                .isStrictlyBetween(sum.apply(Radau.left()), sum.apply(Radau.right()))
                .isStrictlyBetween(sum.apply(Gauss.family()), sum.apply(Lobatto.family()));
    }

    @Property(tries = 15, seed = "1")
    void theGaussSumIsTheCornerOfTheFunctionOfTheJacobiMatrix(
            @ForAll("measures") Jacobi measure, @ForAll @IntRange(min = 1, max = 12) int n) {
        // The corner of the inverse of 3 - J is a continued fraction.
        Recurrence<BigReal> matrix = measure.recurrence(n, Checks.WIDE, Progress.NONE);
        BigReal corner = Checks.WIDE.zero();
        for (int k = n - 1; k >= 0; k--) {
            corner = matrix.beta(k).over(matrix.alpha(k).negate().plus(3).minus(corner));
        }
        assertThat(Checks.sum(Checks.wide(Gauss.family(), measure, n), "1/(3-x)")
                        .minus(corner)
                        .magnitude())
                .isLessThan(1e-44);
    }

    @Test
    void misplacedEndsAreRefusedByName() {
        assertThatThrownBy(() -> Lobatto.rule(Laguerre.standard(), 5)).hasMessageContaining("unbounded");
        assertThatThrownBy(() -> Checks.plain(Radau.left().at(Exact.of(0.3)), Jacobi.legendre(), 4))
                .hasMessageContaining("inside");
        assertThatThrownBy(() -> Checks.plain(Radau.left().at(Exact.of(2)), Jacobi.legendre(), 4))
                .hasMessageContaining("wrong side");
    }
}
