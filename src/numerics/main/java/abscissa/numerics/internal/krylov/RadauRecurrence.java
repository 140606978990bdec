package abscissa.numerics.internal.krylov;

import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.List;

/** The step lengths that would make a prescribed node a Ritz value (Meurant and Tichý 2019, equation 7). */
final class RadauRecurrence<T extends Real<T>> {
    private final Coefficients<T> scalars;
    private final T node;
    private final List<T> stepLengths = new ArrayList<>();

    RadauRecurrence(Coefficients<T> scalars, T node) {
        this.scalars = scalars;
        this.node = node;
        stepLengths.add(node.reciprocal());
    }

    /** The Gauss-Radau value for the square of this step's error. */
    T tail(int step) {
        return stepLength(step).times(scalars.residualSquare(step));
    }

    /** By how much the modified step length exceeds the true one. */
    T excess(int step) {
        T excess = stepLength(step).minus(scalars.stepLength(step));
        // When the last step finds the node itself as an eigenvalue, this is 0, and rounding must not give it a sign.
        boolean last = scalars.residualSquare(step + 1).isZero();
        return last
                        && excess.over(stepLength(step))
                                .square()
                                .isLessThan(scalars.precision().epsilon())
                ? scalars.precision().zero()
                : excess;
    }

    private T stepLength(int step) {
        for (int next = stepLengths.size(); next <= step; next++) {
            T excess = excess(next - 1);
            // After a zero divisor the recurrence goes on from its limit.
            stepLengths.add(
                    excess.isFinite()
                            ? excess.over(node.times(excess).plus(scalars.residualRatio(next)))
                            : node.reciprocal());
        }
        return stepLengths.get(step);
    }
}
