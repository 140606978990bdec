package abscissa.numerics.internal.krylov;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import java.util.function.BooleanSupplier;

/** Says when an iteration has gone far enough. */
public interface StoppingRule {
    /** What an estimate of the error is measured against. */
    enum RelativeTo {
        /** The A-norm of the first error, as far as the steps have shown it. */
        START,
        /** The A-norm of the solution, likewise. */
        SOLUTION,
        /** Nothing: the tolerance is absolute. */
        ONE
    }

    /** The test for one iteration, to be asked after each step. */
    <T extends Real<T>> BooleanSupplier watch(Iteration<T> iteration, Progress progress);

    /** ‖r‖ ≤ tolerance·‖b‖. */
    static StoppingRule residual(Exact tolerance) {
        ErrorBounds.requirePositive(tolerance, "The tolerance tol");
        return new StoppingRule() {
            @Override
            public <T extends Real<T>> BooleanSupplier watch(Iteration<T> iteration, Progress progress) {
                T norm = iteration.system().rightSide().norm();
                T goal = norm.times(tolerance.in(norm.arithmetic()));
                return () -> isMet(iteration.residualNorm(), goal);
            }
        };
    }

    /** The {@linkplain BackwardEstimate estimated backward error} is at most the tolerance. */
    static StoppingRule backward(Exact tolerance) {
        ErrorBounds.requirePositive(tolerance, "The tolerance tol");
        return new StoppingRule() {
            @Override
            public <T extends Real<T>> BooleanSupplier watch(Iteration<T> iteration, Progress progress) {
                BackwardEstimate<T> estimate = new BackwardEstimate<>(iteration);
                T goal = tolerance.in(iteration.iterate().precision());
                return () -> isMet(estimate.backwardError(), goal);
            }
        };
    }

    /** The bound's newest value is at most the tolerance times the scale. */
    static StoppingRule estimate(ErrorBound bound, Exact tolerance, RelativeTo scale) {
        ErrorBounds.requirePositive(tolerance, "The tolerance tol");
        return new StoppingRule() {
            @Override
            public <T extends Real<T>> BooleanSupplier watch(Iteration<T> iteration, Progress progress) {
                LinearSystem<T> system = iteration.system();
                Precision<T> precision = system.start().precision();
                Estimates estimates = iteration.history().follow(bound, progress);
                T goal = tolerance.in(precision);
                T offset = scale == RelativeTo.SOLUTION
                        ? system.start()
                                .dot(system.rightSide())
                                .plus(system.start().dot(system.residualOf(system.start())))
                        : precision.zero();
                return () -> {
                    T square = scale == RelativeTo.ONE
                            ? precision.one()
                            : iteration.energyDrop().plus(offset);
                    return estimates.size() > 0
                            && isMet(
                                    precision.of(estimates.forStopping(estimates.size() - 1)),
                                    goal.times(square.sqrt()));
                };
            }
        };
    }

    private static <T extends Real<T>> boolean isMet(T value, T goal) {
        return value.isFinite() && goal.isFinite() && !value.isGreaterThan(goal);
    }
}
