package abscissa.numerics.oscillatory;

import static abscissa.numerics.oscillatory.Checks.assertClose;
import static abscissa.numerics.oscillatory.Checks.truth;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.reference.Reference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AdaptiveLevinTest {
    private static final Precision<BigReal> WIDE = Precision.ofDigits(60);

    @Property(tries = 8, seed = "1")
    void itPassesThroughAStationaryPoint(@ForAll @IntRange(min = -2, max = 6) int decade) {
        OscillatoryIntegral integral =
                OscillatoryIntegral.of("exp(x)", Math.pow(10, decade)).withPhase(Formula.parse("x^2"));
        assertClose(truth(integral), fresnel(integral.omega()).in(Precision.DOUBLE), 4e-16);
    }

    @Test
    void itHasAnyDigits() {
        OscillatoryIntegral integral = OscillatoryIntegral.of("exp(x)", 150).withPhase(Formula.parse("x^2"));
        Reference reference = integral.reference(Precision.ofDigits(35), Progress.NONE);
        Complex<BigReal> found = Complex.of(
                reference.real().orElseThrow().get(0, WIDE),
                reference.imaginary().orElseThrow().get(0, WIDE));
        assertClose(found, fresnel(integral.omega()), 1e-35);
    }

    @Test
    void itTakesSingularEndsKinksAndPeaks() {
        assertIs(OscillatoryIntegral.of("1", 1e5).against(Jacobi.chebyshev(1)), "pi*besselj(0, 10^5)");
        assertIs(OscillatoryIntegral.of("1/sqrt(x)", 1e4).on(0, 1), "sqrt(pi/(-10^4*i))*erf(sqrt(-10^4*i))");
        assertIs(OscillatoryIntegral.of("abs(x)", 1000), "2*sin(1000)/1000 + 2*(cos(1000)-1)/1000^2");
        assertIs(OscillatoryIntegral.of("exp(-10^8*(x-0.3)^2)", 1000), "sqrt(pi)/10^4*exp(300*i-1/400)");
    }

    @Test
    void aHugeFrequencyLosesNoDigits() {
        OscillatoryIntegral integral = OscillatoryIntegral.of("exp(x)", 1e15).on(Exact.of(1, 3), Exact.of(2));
        assertIs(integral, "(exp(2*(1+10^15*i)) - exp((1+10^15*i)/3))/(1+10^15*i)");
    }

    @Test
    void itTakesBesselOscillatorsAndEndlessIntervals() {
        assertIs(
                OscillatoryIntegral.of("x^2", 300).on(-1, 2).withBessel(Exact.ONE),
                "(4*besselj(2, 600) - besselj(2, 300))/300");
        assertIs(
                OscillatoryIntegral.of("1/x", 7).on(1, Double.POSITIVE_INFINITY).withBessel(Exact.of(2)),
                "besselj(1, 7)/7");
        assertIs(
                OscillatoryIntegral.of("1", 3).on(0, Double.POSITIVE_INFINITY).withPhase(Formula.parse("x^2")),
                "sqrt(pi*i/12)");
    }

    @Test
    void aFastFactorOfTheAmplitudeJoinsThePhase() {
        assertIs(
                OscillatoryIntegral.of("-3*sin(10^7*x)/2", 50),
                "-3*i/2*(sin(10^7-50)/(10^7-50) - sin(10^7+50)/(10^7+50))");
    }

    @Test
    void itSaysWhyThereIsNoValue() {
        assertThatThrownBy(() -> OscillatoryIntegral.of("1", 9).withPhase(Formula.parse("1/(x-0.3)")))
                .hasMessageContaining("finite");
        assertThat(OscillatoryIntegral.of("1/x", 10).reference().reason()).contains("does not exist");
        assertThat(OscillatoryIntegral.of("1", 10)
                        .on(0, Double.POSITIVE_INFINITY)
                        .reference()
                        .reason())
                .contains("die away");
        assertThat(OscillatoryIntegral.of("exp(cos(10^7*x))", 1e9).reference().reason())
                .contains("limit");
    }

    @Test
    void itsWorkDoesNotGrowWithTheFrequency() {
        for (String phase : List.of("x", "x + x^2/4")) {
            assertThat(steps(phase, 1e6)).isLessThanOrEqualTo(2 * steps(phase, 100));
        }
    }

    private static int steps(String phase, double omega) {
        AtomicInteger reports = new AtomicInteger();
        OscillatoryIntegral integral = OscillatoryIntegral.of("1/(2+x)", omega).withPhase(Formula.parse(phase));
        integral.reference();
        integral.reference(Precision.DOUBLE, fraction -> reports.incrementAndGet());
        return reports.get();
    }

    private static Complex<BigReal> fresnel(Exact omega) {
        return Formula.parse("sqrt(pi)/(2*s)*exp(1/(4*s^2))*(erf(s-1/(2*s)) + erf(s+1/(2*s)))")
                .with("s", Formula.parse("sqrt(-i*w)").with("w", omega.formula()))
                .evaluate(Complex.over(WIDE), Map.of());
    }

    private static void assertIs(OscillatoryIntegral integral, String closedForm) {
        assertClose(
                truth(integral),
                Formula.parse(closedForm).evaluate(Complex.over(WIDE), Map.of()).in(Precision.DOUBLE),
                4e-16);
    }
}
