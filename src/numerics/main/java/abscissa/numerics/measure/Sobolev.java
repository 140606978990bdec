package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.polynomial.Arnoldi;
import abscissa.numerics.internal.polynomial.Jets;
import abscissa.numerics.internal.polynomial.MomentGram;
import abscissa.numerics.polynomial.Hessenberg;
import abscissa.numerics.polynomial.Recurrence;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The inner product that sums, over s, the integral of the derivatives of order s against measure s. Its polynomials
 * have a long recurrence and may have complex zeros, so it stands where a measure does but gives no quadrature rules.
 */
public final class Sobolev implements Measure {
    /** The limit of n, for O(n³) operations. */
    private static final int MOST_POLYNOMIALS = 200;

    private final List<Measure> parts;

    private Sobolev(List<Measure> parts) {
        this.parts = List.copyOf(parts);
    }

    /** The measures for the values, the first derivatives, and so on. */
    public static Sobolev of(List<Measure> parts) {
        if (parts.isEmpty()) {
            throw new Refusal("A Sobolev inner product needs at least one measure among its parts.");
        }
        return new Sobolev(parts);
    }

    public List<Measure> parts() {
        return parts;
    }

    /** The recurrence of the first polynomials, by the Stieltjes procedure. Doubles are worked in double-double. */
    public <T extends Real<T>> Hessenberg<T> polynomials(int count, Precision<T> precision, Progress progress) {
        return polynomials(new Sampling(count, OptionalInt.empty()), precision, progress);
    }

    /**
     * The same, with a given number of points for each continuous part if the sampling has one.
     *
     * @hidden
     */
    @Internal
    public <T extends Real<T>> Hessenberg<T> polynomials(Sampling sampling, Precision<T> precision, Progress progress) {
        int count = checked(sampling.count());
        if (Precision.DOUBLE.equals(precision)) {
            return polynomials(sampling, Precision.DOUBLE_DOUBLE, progress).in(precision);
        }
        Jets<T> space = new Jets<>(parts.stream()
                .map(part -> sampling.points().isPresent() || part instanceof Discrete
                        ? sampling.of(part, precision, progress)
                        : Sampling.gauss(part, count + 1, precision, progress))
                .toList());
        Arnoldi<T> process = Arnoldi.of(space, space.one(), Math.min(count, space.conditions()), progress);
        if (process.size() < count) {
            throw new Refusal("This inner product has too few points for " + count + " polynomials: that of degree "
                    + process.size() + " has norm 0.");
        }
        return process.recurrence();
    }

    /**
     * The same recurrence from accurate modified moments, worked in the precision given and no more.
     *
     * @param basis the measure whose monic polynomials give the moments; empty for the powers of x
     * @hidden
     */
    @Internal
    public <T extends Real<T>> Hessenberg<T> fromMoments(
            int count, Optional<Measure> basis, Precision<T> precision, Progress progress) {
        checked(count);
        MomentGram<T> space = new MomentGram<>(
                parts.stream()
                        .map(part -> Moments.ofMeasure(part, basis, count, precision, progress))
                        .toList(),
                Moments.basis(basis, count, precision, progress));
        Arnoldi<T> process = Arnoldi.of(space, space.one(), count, progress);
        if (process.size() < count) {
            throw new Refusal("The norm of the polynomial of degree " + process.size() + " is not positive. Either the"
                    + " moments have used up the digits, so ask for more, or the inner product has too few points.");
        }
        return process.recurrence();
    }

    private static int checked(int count) {
        if (count > MOST_POLYNOMIALS) {
            throw Refusal.pastLimit("Sobolev polynomials", count, MOST_POLYNOMIALS);
        }
        return count;
    }

    @Override
    public <T extends Real<T>> Recurrence<T> recurrence(int count, Precision<T> precision, Progress progress) {
        throw new Refusal("A Sobolev inner product has no three-term recurrence and no quadrature rules. It has"
                + " polynomials, their long recurrence, and fits.");
    }

    @Override
    public Optional<Interval> hull() {
        return MeasureSum.hullOf(parts);
    }

    @Override
    public Optional<Makeup> makeup() {
        return Optional.empty();
    }
}
