package abscissa.numerics.singular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LogCauchyTest {
    private static final Formula EXP = Formula.parse("exp(x)");

    private static Complex<Float64> rounded(Complex<?> value) {
        return Complex.of(Precision.DOUBLE.of(value.re()), Precision.DOUBLE.of(value.im()));
    }

    private static double error(LogCauchy kernel, Expansion expansion) {
        return rounded(kernel.integrate(expansion, Precision.DOUBLE, Progress.NONE))
                .minus(rounded(kernel.reference(EXP, Precision.DOUBLE, Progress.NONE)))
                .magnitude();
    }

    /** The rays share no moments with the Chebyshev series. */
    @Property(tries = 12, seed = "1")
    void subtractionIsExactToItsSizeAndInterpolationBelow(
            @ForAll @IntRange(min = 2, max = 9) int n,
            @ForAll @IntRange(min = -2, max = 2) int halves,
            @ForAll @IntRange(min = 60, max = 5000) int frequency) {
        LogCauchy kernel = LogCauchy.of(0.2, halves / 2.0, frequency);
        Formula highest = Formula.parse("(1+x/2)^" + n);
        Complex<Float64> byRays = rounded(
                kernel.integrate(SteepestDescent.of(highest, 24, Precision.DOUBLE), Precision.DOUBLE, Progress.NONE));
        Expansion interpolant = Expansion.interpolated(highest, kernel.pole(), n + 1, Precision.DOUBLE, Progress.NONE);
        assertThat(kernel.integrate(highest, n).minus(byRays).magnitude()).isLessThan(1e-13);
        assertThat(rounded(kernel.integrate(interpolant, Precision.DOUBLE, Progress.NONE))
                        .minus(byRays)
                        .magnitude())
                .isLessThan(1e-13);
    }

    @Property(tries = 5, seed = "1")
    void onlySubtractionGainsFromAFasterWave(@ForAll @IntRange(min = -2, max = 2) int halves) {
        LogCauchy slow = LogCauchy.of(0.3, halves / 2.0, 100);
        LogCauchy fast = LogCauchy.of(0.3, halves / 2.0, 100_000);
        Expansion subtracted = Expansion.subtracted(EXP, slow.pole(), 4, Precision.DOUBLE, Progress.NONE);
        Expansion interpolated = Expansion.interpolated(EXP, slow.pole(), 4, Precision.DOUBLE, Progress.NONE);
        assertThat(error(fast, subtracted) / error(slow, subtracted)).isLessThan(1e-5);
        assertThat(error(fast, interpolated) / error(slow, interpolated)).isBetween(0.5, 2.0);
    }

    @Property(tries = 8, seed = "1")
    void theSumIsContinuousAcrossANode(@ForAll @IntRange(min = 5, max = 40) int closeness) {
        double gap = Math.pow(10, -closeness);
        assertThat(LogCauchy.of(gap, 1, 7.5)
                        .integrate(EXP, 5)
                        .minus(LogCauchy.of(0, 1, 7.5).integrate(EXP, 5))
                        .magnitude())
                .isLessThan(200 * gap + 1e-14);
    }

    /** The values are mpmath's, by quadrature along the interval. */
    @Test
    void referencesHoldForSlowWavesAndRoughIntegrands() {
        Complex<?> slow = LogCauchy.of(0.999, 0.2, 0.01).reference(EXP, Precision.DOUBLE, Progress.NONE);
        assertThat(slow.re().doubleValue()).isCloseTo(7.4890429166834857, within(2e-15));
        assertThat(slow.im().doubleValue()).isCloseTo(-2.1870515705077951, within(2e-15));
        Complex<?> rough =
                LogCauchy.of(0.5, -0.4, 10).reference(Formula.parse("abs(x-0.1)"), Precision.DOUBLE, Progress.NONE);
        assertThat(rough.re().doubleValue()).isCloseTo(-0.38750490123350421, within(2e-16));
        assertThat(rough.im().doubleValue()).isCloseTo(0.078487388719505439, within(2e-16));
    }
}
