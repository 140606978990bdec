package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.internal.integration.Discretisation;
import abscissa.numerics.internal.polynomial.PointSet;
import java.util.Locale;

/**
 * Ever finer point sets for a weight function that must not be negative. It is not safe to share between threads.
 *
 * @param <T> the kind of real
 */
final class DensityLevels<T extends Real<T>> {
    private static final int MOST_POINTS = 400_000;
    private static final int FINEST_FOR_LOW_DEGREES = 8;

    private final Density density;
    private final int degree;
    private final Precision<T> precision;
    private final Progress progress;
    private Discretisation<?> source;
    private boolean wide;
    private int size;

    DensityLevels(Density density, int degree, Precision<T> precision, Progress progress) {
        this.density = density;
        this.degree = degree;
        this.precision = precision;
        this.progress = progress;
        source = Discretisation.of(density, precision, degree, progress);
        wide = precision.zero() instanceof BigReal;
    }

    /** Whether it is worth going on to this level. */
    boolean has(int level) {
        int forDegree = Integer.SIZE - Integer.numberOfLeadingZeros(degree);
        return size <= MOST_POINTS / 2
                && level <= Math.min(Discretisation.MAX_LEVEL, Math.max(FINEST_FOR_LOW_DEGREES, forDegree));
    }

    /** Goes over to masses beyond the range of a double, and says whether that is a change. */
    boolean widen() {
        if (wide) {
            return false;
        }
        wide = true;
        source = Discretisation.of(density, Precision.ofDigits(precision.digits() + 1), degree, progress);
        return true;
    }

    PointSet<T> level(int level) {
        Discretisation.Points<?> points;
        try {
            points = source.level(level);
        } catch (Refusal refusal) {
            if (source.leftItsRange() && widen()) {
                return level(level);
            }
            throw refusal;
        }
        size = points.nodes().size();
        if (size == 0 && widen()) {
            return level(level);
        }
        if (size == 0) {
            throw new Refusal("The weight " + density.weight() + " is 0 wherever it was sampled.");
        }
        requirePositive(points);
        return PointSet.of(points.nodes(), points.weights(), precision);
    }

    private void requirePositive(Discretisation.Points<?> points) {
        int worst = 0;
        for (int j = 0; j < size; j++) {
            if (!points.imaginaryWeights().get(j).isZero()) {
                throw new Refusal("The weight " + density.weight() + " is complex, and this needs a positive one.");
            }
            Real<?> weight = points.weights().get(j);
            Real<?> least = points.weights().get(worst);
            if (weight.signum() < 0 && (least.signum() >= 0 || weight.log10Abs() > least.log10Abs())) {
                worst = j;
            }
        }
        if (points.weights().get(worst).signum() < 0) {
            throw new Refusal(String.format(
                    Locale.ROOT,
                    "The weight %s is negative near x = %.4g, and orthogonal polynomials need one that is not.",
                    density.weight(),
                    points.nodes().get(worst).doubleValue()));
        }
    }

    Refusal doesNotConverge() {
        return new Refusal("The discretisation of " + density.weight() + " does not converge. If it has a kink, a jump"
                + " or a narrow peak, name the place in breaks.");
    }
}
