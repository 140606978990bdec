package abscissa.numerics.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class AberthTest {
    private static final Precision<BigReal> DIGITS = Precision.ofDigits(60);

    @Property(tries = 12, seed = "1")
    void aClusterIsParted(
            @ForAll @IntRange(min = 2, max = 5) int count, @ForAll @IntRange(min = 70, max = 130) int bits) {
        List<Complex<BigReal>> zeros = IntStream.range(0, count)
                .mapToObj(k -> Complex.of(DIGITS.of(k * k).scalb(-bits).plus(1)))
                .toList();
        List<Complex<BigReal>> starts = IntStream.range(0, count)
                .mapToObj(k -> Complex.of(DIGITS.of(1 + 1e-8 * Math.cos(k + 1)), DIGITS.of(1e-8 * Math.sin(k + 1))))
                .toList();
        UnaryOperator<Complex<BigReal>> newtonStep = z -> zeros.stream()
                .map(zero -> z.minus(zero).reciprocal())
                .reduce(Complex::plus)
                .orElseThrow()
                .reciprocal();
        List<Complex<BigReal>> found = Aberth.polished(starts, newtonStep, Progress.NONE);
        assertThat(zeros)
                .allMatch(
                        zero -> found.stream().anyMatch(near -> near.minus(zero).magnitude() < 1e-55));
    }
}
