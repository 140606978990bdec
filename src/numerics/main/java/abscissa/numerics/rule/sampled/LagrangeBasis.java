package abscissa.numerics.rule.sampled;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.rule.PlainRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The Lagrange polynomials of distinct points near [-1, 1], in barycentric form. */
final class LagrangeBasis<T extends Real<T>> {
    private final List<T> points;
    private final List<T> products = new ArrayList<>();

    LagrangeBasis(List<T> points, Progress progress) {
        this.points = points;
        for (T point : points) {
            progress.check();
            products.add(product(point));
        }
    }

    /** Their integrals by a rule that is exact for them. */
    List<T> integrals(PlainRule<T> exact, Progress progress) {
        List<T> integrals = new ArrayList<>(Collections.nCopies(points.size(), zero()));
        for (int row = 0; row < exact.size(); row++) {
            progress.report((double) row / exact.size());
            T at = exact.nodes().get(row);
            T weighted = product(at).times(exact.weights().get(row));
            boolean onPoint = points.stream().anyMatch(point -> at.minus(point).isZero());
            for (int index = 0; index < points.size(); index++) {
                T distance = at.minus(points.get(index)).scalb(1);
                if (distance.isZero() || !onPoint) {
                    T term = weighted.over(products.get(index));
                    integrals.set(index, integrals.get(index).plus(onPoint ? term : term.over(distance)));
                }
            }
        }
        return integrals;
    }

    /** The weights on the values that give the sum of factor times the interpolant's slope at each point. */
    List<T> slopeWeights(List<T> factors, Progress progress) {
        List<T> weights = new ArrayList<>(Collections.nCopies(points.size(), zero()));
        for (int at = 0; at < points.size(); at++) {
            progress.check();
            for (int other = 0; other < points.size(); other++) {
                if (other != at) {
                    T distance = points.get(at).minus(points.get(other));
                    T term = factors.get(at)
                            .times(products.get(at).over(products.get(other)))
                            .over(distance);
                    weights.set(other, weights.get(other).plus(term));
                    weights.set(at, weights.get(at).minus(term));
                }
            }
        }
        return weights;
    }

    /** The product of the distances that are not 0, each doubled so that it stays near 1. */
    private T product(T at) {
        T product = at.arithmetic().one();
        for (T point : points) {
            T distance = at.minus(point);
            product = distance.isZero() ? product : product.times(distance.scalb(1));
        }
        return product;
    }

    private T zero() {
        return points.get(0).arithmetic().zero();
    }
}
