package abscissa.study.density;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Densities;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Piecewise;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.measure.MeasureParameters;
import abscissa.study.measure.Measures;
import java.util.List;
import java.util.stream.Stream;

/** The probability densities, and weights that are given piece by piece. */
public final class DensityMeasures implements Measures {
    static final String SOURCE = "van Wyk, Gunzburger and Burkardt (2016)";
    static final String NORMAL = "normal";

    @Override
    public String title() {
        return "Probability densities";
    }

    @Override
    public int rank() {
        return 2;
    }

    @Override
    public List<Entry<Measure>> entries() {
        return Stream.of(List.of(normal(), beta(), piecewise()), onIntervals(), ofGammaKind(), withOtherTails())
                .flatMap(List::stream)
                .toList();
    }

    private static Entry<Measure> normal() {
        Parameter<Exact> mu = optional("mu", "μ", "The place of the peak.", "0", -2, 2);
        Parameter<Exact> sigma =
                optional("sigma", "σ", "The standard deviation before any cut; positive.", "1", 0.05, 3);
        Parameter<Exact> from =
                optional("a", "From a", "Where it is cut off on the left; it may be -inf.", "-inf", -5, 0);
        Parameter<Exact> to = optional("b", "To b", "Where it is cut off on the right; it may be inf.", "inf", 0.1, 5);
        return entry(
                        NORMAL,
                        "Normal",
                        "The bell curve, on the whole line or cut off.",
                        "\\propto e^{-(x-\\mu)^2/(2\\sigma^2)}")
                .taking(mu, sigma, from, to)
                .making(given -> Densities.normal(given.get(mu), given.get(sigma), given.get(from), given.get(to)));
    }

    private static Entry<Measure> beta() {
        Parameter<Exact> alpha = MeasureParameters.number(
                "alpha", "α", "Positive; below 1 the density is unbounded at a.", "2", 0.5, 12);
        Parameter<Exact> beta =
                MeasureParameters.number("beta", "β", "Positive; below 1 the density is unbounded at b.", "5", 0.5, 12);
        Parameter<Exact> from = leftEnd();
        Parameter<Exact> to = rightEnd();
        return entry(
                        "beta-density",
                        "Beta",
                        "Powers of the distances from both ends.",
                        "\\propto (x-a)^{\\alpha-1} (b-x)^{\\beta-1}")
                .taking(alpha, beta, from, to)
                .making(given -> Densities.beta(given.get(alpha), given.get(beta), given.get(from), given.get(to)));
    }

    private static Entry<Measure> piecewise() {
        Parameter<List<Exact>> breaks = Parameter.of(
                        "breaks", "Breaks", Types.listOf(Types.NUMBER), "The ends of the pieces, increasing.")
                .required("[-1, -0.4, 0.3, 1]")
                .sliding(-2, 2);
        Parameter<List<Formula>> weights = Parameter.of(
                        "w",
                        "Pieces",
                        Types.listOf(Types.formulaIn("x")),
                        "A formula in x for each piece; it may be 0.")
                .required("[0.2, 0.9, 0.35]");
        return entry(
                        "piecewise",
                        "Piecewise",
                        "A formula on each of up to 1,000 pieces; not normalised.",
                        "= w_j(x) \\text{ on } [b_{j-1}, b_j]")
                .taking(breaks, weights)
                .making(given -> Piecewise.of(given.get(breaks), given.get(weights)));
    }

    private static List<Entry<Measure>> onIntervals() {
        Parameter<Exact> mu = MeasureParameters.number("mu", "μ", "The mean of the logit.", "-1", -3, 3);
        Parameter<Exact> sigma = MeasureParameters.number(
                "sigma", "σ", "The logit's standard deviation; above √2 there may be two humps.", "0.5", 0.1, 3);
        Parameter<Exact> from = leftEnd();
        Parameter<Exact> to = rightEnd();
        Parameter<Exact> low = MeasureParameters.number("a", "From a", "The left end; positive.", "1", 0.01, 2);
        Parameter<Exact> high = MeasureParameters.number("b", "To b", "The right end.", "10", 2.1, 100);
        return List.of(
                entry(
                                "logit-normal",
                                "Logit-normal",
                                "log((x-a)/(b-x)) is normal.",
                                "\\propto \\frac{e^{-(\\log\\frac{x-a}{b-x}-\\mu)^2/(2\\sigma^2)}}{(x-a)(b-x)}")
                        .taking(mu, sigma, from, to)
                        .making(given ->
                                Densities.logitNormal(given.get(mu), given.get(sigma), given.get(from), given.get(to))),
                entry("reciprocal", "Reciprocal", "log x is uniform.", "= \\frac{1}{x \\log(b/a)}")
                        .taking(low, high)
                        .making(given -> Densities.reciprocal(given.get(low), given.get(high))));
    }

    private static List<Entry<Measure>> ofGammaKind() {
        Parameter<Exact> shape = MeasureParameters.number(
                "k", "Shape k", "Positive; below 1 the density is unbounded at 0.", "3", 0.5, 12);
        Parameter<Exact> scale = optional("theta", "Scale θ", "Positive; the mean is kθ.", "1", 0.1, 5);
        Parameter<Exact> rate = MeasureParameters.number("lambda", "Rate λ", "Positive; the mean is 1/λ.", "1", 0.1, 5);
        Parameter<Exact> freedom = MeasureParameters.number("k", "k", "The degrees of freedom; positive.", "4", 1, 20);
        return List.of(
                entry(
                                "gamma-density",
                                "Gamma",
                                "A power times an exponential on the half-line.",
                                "= \\frac{x^{k-1} e^{-x/\\theta}}{\\Gamma(k)\\,\\theta^k}")
                        .taking(shape, scale)
                        .making(given -> Densities.gamma(given.get(shape), given.get(scale))),
                entry("exponential", "Exponential", "The waiting time without memory.", "= \\lambda e^{-\\lambda x}")
                        .taking(rate)
                        .making(given -> Densities.exponential(given.get(rate))),
                entry(
                                "chi-squared",
                                "Chi-squared",
                                "A sum of k squared standard normal variables.",
                                "\\propto x^{k/2-1} e^{-x/2}")
                        .taking(freedom)
                        .making(given -> Densities.chiSquared(given.get(freedom))));
    }

    private static List<Entry<Measure>> withOtherTails() {
        Parameter<Exact> mu = MeasureParameters.number("mu", "μ", "The mean of log x.", "0", -2, 2);
        Parameter<Exact> sigma =
                MeasureParameters.number("sigma", "σ", "The standard deviation of log x; positive.", "0.25", 0.05, 1);
        Parameter<Exact> least = MeasureParameters.number("xm", "Least value", "The left end; positive.", "1", 0.1, 5);
        Parameter<Exact> alpha = MeasureParameters.number(
                "alpha", "α", "Positive; the moments of order α and above diverge.", "30", 0.5, 50);
        Parameter<Exact> scale =
                MeasureParameters.number("lambda", "Scale λ", "Positive; 63% of the mass lies below it.", "1", 0.1, 5);
        Parameter<Exact> shape =
                MeasureParameters.number("k", "Shape k", "Positive; 1 gives the exponential density.", "5", 0.5, 10);
        return List.of(
                entry(
                                "log-normal",
                                "Log-normal",
                                "log x is normal.",
                                "= \\frac{e^{-(\\log x-\\mu)^2/(2\\sigma^2)}}{\\sigma\\sqrt{2\\pi}\\,x}")
                        .taking(mu, sigma)
                        .making(given -> Densities.logNormal(given.get(mu), given.get(sigma))),
                entry(
                                "pareto",
                                "Pareto",
                                "A tail so heavy that a Gauss rule needs 2n - 1 < α.",
                                "= \\frac{\\alpha\\,x_m^{\\alpha}}{x^{\\alpha+1}}")
                        .taking(least, alpha)
                        .making(given -> Densities.pareto(given.get(least), given.get(alpha))),
                entry("weibull", "Weibull", "A power of x is exponential.", "\\propto x^{k-1} e^{-(x/\\lambda)^k}")
                        .taking(scale, shape)
                        .making(given -> Densities.weibull(given.get(scale), given.get(shape))));
    }

    private static Entry.Builder entry(String name, String title, String help, String density) {
        return Entry.named(name, title, help).tex("\\rho(x) " + density).citing(SOURCE);
    }

    private static Parameter<Exact> leftEnd() {
        return optional("a", "From a", "The left end of the interval.", "0", -5, 0.5);
    }

    private static Parameter<Exact> rightEnd() {
        return optional("b", "To b", "The right end of the interval.", "1", 0.6, 5);
    }

    private static Parameter<Exact> optional(
            String name, String title, String help, String fallback, double from, double to) {
        return Parameter.of(name, title, Types.NUMBER, help).byDefault(fallback).sliding(from, to);
    }
}
