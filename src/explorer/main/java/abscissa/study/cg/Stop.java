package abscissa.study.cg;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.krylov.ErrorBound;
import abscissa.numerics.internal.krylov.StoppingRule;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.result.Words;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A stopping test as it was chosen.
 *
 * @param watchesBound whether it reads the first bound, which only then is asked for
 * @param reason why a run has ended when it is met
 */
record Stop(boolean watchesBound, String reason, Function<Supplier<ErrorBound>, StoppingRule> rule) {
    static final Kind<Stop> KIND = Kind.closed("stopping test", "stopping-tests", Stop::entries);

    private static List<Entry<Stop>> entries() {
        Parameter<Exact> tolerance = Parameter.of("tol", "Tolerance", Types.NUMBER, "The run ends at this or below.")
                .required("1e-8")
                .sliding(Slider.log(1e-16, 0.1));
        Parameter<StoppingRule.RelativeTo> scale = Parameter.of(
                        "relative-to",
                        "Relative to",
                        Types.oneOf(StoppingRule.RelativeTo.class),
                        "The A-norm of the first error, that of the solution, or 1.")
                .byDefault("start")
                .asRare();
        return List.of(
                Entry.named("residual", "Residual", "The residual is small against the right-hand side.")
                        .tex("\\|r_k\\|\\le\\mathrm{tol}\\,\\|b\\|")
                        .taking(tolerance)
                        .making(given -> plain("the relative residual", given.get(tolerance), StoppingRule::residual)),
                Entry.named(
                                "estimate",
                                "Error estimate",
                                "The newest value of the first bound is small; without a bound, the adaptive one's.")
                        .citing("Meurant, Papež and Tichý (2021)")
                        .taking(tolerance, scale)
                        .making(given -> estimate(given.get(tolerance), given.get(scale))),
                Entry.named(
                                "backward",
                                "Backward error",
                                "The estimated backward error of the preconditioned system is small.")
                        .tex("\\frac{\\|r_k\\|}{\\|A\\|\\,\\|x_k\\|+\\|b\\|}\\le\\mathrm{tol}")
                        .citing("Meurant and Tichý (2019)")
                        .taking(tolerance)
                        .making(given ->
                                plain("the estimated backward error", given.get(tolerance), StoppingRule::backward)));
    }

    private static Stop plain(String quantity, Exact tolerance, Function<Exact, StoppingRule> rule) {
        StoppingRule made = rule.apply(tolerance);
        return new Stop(false, reached(quantity, tolerance), bound -> made);
    }

    private static Stop estimate(Exact tolerance, StoppingRule.RelativeTo scale) {
        String quantity = scale == StoppingRule.RelativeTo.ONE ? "the error estimate" : "the relative error estimate";
        return new Stop(
                true, reached(quantity, tolerance), bound -> StoppingRule.estimate(bound.get(), tolerance, scale));
    }

    private static String reached(String quantity, Exact tolerance) {
        return quantity + " fell to " + Words.number(tolerance.doubleValue());
    }
}
