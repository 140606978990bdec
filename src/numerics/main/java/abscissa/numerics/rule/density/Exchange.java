package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.internal.search.Roots;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Remez's second algorithm at one precision. As a terrain it is the weighted error of its present polynomial.
 *
 * @param <T> the kind of real
 */
final class Exchange<T extends Real<T>> implements Terrain<T> {
    private static final int MOST_SWEEPS = 200;

    private final Target<T> target;
    private final Landscape<T> landscape;
    private final Progress progress;
    private final int size;
    private final int digits;
    private final List<Double> levelled = new ArrayList<>();
    private final List<Double> largest = new ArrayList<>();
    private List<Levelled.Point<T>> reference;
    private Levelled<T> polynomial;
    private T error;

    /** The decimal logarithm of the weighted function's size, which rounding is proportional to. */
    private double scale = Double.NEGATIVE_INFINITY;

    private double lostDigits;

    /** A point with the weighted error there. */
    private record Extremum<T extends Real<T>>(Levelled.Point<T> point, T error) {
        boolean exceeds(Extremum<T> other, T margin) {
            return error.abs().isGreaterThan(other.error.abs().plus(margin));
        }
    }

    Exchange(Target<T> target, int degree, Progress progress) {
        this.target = target;
        this.progress = progress;
        landscape = target.landscape();
        size = degree + 2;
        digits = landscape.precision().digits();
        error = landscape.precision().zero();
        level(Leja.reference(landscape, List.of(), size, progress).stream()
                .map(target::pointAt)
                .toList());
    }

    private void level(List<Levelled.Point<T>> points) {
        reference = points;
        polynomial = new Levelled<>(points);
        points.forEach(point -> scale =
                Math.max(scale, point.density().log10Abs() + point.value().log10Abs()));
    }

    /** Exchanges until the error is level, or stops at once with false when it is seen to cancel more than so many digits. */
    boolean converges(double spareDigits) {
        double earlier = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            T lower = polynomial.error().abs();
            boolean alternates = lower.log10Abs() > scale - digits + 2 * Digits.NOISY;
            List<T> zeros = alternates ? crossings(reference) : places(reference);
            List<Hump<T>> humps = landscape.humps(this, zeros, progress);
            double highest =
                    humps.stream().mapToDouble(Hump::height).max().orElse(Double.NEGATIVE_INFINITY) / Math.log(10);
            lostDigits = humps.isEmpty() ? digits : Math.max(0, scale - highest);
            if (lostDigits > spareDigits) {
                return false;
            }
            List<Extremum<T>> extrema = extrema(humps, lower);
            Extremum<T> worst = Collections.max(
                    extrema, Comparator.comparing(extremum -> extremum.error().abs()));
            error = worst.error().abs();
            levelled.add(alternates ? lower.doubleValue() : 0);
            largest.add(error.doubleValue());
            double excess = error.minus(lower).log10Abs() - error.log10Abs();
            double trusted = digits - lostDigits;
            if (excess < 1 - trusted || excess < -0.6 * trusted && excess > earlier - 0.3) {
                // Symmetry may give one extremum too many, and rounding must not choose among them.
                reference = alternating(extrema, zeros, error.scalb((int) (-1.6 * trusted)));
                return true;
            }
            earlier = excess;
            level(alternates ? alternating(extrema, zeros, error.arithmetic().zero()) : swapped(worst.point()));
        }
        throw new Refusal("The error does not level out within the limit of " + MOST_SWEEPS + " exchanges.");
    }

    private List<Extremum<T>> extrema(List<Hump<T>> humps, T lower) {
        double least = Math.min(
                lower.log10Abs() * Math.log(10),
                humps.stream().mapToDouble(Hump::height).max().orElseThrow());
        List<Extremum<T>> extrema = new ArrayList<>();
        for (Hump<T> hump : humps) {
            if (hump.ceiling() >= least - 1e-6) {
                progress.check();
                extrema.add(extremumAt(target.pointAt(new Landscape.Peak<>(hump.branch(), hump.climb()))));
            }
        }
        return extrema;
    }

    private Extremum<T> extremumAt(Levelled.Point<T> point) {
        return new Extremum<>(
                point, point.value().minus(polynomial.at(point.place())).times(point.density()));
    }

    /** The new reference: the largest extremum of each run of one sign, less the smaller ends. Ties go to the left. */
    private List<Levelled.Point<T>> alternating(List<Extremum<T>> extrema, List<T> zeros, T margin) {
        T lower = polynomial.error().abs();
        T least = lower.minus(margin.max(lower.scalb((int) (-2.5 * (digits - lostDigits)))));
        List<Extremum<T>> high = extrema.stream()
                .filter(extremum -> !extremum.error().abs().isLessThan(least))
                .toList();
        List<Extremum<T>> candidates = new ArrayList<>(high);
        for (int index = 0; index < size; index++) {
            Extremum<T> old = extremumAt(reference.get(index));
            T from = index == 0 ? landscape.profile().from() : zeros.get(index - 1);
            T to = index == size - 1 ? landscape.profile().to() : zeros.get(index);
            // An old point stays only if no peak has been found for it, so that the signs always alternate enough.
            if (high.stream()
                    .noneMatch(found -> found.error().signum() == old.error().signum()
                            && !found.point().place().isLessThan(from)
                            && !found.point().place().isGreaterThan(to))) {
                candidates.add(old);
            }
        }
        candidates.sort(Comparator.comparing(extremum -> extremum.point().place()));
        List<Extremum<T>> kept = new ArrayList<>();
        for (Extremum<T> candidate : candidates) {
            int last = kept.size() - 1;
            if (last < 0 || kept.get(last).error().signum() != candidate.error().signum()) {
                kept.add(candidate);
            } else if (candidate.exceeds(kept.get(last), margin)) {
                kept.set(last, candidate);
            }
        }
        while (kept.size() > size) {
            kept.remove(kept.get(kept.size() - 1).exceeds(kept.get(0), margin) ? 0 : kept.size() - 1);
        }
        return kept.size() == size ? kept.stream().map(Extremum::point).toList() : reference;
    }

    /** When the polynomial interpolates, as it may by symmetry, the worst point takes the place of its nearest. */
    private List<Levelled.Point<T>> swapped(Levelled.Point<T> worst) {
        Levelled.Point<T> nearest = Collections.min(
                reference,
                Comparator.comparing(point -> point.place().minus(worst.place()).abs()));
        return reference.stream().map(point -> point == nearest ? worst : point).toList();
    }

    private List<T> places(List<Levelled.Point<T>> points) {
        return points.stream().map(Levelled.Point::place).toList();
    }

    /** A zero of the error between each two points. */
    private List<T> crossings(List<Levelled.Point<T>> points) {
        List<Roots.Sample<T>> samples = points.stream()
                .map(point -> new Roots.Sample<>(point.place(), point.value().minus(polynomial.at(point.place()))))
                .toList();
        double trusted = digits - Math.max(0, scale - polynomial.error().log10Abs());
        List<T> zeros = new ArrayList<>();
        for (int index = 1; index < samples.size(); index++) {
            progress.check();
            zeros.add(Roots.between(
                    x -> target.anywhere(x).minus(polynomial.at(x)),
                    samples.get(index - 1),
                    samples.get(index),
                    trusted));
        }
        return zeros;
    }

    @Override
    public double height(Branch<T> branch, double x) {
        double log = branch.log(x);
        if (log == Double.NEGATIVE_INFINITY) {
            return log;
        }
        T place = branch.density().place(x);
        return log + target.at(branch, place).minus(polynomial.at(place)).log10Abs() * Math.log(10);
    }

    @Override
    public T slope(Branch<T> branch, T x) {
        Series<T> difference = target.withSlope(branch, x).minus(polynomial.withSlope(x));
        return branch.density().logSlope(x).plus(difference.coefficient(1).over(difference.coefficient(0)));
    }

    @Override
    public double lostDigits() {
        return lostDigits;
    }

    double scale() {
        return scale;
    }

    Levelled<T> polynomial() {
        return polynomial;
    }

    T error() {
        return error;
    }

    List<T> alternant() {
        return places(reference);
    }

    List<T> crossings() {
        return crossings(reference);
    }

    /** The lower and the upper bound of the best error after each exchange. */
    List<Numbers> bounds() {
        return Stream.of(levelled, largest)
                .map(bounds -> Numbers.sharing(
                        bounds.stream().mapToDouble(Double::doubleValue).toArray()))
                .toList();
    }
}
