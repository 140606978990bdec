package abscissa.numerics.internal.krylov;

import abscissa.numerics.Progress;

/** The scalars that an iteration has produced. Any bound can be computed from them afterwards, without a new run. */
public interface History {
    /** The bound's values, which grow as this history does. */
    Estimates follow(ErrorBound bound, Progress progress);

    /** A copy that later steps do not change. */
    History snapshot();
}
