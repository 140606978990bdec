package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.polynomial.ComplexSpectrum;
import abscissa.numerics.internal.search.Aberth;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The orthogonal polynomial of one degree straight from the Hankel matrix of 2n moments. It needs none of lower degree
 * to exist.
 *
 * @param <T> the kind of real
 */
record MomentSystem<T extends Real<T>>(List<Complex<T>> moments, Progress progress) {
    Complex<T> determinant() {
        return eliminated().determinant();
    }

    /** The zeros and their weights; empty if the determinant is lost in the second half of the digits. */
    Optional<ComplexSpectrum<T>> spectrum(Segment<T> hull, boolean mirrored) {
        int size = moments.size() / 2;
        Precision<T> precision = hull.half().arithmetic();
        Elimination<T> hankel = eliminated();
        double logLargest =
                moments.stream().mapToDouble(Complex::log10Size).max().orElseThrow();
        if (hankel.isSingular() || hankel.logLastPivot() < logLargest - precision.digits() * 0.6) {
            return Optional.empty();
        }
        List<Complex<T>> coefficients = hankel.solution();
        UnaryOperator<Complex<T>> newtonStep = z -> {
            Complex<T> value = z.arithmetic().one();
            Complex<T> slope = z.arithmetic().zero();
            for (int k = size - 1; k >= 0; k--) {
                slope = slope.times(z).plus(value);
                value = value.times(z).plus(coefficients.get(k));
            }
            return value.over(slope);
        };
        List<Complex<T>> starts = IntStream.range(0, size)
                .mapToObj(j -> Waves.turn(precision.of(0.4 + 2 * Math.PI * j / size))
                        .times(hull.half())
                        .plus(Complex.of(hull.centre())))
                .toList();
        List<Complex<T>> nodes = ComplexSpectrum.tidied(Aberth.polished(starts, newtonStep, progress), mirrored);
        List<List<Complex<T>>> vandermonde = IntStream.range(0, size)
                .mapToObj(k -> Stream.concat(nodes.stream().map(z -> z.pow(k)), Stream.of(moments.get(k)))
                        .toList())
                .toList();
        return Optional.of(new ComplexSpectrum<>(
                nodes, new Elimination<>(vandermonde, Double.POSITIVE_INFINITY, progress).solution()));
    }

    private Elimination<T> eliminated() {
        int size = moments.size() / 2;
        List<List<Complex<T>>> rows = IntStream.range(0, size)
                .mapToObj(k -> Stream.concat(
                                moments.subList(k, k + size).stream(),
                                Stream.of(moments.get(k + size).negate()))
                        .toList())
                .toList();
        return new Elimination<>(rows, Double.POSITIVE_INFINITY, progress);
    }
}
