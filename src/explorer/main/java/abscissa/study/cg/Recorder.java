package abscissa.study.cg;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.krylov.BackwardEstimate;
import abscissa.numerics.internal.krylov.CgIteration;
import abscissa.numerics.internal.krylov.Coefficients;
import abscissa.numerics.internal.krylov.Iteration;
import abscissa.numerics.internal.krylov.LinearSystem;
import abscissa.numerics.internal.matrix.PreciseMatrix;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.krylov.Ending;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Takes the readings of an iteration at each step. */
final class Recorder<T extends Real<T>> {
    private final Iteration<T> iteration;
    private final PreciseMatrix<T> matrix;
    private final Optional<RealVector<T>> solution;
    private final Optional<Coefficients<T>> scalars;
    private final Optional<BackwardEstimate<T>> backward;
    private final Optional<RealVector<T>> difference;
    private final boolean exact;
    private final Map<Reading, List<T>> readings = new EnumMap<>(Reading.class);
    private final List<RealVector<T>> earlier = new ArrayList<>();

    Recorder(
            Iteration<T> iteration,
            PreciseMatrix<T> matrix,
            Optional<RealVector<T>> solution,
            Set<Reading> wanted,
            boolean exact) {
        this.iteration = iteration;
        this.matrix = matrix;
        this.solution = solution;
        this.exact = exact;
        scalars = iteration instanceof CgIteration<T> cg ? Optional.of(cg.history()) : Optional.empty();
        backward = scalars.filter(known -> wanted.contains(Reading.NORM_ESTIMATE))
                .map(known -> new BackwardEstimate<>(iteration));
        difference = solution.map(RealVector::blank);
        Stream.concat(Stream.of(Reading.ERROR, Reading.EUCLIDEAN_ERROR, Reading.RESIDUAL), wanted.stream())
                .forEach(reading -> readings.put(reading, new ArrayList<>()));
    }

    /** The most steps at which every residual can be kept and compared with every other in a few seconds. */
    static int mostKeptSteps(PreciseMatrix<?> matrix) {
        double scale = matrix.precision().equals(Precision.DOUBLE) ? 1 : 0.01;
        return (int) Math.min(Math.sqrt(5e9 * scale / matrix.rows()), 3e7 * scale / matrix.rows());
    }

    void take() {
        RealVector<T> iterate = iteration.iterate();
        LinearSystem<T> system = iteration.system();
        take(Reading.RESIDUAL, iteration::residualNorm);
        difference.ifPresent(error -> {
            error.assignDifference(solution.orElseThrow(), iterate);
            if (exact && iteration.residualNorm().isZero()) {
                error.scale(matrix.precision().zero());
            }
            take(Reading.ERROR, () -> matrix.form(error).sqrt());
            take(Reading.EUCLIDEAN_ERROR, error::norm);
        });
        take(Reading.TRUE_RESIDUAL, () -> system.residualOf(iterate).norm());
        take(Reading.ITERATE_LENGTH, iterate::norm);
        take(Reading.ITERATE_NORM, () -> iterate.dot(system.weighted(iterate)).sqrt());
        backward.ifPresent(estimate -> {
            take(Reading.NORM_ESTIMATE, estimate::iterateNorm);
            take(Reading.BACKWARD_ESTIMATE, estimate::backwardError);
        });
        if (scalars.isPresent() && iteration.steps() <= mostKeptSteps(matrix)) {
            take(
                    Reading.ORTHOGONALITY,
                    () -> worstCosine(
                            scalars.get().residualSquare(iteration.steps()).sqrt()));
        }
    }

    private void take(Reading reading, Supplier<T> value) {
        if (readings.containsKey(reading)) {
            readings.get(reading).add(value.get());
        }
    }

    private T worstCosine(T length) {
        T worst = earlier.stream()
                .map(unit -> unit.dot(iteration.residual()).abs())
                .reduce(T::max)
                .orElse(matrix.precision().of(Double.NaN));
        RealVector<T> unit =
                iteration.system().preconditioned(iteration.residual()).copy();
        unit.scale(length.reciprocal());
        earlier.add(unit);
        return worst.over(length);
    }

    Run<T> run(Optional<Ending> ending, String reason) {
        Map<Reading, List<T>> copy = new EnumMap<>(Reading.class);
        readings.forEach((reading, values) -> copy.put(reading, List.copyOf(values)));
        Optional<Coefficients<T>> kept = scalars.map(Coefficients::snapshot);
        return new Run<>(
                kept.isPresent() ? kept.get() : iteration.history().snapshot(),
                kept,
                copy,
                ending,
                reason,
                exact || solution.isEmpty() ? 0 : floor());
    }

    /**
     * The larger of what rounding the solution's entries costs, and the part of the error e that the updated residual r
     * does not account for: without rounding, e'r = e'Ae.
     */
    private double floor() {
        double sum = 0;
        for (int i = 0; i < matrix.rows(); i++) {
            double entry = solution.orElseThrow().get(i).doubleValue();
            sum += matrix.get(i, i).doubleValue() * entry * entry;
        }
        double error = readings.get(Reading.ERROR).get(iteration.steps()).doubleValue();
        double unseen = error > 0
                ? Math.abs(error
                        - difference.orElseThrow().dot(iteration.residual()).doubleValue() / error)
                : 0;
        return 2 * Math.max(matrix.precision().epsilon().doubleValue() * Math.sqrt(sum), unseen);
    }
}
