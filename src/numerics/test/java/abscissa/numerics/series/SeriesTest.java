package abscissa.numerics.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private static double reference(TermSeries series) {
        return SeriesReference.of(series).sum().orElseThrow().value();
    }

    private static TermSeries shaped(String term, int from, int length, boolean alternating) {
        return new TermSeries(
                Formula.parse(term),
                from,
                length % 2 == 0 ? OptionalLong.empty() : OptionalLong.of(from + 10 + length / 2),
                alternating);
    }

    @Test
    void theTermAloneGivesKnownSums() {
        Map.of(
                        "1/k^2",
                        Math.PI * Math.PI / 6,
                        "(-1)^k/k",
                        -Math.log(2),
                        "sin(k)/k",
                        (Math.PI - 1) / 2,
                        "1/factorial(k)",
                        Math.E - 1,
                        "0.999^k/k",
                        Math.log(1000),
                        "1/k-log(1+1/k)",
                        0.5772156649015329,
                        "1/((k+1)*log(k+1)^2)",
                        2.109742801236892,
                        "1/((k-5000)^2+1/100)",
                        103.26822312930042,
                        "1/k^2-1/(k+1)^2-1/2^k",
                        0.0)
                .forEach((term, sum) -> assertThat(reference(TermSeries.of(term)))
                        .as(term)
                        .isCloseTo(sum, within(4e-16 * Math.abs(sum))));
        assertThat(reference(TermSeries.of("k").upTo(1_000_000_000_000L))).isEqualTo(5.000000000005e23);
    }

    @Test
    void aDivergentSeriesHasNoSum() {
        for (TermSeries series : List.of(
                TermSeries.of("1/k"),
                TermSeries.of("sin(k)"),
                TermSeries.of("2^k"),
                TermSeries.of("k").withAlternatingSigns())) {
            assertThat(SeriesReference.of(series).sum()).isEmpty();
            assertThat(SeriesReference.of(series).diverges()).isTrue();
        }
        assertThat(SeriesReference.of(TermSeries.of("1/((k+1)*log(k+1))")).sum())
                .isEmpty();
    }

    @Property(tries = 20, seed = "1")
    void contourSumsTendToTheReferenceForEverySplit(
            @ForAll @DoubleRange(min = 1.2, max = 4) double power,
            @ForAll @IntRange(min = 1, max = 4) int from,
            @ForAll @IntRange(max = 9) int leading,
            @ForAll @IntRange(max = 1_000_000) int length,
            @ForAll boolean alternating) {
        TermSeries series = shaped("(k+1)^-" + power, from, length, alternating);
        ContourSum method = ContourSum.withPrimitive("(k+1)^(1-" + power + ")/(1-" + power + ")")
                .splitAt(from + leading);
        assertThat(method.sum(series, 48)).isCloseTo(reference(series), withinPercentage(1e-12));
    }

    @Property(tries = 15, seed = "1")
    void aFiniteContourSumIgnoresAConstant(@ForAll @IntRange(max = 40) int decades, @ForAll boolean alternating) {
        TermSeries series = new TermSeries(Formula.parse("1/k^2"), 1, OptionalLong.of(1001), alternating);
        assertThat(ContourSum.withPrimitive("10^" + decades + "-1/k").sum(series, 6))
                .isCloseTo(ContourSum.withPrimitive("-1/k").sum(series, 6), within(1e-15));
    }

    @Property(tries = 15, seed = "1")
    void laplaceSumsTendToTheReferenceForEveryRule(
            @ForAll LaplaceSum.Quadrature rule,
            @ForAll LaplaceSum.Cutoff cutoff,
            @ForAll @IntRange(min = 1, max = 2) int from,
            @ForAll @IntRange(max = 3) int length,
            @ForAll boolean alternating) {
        TermSeries series = new TermSeries(
                Formula.parse("(k+1/2)^(-3/2)"),
                from,
                length == 0 ? OptionalLong.empty() : OptionalLong.of(from + length - 1),
                alternating);
        LaplaceSum method = LaplaceSum.withOriginal("2*sqrt(x/pi)*exp(-x/2)")
                .withPower(Exact.of(0.5))
                .by(rule)
                .withCutoffIn(cutoff);
        assertThat(method.sum(series, 40)).isCloseTo(reference(series), withinPercentage(1e-7));
    }

    @Test
    void aLaplaceSumSurvivesItsCancellation() {
        TermSeries series = TermSeries.of("sin(60/k)/k");
        LaplaceSum method = LaplaceSum.withOriginal("(besseli(0, 2*sqrt(60*i*x))-besseli(0, 2*sqrt(-60*i*x)))/(2*i)");
        assertThat(method.sum(series, 64)).isCloseTo(reference(series), within(1e-14));
    }

    @Test
    void refusesWhatDoesNotFitTheSeries() {
        TermSeries basel = TermSeries.of("1/k^2");
        assertThatThrownBy(() -> ContourSum.withPrimitive("1/k").sum(basel, 5)).hasMessageContaining("primitive");
        assertThatThrownBy(() -> ContourSum.withPrimitive("1-1/k").sum(basel, 5))
                .hasMessageContaining("infinity");
        assertThatThrownBy(() -> ContourSum.withPrimitive("-1/k").splitAt(9).sum(basel.upTo(8), 5))
                .hasMessageContaining("m = 9");
        assertThatThrownBy(() -> LaplaceSum.withOriginal("x^2").sum(basel, 5)).hasMessageContaining("original");
        assertThatThrownBy(() -> LaplaceSum.withOriginal("1").sum(TermSeries.of("1/k"), 5))
                .hasMessageContaining("diverges");
        assertThatThrownBy(() -> DirectSum.method().sum(TermSeries.of("1/(k-3)"), 5))
                .hasMessageContaining("k = 3");
    }

    @Property(tries = 6, seed = "1")
    void thePlateSeriesAtOneIsAZetaValue(@ForAll @IntRange(min = 2, max = 8) int p) {
        double expected = (1 - Math.pow(2, -p)) * reference(TermSeries.of("1/k^" + p));
        PlateSeries plate = PlateSeries.of(p, Formula.of(1));
        assertThat(plate.reference(Precision.DOUBLE, Progress.NONE)
                        .sum()
                        .orElseThrow()
                        .value())
                .isCloseTo(expected, within(1e-15));
        assertThat(plate.sum(40)).isCloseTo(expected, within(Math.pow(40, 2.0 - 2 * p) + 1e-15));
    }

    @Property(tries = 10, seed = "1")
    void thePlateSeriesWithCosinesIsTheSumOfItsTerms(
            @ForAll @DoubleRange(max = 0.8) double x, @ForAll @DoubleRange(min = 1, max = 3) double b) {
        double sum = DoubleStream.iterate(1, odd -> odd < 220, odd -> odd + 2)
                .map(odd -> Math.cosh(odd * x) / Math.cosh(odd * b) / (odd * odd))
                .sum();
        assertThat(PlateSeries.ofCosines(2, Exact.of(x), Exact.of(b)).sum(24)).isCloseTo(sum, within(2e-15));
    }
}
