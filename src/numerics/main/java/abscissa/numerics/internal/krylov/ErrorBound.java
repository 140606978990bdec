package abscissa.numerics.internal.krylov;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;

/** A bound on the error of conjugate gradients, or an estimate of it. {@link ErrorBounds} makes them. */
public interface ErrorBound {
    /** Its values for these scalars. They are computed when read, and keep up with further steps. */
    <T extends Real<T>> Estimates follow(Coefficients<T> scalars, Progress progress);
}
