package abscissa.study.matrix;

import abscissa.numerics.Progress;
import abscissa.study.Watcher;
import abscissa.study.result.Result;
import java.util.function.Supplier;

/** The progress of a long wait, such as for a reference value, during which the result so far is on show. */
public final class Interim implements Progress {
    private final Watcher watcher;
    private final Supplier<Result> soFar;
    private boolean shown;

    public Interim(Watcher watcher, Supplier<Result> soFar) {
        this.watcher = watcher;
        this.soFar = soFar;
    }

    /** A watcher takes frames only now and then, so the offer is repeated until it has been taken. */
    @Override
    public void report(double fraction) {
        watcher.report(fraction);
        if (!shown) {
            watcher.offer(() -> {
                shown = true;
                return soFar.get();
            });
        }
    }
}
