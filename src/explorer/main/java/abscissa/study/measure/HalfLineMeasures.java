package abscissa.study.measure;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.HalfLine;
import abscissa.numerics.measure.Measure;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import java.util.List;

/** Weights on the positive half-line, from statistical physics and the summation of series. */
public final class HalfLineMeasures implements Measures {
    private static final String SURVEY = "Milovanović (2013)";

    @Override
    public String title() {
        return "On the half-line";
    }

    @Override
    public int rank() {
        return 4;
    }

    @Override
    public List<Entry<Measure>> entries() {
        return List.of(
                freud(),
                einstein(),
                fermi(),
                Entry.named("hyperbolic1", "Hyperbolic, first", "Turns a series into a contour integral.")
                        .tex("w(x) = \\frac{1}{\\cosh^2 x} \\text{ on } (0, \\infty)")
                        .citing(SURVEY)
                        .making(given -> HalfLine.firstHyperbolic()),
                Entry.named("hyperbolic2", "Hyperbolic, second", "Turns an alternating series into a contour integral.")
                        .tex("w(x) = \\frac{\\sinh x}{\\cosh^2 x} \\text{ on } (0, \\infty)")
                        .citing(SURVEY)
                        .making(given -> HalfLine.secondHyperbolic()),
                pollaczekLaguerre());
    }

    private static Entry<Measure> freud() {
        Parameter<Exact> gamma = power("gamma", "γ");
        Parameter<Exact> beta = Parameter.of("beta", "β", Types.NUMBER, "The power in the exponent; positive.")
                .byDefault("2")
                .sliding(0.5, 8);
        return Entry.named("half-freud", "Half-range Freud", "A power of x times a stretched exponential.")
                .tex("w(x) = x^\\gamma e^{-x^\\beta} \\text{ on } (0, \\infty)")
                .citing(SURVEY)
                .taking(gamma, beta)
                .making(given -> HalfLine.freud(given.get(gamma), given.get(beta)));
    }

    private static Entry<Measure> einstein() {
        Parameter<Exact> alpha = power("alpha", "α");
        Parameter<Exact> terms = terms();
        Parameter<Integer> r = Parameter.of(
                        "r", "Power r", Types.whole(1, HalfLine.MOST_POWER), "The power of Einstein's function.")
                .byDefault("1")
                .sliding(1, 6);
        return Entry.named("einstein", "Einstein", "Bose-Einstein statistics; sums the values of a Laplace transform.")
                .tex("w(x) = x^\\alpha \\left(\\frac{x}{e^x-1}\\right)^r (1-e^{-Lx})")
                .citing(SURVEY)
                .taking(alpha, terms, r)
                .making(given -> HalfLine.einstein(given.get(alpha), given.get(terms), given.get(r)));
    }

    private static Entry<Measure> fermi() {
        Parameter<Exact> alpha = power("alpha", "α");
        Parameter<Exact> terms = terms();
        return Entry.named("fermi", "Fermi", "Fermi-Dirac statistics; sums alternating values of a Laplace transform.")
                .tex("w(x) = x^\\alpha \\, \\frac{1-(-e^{-x})^L}{e^x+1}")
                .citing(SURVEY)
                .taking(alpha, terms)
                .making(given -> HalfLine.fermi(given.get(alpha), given.get(terms)));
    }

    private static Entry<Measure> pollaczekLaguerre() {
        Parameter<Exact> alpha =
                MeasureParameters.number("alpha", "α", "How fast it vanishes at 0; positive.", "2", 0.5, 6);
        Parameter<Exact> beta =
                MeasureParameters.number("beta", "β", "How fast it vanishes at infinity; positive.", "2", 0.5, 6);
        return Entry.named("pollaczek-laguerre", "Pollaczek-Laguerre", "Vanishes faster than any power at both ends.")
                .tex("w(x) = e^{-x^{-\\alpha}-x^\\beta} \\text{ on } (0, \\infty)")
                .citing(SURVEY)
                .taking(alpha, beta)
                .making(given -> HalfLine.pollaczekLaguerre(given.get(alpha), given.get(beta)));
    }

    private static Parameter<Exact> power(String name, String title) {
        return Parameter.of(name, title, Types.NUMBER, "The power of x; above -1.")
                .byDefault("0")
                .sliding(-0.9, 5);
    }

    private static Parameter<Exact> terms() {
        return Parameter.of("terms", "Terms L", Types.NUMBER, "The length of a finite sum: a whole number, or inf.")
                .byDefault("inf")
                .asRare();
    }
}
