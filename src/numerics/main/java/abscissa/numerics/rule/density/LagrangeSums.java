package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The integrals of the Lagrange basis, in product form, by a Gauss rule that is exact for it. Chebyshev moments would
 * lose every digit where the nodes keep away from a part of the interval.
 *
 * @param <T> the kind of real
 */
final class LagrangeSums<T extends Real<T>> {
    private final NodeProduct<T> product;
    private final List<T> points;
    private final List<T> masses;
    private final List<Scaled<T>> terms = new ArrayList<>();
    private final Progress progress;

    LagrangeSums(NodeProduct<T> product, Rule gauss, Progress progress) {
        this.product = product;
        this.progress = progress;
        Precision<T> precision = product.nodes().get(0).arithmetic();
        points = gauss.nodes().toList(precision);
        masses = gauss.weights().toList(precision);
        Precision<BigReal> wide = Precision.ofDigits(precision.digits());
        for (int index = 0; index < points.size(); index++) {
            Scaled<T> mass = Digits.isOrdinary(masses.get(index))
                    ? Scaled.of(masses.get(index))
                    : Scaled.of(gauss.weights().get(index, wide)).in(precision);
            terms.add(product.at(points.get(index)).times(mass));
        }
    }

    List<T> weights() {
        return IntStream.range(0, product.nodes().size()).mapToObj(this::weight).toList();
    }

    /** Whether the node polynomial has the integral 0, which gives the rule one more degree. */
    boolean integratesProduct() {
        Scaled<T> size = terms.stream().map(Digits::abs).reduce(Scaled::plus).orElseThrow();
        Scaled<T> sum = terms.stream().reduce(Scaled::plus).orElseThrow();
        T share = sum.over(size).value();
        return sum.mantissa().isZero()
                || share.log10Abs() < -0.75 * share.arithmetic().digits();
    }

    private T weight(int node) {
        progress.check();
        T place = product.nodes().get(node);
        Scaled<T> derivative = product.derivativeAtNode(node);
        T sum = place.arithmetic().zero();
        T size = sum;
        for (int index = 0; index < points.size(); index++) {
            T distance = points.get(index).minus(place);
            T term = distance.isZero()
                    ? masses.get(index)
                    : terms.get(index).over(derivative).over(distance).value();
            sum = sum.plus(term);
            size = size.plus(term.abs());
        }
        return size.isFinite() ? Digits.cleaned(sum, size) : size;
    }
}
