package abscissa.study.cg;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.krylov.Coefficients;
import abscissa.numerics.internal.krylov.History;
import abscissa.numerics.krylov.Ending;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The scalars of one run, or of a run so far. It holds no vector.
 *
 * @param ending empty while it goes on
 * @param reason why it ended, in words
 * @param floor the error below which rounding rules; 0 when it is not known or there is none
 */
record Run<T extends Real<T>>(
        History history,
        Optional<Coefficients<T>> scalars,
        Map<Reading, List<T>> readings,
        Optional<Ending> ending,
        String reason,
        double floor) {
    int steps() {
        return readings.get(Reading.RESIDUAL).size() - 1;
    }

    /** It is shorter than the run, or empty, where it could not be taken. */
    List<T> reading(Reading reading) {
        return readings.getOrDefault(reading, List.of());
    }

    boolean knowsError() {
        return !reading(Reading.ERROR).isEmpty();
    }

    Coefficients<T> requireScalars(String wanted) {
        return scalars.orElseThrow(() -> new Refusal(wanted + " needs the solver cg.").about(Options.SOLVER.name()));
    }
}
