package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.polynomial.Christoffel;
import abscissa.numerics.internal.polynomial.PointSet;
import abscissa.numerics.polynomial.Recurrence;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A measure times or over x - z for a z off the real line. */
record ComplexModification(Measure base, ComplexPoint z, boolean divides) implements ComplexMeasure {
    @Override
    public <T extends Real<T>> Recurrence<Complex<T>> complexRecurrence(
            int count, Precision<T> precision, Progress progress) {
        if (count > base.pointCount().orElse(count)) {
            throw PointSet.tooFew(base.pointCount().orElseThrow(), count);
        }
        if (Precision.DOUBLE.equals(precision)) {
            return complexRecurrence(count, Precision.DOUBLE_DOUBLE, progress)
                    .map(value -> Complex.of(precision.of(value.re()), precision.of(value.im())));
        }
        Recurrence<Complex<T>> modified = divides
                ? Christoffel.overLinear(
                        base.recurrence(count, precision, progress).map(Complex::of),
                        Cauchy.ratios(base, count, z, precision, progress))
                : Christoffel.timesLinear(oneMore(count, precision, progress), z.in(precision));
        if (!modified.alpha().stream().allMatch(Complex::isFinite)) {
            throw new Refusal("The polynomials of this complex measure do not all exist: one of them has norm 0.");
        }
        return modified;
    }

    /** The base's pairs and one more, which is 0 past its last point. */
    private <T extends Real<T>> Recurrence<Complex<T>> oneMore(int count, Precision<T> precision, Progress progress) {
        if (base.pointCount().orElse(count + 1) > count) {
            return ComplexMeasure.recurrenceOf(base, count + 1, precision, progress);
        }
        Recurrence<Complex<T>> all = ComplexMeasure.recurrenceOf(base, count, precision, progress);
        Complex<T> zero = Complex.of(precision.zero());
        return new Recurrence<>(
                Stream.concat(all.alpha().stream(), Stream.of(zero)).toList(),
                Stream.concat(all.beta().stream(), Stream.of(zero)).toList());
    }

    @Override
    public OptionalInt pointCount() {
        return base.pointCount();
    }

    @Override
    public Optional<Interval> hull() {
        return base.hull();
    }

    @Override
    public Optional<Makeup> makeup() {
        return Optional.empty();
    }
}
