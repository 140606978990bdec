package abscissa.numerics.fredholm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Laguerre;
import abscissa.numerics.measure.Measure;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.special.Beta;
import org.junit.jupiter.api.Test;

class FredholmTest {
    private static final List<Measure> MEASURES = List.of(Jacobi.legendre(), Jacobi.of(0.5, -0.5), Laguerre.standard());

    @Property(tries = 20, seed = "1")
    void theValueAtANodeIsItsSolution(
            @ForAll @IntRange(min = 1, max = 40) int n,
            @ForAll @DoubleRange(max = 2) double mu,
            @ForAll @IntRange(max = 2) int which) {
        Nystrom found =
                Fredholm.of("1/(1+(x-y)^2)", "cos(y)", mu, MEASURES.get(which)).solve(n);
        List<Numbers> nodes = found.mesh().coordinates();
        assertThat(found.valuesAt(nodes, Progress.NONE).toArray())
                .containsExactly(found.solution().toArray(), within(1e-14));
        assertThat(found.sketch(nodes, Progress.NONE))
                .containsExactly(found.solution().toArray(), within(1e-14));
    }

    @Property(tries = 20, seed = "1")
    void aPolynomialUnderTheIntegralIsSolvedExactly(
            @ForAll @IntRange(min = 1, max = 9) int n, @ForAll @DoubleRange(min = -1, max = 1) double y) {
        String power = "^" + (n - 1);
        Fredholm equation = Fredholm.of(
                "x" + power + "*(1+x)*cos(y)", "y" + power + "+cos(y)/" + (2 * n - 1), 0.5, Jacobi.legendre());
        assertThat(equation.solve(n).valueAt(y)).isCloseTo(Math.pow(y, n - 1), within(1e-14));
    }

    /** Sizes beyond one panel, and a kernel large enough to need pivoting. */
    @Property(tries = 6, seed = "1")
    void doublesAgreeWithTheGenericCode(@ForAll @IntRange(min = 30, max = 70) int n) {
        Domain domain = new Domain.Line(Jacobi.of(0.5, -0.5), Exact.ONE, Exact.of(0.25));
        Fredholm equation = new Fredholm(Formula.parse("sin(9*x*y+x)"), Formula.parse("exp(y)"), Exact.of(40), domain);
        Nystrom quick = equation.solve(n);
        Nystrom precise = equation.solve(n, Precision.DOUBLE_DOUBLE, Progress.NONE);
        assertThat(quick.solution().toArray())
                .containsExactly(precise.solution().toArray(), within(1e-9));
        assertThat(quick.condition(Progress.NONE).get(0))
                .isCloseTo(precise.condition(Progress.NONE).get(0), withinPercentage(1e-7));
    }

    @Property(tries = 15, seed = "1")
    void triangleWeightsAddUpToTwoBetaFunctions(
            @ForAll @DoubleRange(min = 0.2, max = 4) double p,
            @ForAll @DoubleRange(min = 0.2, max = 4) double q,
            @ForAll @DoubleRange(min = -0.3, max = 3) double a,
            @ForAll @DoubleRange(min = -0.9, max = 3) double b) {
        Mesh mesh = new Domain.Triangle(Exact.of(p), Exact.of(q), Exact.of(a), Exact.of(b))
                .mesh(4, Precision.DOUBLE, Progress.NONE);
        assertThat(Arrays.stream(mesh.weights().toArray()).sum())
                .isCloseTo(Math.exp(Beta.logBeta(p, q) + Beta.logBeta(p + q + a, b + 1)), withinPercentage(1e-11));
    }

    @Test
    void findsAndRefusesSingularSystems() {
        Fredholm equation = Fredholm.of("1+x*y", "y", -1.5, Jacobi.legendre());
        assertThat(DiscreteOperator.of(equation, 6, Progress.NONE).singularMus())
                .containsExactly(new double[] {-0.5, -1.5}, within(1e-13));
        assertThatThrownBy(() -> equation.solve(6)).hasMessageContaining("singular");
        assertThatThrownBy(() -> equation.solve(6, Precision.DOUBLE_DOUBLE, Progress.NONE))
                .hasMessageContaining("singular");
    }

    @Test
    void findsTheRealEigenvalueOfAKernelOfLowRank() {
        Domain square = new Domain.Square(Jacobi.chebyshev(1), Jacobi.legendre());
        Fredholm equation = new Fredholm(Formula.parse("sin(x1*y2+x2)+y1"), Formula.of(1), Exact.ONE, square);
        assertThat(DiscreteOperator.of(equation, 5, Progress.NONE).singularMus()[0])
                .isCloseTo(-1 / 2.99423763, within(1e-8));
    }

    @Test
    void aKernelMustBeFiniteOrHaveALimit() {
        assertThatThrownBy(() ->
                        Fredholm.of("log(abs(x-y))", "1", 1, Jacobi.legendre()).solve(4))
                .hasMessageContaining("finite");
        assertThat(Fredholm.of("sin(x-y)/(x-y)", "1", 1, Jacobi.legendre())
                        .solve(1)
                        .valueAt(0))
                .isCloseTo(1.0 / 3, within(1e-15));
    }
}
