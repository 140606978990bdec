package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.polynomial.Lanczos;
import abscissa.numerics.internal.polynomial.PointSet;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A sum of measures, on the same or on different intervals, point masses included. The n-point Gauss rules of the
 * parts together have the sum's first 2n moments, so the {@link Lanczos} process on them is exact.
 */
public final class MeasureSum extends ComputedMeasure {
    private final List<Measure> parts;
    private final Lazy<OptionalInt> pointCount = new Lazy<>(this::distinctPoints);

    private MeasureSum(List<Measure> parts) {
        this.parts = List.copyOf(parts);
    }

    public static MeasureSum of(Measure... parts) {
        return of(List.of(parts));
    }

    public static MeasureSum of(List<Measure> parts) {
        if (parts.isEmpty()) {
            throw new Refusal("A sum needs at least one measure among its parts.");
        }
        return new MeasureSum(parts);
    }

    @Override
    protected <T extends Real<T>> Recurrence<T> compute(int count, Precision<T> precision, Progress progress) {
        List<PointSet<T>> sets = new ArrayList<>();
        for (Measure part : parts) {
            boolean few = part instanceof Discrete || part.pointCount().orElse(Integer.MAX_VALUE) / 2 <= count;
            sets.add(
                    few
                            ? Sampling.forPairs(count).plainly(part, precision, progress)
                            : Sampling.gauss(part, count, precision, progress));
        }
        return Lanczos.recurrence(PointSet.union(sets), count, progress);
    }

    @Override
    <T extends Real<T>> PointSet<T> points(Sampling sampling, Precision<T> precision, Progress progress) {
        return PointSet.union(parts.stream()
                .map(part -> sampling.of(part, precision, progress))
                .toList());
    }

    @Override
    protected int lostDigits() {
        // The rotations err in proportion to the whole hull, which the shortest part then feels.
        return hull().stream()
                .flatMap(whole -> parts.stream()
                        .flatMap(part -> part.hull().stream())
                        .map(own -> digitsBelow(whole, own.from(), own.to())))
                .reduce(super.lostDigits(), Math::max);
    }

    @Override
    public Optional<Interval> hull() {
        return hullOf(parts);
    }

    static Optional<Interval> hullOf(List<Measure> measures) {
        List<Interval> hulls =
                measures.stream().flatMap(part -> part.hull().stream()).toList();
        if (hulls.size() < measures.size()) {
            return Optional.empty();
        }
        return Optional.of(new Interval(
                Collections.min(hulls.stream().map(Interval::from).toList()),
                Collections.max(hulls.stream().map(Interval::to).toList())));
    }

    @Override
    public Optional<Makeup> makeup() {
        List<Makeup> all =
                parts.stream().flatMap(part -> part.makeup().stream()).toList();
        if (all.size() < parts.size()) {
            return Optional.empty();
        }
        return Optional.of(new Makeup(
                all.stream().flatMap(part -> part.densities().stream()).toList(),
                all.stream().flatMap(part -> part.points().stream()).toList()));
    }

    @Override
    public OptionalInt pointCount() {
        return pointCount.get();
    }

    private OptionalInt distinctPoints() {
        if (parts.stream().anyMatch(part -> part.pointCount().isEmpty())) {
            return OptionalInt.empty();
        }
        return makeup().map(all -> Discrete.of(all.points()).pointCount()).orElse(OptionalInt.empty());
    }

    @Override
    public boolean isSymmetric() {
        return parts.stream().allMatch(Measure::isSymmetric)
                && parts.stream()
                                .map(part -> part.recurrence(1, Precision.DOUBLE_DOUBLE, Progress.NONE)
                                        .alpha(0))
                                .distinct()
                                .count()
                        == 1;
    }
}
