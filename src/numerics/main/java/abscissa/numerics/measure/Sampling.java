package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.internal.polynomial.PointSet;
import abscissa.numerics.polynomial.Recurrence;
import java.util.Collections;
import java.util.OptionalInt;

/**
 * Replaces a measure by points and masses that have the same first recurrence coefficients: the multiple-component
 * discretisation of Gautschi's lectures. A discrete part gives its own points and a classical one its Gauss rule.
 *
 * @param count the pairs of coefficients that the points are for
 * @param points the number of points for each continuous part; empty to take as many as full accuracy needs
 * @hidden
 */
@Internal
public record Sampling(int count, OptionalInt points) {
    private static final int ORDINARY_EXPONENT = 100;

    /** The points that give this many pairs to full accuracy. */
    public static Sampling forPairs(int count) {
        return new Sampling(count, OptionalInt.empty());
    }

    public <T extends Real<T>> PointSet<T> of(Measure measure, Precision<T> precision, Progress progress) {
        if (Precision.DOUBLE.equals(precision)) {
            return of(measure, Precision.DOUBLE_DOUBLE, progress).in(precision);
        }
        return measure instanceof ComputedMeasure computed
                ? computed.points(this, precision, progress)
                : plainly(measure, precision, progress);
    }

    /** The points of a measure whose parts are not known. */
    <T extends Real<T>> PointSet<T> plainly(Measure measure, Precision<T> precision, Progress progress) {
        return Discrete.like(measure)
                .map(discrete -> discrete.points(this, precision, progress))
                .orElseGet(() -> gauss(measure, points.orElse(count), precision, progress));
    }

    /** The Gauss rule of this size, or all the points of a measure that has no more. */
    static <T extends Real<T>> PointSet<T> gauss(Measure measure, int size, Precision<T> precision, Progress progress) {
        int rows = Math.min(size, measure.pointCount().orElse(size));
        Recurrence<T> shape = measure.recurrence(rows, precision, progress).withMass(precision.one());
        PointSet<T> shares = PointSet.of(JacobiMatrix.solve(shape, progress), precision);
        return shares.times(Collections.nCopies(shares.size(), massOf(measure, precision, progress)));
    }

    /** The mass, in a wider kind of real if it is near the end of the precision's range. */
    static Real<?> massOf(Measure measure, Precision<?> precision, Progress progress) {
        Real<?> mass = measure.recurrence(1, precision, progress).mass();
        return Math.abs(mass.log10Abs()) < ORDINARY_EXPONENT
                ? mass
                : measure.recurrence(1, Precision.ofDigits(precision.digits() + 1), progress)
                        .mass();
    }
}
