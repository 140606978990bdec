package abscissa.numerics.internal.krylov;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.RealVector;
import java.util.Optional;

/**
 * Estimates the M-norm of the newest iterate and its normwise backward error in the preconditioned system, from the
 * scalars of conjugate gradients (Meurant and Tichý 2019, section 7). A start other than 0 costs one inner product.
 *
 * @param <T> the kind of real
 */
public final class BackwardEstimate<T extends Real<T>> {
    private final Iteration<T> iteration;
    private final Coefficients<T> scalars;
    private final RitzEstimates<T> ritz;
    private final Optional<RealVector<T>> weightedStart;
    private final T startSquare;
    private final T rightSideNorm;
    private T lengthSum;
    private T movedSquare;
    private int reached;

    /** Refuses an iteration other than conjugate gradients. */
    public BackwardEstimate(Iteration<T> iteration) {
        if (!(iteration instanceof CgIteration<T> cg)) {
            throw new Refusal("The backward error is estimated only for the solver cg.");
        }
        LinearSystem<T> system = cg.system();
        this.iteration = iteration;
        scalars = cg.history();
        ritz = new RitzEstimates<>(scalars);
        lengthSum = scalars.precision().zero();
        movedSquare = lengthSum;
        weightedStart = Optional.of(system.start())
                .filter(start -> !start.norm().isZero())
                .map(system::weighted);
        startSquare = weightedStart.map(system.start()::dot).orElse(lengthSum);
        rightSideNorm = system.rightSide()
                .dot(system.preconditioned(system.rightSide()))
                .sqrt();
    }

    public T iterateNorm() {
        for (; reached < scalars.steps(); reached++) {
            T next = lengthSum.plus(scalars.stepLength(reached).over(scalars.smoothing(reached)));
            movedSquare = movedSquare.plus(scalars.decrement(reached).times(next.plus(lengthSum)));
            lengthSum = next;
        }
        T fromStart = weightedStart
                .map(start -> start.dot(iteration.iterate()).times(2).minus(startSquare))
                .orElse(startSquare);
        return fromStart.plus(movedSquare).abs().sqrt();
    }

    /** NaN before the first step. */
    public T backwardError() {
        int steps = scalars.steps();
        return scalars.residualSquare(steps)
                .sqrt()
                .over(ritz.greatest(steps).times(iterateNorm()).plus(rightSideNorm));
    }
}
