package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.polynomial.ModifiedChebyshev;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The measure that has given moments. They are taken as exact, and {@link ModifiedChebyshev} is run at rising
 * precision until its digits are right. The support is not known; {@link Described} can add it.
 */
public final class Moments extends ComputedMeasure {
    /** The limit of n; ordinary moments then need some 800 digits. */
    public static final int MOST_MOMENT_PAIRS = 500;

    /** The digits that ordinary moments on [0, 1] lose with each pair. */
    private static final double LOSS_PER_PAIR = 1.6;

    private final Sequence values;
    private final Optional<Measure> basis;

    private Moments(Sequence values, Optional<Measure> basis) {
        this.values = values;
        this.basis = basis;
    }

    /** From the integrals of x^k. */
    public static Moments of(Sequence values) {
        return new Moments(values, Optional.empty());
    }

    /** From the integrals of the monic orthogonal polynomials of another measure. */
    public static Moments of(Sequence values, Measure basis) {
        return new Moments(values, Optional.of(basis));
    }

    /**
     * The first 2 × count moments of any measure, each as accurate as the precision allows.
     *
     * @param basis the measure whose monic polynomials are integrated; empty for the powers of x
     * @hidden
     */
    @Internal
    public static <T extends Real<T>> List<T> ofMeasure(
            Measure measure, Optional<Measure> basis, int count, Precision<T> precision, Progress progress) {
        if (Precision.DOUBLE.equals(precision)) {
            return ofMeasure(measure, basis, count, Precision.DOUBLE_DOUBLE, progress).stream()
                    .map(precision::of)
                    .toList();
        }
        Recurrence<T> own =
                measure.recurrence(Math.min(count, measure.pointCount().orElse(count)), precision, progress);
        List<T> alpha = new ArrayList<>(own.alpha());
        List<T> beta = new ArrayList<>(own.beta());
        // Past the last point the polynomials have norm 0.
        alpha.addAll(Collections.nCopies(count - own.size(), precision.zero()));
        beta.addAll(Collections.nCopies(count - own.size(), precision.zero()));
        return ModifiedChebyshev.moments(
                new Recurrence<>(alpha, beta), basis(basis, count, precision, progress), progress);
    }

    /**
     * The recurrence of a basis, as far as 2 × count moments reach.
     *
     * @hidden
     */
    @Internal
    public static <T extends Real<T>> Recurrence<T> basis(
            Optional<Measure> basis, int count, Precision<T> precision, Progress progress) {
        return basis.map(measure -> measure.recurrence(2 * count - 1, precision, progress))
                .orElseGet(() -> ModifiedChebyshev.monomials(2 * count, precision));
    }

    @Override
    protected <T extends Real<T>> Recurrence<T> compute(int count, Precision<T> precision, Progress progress) {
        int loss = basis.isPresent() ? 0 : (int) (LOSS_PER_PAIR * count);
        return Settled.recurrence(precision, loss, working -> once(count, working, progress));
    }

    private <T extends Real<T>> Recurrence<T> once(int count, Precision<T> precision, Progress progress) {
        List<T> moments = values.first(2 * count, precision, progress).stream()
                .map(precision::of)
                .toList();
        Recurrence<T> found = ModifiedChebyshev.recurrence(moments, basis(basis, count, precision, progress), progress);
        for (int k = 0; k < count; k++) {
            T beta = found.beta(k);
            T scale = k == 0 ? beta : k == 1 ? found.alpha(0).square() : found.beta(k - 1);
            // The beta that ends the recurrence of finitely many points is 0, and comes out as noise of either sign.
            if (beta.signum() <= 0 || beta.log10Abs() < scale.log10Abs() - 0.75 * precision.digits()) {
                throw new Refusal("beta[" + k + "] is not positive, so no positive measure with more than " + k
                        + " points has these moments. If they are rounded, give them with more digits.");
            }
        }
        return found;
    }

    @Override
    protected int limit() {
        return MOST_MOMENT_PAIRS;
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
