package abscissa.numerics.internal.krylov;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.RealVector;
import java.util.ArrayList;
import java.util.List;

/**
 * Preconditioned conjugate gradients (Hestenes and Stiefel 1952) at any precision. Without a preconditioner a step is
 * three passes over memory, and keeps four vectors.
 *
 * @param <T> the kind of real
 */
public final class CgIteration<T extends Real<T>> implements Iteration<T> {
    /** Below this a square has lost digits to underflow, or the products that it is made of have. */
    private static final double LEAST_SQUARE = 1e-300;

    /** What is done about rounding. */
    public enum Rounding {
        /** Nothing: the residuals lose their orthogonality, and convergence is delayed. */
        PLAIN,
        /** Each residual is orthogonalised twice against all earlier ones, which imitates exact arithmetic. */
        REORTHOGONALIZED,
        /**
         * The precision is taken to be ample: the residual is 0 after n steps, or when one step takes half the working
         * digits off it. Compare two precisions to know that it was.
         */
        NEGLIGIBLE
    }

    private record Kept<T extends Real<T>>(RealVector<T> residual, RealVector<T> preconditioned) {}

    private final LinearSystem<T> system;
    private final Rounding rounding;
    private final RealVector<T> iterate;
    private final RealVector<T> residual;
    private final RealVector<T> preconditioned;
    private final RealVector<T> direction;
    private final RealVector<T> image;
    private final Coefficients<T> scalars;
    private final List<Kept<T>> kept = new ArrayList<>();
    private T residualNorm;
    private T energyDrop;

    public CgIteration(LinearSystem<T> system, Rounding rounding) {
        this.system = system;
        this.rounding = rounding;
        iterate = system.start().copy();
        residual = system.residualOf(iterate);
        preconditioned = system.preconditioned(residual);
        direction = preconditioned.copy();
        image = iterate.blank();
        residualNorm = residual.norm();
        energyDrop = iterate.precision().zero();
        scalars = new Coefficients<>(checked(residual.dot(preconditioned)));
    }

    @Override
    public boolean advance() {
        T square = scalars.residualSquare(steps());
        if (vanishes(square) || rounding != Rounding.PLAIN && steps() == iterate.size()) {
            return false;
        }
        T curvature = system.matrix().applyAndDot(direction, image);
        if (vanishes(curvature) && (!curvature.isZero() || square.magnitude() < Math.sqrt(LEAST_SQUARE))) {
            return false;
        }
        T length = square.over(requireDefinite(curvature));
        T next = updateResidual(length);
        if (rounding == Rounding.NEGLIGIBLE
                && (steps() + 1 == iterate.size()
                        || next.over(square).isLessThan(iterate.precision().epsilon()))) {
            next = iterate.precision().zero();
            residualNorm = next;
            residual.scale(next);
            preconditioned.scale(next);
        }
        iterate.stepAndTurn(length, direction, next.over(square), preconditioned);
        energyDrop = energyDrop.plus(length.times(square));
        scalars.add(length, next);
        return true;
    }

    private T updateResidual(T length) {
        if (rounding == Rounding.REORTHOGONALIZED) {
            requireRoomFor(kept.size() + 1, iterate, preconditioned != residual);
            RealVector<T> copy = residual.copy();
            kept.add(new Kept<>(copy, preconditioned == residual ? copy : preconditioned.copy()));
        }
        T square = residual.addScaledAndSquare(length.negate(), image);
        if (!kept.isEmpty()) {
            for (int pass = 0; pass < 2 * kept.size(); pass++) {
                int k = pass % kept.size();
                T share = kept.get(k).preconditioned().dot(residual).over(scalars.residualSquare(k));
                residual.addScaled(share.negate(), kept.get(k).residual());
            }
            square = residual.dot(residual);
        }
        residualNorm = vanishes(square) || !square.isFinite() ? residual.norm() : square.sqrt();
        if (system.preconditioning().isPresent()) {
            square = system.preconditioning().get().inverse().applyAndDot(residual, preconditioned);
        }
        return checked(square);
    }

    /** Refuses to keep so many vectors like this one, or pairs of them, if they would fill half the heap. */
    private static void requireRoomFor(int count, RealVector<?> vector, boolean pairs) {
        long entry = vector.precision().equals(Precision.DOUBLE)
                ? Double.BYTES
                : 100 + vector.precision().digits();
        long most = Runtime.getRuntime().maxMemory() / 2 / (entry * vector.size() * (pairs ? 2 : 1));
        if (count > most) {
            throw Refusal.pastLimit("Steps whose residuals are all kept in memory", count, most);
        }
    }

    private static boolean vanishes(Real<?> square) {
        return square.isZero() || !(square instanceof BigReal) && square.magnitude() < LEAST_SQUARE;
    }

    private T checked(T square) {
        requireFinite(square);
        if (square.signum() < 0 && !vanishes(square)) {
            throw new Refusal("The preconditioner is not positive definite: r'M⁻¹r is negative.");
        }
        return square.abs();
    }

    static <T extends Real<T>> T requireDefinite(T curvature) {
        requireFinite(curvature);
        if (curvature.signum() <= 0) {
            throw new Refusal("The matrix is not positive definite: a search direction p has p'Ap ≤ 0.");
        }
        return curvature;
    }

    private static void requireFinite(Real<?> product) {
        if (!product.isFinite()) {
            throw new Refusal(
                    "An inner product is not finite: scale the matrix and the vectors so that their squares do not overflow.");
        }
    }

    @Override
    public LinearSystem<T> system() {
        return system;
    }

    @Override
    public int steps() {
        return scalars.steps();
    }

    @Override
    public RealVector<T> iterate() {
        return iterate;
    }

    @Override
    public RealVector<T> residual() {
        return residual;
    }

    @Override
    public T residualNorm() {
        return residualNorm;
    }

    @Override
    public T energyDrop() {
        return energyDrop;
    }

    @Override
    public Coefficients<T> history() {
        return scalars;
    }
}
