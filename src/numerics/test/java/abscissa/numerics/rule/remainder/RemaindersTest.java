package abscissa.numerics.rule.remainder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.remainder.Bernstein;
import abscissa.numerics.internal.remainder.Preimage;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.chebyshev.ClenshawCurtis;
import abscissa.numerics.rule.chebyshev.Fejer;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.numerics.rule.sampled.Quantized;
import abscissa.numerics.rule.sampled.Samples;
import abscissa.numerics.rule.transplanted.ConformalMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RemaindersTest {
    private static final Precision<DoubleDouble> FINE = Precision.DOUBLE_DOUBLE;
    private static final Jacobi LEGENDRE = Jacobi.legendre();
    private static final List<Family> FAMILIES =
            List.of(Gauss.family(), ClenshawCurtis.family(), Fejer.first(), Fejer.second());

    private static Rule rule(Family family, int n) {
        return family.rule(LEGENDRE, n, FINE, Progress.NONE);
    }

    @Property(tries = 20, seed = "1")
    void clenshawCurtisMissesTheDifferenceOfTwoIntegrals(@ForAll @IntRange(min = 2, max = 60) int arcs) {
        List<DoubleDouble> missed = Aliasing.of(rule(ClenshawCurtis.family(), arcs + 1), LEGENDRE, FINE)
                .chebyshev(2 * arcs + 1, Progress.NONE);
        for (int p = arcs % 2; p <= arcs; p += 2) {
            double expected = 8.0 * p * arcs / ((Math.pow(arcs + p, 2) - 1) * (Math.pow(arcs - p, 2) - 1));
            assertThat(missed.get(arcs + p).doubleValue()).isCloseTo(expected, within(1e-15));
        }
    }

    @Test
    void aTinyRemainderOfAPowerKeepsItsDigits() {
        double squaredNorm = LEGENDRE.recurrence(101, Precision.DOUBLE, Progress.NONE).beta().stream()
                .mapToDouble(Float64::doubleValue)
                .reduce(1, (product, beta) -> product * beta);
        assertThat(Aliasing.of(rule(Gauss.family(), 100), LEGENDRE, FINE)
                        .monomial(201, Progress.NONE)
                        .get(200)
                        .doubleValue())
                .isCloseTo(squaredNorm, withinPercentage(1e-11));
    }

    @Property(tries = 20, seed = "1")
    void theErrorKernelIsTheRemainderForAPole(
            @ForAll @IntRange(min = 2, max = 14) int n,
            @ForAll @DoubleRange(min = -1.3, max = 1.3) double re,
            @ForAll @DoubleRange(min = 0.02, max = 0.6) double im) {
        Formula point = Formula.parse(re + "+" + im + "*i");
        Complex<DoubleDouble> z = point.evaluate(Complex.over(FINE), Map.of());
        for (Family family : FAMILIES) {
            Rule rule = rule(family, n);
            Complex<DoubleDouble> expected = z.plus(1).over(z.minus(1)).log();
            for (int row = 0; row < n; row++) {
                expected = expected.minus(z.minus(Complex.of(rule.nodes().get(row, FINE)))
                        .reciprocal()
                        .times(rule.weights().get(row, FINE)));
            }
            ErrorKernel<DoubleDouble> kernel = ErrorKernel.of(rule, LEGENDRE, FINE);
            assertThat(kernel.at(point, Progress.NONE).minus(expected).magnitude())
                    .isLessThan(1e-27);
            assertThat(kernel.logSize(600, Progress.NONE).applyAsDouble(re, im))
                    .isCloseTo(Math.log10(expected.magnitude()), within(0.01));
        }
    }

    @Property(tries = 15, seed = "1")
    void theBoundsHold(
            @ForAll @IntRange(min = 4, max = 30) int n, @ForAll @DoubleRange(min = 1.02, max = 1.27) double rho) {
        Float64 ellipse = Float64.of(rho);
        Float64 maximum = Bernstein.maximum(z -> z.square().times(16).plus(1).reciprocal(), ellipse, Progress.NONE);
        assertThat(maximum.doubleValue()).isCloseTo(1 / (1 - 4 * Math.pow(rho - 1 / rho, 2)), withinPercentage(1e-10));
        for (Family family : FAMILIES) {
            Rule rule = rule(family, n);
            assertThat(Math.abs(Math.atan(4) / 2 - rule.integrate(x -> 1 / (1 + 16 * x * x))))
                    .isLessThan(Bernstein.sharpBound(maximum, ellipse, rule.polynomialDegree())
                            .doubleValue())
                    .isLessThan(Bernstein.generalBound(maximum, ellipse, rule.polynomialDegree(), Float64.of(4))
                            .doubleValue());
        }
    }

    @Property(tries = 15, seed = "1")
    void thePeanoNormBoundsTheErrorAndIsTheAreaUnderTheKernel(
            @ForAll @IntRange(min = 5, max = 10) int n, @ForAll @IntRange(min = 2, max = 5) int order) {
        for (Family family : FAMILIES) {
            Rule rule = rule(family, n);
            PeanoKernel<DoubleDouble> kernel = PeanoKernel.of(rule, LEGENDRE, order, FINE, Progress.NONE);
            double norm = kernel.norm(Progress.NONE).doubleValue();
            double area = IntStream.range(0, 2000)
                    .mapToDouble(j ->
                            kernel.at(DoubleDouble.of((j + 0.5) / 1000 - 1)).magnitude() / 1000)
                    .sum();
            assertThat(norm).isCloseTo(area, withinPercentage(0.1));
            assertThat(Math.abs(Math.sin(12) / 6 - rule.integrate(x -> Math.cos(12 * x))))
                    .isLessThan(norm * Math.pow(12, order));
        }
    }

    @Test
    void theLinearizedKernelIsRightToSecondOrder() {
        Rule gauss = rule(Gauss.family(), 5);
        double[] misses = new double[2];
        for (int halving = 0; halving < 2; halving++) {
            double move = Math.scalb(1e-3, -halving);
            Quantized family = Quantized.of(Gauss.family())
                    .on(Samples.at(IntStream.range(0, 5)
                            .mapToDouble(row -> gauss.node(row) + move * Math.cos(row))
                            .toArray()));
            DoubleDouble at = DoubleDouble.of(0.2);
            misses[halving] = PeanoKernel.of(rule(family, 5), LEGENDRE, 4, FINE, Progress.NONE)
                    .at(at)
                    .minus(PeanoKernel.of(
                                    family.linearized(LEGENDRE, 5, FINE, Progress.NONE),
                                    LEGENDRE,
                                    4,
                                    FINE,
                                    Progress.NONE)
                            .at(at))
                    .doubleValue();
        }
        assertThat(misses[0] / misses[1]).isCloseTo(4, within(0.05));
    }

    @Property(tries = 15, seed = "1")
    void aPreimageIsMappedBackToTheSingularity(
            @ForAll @DoubleRange(min = 1.02, max = 1.38) double rho,
            @ForAll @DoubleRange(min = 0, max = 3.1) double angle) {
        Complex<Float64> inner = Bernstein.point(Float64.of(rho), Float64.of(angle));
        for (ConformalMap map :
                List.of(ConformalMap.strip(1.4), ConformalMap.sausage(9), ConformalMap.kosloffTalEzer(Exact.of(1.4)))) {
            Complex<Float64> image = map.over(inner.arithmetic()).value().apply(inner);
            assertThat(Preimage.rho(map, image, Progress.NONE).doubleValue()).isCloseTo(rho, within(1e-12));
        }
    }
}
