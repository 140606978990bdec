package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.polynomial.LagrangeBasis;
import abscissa.numerics.rule.Rule;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The integrals of the Lagrange basis, in product form, by a Gauss rule that is exact for it. Chebyshev moments would
 * lose every digit where the nodes keep away from a part of the interval.
 *
 * @param <T> the kind of real
 */
final class LagrangeSums<T extends Real<T>> {
    private final LagrangeBasis<T>.Sampled basis;
    private final List<Scaled<T>> masses;
    private final Progress progress;

    LagrangeSums(List<T> nodes, Rule gauss, Progress progress) {
        this.progress = progress;
        Precision<T> precision = nodes.get(0).arithmetic();
        basis = new LagrangeBasis<>(nodes, progress).at(gauss.nodes().toList(precision), progress);
        masses = IntStream.range(0, gauss.size())
                .mapToObj(row -> Scaled.of(gauss.weights(), row, precision))
                .toList();
    }

    List<T> weights() {
        return basis.sums(masses, fraction -> progress.check()).stream()
                .map(sum -> sum.size().isFinite() ? Digits.cleaned(sum.value(), sum.size()) : sum.size())
                .toList();
    }

    /** Whether the node polynomial has the integral 0, which gives the rule one more degree. */
    boolean integratesProduct() {
        List<Scaled<T>> terms = basis.terms(masses);
        Scaled<T> size = terms.stream().map(Scaled::abs).reduce(Scaled::plus).orElseThrow();
        Scaled<T> sum = terms.stream().reduce(Scaled::plus).orElseThrow();
        T share = sum.over(size).value();
        return sum.mantissa().isZero()
                || share.log10Abs() < -0.75 * share.arithmetic().digits();
    }
}
