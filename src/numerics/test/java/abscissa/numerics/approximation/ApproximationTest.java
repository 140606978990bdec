package abscissa.numerics.approximation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.internal.integration.Integrator;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.measure.Hermite;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Lattices;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Sobolev;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ApproximationTest {
    private static final Precision<DoubleDouble> FINE = Precision.DOUBLE_DOUBLE;

    @Property(tries = 10, seed = "1")
    void aFitReproducesPolynomials(
            @ForAll @IntRange(max = 6) int degree, @ForAll @IntRange(min = -20, max = 20) int root) {
        Formula polynomial = Formula.parse("(x-(" + root + ")/10)^" + degree + "+3");
        Measure points = Lattices.equispaced(5, Exact.ZERO, Exact.ONE, Exact.ONE);
        for (LeastSquares problem : List.of(
                LeastSquares.of(Hermite.standard(), degree),
                LeastSquares.of(Sobolev.of(List.of(points, points)), 7),
                new LeastSquares(points, 6, List.of(Exact.ZERO, Exact.ZERO, Exact.of(2))))) {
            Fit<DoubleDouble> fit = problem.fit(polynomial, FINE, Progress.NONE);
            DoubleDouble x = FINE.of(0.37);
            assertThat(fit.at(x).minus(polynomial.function("x", FINE).apply(x)).magnitude())
                    .isLessThan(1e-23);
            assertThat(fit.residual().magnitude()).isLessThan(1e-25 * fit.norm().magnitude());
        }
    }

    @Property(tries = 6, seed = "1")
    void theResidualFallsWithTheDegree(@ForAll @IntRange(min = -9, max = 9) int kink) {
        String function = "abs(x-(" + kink + ")/10)+exp(x)";
        List<DoubleDouble> residuals =
                LeastSquares.of(Jacobi.chebyshev(2), 8).fit(function).residuals();
        assertThat(residuals).hasSize(9).isSortedAccordingTo(Comparator.reverseOrder());
        DoubleDouble lower =
                LeastSquares.of(Jacobi.chebyshev(2), 3).fit(function).residual();
        assertThat(lower.minus(residuals.get(3)).magnitude()).isLessThan(1e-22);
    }

    @Property(tries = 12, seed = "1")
    void aSplineMatchesItsMoments(
            @ForAll @IntRange(max = 3) int degree,
            @ForAll @IntRange(min = 1, max = 5) int knots,
            @ForAll boolean bounded,
            @ForAll MomentSpline.Match match) {
        Formula function = Formula.parse("exp(-2*x)/(2+x)");
        Interval interval = new Interval(Exact.of(-1), bounded ? Exact.of(2) : Exact.INFINITY);
        MomentSpline problem = new MomentSpline(degree, knots, interval, match);
        Spline<DoubleDouble> spline = problem.of(function, FINE, Progress.NONE);
        List<DoubleDouble> cuts = new ArrayList<>(List.of(FINE.of(-1)));
        cuts.addAll(spline.knots());
        cuts.add(bounded ? FINE.of(2) : FINE.of(100));
        Integrator<DoubleDouble> integrator = Integrator.of(FINE, 18, Progress.NONE);
        Spectrum<DoubleDouble> rule =
                JacobiMatrix.solve(Jacobi.legendre(0, 1).recurrence(12, FINE, Progress.NONE), Progress.NONE);
        for (int power = 0; power < problem.moments(); power++) {
            DoubleDouble moment = FINE.zero();
            for (int piece = 1; piece < cuts.size(); piece++) {
                DoubleDouble length = cuts.get(piece).minus(cuts.get(piece - 1));
                for (int j = 0; j < rule.size(); j++) {
                    DoubleDouble x = cuts.get(piece - 1).plus(length.times(rule.node(j)));
                    moment = moment.plus(spline.at(x)
                            .times(x.pow(power))
                            .times(length)
                            .times(rule.weight(j).value()));
                }
            }
            Integral<DoubleDouble> expected = integrator.integrate(
                    Formula.parse("x^" + power), Density.of(function, interval.from(), interval.to()));
            assertThat(moment.minus(expected.real()).magnitude())
                    .isLessThan(1e-16 * expected.magnitude().doubleValue());
        }
    }

    @Test
    void aKinkIsRefusedRatherThanMissed() {
        MomentSpline problem = new MomentSpline(1, 3, new Interval(Exact.ZERO, Exact.ONE), MomentSpline.Match.END);
        assertThatThrownBy(() -> problem.of(Formula.parse("exp(-x)*(1+abs(x-1/2)/100)"), FINE, Progress.NONE))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("smooth");
    }
}
