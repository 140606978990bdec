package abscissa.numerics.internal.krylov;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.RealVector;

/**
 * An iterative solver under way. Its vectors are its own, and change with each step.
 *
 * @param <T> the kind of real
 */
public interface Iteration<T extends Real<T>> {
    LinearSystem<T> system();

    /** Takes one step; false, with nothing changed, when the residual has vanished or no direction is left. */
    boolean advance();

    int steps();

    RealVector<T> iterate();

    /** The residual as the method knows it, which in conjugate gradients is updated and not computed anew. */
    RealVector<T> residual();

    /** The Euclidean norm of {@link #residual}. */
    T residualNorm();

    /** By how much the square of the error's A-norm has fallen since the start. */
    T energyDrop();

    History history();
}
