package abscissa.numerics.internal.regularisation;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.Bidiagonal;

/**
 * Bounds on the function of generalised cross-validation, with one probe z for its trace (Golub and von Matt 1997).
 *
 * @param <T> the kind of real
 */
public final class GcvBounds<T extends Real<T>> {
    private final Ribbon<T> ribbon;
    private final Bidiagonal<T> gauss;
    private final Bidiagonal<T> radau;
    private final T square;
    private final int rows;
    private final int excess;
    private final boolean exact;

    GcvBounds(Ribbon<T> ribbon, GolubKahan<T> probed, int step, int rows, int columns) {
        this.ribbon = ribbon;
        this.rows = rows;
        excess = rows - columns;
        gauss = probed.top(step);
        radau = probed.isExactAt(step) ? gauss : gauss.singular();
        square = probed.length().square();
        exact = ribbon.isExact() && probed.isExactAt(step);
    }

    /** Whether both processes have ended, so that the bounds are equal. */
    boolean isExact() {
        return exact;
    }

    public Range<T> at(T mu) {
        Range<T> residual = ribbon.residualSquare(mu);
        return new Range<>(
                residual.low().times(factor(radau, mu)), residual.high().times(factor(gauss, mu)));
    }

    private T factor(Bidiagonal<T> rule, T mu) {
        return rule.resolventMoments(mu)
                .get(0)
                .times(square)
                .plus(excess)
                .square()
                .reciprocal()
                .times(rows);
    }
}
