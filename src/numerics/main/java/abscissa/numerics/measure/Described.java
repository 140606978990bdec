package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.polynomial.Recurrence;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * A measure whose recurrence comes from one place, such as its moments or a closed form, together with what is known
 * about its support and weight. Nothing checks that the two agree.
 *
 * @hidden
 */
@Internal
public final class Described implements Measure {
    private final Measure source;
    private final Interval hull;
    private final Supplier<Optional<Makeup>> makeup;
    private final boolean symmetric;

    private Described(Measure source, Interval hull, Supplier<Optional<Makeup>> makeup, boolean symmetric) {
        this.source = source;
        this.hull = hull;
        this.makeup = makeup;
        this.symmetric = symmetric;
    }

    /** The measure, which has this weight function. */
    public static Described by(Density density, Measure source) {
        return new Described(
                source, new Interval(density.from(), density.to()), () -> Optional.of(Makeup.of(density)), false);
    }

    /** The measure, of which only the hull can be written down. */
    static Described on(Interval hull, Measure source) {
        return new Described(source, hull, Optional::empty, false);
    }

    /** The measure, which consists of these points; they are listed only if someone asks. */
    static Described on(Interval hull, Supplier<List<Makeup.PointMass>> points, Measure source) {
        return new Described(source, hull, new Lazy<>(() -> Optional.of(new Makeup(List.of(), points.get()))), false);
    }

    /** The same, said to be symmetric about its mean or not. */
    public Described symmetric(boolean isSymmetric) {
        return new Described(source, hull, makeup, isSymmetric);
    }

    @Override
    public <T extends Real<T>> Recurrence<T> recurrence(int count, Precision<T> precision, Progress progress) {
        return source.recurrence(count, precision, progress);
    }

    @Override
    public Optional<Interval> hull() {
        return Optional.of(hull);
    }

    @Override
    public Optional<Makeup> makeup() {
        return makeup.get();
    }

    @Override
    public OptionalInt pointCount() {
        return source.pointCount();
    }

    @Override
    public boolean isSymmetric() {
        return symmetric;
    }

    @Override
    public Optional<ClassicalImage> classicalImage() {
        return source.classicalImage();
    }
}
