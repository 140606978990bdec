package abscissa.numerics.rule.chebyshev;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * From Chebyshev moments to the weights of the interpolatory rule on a grid, by one cosine transform. Fejér's second
 * rule is taken as the rule on all the extrema whose two further moments make the end weights vanish (Waldvogel 2006).
 * The odd moments change sign, so that the weights come out in the order of the ascending nodes.
 */
final class ChebyshevWeights {
    private ChebyshevWeights() {}

    static double[] of(Grid grid, double[] moments, Progress progress) {
        int n = moments.length;
        int arcs = grid.arcs(n);
        double[] terms = new double[grid == Grid.ZEROS ? n : arcs + 1];
        double scale = 2.0 / arcs;
        for (int k = 0; k < n; k++) {
            terms[k] = (k % 2 == 0 ? scale : -scale) * grid.share(k, arcs) * moments[k];
        }
        if (grid == Grid.ZEROS) {
            return CosineSums.atMidpoints(terms, progress);
        }
        for (int further = n; further <= arcs; further++) {
            // From the small terms to the large.
            for (int k = further - 2; k >= 0; k -= 2) {
                terms[further] -= terms[k];
            }
        }
        double[] sums = CosineSums.atEnds(terms, progress);
        sums[0] /= 2;
        sums[arcs] /= 2;
        return grid == Grid.EXTREMA ? sums : Arrays.copyOfRange(sums, 1, arcs);
    }

    static <T extends Real<T>> List<T> of(Grid grid, List<T> moments, Circle<T> circle, Progress progress) {
        int n = moments.size();
        int arcs = grid.arcs(n);
        List<T> terms = new ArrayList<>();
        for (int k = 0; k < n; k++) {
            terms.add(moments.get(k)
                    .times((k % 2 == 0 ? 2 : -2) * grid.share(k, arcs))
                    .over(arcs));
        }
        if (grid == Grid.ZEROS) {
            return circle.cosineSums(terms, 1, progress);
        }
        for (int further = n; further <= arcs; further++) {
            T term = moments.get(0).arithmetic().zero();
            for (int k = further - 2; k >= 0; k -= 2) {
                term = term.minus(terms.get(k));
            }
            terms.add(term);
        }
        List<T> sums = new ArrayList<>(circle.cosineSums(terms, 0, progress));
        sums.set(0, sums.get(0).scalb(-1));
        sums.set(arcs, sums.get(arcs).scalb(-1));
        return grid == Grid.EXTREMA ? sums : sums.subList(1, arcs);
    }
}
