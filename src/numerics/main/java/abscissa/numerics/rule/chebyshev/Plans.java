package abscissa.numerics.rule.chebyshev;

import abscissa.numerics.internal.Memo;
import java.util.function.IntFunction;
import org.jtransforms.utils.CommonUtils;

/** The last few plans of transforms, by length. They give way when memory runs short. */
final class Plans<P> {
    private static final int KEPT = 32;

    static {
        // Interrupted while it waits for its worker threads, JTransforms logs that and returns a half-done transform.
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
    }

    private final Memo<Integer, P> kept = new Memo<>(KEPT);
    private final IntFunction<P> planner;

    Plans(IntFunction<P> planner) {
        this.planner = planner;
    }

    P of(int length) {
        return kept.get(length, () -> planner.apply(length));
    }
}
