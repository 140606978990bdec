package abscissa.numerics.oscillatory;

import static abscissa.numerics.oscillatory.Checks.assertClose;
import static abscissa.numerics.oscillatory.Checks.truth;
import static abscissa.numerics.oscillatory.Checks.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.ComplexPoint;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.numerics.rule.gauss.Lobatto;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MethodsTest {
    private static final Nodes LOBATTO = Nodes.of(Lobatto.family(), 4);

    @Property(tries = 20, seed = "1")
    void filonRulesAreExactBelowTheNumberOfConditions(
            @ForAll @DoubleRange(min = -300, max = 300) double omega,
            @ForAll @IntRange(min = 1, max = 3) int multiplicity) {
        Nodes nodes = LOBATTO.withMultiplicities(List.of(multiplicity)).onPanels(2);
        assertExact(Filon.on(nodes), 2 * multiplicity + 1, omega);
        assertExact(Filon.of(3, 2 * multiplicity), 2 * multiplicity, omega);
        assertExact(Filon.flinn(multiplicity), 5, omega);
        assertExact(FilonSpline.of(2 * multiplicity), 3, omega);
    }

    @Property(tries = 15, seed = "1")
    void gaussMethodsAreExactToTwiceTheirSize(
            @ForAll @DoubleRange(min = 1, max = 300) double omega, @ForAll @IntRange(min = 1, max = 4) int n) {
        assertExact(SteepestDescent.of(n), 2 * n - 1, omega);
        assertExact(ComplexGauss.of(n), 2 * n - 1, omega);
        assertExact(RaisedGauss.of(n), 2 * n - 1, omega);
        assertExact(Asymptotic.of(2 * n), 2 * n - 1, omega);
    }

    @Property(tries = 20, seed = "1")
    void levinIsFilonForAPlainWave(
            @ForAll @DoubleRange(min = 0.01, max = 1000) double omega,
            @ForAll @IntRange(min = 1, max = 3) int multiplicity) {
        Nodes nodes = LOBATTO.withMultiplicities(List.of(multiplicity));
        OscillatoryIntegral integral = OscillatoryIntegral.of("log(3+x)", omega).on(-1, 2);
        assertClose(value(Levin.on(nodes, Levin.Basis.POLYNOMIAL), integral), value(Filon.on(nodes), integral), 1e-10);
    }

    @Property(tries = 8, seed = "1")
    void turningTheFrequencyConjugatesTheValue(@ForAll @IntRange(min = 1, max = 6) int waves) {
        OscillatoryIntegral integral = OscillatoryIntegral.of(Formula.parse("1/(3+x)"), Exact.parse(waves + "*pi"))
                .on(-0.5, 1.5);
        // Raised Gauss is left out: 1 - sin has another Gauss rule than 1 + sin.
        List<OscillatoryMethod> methods = List.of(
                OrdinaryRule.of(Gauss.family(), 6),
                Filon.of(3, 2),
                FilonSpline.of(3),
                Levin.of(5),
                BetweenZeros.of(4),
                SteepestDescent.of(3),
                ComplexGauss.of(4),
                FourierGauss.of(3, List.of()),
                ExponentialFitting.method(3),
                Asymptotic.of(3));
        for (OscillatoryMethod method : methods) {
            assertClose(
                    value(method, integral.at(integral.omega().negate())),
                    value(method, integral).conjugate(),
                    1e-14);
        }
    }

    @Test
    void filonBecomesSimpsonAtLowFrequency() {
        double simpson = (Math.exp(-1) + 4 + Math.exp(1)) / 3;
        assertClose(value(Filon.of(1, 2), OscillatoryIntegral.of("exp(x)", 1e-14)), Complex.of(simpson, 0), 1e-14);
        assertClose(value(Filon.of(1, 2), OscillatoryIntegral.of("exp(x)", 0)), Complex.of(simpson, 0), 1e-15);
    }

    @Test
    void thePeaksOfTheErrorsFallAsTheOrdersSay() {
        OscillatoryIntegral plain = OscillatoryIntegral.of("1/(2+x)", 1);
        for (OscillatoryMethod method : List.of(
                Filon.of(2, 2),
                Filon.of(2, 1),
                Filon.flinn(1),
                FilonSpline.of(2),
                Filon.on(Nodes.of(Gauss.family(), 3)),
                Levin.on(LOBATTO.withMultiplicities(List.of(2)), Levin.Basis.POLYNOMIAL),
                Levin.on(Nodes.of(Lobatto.family(), 2), Levin.Basis.ASYMPTOTIC),
                Asymptotic.of(2),
                SteepestDescent.of(1),
                ComplexGauss.of(2))) {
            assertOrder(method, plain);
        }
        OscillatoryIntegral bessel = plain.on(1, 3).withBessel(Exact.ONE);
        assertOrder(Levin.of(3), bessel);
        assertOrder(Chen.of(1, 0), bessel);
        assertOrder(Chen.of(2, 1), bessel);
    }

    @Test
    void theCostDoesNotDependOnTheFrequency() {
        for (OscillatoryMethod method : List.of(Filon.of(10, 2), Levin.of(8), SteepestDescent.of(10))) {
            assertThat(method.integrate(OscillatoryIntegral.of("exp(x)", 1e6)).evaluations())
                    .isEqualTo(method.integrate(OscillatoryIntegral.of("exp(x)", 100))
                            .evaluations());
        }
        assertThat(Filon.of(10, 2)
                        .integrate(OscillatoryIntegral.of("exp(x)", 100))
                        .evaluations())
                .isEqualTo(21);
    }

    @Test
    void methodsConvergeOnAFallingPhaseAndAComplexAmplitude() {
        OscillatoryIntegral integral =
                OscillatoryIntegral.of("exp(i*x)/(3+x)", -17).on(-1, 0.5).withPhase(Formula.parse("exp(-x)"));
        for (OscillatoryMethod method :
                List.of(BetweenZeros.of(14), RaisedGauss.of(9), Filon.of(8, 8), Levin.of(30), SteepestDescent.of(30))) {
            assertClose(value(method, integral), truth(integral), 1e-11);
        }
    }

    @Test
    void aDoublePoleBelowTheAxisGivesItsResidue() {
        OscillatoryIntegral integral =
                OscillatoryIntegral.of("1/(x^2+1/4)^2", -12).on(-1, 2);
        assertClose(
                value(SteepestDescent.of(20, List.of(ComplexPoint.of(0, -0.5)), Exact.ZERO), integral),
                truth(integral),
                1e-13);
        assertThat(SteepestDescent.of(20, List.of(ComplexPoint.of(0, 0.5)), Exact.ZERO)
                        .objection(integral))
                .get()
                .asString()
                .contains("below");
    }

    @Test
    void refusalsNameAMethodThatWorks() {
        OscillatoryIntegral plain = OscillatoryIntegral.of("1/(3+x)", 10);
        OscillatoryIntegral flat = plain.withPhase(Formula.parse("(x-0.123)^3"));
        assertThatThrownBy(() -> Levin.of(5).integrate(flat))
                .hasMessageContainingAll("stationary", "0.123", "filon-type");
        assertThatThrownBy(() -> Moebius.of(2, 2).integrate(plain)).hasMessageContainingAll("integer", "levin");
        assertThatThrownBy(() -> Filon.of(2, 2).integrate(plain.on(0, Double.POSITIVE_INFINITY)))
                .hasMessageContaining("steepest-descent");
        assertThatThrownBy(() -> Chen.of(2, 0).integrate(plain.withBessel(Exact.ONE)))
                .hasMessageContaining("between-zeros");
        assertThatThrownBy(() -> BetweenZeros.of(5).integrate(plain.at(Exact.of(1e7))))
                .hasMessageContainingAll("limit", "levin");
    }

    private static void assertExact(OscillatoryMethod method, int degree, double omega) {
        OscillatoryIntegral integral =
                OscillatoryIntegral.of("(x+0.7)^" + degree + " + 1", omega).on(-0.5, 1.25);
        assertClose(value(method, integral), truth(integral), 1e-14);
    }

    private static void assertOrder(OscillatoryMethod method, OscillatoryIntegral integral) {
        double slope = Math.log(peak(method, integral, 1600) / peak(method, integral, 200)) / Math.log(8);
        assertThat(-slope)
                .as(method.getClass().getSimpleName())
                .isCloseTo(method.integrate(integral).order().orElseThrow(), within(0.15));
    }

    private static double peak(OscillatoryMethod method, OscillatoryIntegral integral, double near) {
        return IntStream.range(0, 12)
                .mapToObj(step -> integral.at(Exact.of(near + 0.53 * step)))
                .mapToDouble(here -> value(method, here)
                        .minus(here.roughReference(Precision.DOUBLE, Progress.NONE)
                                .value())
                        .magnitude())
                .max()
                .orElseThrow();
    }
}
