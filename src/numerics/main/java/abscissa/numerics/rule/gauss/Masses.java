package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.polynomial.Lanczos;
import abscissa.numerics.internal.polynomial.PointSet;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Masses at rising points that stand in for a measure, because they share its moments up to some degree.
 *
 * @param <T> the kind of real
 */
record Masses<T extends Real<T>>(List<T> points, List<Scaled<T>> masses) {
    /** Weights within this many powers of ten of 1 fit into any arithmetic. */
    private static final int PLAIN_RANGE = 100;

    private static final int POINTS_PER_REPORT = 32;

    /** The Gauss rule that is exact to the degree, or the measure itself if it has hardly more points than that. */
    static <T extends Real<T>> Masses<T> of(Measure measure, int degree, Working<T> working) {
        int needed = degree / 2 + 1;
        int available = measure.pointCount().orElse(Integer.MAX_VALUE);
        Optional<Makeup> makeup = measure.makeup();
        if (available <= 2 * needed
                && makeup.isPresent()
                && makeup.get().densities().isEmpty()) {
            return listed(makeup.get().points(), working);
        }
        Precision<T> arithmetic = working.arithmetic();
        Rule gauss = Gauss.family().rule(measure, Math.min(needed, available), arithmetic, working.progress());
        List<T> points = gauss.nodes().toList(arithmetic);
        working.inRange(points.get(0));
        working.inRange(points.get(points.size() - 1));
        return positive(
                points,
                IntStream.range(0, gauss.size())
                        .mapToObj(j -> scaled(gauss.weights(), j, arithmetic))
                        .toList());
    }

    private static <T extends Real<T>> Masses<T> listed(List<Makeup.PointMass> given, Working<T> working) {
        Precision<BigReal> wide = Precision.ofDigits(working.arithmetic().digits());
        Map<T, BigReal> merged = new TreeMap<>();
        for (Makeup.PointMass point : given) {
            merged.merge(
                    working.inRange(point.at().in(working.arithmetic())),
                    point.mass().in(wide),
                    BigReal::plus);
        }
        merged.values().removeIf(BigReal::isZero);
        return positive(
                List.copyOf(merged.keySet()),
                merged.values().stream()
                        .map(mass -> Scaled.of(mass).in(working.arithmetic()))
                        .toList());
    }

    private static <T extends Real<T>> Masses<T> positive(List<T> points, List<Scaled<T>> masses) {
        if (masses.stream().anyMatch(mass -> mass.mantissa().signum() <= 0)) {
            throw new Refusal("Multiple nodes need a positive measure.").about("measure");
        }
        return new Masses<>(points, masses);
    }

    private static <T extends Real<T>> Scaled<T> scaled(Numbers weights, int index, Precision<T> arithmetic) {
        return Math.abs(weights.log10Abs(index)) < PLAIN_RANGE
                ? Scaled.of(weights.get(index, arithmetic))
                : Scaled.of(weights.get(index, Precision.ofDigits(arithmetic.digits())))
                        .in(arithmetic);
    }

    int size() {
        return points.size();
    }

    /** Each mass times the polynomial's value at its point. */
    Masses<T> times(NodalProduct<T> polynomial, Progress progress) {
        List<Scaled<T>> products = new ArrayList<>(size());
        for (int j = 0; j < size(); j++) {
            if (j % POINTS_PER_REPORT == 0) {
                progress.check();
            }
            products.add(masses.get(j).times(polynomial.at(points.get(j))));
        }
        return new Masses<>(points, products);
    }

    /** The masses off the given points. */
    Masses<T> without(List<T> places) {
        List<Integer> kept = IntStream.range(0, size())
                .filter(j -> places.stream()
                        .noneMatch(place -> place.minus(points.get(j)).isZero()))
                .boxed()
                .toList();
        return new Masses<>(
                kept.stream().map(points::get).toList(),
                kept.stream().map(masses::get).toList());
    }

    Scaled<T> total() {
        return masses.stream().reduce(Scaled::plus).orElseThrow();
    }

    /** The masses divided by their total; the least may underflow. */
    List<T> shares() {
        Scaled<T> total = total();
        return masses.stream().map(mass -> mass.over(total).value()).toList();
    }

    /** The recurrence of the masses' sizes, scaled to the total 1. */
    Recurrence<T> recurrence(int count, Progress progress) {
        Scaled<T> total = total();
        Spectrum<T> shares = Spectrum.of(size(), points::get, j -> {
            Scaled<T> share = masses.get(j).over(total);
            return new Scaled<>(share.mantissa().abs(), share.exponent());
        });
        return Lanczos.recurrence(PointSet.of(shares, points.get(0).arithmetic()), count, progress);
    }

    /** The place between the first and the last point that is nearest to 0. Distances from it lose no digits. */
    T origin() {
        return points.get(0)
                .max(points.get(size() - 1).min(points.get(0).arithmetic().zero()));
    }

    /** The distance from the first point to the last. */
    T width() {
        return points.get(size() - 1).minus(points.get(0));
    }

    /** The same masses, measured from the origin in widths. */
    Masses<T> standardised() {
        T origin = origin();
        T inverse = width().reciprocal();
        return new Masses<>(
                points.stream().map(x -> x.minus(origin).times(inverse)).toList(), masses);
    }
}
