package abscissa.study.cg;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.krylov.Extremes;
import abscissa.numerics.internal.krylov.RitzEstimates;
import abscissa.study.Request;
import abscissa.study.figure.Grid;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** A run with its bounds and all that led to it: what the tables, the notes and the figures are made from. */
record Outcome<T extends Real<T>>(Request request, Problem<T> problem, Plan plan, Run<T> run, List<Curve> curves) {
    static <T extends Real<T>> Outcome<T> of(Request request, Problem<T> problem, Plan plan, Run<T> run) {
        return new Outcome<>(request, problem, plan, run, Curve.of(problem, plan, run, request.watcher()));
    }

    Progress progress() {
        return request.watcher()::report;
    }

    int steps() {
        return run.steps();
    }

    /** The iterate that a view of one step shows. */
    int shownStep() {
        return Math.min(steps(), request.get(Options.STEP));
    }

    /** A reading at every iterate, for drawing. */
    double[] doubles(Reading reading) {
        List<T> values = run.reading(reading);
        return Sheet.padded(steps(), values.size(), values::get).toArray();
    }

    /** The columns that a track, or part of one, would add. */
    Sheet sheetOf(BiConsumer<Outcome<?>, Sheet> report) {
        Sheet sheet = new Sheet(steps());
        report.accept(this, sheet);
        return sheet;
    }

    /** The problem in double precision, where eigenvalues for a picture are cheap. */
    Problem<?> inDoubles() {
        return request.isDouble() ? problem : Problem.of(request, Precision.DOUBLE);
    }

    /** The ends of the spectrum, if they are known or cheap. */
    Optional<Extremes<?>> spectrumAtHand() {
        if (problem.extremes().ready().isPresent()) {
            return Optional.of(problem.extremes().ready().get());
        }
        return problem.matrix().isSmall() ? Optional.of(inDoubles().extremes().get(progress())) : Optional.empty();
    }

    /** The ends of the spectrum, or else those of the Ritz values as they are estimated, or else of the diagonal. */
    Extremes<Float64> roughSpectrum() {
        Extremes<?> ends = spectrumAtHand().orElseGet(() -> {
            Optional<RitzEstimates<T>> ritz =
                    run.scalars().filter(scalars -> steps() > 0).map(RitzEstimates::new);
            T entry = problem.matrix().entries().get(0, 0);
            return ritz.map(found -> new Extremes<>(
                            problem.operator().leastAtHand().orElseGet(() -> found.least(steps())),
                            found.greatest(steps())))
                    .orElse(new Extremes<>(entry.over(100), entry.times(2)));
        });
        return new Extremes<>(Precision.DOUBLE.of(ends.least()), Precision.DOUBLE.of(ends.greatest()));
    }

    /** For each iterate the least delay at which the Gauss bound's square is right to τ, while there is one. */
    Numbers idealDelays(double accuracy) {
        List<T> errors = run.reading(Reading.ERROR);
        double[] logs = errors.stream().mapToDouble(Real::log10Abs).toArray();
        double[] delays = Grid.constant(Double.NaN, steps() + 1);
        // From the last iterate back, keep those later ones that are lower than all before them.
        int[] records = new int[logs.length];
        int count = 0;
        for (int k = logs.length - 1; k >= 0; k--) {
            double goal = logs[k] + Math.log10(accuracy) / 2;
            int low = 0;
            for (int high = count; low < high; ) {
                int middle = (low + high) >>> 1;
                if (logs[records[middle]] <= goal) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            delays[k] = low == 0 ? Double.NaN : records[low - 1] - k - 1;
            while (count > 0 && logs[records[count - 1]] >= logs[k]) {
                count--;
            }
            records[count++] = k;
        }
        return Numbers.sharing(delays);
    }
}
