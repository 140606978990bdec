package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.formula.Vicinity;
import abscissa.numerics.internal.integration.Cut;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.internal.search.Roots;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The density on one side of a cut, in the logarithm of the distance from it. In that variable a singular end and a
 * heavy tail both decay exponentially, so Gauss panels integrate them.
 *
 * @param <T> the kind of real
 */
final class Arm<T extends Real<T>> {
    /** Beyond this logarithm a distance is made in a kind of real without bounds. */
    private static final double SAFE_EXPONENT = 400;

    private static final double FARTHEST = 0x1p20;
    private static final double NEAREST_QUIET = 64;
    private static final int MOST_CELLS = 20_000;

    private final Vicinity<T> density;
    private final T origin;
    private final T unit;
    private final PlainRule<T> panel;

    /** A range of logarithms on which the panel rule is exact to rounding, with its mass. */
    record Cell<T extends Real<T>>(Arm<T> arm, T from, T to, T mass) {
        /** The place up to which, from the left, the cell holds this much. */
        T placeOf(T part, Progress progress) {
            T wanted = arm.unit.signum() > 0 ? part : mass.minus(part);
            if (wanted.signum() <= 0 || !wanted.isLessThan(mass)) {
                return arm.place(wanted.signum() <= 0 ? from : to);
            }
            return arm.place(Roots.between(
                    log -> arm.cell(from, log, progress).mass().minus(wanted),
                    new Roots.Sample<>(from, wanted.negate()),
                    new Roots.Sample<>(to, mass.minus(wanted)),
                    from.arithmetic().digits() - 1));
        }
    }

    /**
     * The arm whose logarithm 0 lies at a signed distance from the cut.
     *
     * @param panel a Gauss rule on [0, 1]
     */
    Arm(Formula formula, Cut<T> cut, T unit, PlainRule<T> panel) {
        density = cut.around(formula);
        origin = cut.place();
        this.unit = unit;
        this.panel = panel;
    }

    /**
     * Cells from left to right, out to the logarithm 0 or without end.
     *
     * @param mass that of the whole density, which errors are measured against
     */
    List<Cell<T>> cells(boolean endless, T mass, Progress progress) {
        List<Cell<T>> cells = new ArrayList<>();
        Precision<T> precision = origin.arithmetic();
        for (int direction = -1; direction <= (endless ? 1 : -1); direction += 2) {
            boolean quiet = false;
            for (double near = 0, far = 0.5; !quiet; near = far, far *= 2) {
                if (far > FARTHEST) {
                    throw unresolved();
                }
                T first = precision.of(direction * near);
                T second = precision.of(direction * far);
                T found = refine(cell(first.min(second), first.max(second), progress), mass, cells, progress);
                quiet = far >= NEAREST_QUIET && found.log10Abs() < mass.log10Abs() - precision.digits();
            }
        }
        cells.sort(Comparator.comparing(cell -> cell.from().times(unit.signum())));
        return cells;
    }

    static Refusal unresolved() {
        return new Refusal(
                "The distribution function does not settle: name the places where the density is rough in breaks.");
    }

    private T refine(Cell<T> whole, T mass, List<Cell<T>> cells, Progress progress) {
        T middle = whole.from().plus(whole.to()).scalb(-1);
        Cell<T> lower = cell(whole.from(), middle, progress);
        Cell<T> upper = cell(middle, whole.to(), progress);
        T sum = lower.mass().plus(upper.mass());
        if (Digits.isNoise(sum.minus(whole.mass()), mass)) {
            cells.addAll(List.of(lower, upper));
            return sum;
        }
        if (cells.size() > MOST_CELLS
                || Digits.isNoise(middle.minus(whole.from()), middle.abs().plus(1))) {
            throw unresolved();
        }
        return refine(lower, mass, cells, progress).plus(refine(upper, mass, cells, progress));
    }

    private synchronized Cell<T> cell(T from, T to, Progress progress) {
        progress.check();
        T width = to.minus(from);
        T sum = width.arithmetic().zero();
        for (int index = 0; index < panel.size(); index++) {
            T log = from.plus(width.times(panel.nodes().get(index)));
            Real<?> offset = offset(log);
            T value = density.times(offset, offset).re().times(unit.signum());
            if (!value.isFinite()) {
                throw Profile.notFinite(value.doubleValue(), place(log).doubleValue(), "it cannot be integrated there");
            }
            if (value.signum() < 0) {
                throw Profile.negative(place(log).doubleValue());
            }
            sum = sum.plus(value.times(panel.weights().get(index)));
        }
        return new Cell<>(this, from, to, sum.times(width));
    }

    private Real<?> offset(T log) {
        if (log.magnitude() < SAFE_EXPONENT) {
            return log.exp().times(unit);
        }
        Precision<BigReal> wide = Precision.ofDigits(log.arithmetic().digits());
        return wide.of(log).exp().times(wide.of(unit));
    }

    private T place(T log) {
        T place = origin.plus(origin.arithmetic().of(offset(log)));
        if (!place.isFinite()) {
            throw new Refusal("A quantile is past the limit of 1.8e308 of double precision: the tail is too heavy.");
        }
        return Digits.cleaned(place, origin);
    }
}
