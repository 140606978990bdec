package abscissa.numerics.rule.nonstandard;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.rule.PlainRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A basis of the polynomials that an interval rule must integrate. Each interval has one that is the reciprocal of its
 * weight at its midpoint and vanishes at the others, doubly at the free ones; a free interval has that times the
 * distance from its midpoint too.
 *
 * @param <T> the kind of real
 */
final class HermiteBasis<T extends Real<T>> {
    private final Intervals<T> intervals;
    private final Precision<T> precision;
    private final T perSpacing;

    /** Distances are measured in a quarter of the span, the capacity, which keeps long products in range. */
    private final T perCapacity;

    private final List<T> scales = new ArrayList<>();

    HermiteBasis(Intervals<T> intervals, T spacing) {
        this.intervals = intervals;
        precision = spacing.arithmetic();
        perSpacing = spacing.reciprocal();
        perCapacity = intervals.span().reciprocal().scalb(2);
        for (int index = 0; index < intervals.size(); index++) {
            T own = products(intervals.midpoints().get(index), precision.one()).get(index);
            scales.add(own.times(intervals.weights().get(index)).reciprocal());
        }
    }

    /** For each interval, a factor times the product of the distances from x to all other midpoints. */
    private List<T> products(T x, T factor) {
        List<T> distances = new ArrayList<>();
        List<T> products = new ArrayList<>();
        T before = factor;
        for (int index = 0; index < intervals.size(); index++) {
            T distance = x.minus(intervals.midpoints().get(index)).times(perCapacity);
            distances.add(intervals.plan().isFree(index) ? distance.square() : distance);
            products.add(before);
            before = before.times(distances.get(index));
        }
        T after = precision.one();
        for (int index = intervals.size() - 1; index >= 0; index--) {
            products.set(index, products.get(index).times(after));
            after = after.times(distances.get(index));
        }
        return products;
    }

    List<T> valuesAt(T x) {
        return sum(new PlainRule<>(List.of(x), List.of(precision.one())));
    }

    /** A rule's sum for each polynomial of the basis. */
    List<T> sum(PlainRule<T> rule) {
        List<T> plain = new ArrayList<>(Collections.nCopies(intervals.size(), precision.zero()));
        List<T> tilted = new ArrayList<>(plain);
        for (int point = 0; point < rule.size(); point++) {
            T x = rule.nodes().get(point);
            List<T> products = products(x, rule.weights().get(point));
            for (int index = 0; index < intervals.size(); index++) {
                plain.set(index, plain.get(index).plus(products.get(index)));
                tilted.set(
                        index,
                        tilted.get(index)
                                .plus(products.get(index)
                                        .times(x.minus(intervals.midpoints().get(index)))));
            }
        }
        List<T> sums = new ArrayList<>();
        for (int index = 0; index < intervals.size(); index++) {
            sums.add(plain.get(index).times(scales.get(index)));
            if (intervals.plan().isFree(index)) {
                sums.add(tilted.get(index).times(scales.get(index)).times(perSpacing));
            }
        }
        return sums;
    }

    /** The derivatives at a free midpoint, where only its own two polynomials have any. */
    List<T> slopesAt(int own) {
        T height = intervals.weights().get(own).reciprocal();
        T logSlope = precision.zero();
        List<T> slopes = new ArrayList<>();
        int place = 0;
        for (int index = 0; index < intervals.size(); index++) {
            int multiplicity = intervals.plan().isFree(index) ? 2 : 1;
            if (index == own) {
                place = slopes.size();
            } else {
                logSlope = logSlope.plus(precision
                        .of(multiplicity)
                        .over(intervals
                                .midpoints()
                                .get(own)
                                .minus(intervals.midpoints().get(index))));
            }
            slopes.addAll(Collections.nCopies(multiplicity, precision.zero()));
        }
        slopes.set(place, height.times(logSlope));
        slopes.set(place + 1, height.times(perSpacing));
        return slopes;
    }
}
