package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.integration.Cut;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A measure's weight function as smooth curves that cover its hull.
 *
 * @param <T> the kind of real
 */
record Profile<T extends Real<T>>(List<Curve<T>> curves) {
    private static final Memo<List<?>, Profile<?>> RECENT = new Memo<>(8);

    /** Why the measure has no real weight function, or has more than that. */
    static Optional<String> objection(Measure measure, String user) {
        Optional<Makeup> makeup = measure.makeup();
        if (makeup.isEmpty() || measure.hull().isEmpty()) {
            return Optional.of(user + " needs a density, and this measure's is not known.");
        }
        if (!makeup.get().points().isEmpty()) {
            return Optional.of(user + " needs a density, and this measure has point masses.");
        }
        return makeup.get().densities().stream()
                        .anyMatch(density -> density.weight().isComplex())
                ? Optional.of(user + " needs a real density, and this one is complex.")
                : Optional.empty();
    }

    /** Likewise, or why its support is too long. */
    static Optional<String> objectionUnlessBounded(Measure measure, String user) {
        return measure.hull()
                .filter(hull -> !hull.isBounded())
                .map(hull -> user + " needs a bounded support, and this measure's is unbounded. Cut it off, or wrap the"
                        + " rule in algebraic-map.")
                .or(() -> objection(measure, user));
    }

    static <T extends Real<T>> Profile<T> of(Measure measure, Precision<T> precision, Progress progress) {
        return of(measure, Formula.of(1), precision, progress);
    }

    /** The curves, cut also where a companion formula is rough. */
    @SuppressWarnings("unchecked") // The key holds the precision.
    static <T extends Real<T>> Profile<T> of(
            Measure measure, Formula companion, Precision<T> precision, Progress progress) {
        List<Density> densities = measure.makeup().orElseThrow().densities();
        Interval hull = measure.hull().orElseThrow();
        List<Density> parts = new ArrayList<>(densities);
        parts.add(Density.of(companion, hull.from(), hull.to()));
        return (Profile<T>) RECENT.get(List.of(parts, precision), () -> {
            List<Cut<T>> cuts = Cut.of(parts, precision, progress);
            List<Curve<T>> curves = new ArrayList<>();
            for (int index = 1; index < cuts.size(); index++) {
                progress.check();
                Cut<T> left = cuts.get(index - 1);
                Cut<T> right = cuts.get(index);
                T inside = pointBetween(left.place(), right.place());
                Formula sum = densities.stream()
                        .filter(density -> density.from().in(precision).isLessThan(inside)
                                && density.to().in(precision).isGreaterThan(inside))
                        .map(Density::weight)
                        .reduce(Formula::plus)
                        .orElse(Formula.of(0));
                curves.add(new Curve<>(sum, left, right));
            }
            return new Profile<>(List.copyOf(curves));
        });
    }

    static <T extends Real<T>> T pointBetween(T from, T to) {
        if (from.isFinite() && to.isFinite()) {
            return from.plus(to).scalb(-1);
        }
        return from.isFinite()
                ? from.plus(from.abs()).plus(1)
                : to.minus(to.abs()).minus(1);
    }

    T from() {
        return curves.get(0).from();
    }

    T to() {
        return curves.get(curves.size() - 1).to();
    }

    /** The size that the rounding of a place is measured against. */
    T reach() {
        return from().abs().max(to().abs());
    }

    /** The position of the first curve that reaches as far as x, or else of the last. */
    int indexAt(T x) {
        int low = 0;
        int high = curves.size() - 1;
        while (low < high) {
            int middle = (low + high) / 2;
            if (curves.get(middle).to().isLessThan(x)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** On a bounded hull: the value at x, both limits if x is a cut inside to within rounding, and 0 outside. */
    List<Scaled<T>> valuesAt(T x) {
        T slack = reach().times(x.arithmetic().epsilon()).scalb(4);
        List<Scaled<T>> values = new ArrayList<>();
        for (Curve<T> curve : curves.subList(indexAt(x.minus(slack)), indexAt(x.plus(slack)) + 1)) {
            if (!x.minus(curve.from()).abs().isGreaterThan(slack)) {
                values.add(curve.at(curve.from()));
            } else if (!x.minus(curve.to()).abs().isGreaterThan(slack)) {
                values.add(curve.at(curve.to()));
            } else if (x.isGreaterThan(curve.from()) && x.isLessThan(curve.to())) {
                values.add(curve.at(x));
            }
        }
        return values.isEmpty() ? List.of(Scaled.of(x.arithmetic().zero())) : values;
    }

    /** The refusal of a value of the density that is not finite. */
    static Refusal notFinite(double value, double x, String need) {
        String fault = Double.isNaN(value) ? "not a real number" : "unbounded";
        return new Refusal("The density is " + fault + " at " + Digits.text(x) + ", and " + need + ".");
    }

    static Refusal negative(double x) {
        return new Refusal("The weight function is negative near " + Digits.text(x) + ", so it is not a density.");
    }
}
