package abscissa.numerics.rule.density;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Formula;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A continuous function to be approximated, on the curves of a density.
 *
 * @param <T> the kind of real
 */
final class Target<T extends Real<T>> {
    private final Landscape<T> landscape;
    private final Map<Branch<T>, Curve<T>> curves = new HashMap<>();

    /**
     * Prepares the function.
     *
     * @throws Refusal if it jumps, or if the density times it is unbounded
     */
    Target(Formula function, Landscape<T> landscape) {
        this.landscape = landscape;
        Optional<T> arriving = Optional.empty();
        for (Branch<T> branch : landscape.branches()) {
            Curve<T> curve = branch.density().of(function);
            curves.put(branch, curve);
            Optional<T> leaving = limit(branch, curve.from());
            if (arriving.isPresent() && leaving.isPresent()) {
                T size = arriving.get().abs().plus(leaving.get().abs());
                if (arriving.get().minus(leaving.get()).log10Abs()
                        > size.log10Abs() - size.arithmetic().digits() / 2.0) {
                    throw new Refusal("The function jumps at "
                                    + Digits.text(curve.from().doubleValue())
                                    + ", and a best approximation is unique only for a continuous one.")
                            .about("f");
                }
            }
            arriving = limit(branch, curve.to());
        }
    }

    /** The function's limit at an end of a branch; empty if the density makes it count for nothing. */
    private Optional<T> limit(Branch<T> branch, T end) {
        Curve<T> density = branch.density();
        Curve<T> curve = curves.get(branch);
        if (!density.at(end).mantissa().isZero()) {
            return Optional.of(at(branch, end));
        }
        if (!curve.at(end).mantissa().isFinite()
                && !density.formula().equals(Formula.of(0))
                && !density.of(density.formula().times(curve.formula()))
                        .at(end)
                        .mantissa()
                        .isZero()) {
            at(branch, end);
        }
        return Optional.empty();
    }

    Landscape<T> landscape() {
        return landscape;
    }

    /** The value at any place of the hull, finite or not. */
    T anywhere(T x) {
        return curves.get(landscape.branches().get(landscape.profile().indexAt(x)))
                .at(x)
                .value();
    }

    /** The value at a place where it counts, and so must be finite. */
    T at(Branch<T> branch, T x) {
        T value = curves.get(branch).at(x).value();
        if (!value.isFinite()) {
            String fault = Double.isNaN(value.doubleValue()) ? "not a real number" : "unbounded";
            throw new Refusal("The function is " + fault + " at " + Digits.text(x.doubleValue()) + ".").about("f");
        }
        return value;
    }

    Series<T> withSlope(Branch<T> branch, T x) {
        return curves.get(branch).withSlope(x);
    }

    Levelled.Point<T> pointAt(Landscape.Peak<T> peak) {
        return new Levelled.Point<>(peak.place(), peak.density().value(), at(peak.branch(), peak.place()));
    }
}
