package abscissa.study;

import abscissa.numerics.Progress;
import abscissa.study.result.Result;
import java.util.function.Supplier;

/** Follows a run: it hears its progress, can cancel it, and may show what there is so far. */
@FunctionalInterface
public interface Watcher extends Progress {
    Watcher NOBODY = fraction -> {};

    /** One that takes no frames, but will ask for the figure at the end. */
    static Watcher drawing(Progress progress) {
        return new Watcher() {
            @Override
            public void report(double fraction) {
                progress.report(fraction);
            }

            @Override
            public boolean wantsFigure() {
                return true;
            }
        };
    }

    /**
     * Offers the result so far. The watcher builds it before it returns, and only when it wants a frame, so a study
     * may offer one at every step.
     */
    default void offer(Supplier<Result> soFar) {}

    /** Whether a figure will be asked for, so that a study can gather on the way what only the figure needs. */
    default boolean wantsFigure() {
        return false;
    }
}
