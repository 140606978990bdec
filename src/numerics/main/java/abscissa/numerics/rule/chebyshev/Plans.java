package abscissa.numerics.rule.chebyshev;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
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

    private final Map<Integer, SoftReference<P>> kept = new LinkedHashMap<>(KEPT, 0.75f, true);
    private final IntFunction<P> planner;

    Plans(IntFunction<P> planner) {
        this.planner = planner;
    }

    P of(int length) {
        return find(length).orElseGet(() -> keep(length, planner.apply(length)));
    }

    private synchronized Optional<P> find(int length) {
        return Optional.ofNullable(kept.get(length)).map(SoftReference::get);
    }

    private synchronized P keep(int length, P plan) {
        kept.put(length, new SoftReference<>(plan));
        if (kept.size() > KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        return plan;
    }
}
