package abscissa.numerics.oscillatory;

import static abscissa.numerics.oscillatory.Checks.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Weight;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.reference.Reference;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class OscillatoryMeasureTest {
    private static final Precision<BigReal> WIDE = Precision.ofDigits(30);

    @Property(tries = 8, seed = "1")
    void gaussRulesGiveTheMoments(
            @ForAll @DoubleRange(min = -150, max = 150) double omega,
            @ForAll @IntRange(min = 1, max = 4) int n,
            @ForAll @IntRange(min = 0, max = 2) int power) {
        Measure base = Jacobi.of(0.5, -0.25).on(Exact.of(-0.5), Exact.of(2));
        assertMoments(OscillatoryMeasure.of(Exact.of(omega), base, power), n);
    }

    @Property(tries = 10, seed = "1")
    void theThreeWaysAgree(
            @ForAll @IntRange(min = 1, max = 100_000) int multiple, @ForAll @IntRange(min = 1, max = 12) int count) {
        OscillatoryMeasure measure = OscillatoryMeasure.fourier(multiple);
        Recurrence<Complex<BigReal>> usual = measure.complexRecurrence(count, WIDE, Progress.NONE);
        for (OscillatoryMeasure.Way way : OscillatoryMeasure.Way.values()) {
            Recurrence<Complex<BigReal>> other = measure.complexRecurrence(way, count, WIDE, Progress.NONE);
            assertClose(other.alpha(count - 1), usual.alpha(count - 1), 1e-29);
            assertClose(other.beta(count - 1), usual.beta(count - 1), 1e-29);
        }
    }

    @Property(tries = 10, seed = "1")
    void symmetryShowsInTheCoefficients(@ForAll @DoubleRange(min = 0.1, max = 400) double omega) {
        Function<Double, Recurrence<Complex<BigReal>>> at =
                frequency -> OscillatoryMeasure.of(Exact.of(frequency), Jacobi.gegenbauer(0.75), 1)
                        .complexRecurrence(5, WIDE, Progress.NONE);
        Recurrence<Complex<BigReal>> forward = at.apply(omega);
        Recurrence<Complex<BigReal>> backward = at.apply(-omega);
        for (int k = 1; k < 5; k++) {
            assertThat(forward.alpha(k).re().isZero() && forward.beta(k).im().isZero())
                    .isTrue();
            assertClose(backward.alpha(k), forward.alpha(k).conjugate(), 1e-29);
            assertClose(backward.beta(k), forward.beta(k).conjugate(), 1e-29);
        }
    }

    @Test
    void otherBasesGiveTheirMomentsToo() {
        assertMoments(OscillatoryMeasure.of(Exact.of(3), Weight.of("exp(x)", 0, 1), 0), 2);
        assertMoments(OscillatoryMeasure.of(Exact.of(200), Weight.of("exp(x)", 0, 1), 1), 2);
    }

    @Test
    void aRuleOutlivesABreakdownOfTheRecurrence() {
        OscillatoryMeasure measure = OscillatoryMeasure.of(Exact.parse("10*pi"), Jacobi.legendre(), 0);
        assertThatThrownBy(() -> measure.complexRecurrence(2, WIDE, Progress.NONE))
                .hasMessageContainingAll("degree 1", "exist");
        assertThatThrownBy(() -> Gauss.rule(measure, 1)).hasMessageContaining("exist");
        assertMoments(measure, 5);
    }

    @Test
    void aFrequencyNextToABreakdownIsNone() {
        OscillatoryMeasure measure = OscillatoryMeasure.of(Exact.parse("pi + 10^-50"), Jacobi.legendre(), 0);
        assertClose(
                measure.complexRecurrence(2, Precision.DOUBLE, Progress.NONE).mass(),
                Complex.of(-2e-50 / Math.PI, 0),
                1e-15);
    }

    @Test
    void theDifferentialEquationHasTheSameZeros() {
        OscillatoryMeasure measure = OscillatoryMeasure.fourier(-22);
        List<Complex<BigReal>> zeros = measure.zerosByEquation(9, WIDE, Progress.NONE);
        List<Complex<BigReal>> nodes = measure.gaussPoints(9, 30, Progress.NONE).nodes();
        IntStream.range(0, 9).forEach(j -> assertClose(zeros.get(j), nodes.get(j), 1e-29));
        assertThat(zeros.get(4).re().isZero()).isTrue();
    }

    @Test
    void theCoefficientsKeepAlternating() {
        Recurrence<Complex<Float64>> pairs =
                OscillatoryMeasure.fourier(1).complexRecurrence(202, Precision.DOUBLE, Progress.NONE);
        assertThat(pairs.alpha(201).im().doubleValue()).isCloseTo(1 / Math.sinh(Math.PI), within(1e-5));
        assertThat(pairs.beta(200).re().doubleValue()).isCloseTo(Math.pow(Math.tanh(Math.PI / 2), 2) / 4, within(1e-5));
    }

    @Test
    void aCallerThatNeedsRealNodesGetsNoComplexRule() {
        assertThatThrownBy(() -> Gauss.family().rule(OscillatoryMeasure.fourier(2), 4, Precision.DOUBLE, Progress.NONE))
                .hasMessageContaining("complex");
    }

    @Test
    void longWorkCanBeCancelled() {
        AtomicInteger reports = new AtomicInteger();
        Progress impatient = fraction -> {
            if (reports.incrementAndGet() > 20) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() ->
                        Gauss.family().orComplex().rule(OscillatoryMeasure.of(77), 300, Precision.DOUBLE, impatient))
                .isInstanceOf(CancellationException.class);
    }

    private static void assertMoments(OscillatoryMeasure measure, int n) {
        Rule rule = Gauss.rule(measure, n);
        for (int k : List.of(0, n, 2 * n - 1)) {
            Formula power = Formula.parse("x^" + k);
            RuleSum sum = RuleSum.of(rule, power);
            Reference moment = Reference.of(power, measure);
            assertThat(sum.value()).isCloseTo(moment.real().orElseThrow().get(0), within(1e-14 * sum.magnitude()));
            assertThat(sum.imaginary().orElseThrow().get(0))
                    .isCloseTo(moment.imaginary().orElseThrow().get(0), within(1e-14 * sum.magnitude()));
        }
    }
}
