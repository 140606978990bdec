package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.internal.polynomial.PointSet;
import abscissa.numerics.polynomial.Recurrence;
import java.util.Collections;
import java.util.Optional;
import java.util.OptionalInt;

/** A measure that is moved along the line, or multiplied by a constant. Its recurrence follows in O(n). */
public final class Image extends ComputedMeasure {
    private final Measure base;
    private final Exact shift;
    private final Exact scale;
    /** What the masses are multiplied by; empty for the reciprocal of their sum. */
    private final Optional<Exact> factor;

    private final Lazy<Optional<Makeup>> makeup = new Lazy<>(this::movedMakeup);

    private Image(Measure base, Exact shift, Exact scale, Optional<Exact> factor) {
        this.base = base;
        this.shift = shift;
        this.scale = scale;
        this.factor = factor;
    }

    /** The measure times a positive constant. */
    public static Image scaled(Measure measure, Exact factor) {
        Template.require("factor", factor, "0", "inf");
        return new Image(measure, Exact.ZERO, Exact.ONE, Optional.of(factor));
    }

    /** The multiple with mass 1, which exists even where the measure's own mass overflows. */
    public static Image normalized(Measure measure) {
        return new Image(measure, Exact.ZERO, Exact.ONE, Optional.empty());
    }

    /** The measure with each x moved to shift + scale × x. The mass stays, and a negative scale reflects. */
    public static Image affine(Measure measure, Exact shift, Exact scale) {
        if (!shift.isFinite() || !scale.isFinite() || scale.signum() == 0) {
            throw new Refusal("shift and scale must be finite, and scale must not be 0.");
        }
        return new Image(measure, shift, scale, Optional.of(Exact.ONE));
    }

    @Override
    protected <T extends Real<T>> Recurrence<T> compute(int count, Precision<T> precision, Progress progress) {
        Recurrence<T> own = base.recurrence(count, precision, progress);
        T offset = shift.in(precision);
        T stretch = scale.in(precision);
        return new Recurrence<>(
                        own.alpha().stream()
                                .map(alpha -> offset.plus(stretch.times(alpha)))
                                .toList(),
                        own.beta().stream().map(stretch.square()::times).toList())
                .withMass(factor.map(by -> by.in(precision).times(own.mass())).orElse(precision.one()));
    }

    @Override
    <T extends Real<T>> PointSet<T> points(Sampling sampling, Precision<T> precision, Progress progress) {
        PointSet<T> points = sampling.of(base, precision, progress);
        Real<?> multiplier = factor.isPresent()
                ? factor.get().in(precision)
                : Sampling.massOf(base, precision, progress).reciprocal();
        return points.moved(shift.in(precision), scale.in(precision))
                .times(Collections.nCopies(points.size(), multiplier));
    }

    @Override
    boolean leavesNoise() {
        return shift.signum() != 0;
    }

    @Override
    protected int limit() {
        return JacobiMatrix.MOST_ROWS + 1;
    }

    @Override
    protected int lostDigits() {
        return 0;
    }

    @Override
    public Optional<Interval> hull() {
        return base.hull().map(hull -> moved(hull.from(), hull.to()));
    }

    @Override
    public Optional<Makeup> makeup() {
        return makeup.get();
    }

    @Override
    public OptionalInt pointCount() {
        return base.pointCount();
    }

    @Override
    public boolean isSymmetric() {
        return base.isSymmetric();
    }

    @Override
    public Optional<ClassicalImage> classicalImage() {
        return base.classicalImage().map(image -> isMoved() ? image.moved(shift, scale) : image);
    }

    private boolean isMoved() {
        return shift.signum() != 0 || !scale.equals(Exact.ONE);
    }

    private Optional<Makeup> movedMakeup() {
        return base.makeup().map(parts -> {
            Exact multiplier = factor.orElseGet(() -> Exact.ONE.over(Constants.massOf(base)));
            return new Makeup(
                    parts.densities().stream()
                            .map(density -> moved(density, multiplier))
                            .toList(),
                    parts.points().stream()
                            .map(point -> new Makeup.PointMass(
                                    moved(point.at()), point.mass().times(multiplier)))
                            .toList());
        });
    }

    private Density moved(Density density, Exact multiplier) {
        Formula x = Formula.letter("x");
        Formula source = shift.signum() == 0 ? x : x.minus(shift.formula());
        Exact size = scale.signum() < 0 ? scale.negate() : scale;
        source = scale.signum() < 0 ? source.negate() : source;
        Formula weight = density.weight().with("x", size.equals(Exact.ONE) ? source : source.over(size.formula()));
        weight = size.equals(Exact.ONE) ? weight : weight.over(size.formula());
        Interval interval = moved(density.from(), density.to());
        return new Density(
                Classical.product(multiplier.formula(), weight),
                interval.from(),
                interval.to(),
                density.breaks().stream().map(this::moved).sorted().toList());
    }

    private Interval moved(Exact from, Exact to) {
        return scale.signum() > 0 ? new Interval(moved(from), moved(to)) : new Interval(moved(to), moved(from));
    }

    private Exact moved(Exact point) {
        if (!point.isFinite()) {
            return scale.signum() > 0 ? point : point.negate();
        }
        return isMoved() ? Constants.simplified(shift.plus(scale.times(point))) : point;
    }
}
