package abscissa.ui.model;

import abscissa.study.figure.Figure;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.util.Locale;
import java.util.OptionalInt;

/**
 * A result that is ready to be shown, with the setup that gave it.
 *
 * @param complete false for a frame of a run that is still going
 */
public record Outcome(Setup setup, Result result, Figure figure, String headline, double millis, boolean complete) {
    /** Builds the figure and the headline, which can take time. */
    static Outcome of(Setup setup, Result result, long startedNanos, boolean complete) {
        Figure figure = result.figure();
        return new Outcome(
                setup, result, figure, result.headline(), (System.nanoTime() - startedNanos) / 1e6, complete);
    }

    /** As in "3 ms, double precision". */
    public String summary() {
        String time = millis < 1000
                ? Math.max(1, Math.round(millis)) + " ms"
                : String.format(Locale.ROOT, "%.1f s", millis / 1000);
        OptionalInt digits = result.digits();
        return time + ", " + (digits.isPresent() ? digits.getAsInt() + " correct digits" : "double precision");
    }
}
