package abscissa.study.regularisation;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.regularisation.Filter;
import abscissa.numerics.internal.regularisation.Range;
import abscissa.numerics.internal.regularisation.Ribbon;
import abscissa.numerics.internal.regularisation.TikhonovProblem;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What a run has found, or a frame on the way to it.
 *
 * @param shown the μ whose solution is reported
 * @param choices those that found a μ
 * @param filter empty for a matrix past the limit, with a penalty, and in a frame
 * @param steps the Golub-Kahan steps of the bounds; 0 for none
 * @param span the values of μ that the pictures cover
 */
record Outcome<T extends Real<T>>(
        TikhonovProblem<T> problem,
        Solved<T> shown,
        List<Solved<T>> choices,
        Optional<Filter<T>> filter,
        int steps,
        Range<T> span,
        int penalty) {
    /** A μ with its solution. */
    record Solved<T extends Real<T>>(String label, Ink ink, T mu, RealVector<T> solution, T residual, T error) {
        static <T extends Real<T>> Solved<T> of(
                String label, Ink ink, T mu, RealVector<T> solution, TikhonovProblem<T> problem) {
            T error = problem.data()
                    .truth()
                    .map(truth -> {
                        RealVector<T> difference = truth.blank();
                        difference.assignDifference(solution, truth);
                        return difference.norm();
                    })
                    .orElse(mu.arithmetic().of(Double.NaN));
            return new Solved<>(label, ink, mu, solution, problem.residual(solution), error);
        }
    }

    Optional<Ribbon<T>> ribbon(Progress progress) {
        return steps == 0 ? Optional.empty() : Optional.of(problem.ribbon(steps, progress));
    }

    /** The shown solution first, and then every other choice's. */
    List<Solved<T>> all() {
        return Stream.concat(Stream.of(shown), choices.stream().filter(choice -> choice != shown))
                .toList();
    }

    /** Values of μ over the span, even in their logarithm. */
    double[] grid(int count) {
        return DoubleStream.of(Grid.even(span.low().log10Abs(), span.high().log10Abs(), count))
                .map(exponent -> Math.pow(10, exponent))
                .toArray();
    }

    double[] over(double[] grid, UnaryOperator<T> function, Progress progress) {
        return DoubleStream.of(grid)
                .map(mu -> {
                    progress.check();
                    return function.apply(shown.mu().arithmetic().of(mu)).doubleValue();
                })
                .toArray();
    }
}
