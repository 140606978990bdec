package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.polynomial.ModifiedChebyshev;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The weight 2a/√(1 - a²x²) on [-1, 1], a = sin(ω/2): the image of arc length on [-ω, ω] under x = sin(θ/2)/a
 * (Montagner 2012, equation 3.6).
 */
public final class Subperiodic implements Measure {
    /** The recurrence coefficients cost O(n²). */
    private static final int MOST_COEFFICIENTS = 10_000;

    private final Exact omega;

    private Subperiodic(Exact omega) {
        this.omega = omega;
    }

    public static Subperiodic of(double omega) {
        return of(Exact.of(omega));
    }

    /** The measure of the arc from -omega to omega. */
    public static Subperiodic of(Exact omega) {
        if (omega.signum() <= 0 || omega.compareTo(Exact.parse("pi")) > 0) {
            throw new Refusal("omega must be above 0 and at most pi, half a period, not " + omega + ".");
        }
        return new Subperiodic(omega);
    }

    @Override
    public Optional<Interval> hull() {
        return Optional.of(new Interval(Exact.of(-1), Exact.ONE));
    }

    @Override
    public Optional<Makeup> makeup() {
        Formula weight = Formula.parse("2*sin(w/2)/sqrt(1-sin(w/2)^2*x^2)").with("w", omega.formula());
        return Optional.of(Makeup.of(Density.of(weight, Exact.of(-1), Exact.ONE)));
    }

    @Override
    public boolean isSymmetric() {
        return true;
    }

    /** The modified Chebyshev algorithm runs in the variable 2x; in x its tableau underflows from k = 518 on. */
    @Override
    public <T extends Real<T>> Recurrence<T> recurrence(int count, Precision<T> precision, Progress progress) {
        if (count > MOST_COEFFICIENTS) {
            throw Refusal.pastLimit("Recurrence coefficients of a subperiodic measure", count, MOST_COEFFICIENTS);
        }
        List<T> moments = new ArrayList<>(chebyshevMoments(2 * count, precision, progress.part(0, 0.1)));
        for (int k = 1; k < moments.size(); k++) {
            moments.set(k, moments.get(k).scalb(1));
        }
        List<T> basisBeta = new ArrayList<>(Collections.nCopies(2 * count, precision.one()));
        basisBeta.set(1, precision.of(2));
        Recurrence<T> basis = new Recurrence<>(Collections.nCopies(2 * count, precision.zero()), basisBeta);
        Recurrence<T> doubled = ModifiedChebyshev.recurrence(moments, basis, progress.part(0.1, 1));
        List<T> beta = IntStream.range(0, count)
                .mapToObj(k -> k == 0 ? doubled.mass() : doubled.beta(k).scalb(-2))
                .toList();
        return new Recurrence<>(doubled.alpha(), beta);
    }

    /**
     * The integrals of T_0, T_1, ..., in O(count).
     *
     * @hidden
     */
    @Internal
    public <T extends Real<T>> List<T> chebyshevMoments(int count, Precision<T> precision, Progress progress) {
        Precision<?> working = precision.guarded();
        Numbers even = Numbers.of(evenMoments((count - 1) / 2, working, progress));
        T zero = precision.zero();
        return IntStream.range(0, count)
                .mapToObj(k -> k % 2 == 0 ? even.get(k / 2, precision) : zero)
                .toList();
    }

    /** Forward while the unwanted solution of the recurrence has not grown; else as a boundary problem (Olver 1967). */
    private <T extends Real<T>> List<T> evenMoments(int last, Precision<T> precision, Progress progress) {
        T angle = omega.in(precision);
        T squaredSine = angle.scalb(-1).sin().square();
        Rows<T> rows = new Rows<>(squaredSine.scalb(-1), angle.sin().times(-2));
        double growth = -2 * Math.log(Math.tan(omega.doubleValue() / 4));
        List<T> moments = new ArrayList<>(List.of(angle.scalb(1)));
        if (last * growth < 1) {
            moments.add(angle.minus(angle.sin()).over(squaredSine).minus(angle).scalb(1));
            for (int k = 1; k < last; k++) {
                progress.report((double) k / last);
                T known = rows.diagonal(k)
                        .times(moments.get(k))
                        .minus(rows.lower(k).times(moments.get(k - 1)));
                moments.add(known.minus(rows.right()).over(rows.upper(k)));
            }
            return moments;
        }
        // Elimination from the far end leaves moment k as factor × moment k-1 + offset.
        List<T> factors = new ArrayList<>();
        List<T> offsets = new ArrayList<>();
        T factor = precision.zero();
        T offset = precision.zero();
        for (long k = last + (long) ((2.3 * precision.digits() + 2) / growth) + 2; k > 0; k--) {
            progress.check();
            T pivot = rows.diagonal(k).minus(rows.upper(k).times(factor));
            factor = rows.lower(k).over(pivot);
            offset = rows.right().plus(rows.upper(k).times(offset)).over(pivot);
            if (k <= last) {
                factors.add(factor);
                offsets.add(offset);
            }
        }
        for (int k = 1; k <= last; k++) {
            moments.add(factors.get(last - k).times(moments.get(k - 1)).plus(offsets.get(last - k)));
        }
        return moments;
    }

    /** Row k ties three even moments: diagonal × the middle one - lower × the earlier - upper × the later = right. */
    private record Rows<T extends Real<T>>(T halfSquaredSine, T right) {
        T lower(long k) {
            return halfSquaredSine.times(k - 1.0).times(2.0 * k + 1);
        }

        T upper(long k) {
            return halfSquaredSine.times(k + 1.0).times(2.0 * k - 1);
        }

        T diagonal(long k) {
            return halfSquaredSine
                    .negate()
                    .plus(1)
                    .times(2.0 * k - 1)
                    .times(2.0 * k + 1)
                    .plus(halfSquaredSine);
        }
    }
}
