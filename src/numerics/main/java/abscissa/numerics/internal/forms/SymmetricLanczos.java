package abscissa.numerics.internal.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.Basis;
import abscissa.numerics.internal.matrix.RealVector;

/**
 * The process of Lanczos (1950) for u'f(A)u with a symmetric A. After K products its Jacobi matrix holds the moments of
 * the spectral measure up to degree 2K.
 *
 * @param <T> the kind of real
 */
public final class SymmetricLanczos<T extends Real<T>> extends ScalarProjection<T> {
    private final MatrixAction<T> action;
    private final Basis<T> basis = new Basis<>();
    private RealVector<T> previous;
    private RealVector<T> current;
    private RealVector<T> spare;
    private T coupling;

    /** Starts from u, which is not changed. */
    public SymmetricLanczos(MatrixAction<T> action, RealVector<T> start) {
        super(action, length(start).square());
        this.action = action;
        current = start.copy();
        current.scale(start.norm().reciprocal());
        previous = start.blank();
        spare = start.blank();
        coupling = start.precision().zero();
    }

    static <T extends Real<T>> T length(RealVector<T> start) {
        T length = start.norm();
        if (length.isZero()) {
            throw new Refusal("The vector u is zero, so it starts no Krylov space.");
        }
        return length;
    }

    @Override
    void step(Progress progress) {
        RealVector<T> next = spare;
        action.map().apply(current, next);
        next.addScaled(coupling.negate(), previous);
        T diagonal = current.dot(next);
        next.addScaled(diagonal.negate(), current);
        if (action.reorthogonalised()) {
            basis.add(current);
            basis.purge(next, progress);
        }
        coupling = next.norm();
        observe(diagonal.abs().max(coupling));
        if (isNegligible(coupling) || basis.size() == current.size()) {
            finish(diagonal);
            return;
        }
        append(diagonal, inRange(coupling.square()));
        next.scale(coupling.reciprocal());
        spare = action.reorthogonalised() ? next.blank() : previous;
        previous = current;
        current = next;
    }
}
