package abscissa.numerics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.polynomial.Hankel;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.internal.polynomial.Lanczos;
import abscissa.numerics.internal.polynomial.ModifiedChebyshev;
import abscissa.numerics.internal.polynomial.PointSet;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.internal.polynomial.Stieltjes;
import abscissa.numerics.polynomial.Hessenberg;
import abscissa.numerics.polynomial.Recurrence;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MeasureInvariantsTest {
    private static final Precision<DoubleDouble> FINE = Precision.DOUBLE_DOUBLE;

    private static Jacobi jacobi(int alphaTenths, int betaTenths) {
        return Jacobi.of(Exact.of(alphaTenths, 10), Exact.of(betaTenths, 10));
    }

    @Property(tries = 20, seed = "1")
    void betasArePositiveAlphasLieInTheHullAndZerosInterlace(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int n) {
        Measure measure = MeasureSum.of(Recurrences.scattered(seed, 3), Jacobi.legendre(6, 7), Jacobi.chebyshev(3));
        Recurrence<DoubleDouble> recurrence = Recurrences.of(measure, n);
        Interval hull = measure.hull().orElseThrow();
        assertThat(recurrence.beta()).allMatch(beta -> beta.signum() > 0);
        assertThat(recurrence.alpha())
                .allMatch(alpha -> alpha.isGreaterThan(hull.from().in(FINE))
                        && alpha.isLessThan(hull.to().in(FINE)));
        List<DoubleDouble> outer = JacobiMatrix.solve(recurrence, Progress.NONE).nodes();
        List<DoubleDouble> inner =
                JacobiMatrix.solve(recurrence.first(n - 1), Progress.NONE).nodes();
        for (int j = 0; j < n - 1; j++) {
            assertThat(inner.get(j)).isStrictlyBetween(outer.get(j), outer.get(j + 1));
        }
    }

    @Test
    void symmetricMeasuresHaveAZeroDiagonal() {
        Measure right = Weight.of("sqrt(x)*exp(-x)", 0, Double.POSITIVE_INFINITY);
        for (Measure measure : List.of(
                Weight.of("abs(x)*cos(x)", -1, 1),
                NamedWeights.elliptic(Exact.of(0.9)),
                Induced.of(Hermite.standard(), 3),
                Modification.quadraticDivisor(Jacobi.legendre(), ComplexPoint.of(0, 0.5)),
                MeasureSum.of(right, Image.affine(right, Exact.ZERO, Exact.of(-1))))) {
            assertThat(Recurrences.of(measure, 12).alpha()).allMatch(DoubleDouble::isZero);
        }
        assertThat(Weight.of("abs(x)*cos(x)", -1, 1).isSymmetric()).isTrue();
        assertThat(Weight.of("1+exp(-1e8*(x-0.3)^2)", -1, 1).isSymmetric()).isFalse();
    }

    @Property(tries = 15, seed = "1")
    void allMethodsAgreeWhereTheyAreStable(
            @ForAll @IntRange(min = -9, max = 30) int alpha, @ForAll @IntRange(min = 2, max = 7) int n) {
        Measure measure = MeasureSum.of(jacobi(alpha, 5), Jacobi.legendre());
        Recurrence<DoubleDouble> expected = Recurrences.of(measure, n);
        PointSet<DoubleDouble> points = new Sampling(n, OptionalInt.of(n + 3)).of(measure, FINE, Progress.NONE);
        List<DoubleDouble> moments = Moments.ofMeasure(measure, Optional.empty(), n, FINE, Progress.NONE);
        Recurrences.assertSame(Stieltjes.recurrence(points, n, Progress.NONE), expected, 1e-27);
        Recurrences.assertSame(Lanczos.recurrence(points, n, Progress.NONE), expected, 1e-27);
        Recurrences.assertSame(ModifiedChebyshev.recurrence(moments, Progress.NONE), expected, 1e-21);
        Recurrences.assertSame(Hankel.recurrence(moments, Progress.NONE), expected, 1e-21);
    }

    @Property(tries = 10, seed = "1")
    void aClassicalWeightTypedAsAFormulaMatchesItsClosedForm(
            @ForAll @IntRange(min = -9, max = 40) int alpha, @ForAll @IntRange(min = -9, max = 40) int beta) {
        for (Measure measure : List.of(jacobi(alpha, beta), Laguerre.of(Exact.of(alpha, 10)))) {
            Recurrences.assertSame(
                    Weight.of(measure.makeup().orElseThrow().densities().get(0)), measure, 12);
        }
    }

    @Property(tries = 15, seed = "1")
    void aFactorUndoesItsDivisor(
            @ForAll @IntRange(min = -9, max = 30) int alpha, @ForAll @IntRange(min = 1, max = 300) int away) {
        Measure measure = jacobi(alpha, 3);
        ComplexPoint real = new ComplexPoint(Exact.of(100 + away, alpha % 2 == 0 ? 100 : -100), Exact.ZERO);
        ComplexPoint complex = new ComplexPoint(Exact.of(alpha, 20), Exact.of(away, 100));
        Recurrences.assertSame(Modification.linearFactor(Modification.linearDivisor(measure, real), real), measure, 15);
        Recurrences.assertSame(
                Modification.quadraticFactor(Modification.quadraticDivisor(measure, complex), complex), measure, 15);
        Measure undone = Modification.linearFactor(Modification.linearDivisor(measure, complex), complex);
        Recurrence<DoubleDouble> parts =
                ComplexMeasure.recurrenceOf(undone, 15, FINE, Progress.NONE).map(Complex::re);
        Recurrences.assertSame(parts, Recurrences.of(measure, 15), 1e-22);
    }

    @Property(tries = 20, seed = "1")
    void theFullGaussRuleOfPointsReturnsThem(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int size) {
        Discrete measure = Recurrences.scattered(seed, size);
        List<Makeup.PointMass> points = measure.makeup().orElseThrow().points().stream()
                .sorted(Comparator.comparing(Makeup.PointMass::at))
                .toList();
        Spectrum<DoubleDouble> rule = JacobiMatrix.solve(Recurrences.of(measure, size), Progress.NONE);
        for (int j = 0; j < size; j++) {
            assertThat(rule.node(j).doubleValue()).isCloseTo(points.get(j).at().doubleValue(), within(1e-15));
            assertThat(rule.weights().get(j).doubleValue())
                    .isCloseTo(points.get(j).mass().doubleValue(), withinPercentage(1e-13));
        }
    }

    @Property(tries = 10, seed = "1")
    void closedFormsOnLatticesAreThoseOfTheirPoints(
            @ForAll @IntRange(min = 1, max = 12) int last, @ForAll @IntRange(min = 1, max = 19) int share) {
        Exact p = Exact.of(share, 20);
        for (Measure measure : List.of(
                Lattices.krawtchouk(last, p),
                Lattices.hahn(last, p.negate(), p.minus(Exact.ONE)),
                Lattices.discreteChebyshev(last + 1),
                Lattices.equispaced(last + 1, p, Exact.parse("pi"), p))) {
            Recurrences.assertSame(Discrete.like(measure).orElseThrow(), measure, last + 1);
        }
    }

    @Property(tries = 10, seed = "1")
    void aSobolevProductOfOnePartHasThreeTerms(@ForAll @IntRange(min = -9, max = 30) int alpha) {
        Measure measure = jacobi(alpha, 7);
        Recurrence<DoubleDouble> expected = Recurrences.of(measure, 10);
        Hessenberg<DoubleDouble> found = Sobolev.of(List.of(measure)).polynomials(10, FINE, Progress.NONE);
        for (int k = 1; k < 10; k++) {
            List<DoubleDouble> row = found.monicCoefficients(k);
            assertThat(row.get(0).minus(expected.alpha(k)).magnitude()).isLessThan(1e-26);
            assertThat(row.get(1).minus(expected.beta(k)).magnitude()).isLessThan(1e-26);
            assertThat(row.subList(2, k + 1)).allMatch(entry -> entry.magnitude() < 1e-26);
        }
    }

    @Property(tries = 8, seed = "1")
    void bothSobolevMethodsAgree(@ForAll long seed) {
        Sobolev product =
                Sobolev.of(List.of(Jacobi.legendre(-5, 5), Recurrences.scattered(seed, 3), Jacobi.chebyshev(3)));
        Hessenberg<DoubleDouble> onPoints = product.polynomials(9, FINE, Progress.NONE);
        Hessenberg<DoubleDouble> byMoments =
                product.fromMoments(9, Optional.of(Jacobi.legendre(-5, 5)), FINE, Progress.NONE);
        for (int row = 0; row < 9; row++) {
            for (int column = 0; column < 9; column++) {
                assertThat(onPoints.entry(row, column)
                                .minus(byMoments.entry(row, column))
                                .magnitude())
                        .isLessThan(1e-22);
            }
        }
        DoubleDouble trace = IntStream.range(0, 9)
                .mapToObj(k -> onPoints.entry(k, k))
                .reduce(DoubleDouble::plus)
                .orElseThrow();
        Complex<DoubleDouble> sum =
                onPoints.zeros(Progress.NONE).stream().reduce(Complex::plus).orElseThrow();
        assertThat(sum.minus(Complex.of(trace)).magnitude()).isLessThan(1e-24);
    }
}
