package abscissa.study.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.forms.FormRule;
import abscissa.numerics.internal.forms.Projection;
import abscissa.study.catalogue.Kind;
import abscissa.study.result.Result;

/** A way from the pair u, v to quadrature rules. */
interface Method {
    Kind<Method> KIND = Kind.closed("method", "form-methods", Methods::entries);

    <T extends Real<T>> Started<T> start(Pair<T> pair);

    /** Refuses a rule that it cannot build. */
    default void require(FormRule rule) {}

    /** Adds to a result what only this method knows of one rule at one step. */
    @FunctionalInterface
    interface Details<T extends Real<T>> {
        void add(Result.Builder result, int step, FormRule.Placed<T> rule, Progress progress);
    }

    /** A process that is ready to run. */
    record Started<T extends Real<T>>(Projection<T> projection, Details<T> details) {
        static <T extends Real<T>> Started<T> plain(Projection<T> projection) {
            return new Started<>(projection, (result, step, rule, progress) -> {});
        }
    }
}
