package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.polynomial.Recurrence;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The measure that belongs to given recurrence coefficients, by Favard's theorem. Its support is not known. */
public final class GivenRecurrence extends ComputedMeasure {
    private final Sequence alpha;
    private final Sequence beta;
    private final OptionalInt points;

    GivenRecurrence(Sequence alpha, Sequence beta, OptionalInt points) {
        this.alpha = alpha;
        this.beta = beta;
        this.points = points;
    }

    /** The coefficients of the monic recurrence; the first beta is the mass. */
    public static GivenRecurrence of(Sequence alpha, Sequence beta) {
        return new GivenRecurrence(alpha, beta, OptionalInt.empty());
    }

    @Override
    protected <T extends Real<T>> Recurrence<T> compute(int count, Precision<T> precision, Progress progress) {
        List<? extends Real<?>> betas = beta.first(count, precision, progress);
        for (int k = 0; k < count; k++) {
            if (betas.get(k).signum() <= 0) {
                throw new Refusal("beta[" + k + "] is not positive, so these are the coefficients of no positive"
                        + " measure with more than " + k + " points.");
            }
        }
        return new Recurrence<>(
                alpha.first(count, precision, progress).stream()
                        .map(precision::of)
                        .toList(),
                betas.stream().map(precision::of).toList());
    }

    @Override
    boolean leavesNoise() {
        return false;
    }

    @Override
    protected int limit() {
        return JacobiMatrix.MOST_ROWS + 1;
    }

    @Override
    public OptionalInt pointCount() {
        return points;
    }

    @Override
    public Optional<Interval> hull() {
        return Optional.empty();
    }

    @Override
    public Optional<Makeup> makeup() {
        return Optional.empty();
    }
}
