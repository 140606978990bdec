package abscissa.numerics.internal.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class SpecialTest {
    private static final Precision<BigReal> FINE = Precision.ofDigits(150);

    @Test
    void doublesAreWithinAnUlpOfArbitraryPrecision() {
        compare(Special::gamma, Special::gamma, -170, 171);
        compare(Special::logGamma, Special::logGamma, 0, 4);
        compare(Special::digamma, Special::digamma, -10, 10);
        compare(Special::erf, Special::erf, -6, 6);
        compare(Special::erfc, Special::erfc, -3, 25);
        compare(Special::dawson, Special::dawson, -30, 30);
        compare(
                x -> Special.besselJ(Float64.of(1.5), x),
                x -> Special.besselJ(x.arithmetic().of(1.5), x),
                0,
                200);
        compare(
                x -> Special.besselI(Float64.of(3), x),
                x -> Special.besselI(x.arithmetic().of(3), x),
                -200,
                200);
        compare(
                x -> Special.logBeta(x, Float64.of(0.5)),
                x -> Special.logBeta(x, x.arithmetic().of(0.5)),
                10,
                1e9);
    }

    @Test
    void closedFormsHoldTo150Digits() {
        BigReal half = FINE.of(0.5);
        BigReal x = FINE.of(22).over(7);
        BigReal envelope = FINE.of(2).over(FINE.pi().times(x)).sqrt();
        assertSame(Special.gamma(half), FINE.pi().sqrt());
        assertSame(
                Special.gamma(x).times(Special.gamma(FINE.one().minus(x))),
                FINE.pi().over(FINE.pi().times(x).sin()));
        assertSame(Special.logGamma(FINE.of(11)), FINE.of(3_628_800).log());
        assertSame(
                Special.digamma(FINE.one()).minus(Special.digamma(half)),
                FINE.of(4).log());
        assertSame(Special.erf(x).plus(Special.erfc(x)), FINE.one());
        assertSame(Special.besselJ(half, x), envelope.times(x.sin()));
        assertSame(Special.besselI(half.negate(), x), envelope.times(x.cosh()));
        assertSame(Special.besselJZero(half, 7), FINE.pi().times(7));
    }

    @Test
    void polesAndFarArgumentsGiveTheirLimits() {
        assertThat(Double.isFinite(Special.gamma(Float64.of(-3)).doubleValue())).isFalse();
        assertThat(Special.gamma(Float64.of(172)).doubleValue()).isInfinite();
        assertThat(Special.erfc(Float64.of(1e200)).doubleValue()).isZero();
        assertThat(Special.erf(Float64.of(Double.NEGATIVE_INFINITY)).doubleValue())
                .isEqualTo(-1);
        assertThat(Special.besselJ(0, 0)).isEqualTo(1);
        assertThat(Special.besselJ(0.5, -1)).isNaN();
        assertThat(Special.erf(Float64.of(Double.NaN)).doubleValue()).isNaN();
    }

    private static void compare(UnaryOperator<Float64> quick, UnaryOperator<BigReal> fine, double from, double to) {
        new Random(1).doubles(25, from, to).forEach(x -> {
            double exact = fine.apply(Precision.ofDigits(35).of(x)).doubleValue();
            assertThat(quick.apply(Float64.of(x)).doubleValue())
                    .as("at " + x)
                    .isCloseTo(exact, within(Math.ulp(exact)));
        });
    }

    private static void assertSame(BigReal found, BigReal exact) {
        assertThat(found.over(exact).minus(1).log10Abs()).isLessThan(-146);
    }
}
