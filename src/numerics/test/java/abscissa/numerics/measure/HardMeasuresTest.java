package abscissa.numerics.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class HardMeasuresTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void massesThatUnderflowStillCount() {
        Measure expected = Image.scaled(Image.affine(Laguerre.standard(), Exact.ZERO, Exact.of(1e-6)), Exact.of(1e-6));
        Recurrences.assertSame(Weight.of("exp(-1e6*x)", 0, 1), expected, 160);
    }

    @Test
    void aMassThatOverflowsCanBeNormalised() {
        Measure expected = Image.normalized(Laguerre.of(Exact.of(300)));
        Recurrences.assertSame(Image.normalized(Weight.of("x^300*exp(-x)", 0, INFINITY)), expected, 6);
        Recurrences.assertSame(
                Image.normalized(MeasureSum.of(Laguerre.of(Exact.of(300)), Laguerre.of(Exact.of(300)))), expected, 6);
    }

    @Test
    void aFactorRemovesThePointMassThatItSitsOn() {
        Measure withMass = MeasureSum.of(Jacobi.legendre(), Discrete.of(new double[] {2}, new double[] {1}));
        ComplexPoint z = ComplexPoint.of(2, 0);
        Recurrences.assertSame(
                Modification.linearFactor(withMass, z), Modification.linearFactor(Jacobi.legendre(), z), 30);
    }

    @Test
    void exactMomentsGiveAllDigits() {
        Recurrences.assertSame(Moments.of(Sequence.of(Formula.parse("1/(k+1)"))), Jacobi.legendre(0, 1), 40);
    }

    @Test
    void theMakeupOfADerivedMeasureHasItsRecurrence() {
        for (Measure measure : List.of(
                Image.normalized(Image.affine(Jacobi.of(0.5, 2), Exact.ONE, Exact.of(-3))),
                Induced.of(Laguerre.standard(), 2),
                Modification.quadraticDivisor(Jacobi.legendre(), ComplexPoint.of(0.3, 1e-5)),
                NamedWeights.meixnerPollaczek(Exact.of(0.75), Exact.ONE),
                NamedWeights.logistic())) {
            Recurrences.assertSame(
                    Weight.of(measure.makeup().orElseThrow().densities().get(0)), measure, 6);
        }
    }

    @Test
    void aProductWithoutAWeightUsesGaussRules() {
        Measure poisson = Lattices.charlier(Exact.of(2));
        Measure expected = Image.scaled(Lattices.charlier(Exact.ONE), Exact.parse("exp(-1)"));
        Recurrences.assertSame(Product.of(poisson, Formula.parse("2^(-x)")), expected, 8);
    }

    @Test
    void cauchyIntegralsAgreeWithClosedFormsOnNearAndOffTheSupport() {
        // For Chebyshev's first weight the monic integrals are 2 pi ((z - root) / 2)^n / root, with root² = z² - 1.
        for (ComplexPoint z : List.of(
                ComplexPoint.of(2, 0),
                ComplexPoint.of(1.000000001, 0),
                ComplexPoint.of(0.3, 1e-6),
                ComplexPoint.of(0.3, 0))) {
            Precision<BigReal> precision = Precision.ofDigits(40);
            Complex<BigReal> point = z.in(precision);
            Complex<BigReal> root = point.minus(1).sqrt().times(point.plus(1).sqrt());
            Complex<BigReal> expected = point.minus(root)
                    .scalb(-1)
                    .pow(20)
                    .over(root)
                    .times(precision.pi().scalb(1));
            expected = z.isReal() ? Complex.of(expected.re()) : expected;
            Complex<BigReal> found = Cauchy.integrals(Jacobi.chebyshev(1), 20, z, Precision.DOUBLE, Progress.NONE)
                    .get(20);
            assertThat(found.over(expected).minus(1).magnitude()).as("%s", z).isLessThan(1e-16);
        }
    }

    @Test
    void aRisingSizeSeldomComputes() {
        Measure typed = Weight.of("exp(x)", 0, 1);
        int computations = 0;
        for (int n = 1; n <= 90; n++) {
            AtomicInteger reports = new AtomicInteger();
            typed.recurrence(n, Precision.DOUBLE, fraction -> reports.incrementAndGet());
            computations += Integer.signum(reports.get());
        }
        assertThat(computations).isBetween(1, 4);
    }

    @Test
    void growingAheadDoesNotRefuseMomentsThatExist() {
        Measure slow = Weight.of("1/(1+x)^9", 0, INFINITY);
        Recurrences.of(slow, 2);
        assertThat(Recurrences.of(slow, 4).mass().doubleValue()).isEqualTo(0.125);
        assertThatThrownBy(() -> Recurrences.of(slow, 5))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("diverge");
    }

    @Test
    void aCancelledRunLeavesTheMeasureUsable() {
        Measure typed = Weight.of("1", -1, 1);
        assertThatThrownBy(() -> typed.recurrence(20, Precision.DOUBLE, fraction -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        Recurrences.assertSame(typed, Jacobi.legendre(), 20);
    }
}
