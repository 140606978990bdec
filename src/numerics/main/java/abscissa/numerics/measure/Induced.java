package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.internal.polynomial.Lanczos;
import abscissa.numerics.internal.polynomial.PointSet;
import abscissa.numerics.polynomial.Recurrence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A measure times the square of one of its own monic polynomials (Gautschi and Li 1993). A Gauss rule with as many
 * more nodes as that degree is exact for it.
 */
public final class Induced extends ComputedMeasure {
    private final Measure base;
    private final int degree;
    private final Lazy<Optional<Makeup>> makeup = new Lazy<>(this::reweighted);

    private Induced(Measure base, int degree) {
        this.base = base;
        this.degree = degree;
    }

    public static Measure of(Measure measure, int degree) {
        if (degree < 0) {
            throw new Refusal("degree must not be negative.");
        }
        if (degree >= measure.pointCount().orElse(Integer.MAX_VALUE)) {
            throw new Refusal("degree must be less than the number of points, at all of which that polynomial is 0.");
        }
        return degree == 0 ? measure : new Induced(measure, degree);
    }

    @Override
    protected <T extends Real<T>> Recurrence<T> compute(int count, Precision<T> precision, Progress progress) {
        if (!Modification.mayHaveAtoms(base)) {
            return once(count, precision, progress);
        }
        Recurrence<T> found = Settled.recurrence(precision, 0, working -> once(count, working, progress));
        for (int k = 1; k < count; k++) {
            if (found.beta(k).isZero()) {
                throw PointSet.tooFew(k, count);
            }
        }
        return found;
    }

    private <T extends Real<T>> Recurrence<T> once(int count, Precision<T> precision, Progress progress) {
        PointSet<T> rule = Sampling.gauss(base, count + degree, precision, progress);
        Recurrence<T> own = base.recurrence(degree, precision, progress);
        List<T> values = rule.nodes().stream()
                .map(node -> own.valuesAt(node).get(degree))
                .toList();
        if (!values.stream().allMatch(Real::isFinite)) {
            return once(count, Precision.ofDigits(precision.digits() + 1), progress)
                    .map(precision::of);
        }
        Precision<BigReal> wide = Precision.ofDigits(precision.digits());
        return Lanczos.recurrence(
                rule.times(values.stream().map(value -> wide.of(value).square()).toList()), count, progress);
    }

    @Override
    public Optional<Interval> hull() {
        return base.hull();
    }

    @Override
    public Optional<Makeup> makeup() {
        return makeup.get();
    }

    /** The polynomial is written as the product of its linear factors. */
    private Optional<Makeup> reweighted() {
        return base.makeup().map(parts -> {
            Map<Precision<?>, List<? extends Real<?>>> latest = new HashMap<>();
            Formula polynomial = Formula.of(1);
            for (int j = 0; j < degree; j++) {
                int index = j;
                Exact zero = Constants.of(
                        precision -> precision.of(zeros(precision, latest).get(index)));
                polynomial = Classical.product(polynomial, new ComplexPoint(zero, Exact.ZERO).offset());
            }
            return Product.times(parts, polynomial.pow(Formula.of(2)), List.of());
        });
    }

    private synchronized <T extends Real<T>> List<? extends Real<?>> zeros(
            Precision<T> precision, Map<Precision<?>, List<? extends Real<?>>> latest) {
        if (!latest.containsKey(precision)) {
            latest.clear();
            Recurrence<T> own = base.recurrence(degree, precision, Progress.NONE);
            latest.put(precision, JacobiMatrix.solve(own, Progress.NONE).nodes());
        }
        return latest.get(precision);
    }

    @Override
    public boolean isSymmetric() {
        return base.isSymmetric();
    }
}
