package abscissa.numerics.rule.density;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Densities;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Piecewise;
import abscissa.numerics.measure.Weight;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.chebyshev.Fejer;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PlacedFamilyTest {
    private static final List<Measure> DENSITIES = List.of(
            Densities.beta(2, 5, -1, 1),
            Densities.beta(1, 2.5, 3, 4),
            Densities.logitNormal(0.3, 2.5, 0, 1),
            Densities.normal(-0.3, 0.1, -1, 1),
            Weight.of("abs(x-1/3)*(2+sin(20x))", -1, 1),
            Piecewise.of(new double[] {-1, -0.4, 0.3, 1}, "0.3", "0", "exp(x)"));

    private static Rule rule(Family family, Measure measure, int n) {
        return family.rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    /** The largest weighted product on a fine grid, which shares no code with the search. */
    private static double sampledLevel(Measure measure, double[] nodes) {
        double level = 0;
        for (Density piece : measure.makeup().orElseThrow().densities()) {
            DoubleUnaryOperator density = piece.weight().function("x");
            double from = piece.from().doubleValue();
            for (int index = 0; index <= 4000; index++) {
                double x = from + (piece.to().doubleValue() - from) * (1 - Math.cos(Math.PI * index / 4000)) / 2;
                double size = Arrays.stream(nodes)
                        .reduce(density.applyAsDouble(x), (product, node) -> product * Math.abs(x - node));
                level = size > level ? size : level;
            }
        }
        return level;
    }

    @Property(tries = 25, seed = "1")
    void rulesAreInterpolatoryAndKnowTheirLevel(
            @ForAll @IntRange(max = 5) int which, @ForAll @IntRange(min = 1, max = 16) int n, @ForAll boolean leja) {
        Measure measure = DENSITIES.get(which);
        Rule rule = leja ? Leja.rule(measure, n) : Minimax.rule(measure, n);
        assertThat(rule.degree().getAsInt()).isGreaterThanOrEqualTo(n - 1);
        for (int power : new int[] {0, n / 2, n - 1}) {
            DoubleUnaryOperator monomial = x -> Math.pow(x + 1.5, power);
            assertThat(rule.integrate(monomial))
                    .isCloseTo(Gauss.rule(measure, 9).integrate(monomial), withinPercentage(1e-9));
        }
        assertThat(sampledLevel(measure, rule.nodes().toArray())
                        / rule.quantity("level").orElseThrow().get(0))
                .isBetween(0.999, 1 + 1e-11);
    }

    @Property(tries = 25, seed = "1")
    void minimaxRipplesAreEqualAndNoOtherNodesDoBetter(
            @ForAll @IntRange(max = 5) int which,
            @ForAll @IntRange(min = 1, max = 14) int n,
            @ForAll @IntRange(max = 13) int moved,
            @ForAll boolean left) {
        Measure measure = DENSITIES.get(which);
        Rule rule = Minimax.rule(measure, n);
        Numbers crests = Ripples.of(rule, measure).crests(Progress.NONE).heights();
        assertThat(crests.size()).isEqualTo(n + 1);
        for (int gap = 0; gap <= n; gap++) {
            assertThat(crests.get(gap)).isCloseTo((n - gap) % 2 == 0 ? 1 : -1, within(1e-12));
        }
        double[] nodes = rule.nodes().toArray();
        nodes[moved % n] += left ? -1e-3 : 1e-3;
        assertThat(sampledLevel(measure, nodes))
                .isGreaterThan(rule.quantity("level").orElseThrow().get(0));
    }

    @Property(tries = 12, seed = "1")
    void theWeightOneGivesFejersFirstRule(@ForAll @IntRange(min = 1, max = 40) int n) {
        Rule rule = Minimax.rule(Jacobi.legendre(), n);
        Rule fejer = Fejer.first(Jacobi.legendre(), n);
        assertThat(rule.nodes().toArray()).containsExactly(fejer.nodes().toArray(), within(2e-16));
        assertThat(rule.weights().toArray()).containsExactly(fejer.weights().toArray(), within(3e-16));
        assertThat(rule.quantity("level").orElseThrow().get(0)).isEqualTo(Math.scalb(1.0, 1 - n));
    }

    @Property(tries = 10, seed = "1")
    void symmetricDensitiesGiveSymmetricNodes(
            @ForAll @IntRange(min = 4, max = 30) int quarters, @ForAll @IntRange(min = 1, max = 12) int n) {
        Rule rule = Minimax.rule(Densities.beta(quarters / 4.0, quarters / 4.0, -2, 2), n);
        for (int row = 0; row < n; row++) {
            assertThat(rule.node(row) + rule.node(n - 1 - row)).isZero();
        }
    }

    @Property(tries = 12, seed = "1")
    void nestedSequencesArePrefixes(
            @ForAll @IntRange(max = 1) int which, @ForAll @IntRange(min = 1, max = 10) int n, @ForAll boolean leja) {
        Family family = leja ? Leja.family() : NestedMinimax.inStepsOf(1);
        assertThat(rule(family, DENSITIES.get(which), n + 1)
                        .quantity("sequence")
                        .orElseThrow()
                        .toArray())
                .startsWith(rule(family, DENSITIES.get(which), n)
                        .quantity("sequence")
                        .orElseThrow()
                        .toArray());
    }

    @Test
    void theLeftmostOfEqualMaximaWins() {
        assertThat(Leja.rule(Jacobi.legendre(), 4)
                        .quantity("sequence")
                        .orElseThrow()
                        .toArray())
                .containsExactly(new double[] {-1, 1, 0, -Math.sqrt(1.0 / 3)}, within(2e-16));
    }

    @Test
    void aPeakFarNarrowerThanTheIntervalIsOnlyScaled() {
        Rule wide = Minimax.rule(Densities.normal(0, 1, -50, 50), 7);
        Rule narrow = Minimax.rule(Densities.normal(0.3, 1e-4, -1, 1), 7);
        assertThat(narrow.node(6)).isCloseTo(0.3 + 1e-4 * wide.node(6), within(1e-16));
        assertThat(narrow.weights().toArray()).containsExactly(wide.weights().toArray(), within(1e-16));
    }

    @Test
    void greedyWeightsExplodeAndAreFlagged() {
        Rule rule = rule(NestedMinimax.inStepsOf(1), DENSITIES.get(0), 9);
        assertThat(Arrays.stream(rule.weights().toArray()).map(Math::abs).sum()).isCloseTo(1.4e7, withinPercentage(4));
        assertThat(rule.remarks()).singleElement().asString().contains("leja");
    }

    @Test
    void aNodeWithoutDensityHasNoLebesgueConstant() {
        Rule rule = rule(Leja.family().startingAt(Exact.of(-1)), DENSITIES.get(0), 3);
        assertThat(rule.quantity("lebesgue").orElseThrow().exists(0)).isFalse();
    }

    @Test
    void unfitInputIsRefused() {
        assertThatThrownBy(() -> Leja.rule(Weight.of("log(2/(1+x))", -1, 1), 3)).hasMessageContaining("unbounded");
        assertThatThrownBy(() -> Leja.rule(Weight.of("abs(x-0.2)^(-0.01)", -1, 1), 3))
                .hasMessageContaining("unbounded");
        assertThatThrownBy(() -> Minimax.rule(Densities.normal(0, 1), 3)).hasMessageContaining("unbounded");
        assertThatThrownBy(() -> Minimax.rule(Weight.of("x", -1, 1), 3)).hasMessageContaining("negative");
        assertThatThrownBy(() -> Minimax.rule(Jacobi.legendre(), 501)).hasMessageContaining("limit");
        assertThatThrownBy(() -> rule(NestedMinimax.inStepsOf(1), Jacobi.legendre(), 2))
                .hasMessageContaining("coincide");
        assertThatThrownBy(() -> rule(Minimax.keeping(List.of(Exact.of(2))), Jacobi.legendre(), 2))
                .hasMessageContaining("keep");
    }
}
