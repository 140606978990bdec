package abscissa.numerics.internal.krylov;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.List;

/** The extreme Ritz values after 0, 1, ... steps, and refined estimates of them. Entry 0 is NaN. */
public final class RitzValues {
    private RitzValues() {}

    /** The least eigenvalue of each Jacobi matrix, to a small relative error. */
    public static <T extends Real<T>> List<T> least(Coefficients<T> scalars, Progress progress) {
        return follow(scalars, ExtremeRitz.least(), progress);
    }

    public static <T extends Real<T>> List<T> greatest(Coefficients<T> scalars, Progress progress) {
        return follow(scalars, ExtremeRitz.greatest(), progress);
    }

    /**
     * The incremental estimates for at most so many steps, with one shifted inverse iteration at each (Meurant and Tichý
     * 2019, section 5.5). Step k costs O(k).
     */
    public static <T extends Real<T>> List<T> refinedLeast(Coefficients<T> scalars, int steps, Progress progress) {
        return new RefinedRitz<>(scalars, true).estimates(Math.min(steps, scalars.steps()), progress);
    }

    public static <T extends Real<T>> List<T> refinedGreatest(Coefficients<T> scalars, int steps, Progress progress) {
        return new RefinedRitz<>(scalars, false).estimates(Math.min(steps, scalars.steps()), progress);
    }

    private static <T extends Real<T>> List<T> follow(
            Coefficients<T> scalars, ExtremeRitz<T> extreme, Progress progress) {
        List<T> values = new ArrayList<>(List.of(scalars.missing()));
        for (int k = 0; k < scalars.steps(); k++) {
            progress.check();
            values.add(extreme.extend(scalars.stepLength(k).reciprocal(), scalars.coupling(k)));
        }
        return values;
    }
}
