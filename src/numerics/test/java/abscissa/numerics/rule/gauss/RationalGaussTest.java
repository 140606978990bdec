package abscissa.numerics.rule.gauss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.ComplexPoint;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RationalGaussTest {
    private static final Measure LEGENDRE = Jacobi.legendre();

    private static Rule rule(int n, String... poles) {
        return RationalGauss.withPoles(Stream.of(poles)
                        .map(Formula::parse)
                        .map(ComplexPoint::of)
                        .toList())
                .rule(LEGENDRE, n);
    }

    @Property(tries = 8, seed = "1")
    void isExactForItsPolesAndItsDegree(
            @ForAll @IntRange(min = 101, max = 400) int hundredths,
            @ForAll @IntRange(min = 1, max = 30) int tenths,
            @ForAll @IntRange(min = 3, max = 8) int n) {
        double pole = hundredths / 100.0;
        double height = tenths / 10.0;
        Rule rule = rule(n, hundredths + "/100", hundredths + "/100", tenths + "*i/10");
        int degree = rule.degree().orElseThrow();
        assertThat(degree).isEqualTo(2 * n - 5);
        assertThat(rule.integrate(x -> 1 / (pole - x))).isCloseTo(Math.log1p(2 / (pole - 1)), withinPercentage(1e-11));
        assertThat(rule.integrate(x -> Math.pow(pole - x, -2)))
                .isCloseTo(2 / (pole * pole - 1), withinPercentage(1e-11));
        assertThat(rule.integrate(x -> height / (x * x + height * height)))
                .isCloseTo(2 * Math.atan(1 / height), withinPercentage(1e-12));
        assertThat(Math.abs(Checks.remainder(rule, LEGENDRE, degree))).isLessThan(1e-15);
        assertThat(DoubleStream.of(rule.weights().toArray())).allMatch(weight -> weight > 0);
        assertThat(DoubleStream.of(rule.nodes().toArray())).isSorted().allMatch(node -> Math.abs(node) < 1);
    }

    @Test
    void aMissingConjugateIsAddedOnce() {
        assertThat(rule(3, "i").nodes().toArray())
                .isEqualTo(rule(3, "-i", "i").nodes().toArray());
        assertThat(rule(3, "i", "-i", "i").degree()).hasValue(1);
    }

    @Test
    void aRealPoleInComplexClothingCountsOnce() {
        assertThat(rule(2, "2*exp(i*pi)").degree()).hasValue(2);
    }

    @Test
    void withoutPolesItIsTheGaussRule() {
        assertThat(rule(5).weights().toArray())
                .isEqualTo(Gauss.rule(LEGENDRE, 5).weights().toArray());
    }

    @Test
    void refusesTooManyPolesAndOneOnTheSupport() {
        assertThatThrownBy(() -> rule(1, "2", "1+i")).hasMessageContaining("too many poles");
        assertThatThrownBy(() -> rule(3, "1")).hasMessageContaining("inside");
    }
}
