package abscissa.numerics.internal.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.Basis;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.matrix.VectorMap;

/**
 * The two-sided process of Lanczos for u'f(A)v, where A need not be symmetric (Golub and Meurant 2010). Its measure is
 * signed, so a beta can be negative and nodes can be complex.
 *
 * @param <T> the kind of real
 */
public final class TwoSidedLanczos<T extends Real<T>> extends ScalarProjection<T> {
    private static final int BREAKDOWN_ROUNDINGS = 100;

    private final Sequence<T> right;
    private final Sequence<T> left;
    private boolean broken;

    /** The vectors of one side. */
    private static final class Sequence<T extends Real<T>> {
        private final MatrixAction<T> action;
        private final Basis<T> basis = new Basis<>();
        private RealVector<T> previous;
        private RealVector<T> current;
        private T coupling;

        Sequence(MatrixAction<T> action, RealVector<T> start, T divisor) {
            this.action = action;
            current = start.blank();
            moveOn(start.copy(), divisor, divisor.arithmetic().zero());
        }

        void moveOn(RealVector<T> next, T divisor, T nextCoupling) {
            next.scale(divisor.reciprocal());
            previous = current;
            current = next;
            coupling = nextCoupling;
            if (action.reorthogonalised()) {
                basis.add(next);
            }
        }
    }

    /** Starts from u on the left and v on the right; refuses a pair that is orthogonal. */
    public TwoSidedLanczos(MatrixAction<T> action, VectorMap<T> transpose, RealVector<T> u, RealVector<T> v) {
        super(action, mass(u, v));
        right = new Sequence<>(action, v, v.norm());
        left = new Sequence<>(
                new MatrixAction<>(transpose, action.norm(), action.reorthogonalised()),
                u,
                u.dot(v).over(v.norm()));
    }

    private static <T extends Real<T>> T mass(RealVector<T> u, RealVector<T> v) {
        SymmetricLanczos.length(u);
        if (areOrthogonal(u, v)) {
            throw new Refusal(
                    "Two-sided Lanczos has a breakdown at the start: u and v are orthogonal. Use nonsymmetric(delta=1), or block.");
        }
        return u.dot(v);
    }

    private static <T extends Real<T>> boolean areOrthogonal(RealVector<T> first, RealVector<T> second) {
        T lengths = first.norm().times(second.norm());
        return lengths.isZero() && (first.norm().isZero() || second.norm().isZero())
                || !first.dot(second)
                        .abs()
                        .isGreaterThan(inRange(lengths)
                                .times(first.precision().epsilon())
                                .times(BREAKDOWN_ROUNDINGS));
    }

    @Override
    void step(Progress progress) {
        if (broken) {
            throw breakdown(steps());
        }
        RealVector<T> ahead = right.action.times(right.current);
        RealVector<T> behind = left.action.times(left.current);
        observe(ahead.norm());
        ahead.addScaled(right.coupling.negate(), right.previous);
        behind.addScaled(left.coupling.negate(), left.previous);
        T diagonal = left.current.dot(ahead);
        ahead.addScaled(diagonal.negate(), right.current);
        behind.addScaled(diagonal.negate(), left.current);
        right.basis.purge(ahead, left.basis, progress);
        left.basis.purge(behind, right.basis, progress);
        if (right.basis.size() == ahead.size()
                || isNegligible(ahead.norm())
                || isNegligible(behind.norm().over(left.current.norm()))) {
            finish(diagonal);
            return;
        }
        broken = areOrthogonal(ahead, behind);
        T product = broken ? diagonal.arithmetic().zero() : ahead.dot(behind);
        append(diagonal, product);
        if (!broken) {
            // The right vectors keep length 1, so that neither side drifts out of range.
            T length = ahead.norm();
            right.moveOn(ahead, length, product.over(length));
            left.moveOn(behind, product.over(length), length);
        }
    }

    static Refusal breakdown(int step) {
        return new Refusal("Two-sided Lanczos has a breakdown at step " + step
                + ": its two new vectors are orthogonal. Try nonsymmetric with another delta, or block.");
    }
}
