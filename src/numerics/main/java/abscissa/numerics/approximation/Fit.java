package abscissa.numerics.approximation;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.internal.polynomial.Arnoldi;
import abscissa.numerics.internal.polynomial.Jets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A polynomial of least squares; {@link LeastSquares} makes it. It is not safe to share between threads.
 *
 * @param <T> the kind of real
 */
public final class Fit<T extends Real<T>> implements Approximant<T> {
    private final Constraints<T> constraints;
    private final Jets<T> space;
    private final int degree;
    private final Arnoldi<T> process;
    private final Arnoldi.Projection<T> projection;
    private final List<T> target;
    private final Map<Integer, Function<Series<T>, List<Series<T>>>> bases = new HashMap<>();

    /** Projects what the interpolant leaves onto the polynomials that vanish at the constraints. */
    Fit(Jets<T> space, List<T> target, int degree, Constraints<T> constraints, Progress progress) {
        this.space = space;
        this.target = target;
        this.degree = degree;
        this.constraints = constraints;
        int free = degree + 1 - constraints.points().size();
        process = Arnoldi.of(space, space.sample(constraints::vanishing), Math.min(free, space.conditions()), progress);
        if (process.size() < free) {
            throw new Refusal("A polynomial of degree " + degree + " has " + free + " free coefficients here, but the"
                    + " points fix only " + process.size() + ": add points or lower the degree.");
        }
        projection = process.project(difference(
                target, space.sample(x -> constraints.with(x.arithmetic().zero(), x))));
    }

    /** The norm of the error. */
    public T residual() {
        return process.norm(projection.remainder());
    }

    /** The norm of what is fitted. */
    public T norm() {
        return process.norm(target);
    }

    /** The residuals of the fits of lower degree, down to that which the constraints fix; the last is this one's. */
    public List<T> residuals() {
        List<T> residuals = new ArrayList<>(List.of(residual()));
        int lowest = constraints.points().isEmpty() ? 1 : 0;
        for (int k = process.size() - 1; k >= lowest; k--) {
            residuals.add(
                    0,
                    residuals
                            .get(0)
                            .square()
                            .plus(projection.coefficients().get(k).square())
                            .sqrt());
        }
        return residuals;
    }

    /**
     * The coefficients of the monic orthogonal polynomials, which soon leave the range of a double. One is not finite
     * if its polynomial has no norm, which constraints allow.
     *
     * @param noise a term whose norm is less than this is taken as 0
     */
    public List<BigReal> coefficients(double noise, Progress progress) {
        Arnoldi<T> plain = constraints.points().isEmpty()
                ? process
                : Arnoldi.of(space, space.one(), Math.min(degree + 1, space.conditions()), progress);
        List<T> orthonormal = plain == process
                ? projection.coefficients()
                : plain.project(difference(target, projection.remainder())).coefficients();
        Precision<BigReal> wide = Precision.ofDigits(target.get(0).arithmetic().digits() + 2);
        List<BigReal> norms = plain.recurrence().in(wide).norms();
        List<BigReal> coefficients = new ArrayList<>(Collections.nCopies(degree + 1, wide.of(Double.NaN)));
        for (int k = 0; k < norms.size(); k++) {
            T term = orthonormal.get(k);
            coefficients.set(
                    k, term.magnitude() < noise ? wide.zero() : wide.of(term).over(norms.get(k)));
        }
        return coefficients;
    }

    @Override
    public Series<T> at(Series<T> x) {
        Series<T> free = x.arithmetic().zero();
        if (process.size() > 0) {
            List<Series<T>> values = bases.computeIfAbsent(
                            x.order(), order -> process.recurrence().values(x.arithmetic()))
                    .apply(x);
            for (int k = 0; k < process.size(); k++) {
                free = free.plus(values.get(k)
                        .times(x.arithmetic().of(projection.coefficients().get(k))));
            }
        }
        return constraints.with(free, x);
    }

    /** Whether a fit on other points is the same to so many digits of the norm. */
    boolean agreesWith(Fit<T> other, int digits) {
        double bound = norm().log10Abs() - digits;
        List<T> changes = new ArrayList<>(difference(projection.coefficients(), other.projection.coefficients()));
        changes.add(residual().minus(other.residual()));
        List<T> steps = process.recurrence().steps();
        List<T> others = other.process.recurrence().steps();
        return changes.stream().allMatch(change -> change.log10Abs() <= bound)
                && IntStream.range(0, steps.size())
                        .allMatch(k -> steps.get(k).over(others.get(k)).minus(1).log10Abs() <= -digits);
    }

    private static <T extends Real<T>> List<T> difference(List<T> left, List<T> right) {
        return IntStream.range(0, left.size())
                .mapToObj(j -> left.get(j).minus(right.get(j)))
                .toList();
    }
}
