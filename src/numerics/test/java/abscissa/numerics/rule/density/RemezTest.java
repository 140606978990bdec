package abscissa.numerics.rule.density;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Densities;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Weight;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RemezTest {
    private static final List<String> FUNCTIONS =
            List.of("abs(x)", "sqrt(abs(x-0.1))", "sin(7x)", "1/(1+16x^2)", "max(0,x-0.5)");
    private static final List<Measure> DENSITIES = List.of(
            Jacobi.legendre(),
            Densities.beta(2, 5, -1, 1),
            Densities.normal(0, 0.3, -1, 1),
            Weight.of("abs(x+0.2)", -1, 1));

    /** Alternation on degree + 2 points, and no larger error elsewhere, prove that a polynomial is the best. */
    @Property(tries = 30, seed = "1")
    void theErrorEquioscillatesAndItsBoundsCloseIn(
            @ForAll @IntRange(max = 4) int function,
            @ForAll @IntRange(max = 3) int density,
            @ForAll @IntRange(max = 12) int degree) {
        BestApproximation best = Remez.best(FUNCTIONS.get(function), DENSITIES.get(density), degree);
        DoubleUnaryOperator f = Formula.parse(FUNCTIONS.get(function)).function("x");
        DoubleUnaryOperator weight = DENSITIES
                .get(density)
                .makeup()
                .orElseThrow()
                .densities()
                .get(0)
                .weight()
                .function("x");
        DoubleUnaryOperator weighted = x -> weight.applyAsDouble(x)
                * (f.applyAsDouble(x)
                        - IntStream.rangeClosed(0, degree)
                                .mapToDouble(k -> best.coefficients().get(k) * Math.cos(k * Math.acos(x)))
                                .sum());
        double error = best.error().get(0);
        double[] points = best.alternant().toArray();
        assertThat(points).hasSize(degree + 2).isSorted();
        for (int gap = 0; gap <= degree; gap++) {
            double product = weighted.applyAsDouble(points[gap]) * weighted.applyAsDouble(points[gap + 1]);
            assertThat(product).isCloseTo(-error * error, withinPercentage(1e-5));
            assertThat(best.crossings().get(gap)).isStrictlyBetween(points[gap], points[gap + 1]);
            assertThat(weighted.applyAsDouble(best.crossings().get(gap))).isCloseTo(0, within(1e-7 * error));
        }
        double sampled = IntStream.rangeClosed(-1000, 1000)
                .mapToDouble(step -> Math.abs(weighted.applyAsDouble(step / 1000.0)))
                .max()
                .orElseThrow();
        assertThat(sampled).isLessThan(error * (1 + 1e-7));
        double[] lower = best.lowerBounds().toArray();
        assertThat(lower).isSorted();
        assertThat(lower[lower.length - 1]).isCloseTo(error, withinPercentage(1e-12));
    }

    @Test
    void theNextPowerLeavesAChebyshevPolynomial() {
        assertThat(Remez.best("x^9", Jacobi.legendre(), 8).error().get(0)).isEqualTo(1.0 / 256);
    }

    /** The error of 1/(a - x) is (a - √(a² - 1))^n / (a² - 1), by Chebyshev. */
    @Test
    void anErrorFarBelowRoundingKeepsItsDigits() {
        double exact = Math.pow(1000 + Math.sqrt(999_999), -10) / 999_999;
        assertThat(Remez.best("1/(1000-x)", Jacobi.legendre(), 10).error().get(0))
                .isCloseTo(exact, withinPercentage(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x^2", "abs(x)^2"})
    void aPolynomialIsItsOwnBest(String square) {
        BestApproximation best = Remez.best(square, Jacobi.legendre(), 3);
        assertThat(best.error().get(0)).isZero();
        assertThat(best.alternant().size() + best.crossings().size()).isZero();
        assertThat(best.coefficients().toArray()).containsExactly(0.5, 0, 0.5, 0);
    }

    @Test
    void aSingularityCountsOnlyWhereThereIsDensity() {
        assertThat(Remez.best("log(1+x)", DENSITIES.get(1), 2).alternant().get(0))
                .isGreaterThan(-1);
        assertThatThrownBy(() -> Remez.best("log(1+x)", Jacobi.legendre(), 2)).hasMessageContaining("unbounded");
        assertThatThrownBy(() -> Remez.best("sign(x)", Jacobi.legendre(), 2)).hasMessageContaining("jumps");
        assertThatThrownBy(() -> Remez.best("x", Jacobi.chebyshev(1), 0)).hasMessageContaining("unbounded");
        assertThatThrownBy(() -> Remez.best("x", Densities.normal(0, 1), 0)).hasMessageContaining("unbounded");
    }
}
