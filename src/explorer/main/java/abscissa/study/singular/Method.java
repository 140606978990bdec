package abscissa.study.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.singular.Expansion;
import abscissa.numerics.internal.singular.Interpolation;
import abscissa.numerics.internal.singular.LogCauchy;
import abscissa.numerics.internal.singular.PoleMethod;
import abscissa.numerics.internal.singular.SteepestDescent;
import abscissa.numerics.internal.singular.Subtraction;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Ink;
import java.util.List;
import java.util.Optional;

/**
 * A method, as it treats each kind of kernel.
 *
 * @param label its name in legends
 * @param onPole empty if it needs a wave
 * @param usesRule whether it takes its nodes from a rule
 * @param hasRemainder whether the error constant and the contour bounds are about it
 */
record Method(String label, Ink ink, Optional<OnPole> onPole, OnWave onWave, boolean usesRule, boolean hasRemainder) {
    static final Kind<Method> KIND = Kind.closed("method", "singular-methods", Method::entries);

    static final Method STABLE = new Method(
            "Subtract", Ink.SERIES_1, Optional.of(Subtraction::stable), expanding(Expansion::subtracted), true, true);
    static final Method NAIVE = new Method(
            "Subtract, naive", Ink.SERIES_2, Optional.of(Subtraction::naive), expanding(Expansion::naive), true, true);
    static final Method INTERPOLATE = new Method(
            "Interpolate",
            Ink.SERIES_3,
            Optional.of(Interpolation::of),
            expanding(Expansion::interpolated),
            true,
            false);
    static final Method DESCENT = new Method(
            "Steepest descent",
            Ink.SERIES_4,
            Optional.empty(),
            (function, kernel, n, precision, progress) ->
                    kernel.integrate(SteepestDescent.of(function, n, precision), precision, progress),
            false,
            false);

    /** Prepares the method for a pole anywhere. */
    interface OnPole {
        PoleMethod prepare(Formula function, Measure measure, Rule rule, Precision<?> precision);
    }

    /** Sums a log-Cauchy integral. */
    interface OnWave {
        Complex<?> sum(Formula function, LogCauchy kernel, int n, Precision<?> precision, Progress progress);
    }

    private interface Expanding {
        Expansion of(Formula function, Exact pole, int n, Precision<?> precision, Progress progress);
    }

    private static OnWave expanding(Expanding expansion) {
        return (function, kernel, n, precision, progress) ->
                kernel.integrate(expansion.of(function, kernel.pole(), n, precision, progress), precision, progress);
    }

    private static List<Entry<Method>> entries() {
        Parameter<Boolean> naive = Parameter.of(
                        "naive",
                        "Naive sum",
                        Types.SWITCH,
                        "Sums the weights as they are, though they cancel beside a node.")
                .byDefault("no");
        return List.of(
                Entry.named(
                                "subtract",
                                "Subtract the pole",
                                "The pole is a node too, and the rule takes the smooth rest; up to 100,000 nodes.")
                        .tex("f(x) = \\sum_{k \\le m} \\frac{f^{(k)}(t)}{k!} (x-t)^k + (x-t)^{m+1} g(x)")
                        .citing(Options.MILOVANOVIC_SPALEVIC)
                        .taking(naive)
                        .making(given -> given.get(naive) ? NAIVE : STABLE),
                Entry.named(
                                "interpolate",
                                "Interpolate",
                                "The pole is not a node: f becomes its interpolant; up to 1,000 simple nodes.")
                        .citing("Gautschi (2004)")
                        .making(given -> INTERPOLATE),
                Entry.named(
                                "steepest-descent",
                                "Steepest descent",
                                "Gauss-Laguerre on two rays, for log-cauchy; up to 200 nodes on each.")
                        .citing(Options.SAIRA_XIANG)
                        .making(given -> DESCENT));
    }
}
