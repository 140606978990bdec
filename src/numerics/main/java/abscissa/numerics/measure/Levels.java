package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.integration.Discretisation;
import abscissa.numerics.internal.polynomial.PointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Ever finer point sets for a measure, which integrate polynomials times a function and its square better and better.
 * Weights are cut where the function is rough, too. It is not safe to share between threads.
 *
 * @param <T> the kind of real
 * @hidden
 */
@Internal
public final class Levels<T extends Real<T>> {
    private static final int FIRST_EXTRA_NODES = 12;
    private static final int MOST_NODES = 2000;

    private final Measure measure;
    private final int degree;
    private final Precision<T> precision;
    private final Progress progress;
    private final List<DensityLevels<T>> densities = new ArrayList<>();
    private final List<PointSet<T>> atoms = new ArrayList<>();
    private final Formula envelope;
    private double lostShare;

    /**
     * Prepares the levels.
     *
     * @param degree the highest degree of the polynomials
     */
    public Levels(Measure measure, Formula function, int degree, Precision<T> precision, Progress progress) {
        this.measure = measure;
        this.degree = degree;
        this.precision = precision;
        this.progress = progress;
        // A weight times this has the function's rough points, and reaches as far out as its square needs.
        envelope = Formula.of(1).plus(function.pow(Formula.of(2)));
        measure.makeup().ifPresent(parts -> {
            for (Density density : Product.times(new Makeup(parts.densities(), List.of()), envelope, List.of())
                    .densities()) {
                densities.add(new DensityLevels<>(density, degree, precision, progress));
            }
            if (parts.points().stream().anyMatch(point -> point.mass().signum() != 0)) {
                atoms.add(Sampling.forPairs(1).of(Discrete.of(parts.points()), precision, progress));
            }
        });
    }

    /** Whether every level is the measure itself. */
    public boolean isExact() {
        return densities.isEmpty() && !atoms.isEmpty();
    }

    /** Whether it is worth going on to this level. */
    public boolean has(int level) {
        return densities.isEmpty() && atoms.isEmpty()
                ? nodes(level) <= MOST_NODES
                : level <= Discretisation.MAX_LEVEL && densities.stream().allMatch(density -> density.has(level));
    }

    public PointSet<T> level(int level) {
        if (densities.isEmpty() && atoms.isEmpty()) {
            return Sampling.gauss(measure, nodes(level), precision, progress);
        }
        List<PointSet<T>> parts = new ArrayList<>(atoms);
        UnaryOperator<T> divisor = envelope.function("x", precision);
        double lost = 0;
        double total = 0;
        for (DensityLevels<T> density : densities) {
            PointSet<T> points = pointsOf(density, level);
            List<T> factors = new ArrayList<>();
            for (int j = 0; j < points.size(); j++) {
                T size = divisor.apply(points.node(j));
                factors.add(size.isFinite() ? size.reciprocal() : precision.zero());
                lost += size.isFinite() ? 0 : points.mass(j).doubleValue();
                total += points.mass(j).doubleValue();
            }
            parts.add(points.times(factors));
        }
        lostShare = densities.isEmpty() ? 0 : Double.isFinite(total) ? lost / total : Double.NaN;
        return PointSet.union(parts);
    }

    /**
     * The share of the integral of the function's square that the last level leaves out, at points that round to one
     * where the function is singular; NaN if that integral is beyond the range of a double.
     */
    public double lostShare() {
        return lostShare;
    }

    private PointSet<T> pointsOf(DensityLevels<T> density, int level) {
        try {
            return density.level(level);
        } catch (Refusal refusal) {
            throw new Refusal(refusal.getMessage()
                    .replaceFirst("^The weight (is|decays)", "The weight times the function's square $1"));
        }
    }

    private int nodes(int level) {
        return degree / 2 + (FIRST_EXTRA_NODES << level);
    }
}
