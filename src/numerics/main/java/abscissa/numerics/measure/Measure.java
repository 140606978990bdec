package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.polynomial.Recurrence;
import java.util.Optional;
import java.util.OptionalInt;

/** A measure on the real line. It is immutable, safe to share between threads, and belongs to no one precision. */
public interface Measure {
    /**
     * The first {@code count} pairs of recurrence coefficients, right to the last few digits of the precision.
     *
     * @throws abscissa.numerics.Refusal if the measure does not have that many
     */
    <T extends Real<T>> Recurrence<T> recurrence(int count, Precision<T> precision, Progress progress);

    /** The smallest interval that holds the support; empty for a measure known only by moments or coefficients. */
    Optional<Interval> hull();

    /** Its weight functions and point masses; empty for a measure known only through its recurrence. */
    Optional<Makeup> makeup();

    /** The number of points with a mass, if there is nothing else and they are finitely many. */
    default OptionalInt pointCount() {
        return OptionalInt.empty();
    }

    /** Whether it is known to be symmetric about its mean. */
    default boolean isSymmetric() {
        return false;
    }

    /**
     * The classical measure that this one is a moved multiple of, if that is known.
     *
     * @hidden
     */
    @Internal
    default Optional<ClassicalImage> classicalImage() {
        return Optional.empty();
    }
}
