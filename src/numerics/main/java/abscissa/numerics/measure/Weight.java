package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.integration.Discretisation;
import abscissa.numerics.internal.polynomial.PointSet;
import abscissa.numerics.internal.polynomial.Stieltjes;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The measure w(x) dx for any formula w that is not negative, with singular ends, kinks and infinite ranges. Its
 * {@link Discretisation} is refined until the {@link Stieltjes} procedure gives the same coefficients twice.
 */
public final class Weight extends ComputedMeasure {
    /** A finer level doubles the digits, so two levels that agree this far leave a double-double right. */
    private static final int DOUBLE_DOUBLE_AGREEMENT = 20;

    private static final int UNSETTLED_DIGITS = 6;
    /** The logarithm of a mass whose neighbours may have underflowed. */
    private static final double FAINT = -240;

    private static final int SYMMETRY_SAMPLES = 64;
    private static final int SYMMETRY_PAIRS = 4;

    private final Density density;
    private final Lazy<Boolean> symmetric = new Lazy<>(this::looksSymmetric);

    private record Converged<T extends Real<T>>(PointSet<T> points, Recurrence<T> recurrence) {}

    private Weight(Density density) {
        this.density = density;
    }

    /** A formula in x between ends that may be infinite. */
    public static Weight of(String weight, double from, double to) {
        return of(Formula.parse(weight), Exact.of(from), Exact.of(to));
    }

    public static Weight of(Formula weight, Exact from, Exact to) {
        return of(Density.of(weight, from, to));
    }

    /** The weight's sign is not looked at until a recurrence is asked for, since some rules allow any. */
    public static Weight of(Density density) {
        if (density.from().compareTo(density.to()) >= 0) {
            throw new Refusal("The interval from " + density.from() + " to " + density.to()
                    + " is empty: the end a must be less than b.");
        }
        for (Exact cut : density.breaks()) {
            if (cut.compareTo(density.from()) < 0 || cut.compareTo(density.to()) > 0) {
                throw new Refusal("The point " + cut + " of breaks is outside the interval.");
            }
        }
        return new Weight(density);
    }

    @Override
    protected <T extends Real<T>> Recurrence<T> compute(int count, Precision<T> precision, Progress progress) {
        return converged(count, precision, progress).recurrence();
    }

    @Override
    <T extends Real<T>> PointSet<T> points(Sampling sampling, Precision<T> precision, Progress progress) {
        return sampling.points().isPresent()
                ? legendreOnPieces(sampling.points().getAsInt(), precision, progress)
                : converged(sampling.count(), precision, progress).points();
    }

    private <T extends Real<T>> Converged<T> converged(int count, Precision<T> precision, Progress progress) {
        DensityLevels<T> levels = new DensityLevels<>(density, 2 * count - 1, precision, progress);
        int digits = Precision.DOUBLE_DOUBLE.equals(precision)
                ? DOUBLE_DOUBLE_AGREEMENT
                : precision.digits() - UNSETTLED_DIGITS - super.lostDigits();
        Progress open = fraction -> progress.check();
        Optional<Recurrence<T>> coarse = Optional.empty();
        for (int level = 0; levels.has(level); level++) {
            PointSet<T> points = levels.level(level);
            if (points.size() < 2 * count) {
                continue;
            }
            Recurrence<T> fine = Stieltjes.recurrence(points, count, open);
            if (faintMassesMatter(points, fine) && levels.widen()) {
                points = levels.level(level);
                fine = Stieltjes.recurrence(points, count, open);
            }
            if (coarse.isPresent() && agree(coarse.get(), fine, reach(points), digits)) {
                return new Converged<>(points, fine);
            }
            coarse = Optional.of(fine);
        }
        throw levels.doesNotConverge();
    }

    /** The size that a lone alpha is measured against: the mean distance from 0. */
    private static <T extends Real<T>> T reach(PointSet<T> points) {
        T moment = points.precision().zero();
        T mass = moment;
        for (int j = 0; j < points.size(); j++) {
            moment = moment.plus(points.mass(j).times(points.node(j).abs()));
            mass = mass.plus(points.mass(j));
        }
        return mass.isZero() || !moment.isFinite() ? points.precision().zero() : moment.over(mass);
    }

    /** Whether two recurrences agree: each beta by its size, and each alpha by the size of its row. */
    static <T extends Real<T>> boolean agree(Recurrence<T> coarse, Recurrence<T> fine, T reach, int digits) {
        for (int k = 0; k < fine.size(); k++) {
            T row = fine.alpha(k).abs().plus(k == 0 ? reach : fine.beta(k).sqrt());
            boolean outOfRange = k == 0 && !isOrdinary(fine.mass());
            if (!isWithin(fine.alpha(k).minus(coarse.alpha(k)), row, digits) && !outOfRange
                    || !isWithin(fine.beta(k).minus(coarse.beta(k)), fine.beta(k), digits) && !outOfRange) {
                return false;
            }
        }
        return true;
    }

    /** A mass beyond the range of a double-double is computed again in a wider kind of real. */
    private static boolean isOrdinary(Real<?> mass) {
        return mass instanceof BigReal || mass.isFinite() && mass.magnitude() > 1e-280;
    }

    private static boolean isWithin(Real<?> difference, Real<?> size, int digits) {
        return difference.isZero() || difference.log10Abs() <= size.log10Abs() - digits;
    }

    /** Whether the last polynomial is so large at a mass about to underflow that the lost masses would count. */
    private static <T extends Real<T>> boolean faintMassesMatter(PointSet<T> points, Recurrence<T> recurrence) {
        for (int j = 0; j < points.size(); j++) {
            double logMass = 2 * points.rootOfMass(j).log10Abs();
            if (logMass < FAINT
                    && logMass + logSquare(recurrence, points.node(j).doubleValue())
                            > -points.precision().digits()) {
                return true;
            }
        }
        return false;
    }

    /** The decimal logarithm of the square of the last orthonormal polynomial at x, roughly. */
    static <T extends Real<T>> double logSquare(Recurrence<T> recurrence, double x) {
        double log = -recurrence.mass().log10Abs();
        double before = 0;
        double value = 1;
        for (int k = 0; k + 1 < recurrence.size(); k++) {
            double coupling = k == 0 ? 0 : Math.sqrt(recurrence.beta(k).doubleValue());
            double next = ((x - recurrence.alpha(k).doubleValue()) * value - coupling * before)
                    / Math.sqrt(recurrence.beta(k + 1).doubleValue());
            double size = Math.abs(next) + Math.abs(value);
            before = value / size;
            value = next / size;
            log += 2 * Math.log10(size);
        }
        return log;
    }

    /** A Gauss-Legendre rule on each piece; an endless piece is first mapped by x = end ± t / (1 - t). */
    private <T extends Real<T>> PointSet<T> legendreOnPieces(int size, Precision<T> precision, Progress progress) {
        PointSet<T> unit = Sampling.gauss(Jacobi.legendre(0, 1), size, precision, progress);
        List<T> cuts = Discretisation.of(density, precision, 0, progress).cuts();
        List<T> nodes = new ArrayList<>();
        List<T> masses = new ArrayList<>();
        for (int piece = 1; piece < cuts.size(); piece++) {
            T from = cuts.get(piece - 1);
            T to = cuts.get(piece);
            for (int j = 0; j < size; j++) {
                T rest = precision.one().minus(unit.node(j));
                T far = unit.node(j).over(rest);
                boolean bounded = from.isFinite() && to.isFinite();
                T node = bounded
                        ? from.plus(to.minus(from).times(unit.node(j)))
                        : from.isFinite() ? from.plus(far) : to.minus(far);
                T stretch = bounded ? to.minus(from) : rest.square().reciprocal();
                nodes.add(node);
                masses.add(unit.mass(j).times(stretch).times(Product.valueAt(density.weight(), node)));
            }
        }
        return PointSet.of(nodes, masses, precision);
    }

    @Override
    public Optional<Interval> hull() {
        return Optional.of(new Interval(density.from(), density.to()));
    }

    @Override
    public Optional<Makeup> makeup() {
        return Optional.of(Makeup.of(density));
    }

    @Override
    public boolean isSymmetric() {
        return symmetric.get();
    }

    /** Samples can only rule symmetry out, quickly; the diagonal of the Jacobi matrix then shows any narrow feature. */
    private boolean looksSymmetric() {
        double from = density.from().doubleValue();
        double to = density.to().doubleValue();
        if (Double.isFinite(from) != Double.isFinite(to) || density.weight().isComplex()) {
            return false;
        }
        double centre = Double.isFinite(from) ? (from + to) / 2 : 0;
        DoubleUnaryOperator weight = density.weight().function("x");
        for (int j = 1; j <= SYMMETRY_SAMPLES; j++) {
            double share = j / (SYMMETRY_SAMPLES + Math.E);
            double offset = Double.isFinite(from) ? share * (to - centre) : share / (1 - share);
            double left = weight.applyAsDouble(centre - offset);
            if (Math.abs(weight.applyAsDouble(centre + offset) - left) > 1e-9 * Math.abs(left)) {
                return false;
            }
        }
        try {
            return recurrence(SYMMETRY_PAIRS, Precision.DOUBLE_DOUBLE, Progress.NONE).alpha().stream()
                            .distinct()
                            .count()
                    == 1;
        } catch (Refusal noRecurrence) {
            return false;
        }
    }
}
