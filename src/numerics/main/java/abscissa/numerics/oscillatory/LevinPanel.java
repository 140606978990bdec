package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Jacobi;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Levin's collocation on the Gauss points of [-1, 1], in the Legendre basis: the rule that the reference puts on each
 * panel. The residual of a collocation is greatest at the ends, which are no nodes, so it is measured there.
 *
 * @param <T> the kind of real
 */
final class LevinPanel<T extends Real<T>> {
    private static final Memo<List<?>, LevinPanel<?>> KEPT = new Memo<>(8);

    private final PlainRule<T> gauss;
    private final List<List<T>> values = new ArrayList<>();

    /** What each sample adds to the interpolant at the right end. */
    private final List<T> reach = new ArrayList<>();

    /** The solution V at both ends, and the decimal logarithm of the greater residual there. */
    record Solution<T extends Real<T>>(Complex<T> left, Complex<T> right, double logResidual) {}

    private LevinPanel(int size, Precision<T> precision, Progress progress) {
        gauss = Waves.gauss(Jacobi.legendre(), size, precision, progress);
        for (int j = 0; j < size; j++) {
            progress.check();
            T t = gauss.nodes().get(j);
            values.add(Waves.legendre(t, size));
            // The Christoffel-Darboux formula, at a zero of the next polynomial.
            reach.add(values.get(j)
                    .get(size - 1)
                    .times(size)
                    .times(gauss.weights().get(j))
                    .over(t.negate().plus(1).scalb(1)));
        }
    }

    @SuppressWarnings("unchecked") // The key holds the precision, which decides T.
    static <T extends Real<T>> LevinPanel<T> of(int size, Precision<T> precision, Progress progress) {
        return (LevinPanel<T>) KEPT.get(List.of(size, precision), () -> new LevinPanel<>(size, precision, progress));
    }

    int size() {
        return gauss.size();
    }

    /** The nodes on a panel, followed by its two ends. Lists of samples have this order too. */
    List<T> points(Segment<T> panel) {
        return Stream.concat(gauss.nodes().stream().map(panel::at), Stream.of(panel.from(), panel.to()))
                .toList();
    }

    Complex<T> gaussSum(List<Complex<T>> samples) {
        return combined(samples, gauss.weights()::get);
    }

    /** The decimal logarithm of how far the interpolant misses the samples at the ends. */
    double logMiss(List<Complex<T>> samples) {
        Complex<T> left = combined(samples, j -> reach.get(size() - 1 - j)).minus(samples.get(size()));
        Complex<T> right = combined(samples, reach::get).minus(samples.get(size() + 1));
        return Math.max(left.log10Size(), right.log10Size());
    }

    /** The result for the wave exp(iθt), where collocation comes to integrating the interpolant and needs no solve. */
    Complex<T> againstPlainWave(List<Complex<T>> samples, T theta) {
        List<Complex<T>> moments = Waves.legendreMoments(theta, size());
        List<Complex<T>> even = new ArrayList<>();
        List<Complex<T>> odd = new ArrayList<>();
        for (int j = 0; j < size() / 2; j++) {
            Complex<T> mirrored = samples.get(size() - 1 - j);
            even.add(samples.get(j).plus(mirrored).times(gauss.weights().get(j)));
            odd.add(samples.get(j).minus(mirrored).times(gauss.weights().get(j)));
        }
        Complex<T> sum = samples.get(0).arithmetic().zero();
        for (int k = 0; k < size(); k++) {
            int degree = k;
            Complex<T> coefficient =
                    combined(k % 2 == 0 ? even : odd, j -> values.get(j).get(degree));
            sum = sum.plus(coefficient.times(moments.get(k)).times(k + 0.5));
        }
        return sum;
    }

    /** Solves V′ + i rate V = samples. */
    Solution<T> collocate(List<Complex<T>> samples, List<T> rates, Progress progress) {
        int size = size();
        Precision<T> precision = rates.get(0).arithmetic();
        List<List<Complex<T>>> rows = new ArrayList<>();
        for (int j = 0; j < size; j++) {
            List<Complex<T>> row = new ArrayList<>();
            for (int k = 0; k < size; k++) {
                T slope = k == 0 ? precision.zero() : values.get(j).get(k - 1).times(2 * k - 1);
                row.add(Complex.of(
                        k < 2 ? slope : slope.plus(row.get(k - 2).re()),
                        values.get(j).get(k).times(rates.get(j))));
            }
            row.add(samples.get(j));
            rows.add(row);
        }
        List<Complex<T>> series = Elimination.refined(rows, progress);
        List<Complex<T>> ends = new ArrayList<>();
        double logResidual = Double.NEGATIVE_INFINITY;
        for (int end = 0; end < 2; end++) {
            double side = 2 * end - 1;
            Complex<T> value = combined(series, k -> precision.of(Math.pow(side, k)));
            Complex<T> slope = combined(series, k -> precision.of(Math.pow(side, k + 1) * k * (k + 1) / 2));
            Complex<T> residual = slope.plus(value.times(Waves.imaginary(rates.get(size + end))))
                    .minus(samples.get(size + end));
            logResidual = Math.max(logResidual, residual.log10Size());
            ends.add(value);
        }
        return new Solution<>(ends.get(0), ends.get(1), logResidual);
    }

    private Complex<T> combined(List<Complex<T>> terms, IntFunction<T> factors) {
        Complex<T> sum = terms.get(0).times(factors.apply(0));
        for (int j = 1; j < Math.min(size(), terms.size()); j++) {
            sum = sum.plus(terms.get(j).times(factors.apply(j)));
        }
        return sum;
    }
}
