package abscissa.numerics.internal.special;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A table of constants, computed once for each of the precisions in recent use. */
final class Tables {
    private static final int MAX_PRECISIONS = 32;

    private final Map<Precision<?>, List<Real<?>>> known = new ConcurrentHashMap<>();
    private final Function<Precision<?>, List<Real<?>>> maker;

    Tables(Function<Precision<?>, List<Real<?>>> maker) {
        this.maker = maker;
    }

    List<Real<?>> at(Precision<?> precision) {
        if (known.size() > MAX_PRECISIONS) {
            known.clear();
        }
        return known.computeIfAbsent(precision, maker);
    }
}
