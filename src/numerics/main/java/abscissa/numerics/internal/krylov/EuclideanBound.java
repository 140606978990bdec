package abscissa.numerics.internal.krylov;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;

/**
 * The distance from iterate k to iterate k + d, which is below the Euclidean error of the first (Hestenes and Stiefel
 * 1952, theorem 6:3; Meurant 2010, lecture III). It is a sum of positive terms, and costs O(d) a step.
 */
record EuclideanBound(int delay) implements ErrorBound {
    EuclideanBound {
        if (delay < 1) {
            throw new Refusal("The delay of the Euclidean bound must be at least 1.");
        }
    }

    @Override
    public <T extends Real<T>> Estimates follow(Coefficients<T> scalars, Progress progress) {
        return new Estimates() {
            @Override
            public int size() {
                return Math.max(0, scalars.steps() + 1 - delay);
            }

            @Override
            public T at(int iterate) {
                progress.check();
                T square = scalars.precision().zero();
                T later = square;
                for (int k = iterate + delay - 1; k >= iterate; k--) {
                    T energy = later.plus(scalars.decrement(k));
                    square = square.plus(
                            scalars.stepLength(k).over(scalars.smoothing(k)).times(energy.plus(later)));
                    later = energy;
                }
                return square.sqrt();
            }
        };
    }
}
