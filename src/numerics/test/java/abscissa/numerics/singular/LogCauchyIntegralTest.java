package abscissa.numerics.singular;

import static abscissa.numerics.Progress.NONE;
import static abscissa.numerics.arithmetic.Precision.DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.formula.Formula;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LogCauchyIntegralTest {
    private static final Formula EXP = Formula.parse("exp(x)");

    private static LogCauchyIntegral ofExp(double pole, double branchPoint, double frequency) {
        return LogCauchyIntegral.of(EXP, pole, branchPoint, frequency);
    }

    private static double error(LogCauchyIntegral integral, Complex<Float64> sum) {
        return sum.minus(integral.reference(DOUBLE, NONE)).magnitude();
    }

    /** The rays share no moments with the Chebyshev series. */
    @Property(tries = 12, seed = "1")
    void subtractionIsExactToItsSizeAndInterpolationBelow(
            @ForAll @IntRange(min = 2, max = 9) int n,
            @ForAll @IntRange(min = -2, max = 2) int halves,
            @ForAll @IntRange(min = 60, max = 5000) int frequency) {
        LogCauchyIntegral integral = LogCauchyIntegral.of(Formula.parse("(1+x/2)^" + n), 0.2, halves / 2.0, frequency);
        Complex<Float64> byRays = integral.steepestDescent(24, DOUBLE, NONE);
        assertThat(integral.subtracting(n, DOUBLE, NONE).minus(byRays).magnitude())
                .isLessThan(1e-13);
        assertThat(integral.interpolating(n + 1, DOUBLE, NONE).minus(byRays).magnitude())
                .isLessThan(1e-13);
    }

    @Property(tries = 5, seed = "1")
    void onlySubtractionGainsFromAFasterWave(@ForAll @IntRange(min = -2, max = 2) int halves) {
        LogCauchyIntegral slow = ofExp(0.3, halves / 2.0, 100);
        LogCauchyIntegral fast = ofExp(0.3, halves / 2.0, 100_000);
        assertThat(error(fast, fast.subtracting(4, DOUBLE, NONE)) / error(slow, slow.subtracting(4, DOUBLE, NONE)))
                .isLessThan(1e-5);
        assertThat(error(fast, fast.interpolating(4, DOUBLE, NONE)) / error(slow, slow.interpolating(4, DOUBLE, NONE)))
                .isBetween(0.5, 2.0);
    }

    @Property(tries = 8, seed = "1")
    void theSumIsContinuousAcrossANode(@ForAll @IntRange(min = 5, max = 40) int closeness) {
        double gap = Math.pow(10, -closeness);
        assertThat(ofExp(gap, 1, 7.5)
                        .subtracting(5, DOUBLE, NONE)
                        .minus(ofExp(0, 1, 7.5).subtracting(5, DOUBLE, NONE))
                        .magnitude())
                .isLessThan(200 * gap + 1e-14);
    }

    /** The values are mpmath's, by quadrature along the interval. */
    @Test
    void referencesHoldForSlowWavesAndRoughIntegrands() {
        Complex<?> slow = ofExp(0.999, 0.2, 0.01).reference(DOUBLE, NONE);
        assertThat(slow.re().doubleValue()).isCloseTo(7.4890429166834857, within(2e-15));
        assertThat(slow.im().doubleValue()).isCloseTo(-2.1870515705077951, within(2e-15));
        Complex<?> rough =
                LogCauchyIntegral.of(Formula.parse("abs(x-0.1)"), 0.5, -0.4, 10).reference(DOUBLE, NONE);
        assertThat(rough.re().doubleValue()).isCloseTo(-0.38750490123350421, within(2e-16));
        assertThat(rough.im().doubleValue()).isCloseTo(0.078487388719505439, within(2e-16));
    }
}
