package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.polynomial.Lanczos;
import abscissa.numerics.internal.polynomial.PointSet;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A measure times a formula that is not negative on it. Where the measure's weights and points are known, they are
 * multiplied; otherwise its Gauss rule is, with twice the nodes each time until the coefficients settle.
 */
public final class Product extends ComputedMeasure {
    private static final int FIRST_EXTRA_NODES = 16;
    private static final int MOST_NODES = 4096;
    private static final int UNSETTLED_DIGITS = 8;

    private final Measure base;
    private final Formula factor;
    private final Lazy<Optional<Makeup>> makeup;
    private final Lazy<Optional<Measure>> assembled;

    private Product(Measure base, Formula factor, List<Exact> breaks) {
        this.base = base;
        this.factor = factor;
        makeup = new Lazy<>(() -> base.makeup().map(parts -> times(parts, factor, breaks)));
        assembled = new Lazy<>(() -> makeup.get().map(Product::assemble));
    }

    /** The measure times a formula in x. */
    public static Product of(Measure measure, Formula factor) {
        return of(measure, factor, List.of());
    }

    /**
     * The measure times a formula that has narrow peaks or kinks at the given points.
     *
     * @hidden
     */
    @Internal
    public static Product of(Measure measure, Formula factor, List<Exact> breaks) {
        return new Product(measure, factor, List.copyOf(new TreeSet<>(breaks)));
    }

    /** The weights and masses times the factor, with further breaks where those fall inside. */
    static Makeup times(Makeup parts, Formula factor, List<Exact> breaks) {
        List<Density> densities = new ArrayList<>();
        for (Density density : parts.densities()) {
            Stream<Exact> inside =
                    breaks.stream().filter(at -> at.compareTo(density.from()) > 0 && at.compareTo(density.to()) < 0);
            densities.add(new Density(
                    Classical.product(factor, density.weight()),
                    density.from(),
                    density.to(),
                    Stream.concat(density.breaks().stream(), inside).sorted().toList()));
        }
        return new Makeup(
                densities,
                parts.points().stream()
                        .map(point ->
                                new Makeup.PointMass(point.at(), point.mass().times(at(factor, point.at()))))
                        .toList());
    }

    /** The factor at a point mass: its limit where it is 0/0, and 0 where it is only rounding, like sin(pi). */
    private static Exact at(Formula factor, Exact point) {
        Formula value = factor.with("x", point.formula());
        BigReal rough = value.evaluate(Precision.ofDigits(30), Map.of());
        if (!rough.isFinite()) {
            return Constants.of(precision -> valueAt(factor, point.in(precision)));
        }
        boolean noise = rough.log10Abs() < -20
                && value.evaluate(Precision.ofDigits(80), Map.of()).log10Abs() < Math.max(rough.log10Abs(), -30) - 30
                && value.evaluate(Precision.ofDigits(130), Map.of()).log10Abs()
                        < value.evaluate(Precision.ofDigits(80), Map.of()).log10Abs() - 30;
        return noise ? Exact.ZERO : Exact.of(value);
    }

    /** The value of a formula in x, or its limit. */
    static <T extends Real<T>> T valueAt(Formula formula, T x) {
        T value = formula.evaluate(x.arithmetic(), Map.of("x", x));
        return value.isFinite()
                ? value
                : formula.limit("x", x)
                        .orElseThrow(() -> new Refusal(
                                formula + " is not finite at x = " + x.doubleValue() + ", inside the support."));
    }

    private static Measure assemble(Makeup parts) {
        List<Measure> measures = new ArrayList<>();
        parts.densities().forEach(density -> measures.add(Weight.of(density)));
        if (measures.isEmpty()
                || parts.points().stream().anyMatch(point -> point.mass().signum() != 0)) {
            measures.add(Discrete.of(parts.points()));
        }
        return measures.size() == 1 ? measures.get(0) : MeasureSum.of(measures);
    }

    @Override
    protected <T extends Real<T>> Recurrence<T> compute(int count, Precision<T> precision, Progress progress) {
        if (assembled.get().isPresent()) {
            return assembled.get().get().recurrence(count, precision, progress);
        }
        Optional<Recurrence<T>> coarse = Optional.empty();
        for (int extra = FIRST_EXTRA_NODES; count + extra <= MOST_NODES; extra = 2 * extra + count) {
            PointSet<T> points = reweighted(Sampling.gauss(base, count + extra, precision, progress));
            Recurrence<T> fine = Lanczos.recurrence(points, count, progress);
            T reach = base.recurrence(2, precision, progress).beta(1).sqrt();
            if (coarse.isPresent() && Weight.agree(coarse.get(), fine, reach, precision.digits() - UNSETTLED_DIGITS)) {
                return fine;
            }
            coarse = Optional.of(fine);
        }
        throw new Refusal("The Gauss rules of the measure do not converge for the factor " + factor
                + ": it is too rough, or the moments of the product diverge.");
    }

    @Override
    <T extends Real<T>> PointSet<T> points(Sampling sampling, Precision<T> precision, Progress progress) {
        if (sampling.points().isPresent() && base.pointCount().isEmpty()) {
            return reweighted(sampling.of(base, precision, progress));
        }
        return assembled
                .get()
                .map(measure -> sampling.of(measure, precision, progress))
                .orElseGet(() -> sampling.plainly(this, precision, progress));
    }

    private <T extends Real<T>> PointSet<T> reweighted(PointSet<T> points) {
        // Far out on a half-line the factor may leave the range of a double-double.
        Precision<BigReal> wide = Precision.ofDigits(points.precision().digits());
        return points.times(points.nodes().stream()
                .map(node -> valueAt(factor, wide.of(node)))
                .toList());
    }

    @Override
    protected int lostDigits() {
        return 0;
    }

    @Override
    public OptionalInt pointCount() {
        return base.pointCount().isEmpty()
                ? OptionalInt.empty()
                : assembled.get().map(Measure::pointCount).orElse(base.pointCount());
    }

    @Override
    public Optional<Interval> hull() {
        return base.pointCount().isEmpty() ? base.hull() : assembled.get().flatMap(Measure::hull);
    }

    @Override
    public Optional<Makeup> makeup() {
        return makeup.get();
    }

    @Override
    public boolean isSymmetric() {
        return assembled.get().map(Measure::isSymmetric).orElse(false);
    }
}
