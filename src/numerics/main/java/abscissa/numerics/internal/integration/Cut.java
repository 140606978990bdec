package abscissa.numerics.internal.integration;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.formula.Vicinity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * An end of a range, or a point inside at which a formula is rough or has a narrow feature.
 *
 * @param <T> the kind of real
 */
public final class Cut<T extends Real<T>> {
    private final Landmark landmark;
    private final T place;

    private Cut(Landmark landmark, Precision<T> precision) {
        this.landmark = landmark;
        place = precision.of(landmark.refiner().apply(Precision.ofDigits(precision.digits() + 2)));
    }

    /** The cuts of several formulas on their ranges together, rising. The first and the last may be infinite. */
    public static <T extends Real<T>> List<Cut<T>> of(List<Density> parts, Precision<T> precision, Progress progress) {
        List<Landmark> all = new ArrayList<>();
        for (Density part : parts) {
            all.addAll(new Survey(part.weight(), part).landmarks(precision.digits(), progress));
        }
        all.sort(Comparator.comparing(Landmark::place));
        List<Cut<T>> cuts = new ArrayList<>();
        for (int index = 0; index < all.size(); index++) {
            Landmark landmark = all.get(index);
            Landmark before = all.get(Math.max(0, index - 1));
            boolean repeated =
                    landmark.isFinite() ? landmark.coincides(before) : landmark.nearest() == before.nearest();
            if (index == 0 || !repeated) {
                cuts.add(new Cut<>(landmark, precision));
            }
        }
        return cuts;
    }

    public T place() {
        return place;
    }

    /** A formula in x as a function of the offset from this cut, which must be finite. */
    public Vicinity<T> around(Formula formula) {
        return new Vicinity<>(formula, "x", landmark.refiner(), place.arithmetic());
    }
}
