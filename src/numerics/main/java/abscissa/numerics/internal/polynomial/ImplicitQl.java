package abscissa.numerics.internal.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.matrix.SymmetricEigen;
import abscissa.numerics.polynomial.Recurrence;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The method of Golub and Welsch (1969): implicit QL with Wilkinson's shift, rotating only the first row of the
 * eigenvectors. Weights have only absolute accuracy, but their sum over a cluster of nodes is right.
 */
final class ImplicitQl {
    private ImplicitQl() {}

    /** The nodes, and weights that sum to 1. */
    static <T extends Real<T>> Spectrum<T> solve(Recurrence<T> recurrence, Progress progress) {
        List<T> beside = IntStream.range(1, recurrence.size())
                .mapToObj(k -> recurrence.beta(k).sqrt())
                .toList();
        SymmetricEigen<T> eigen = SymmetricEigen.ofTridiagonal(recurrence.alpha(), beside, progress);
        return Spectrum.of(
                eigen.values(),
                IntStream.range(0, recurrence.size())
                        .mapToObj(k -> Scaled.of(eigen.components(k).get(0)))
                        .map(component -> component.times(component))
                        .toList());
    }
}
