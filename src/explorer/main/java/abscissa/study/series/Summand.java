package abscissa.study.series;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.series.PlateSeries;
import abscissa.numerics.series.TermSeries;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import java.util.List;
import java.util.Optional;

/** What is summed: a typed term, or a plate series, which brings its own range and method. */
record Summand(Formula term, Optional<PlateSeries> plate) {
    private static final String TYPED = "formula";

    /** Text that names no entry is a formula. */
    static final Kind<Summand> KIND = Kind.closed("series", "series", Summand::entries)
            .withShorthand((text, kind) ->
                    kind.find(text.split("\\(", 2)[0].strip()).isPresent() ? text : TYPED + "(" + text + ")");

    static final String THEODORUS = "1/(sqrt(k)*(k+1))";

    private static List<Entry<Summand>> entries() {
        Parameter<Formula> term = Parameter.of(
                        "f",
                        "Term f(k)",
                        Types.formulaIn(TermSeries.INDEX),
                        "A formula in k; any other letter becomes a slider.")
                .required(THEODORUS)
                .offering("Theodorus' spiral", THEODORUS)
                .offering("Basel", "1/k^2")
                .offering("Slower still", "1/k^1.1")
                .offering("Euler's constant", "1/k-log(1+1/k)")
                .offering("Mathieu", "2*k/(k^2+1)^2")
                .offering("A wave", "sin(k)/k");
        Parameter<Integer> power = Parameter.of(
                        "p",
                        "Power p",
                        Types.whole(2, PlateSeries.MOST_POWER),
                        "The power of 2k + 1 in the denominator.")
                .required("2")
                .sliding(2, 6);
        Parameter<Formula> z = Parameter.of("z", "z", Types.COMPLEX, "Real or complex, of modulus at most 1.")
                .required("0.99")
                .sliding(-1, 1);
        Parameter<Exact> x = Parameter.of("x", "x", Types.NUMBER, "Between 0 and b.")
                .required("0.9")
                .sliding(0, 1);
        Parameter<Exact> b =
                Parameter.of("b", "b", Types.NUMBER, "Positive.").required("1").sliding(0.1, 4);
        return List.of(
                Entry.named(TYPED, "A formula", "Any term; the formula may be typed alone, without this name.")
                        .tex("\\sum_k f(k)")
                        .taking(term)
                        .making(given -> new Summand(given.get(term), Optional.empty())),
                Entry.named(
                                "plate",
                                "Plate contact",
                                "Odd powers over odd numbers, by a continued fraction; n up to 500.")
                        .tex("R_p(z) = \\sum_{k=0}^{\\infty} \\frac{z^{2k+1}}{(2k+1)^p}")
                        .citing("Gautschi (1991)")
                        .taking(power, z)
                        .making(given -> of(PlateSeries.of(given.get(power), given.get(z)))),
                Entry.named("plate-cosh", "Plate contact, with cosines", "Ratios of hyperbolic cosines; n up to 500.")
                        .tex("\\sum_{k=0}^{\\infty} \\frac{\\cosh (2k+1)x}{(2k+1)^p \\cosh (2k+1)b}")
                        .citing("Gautschi (1991)")
                        .taking(power, x, b)
                        .making(given -> of(PlateSeries.ofCosines(given.get(power), given.get(x), given.get(b)))));
    }

    private static Summand of(PlateSeries plate) {
        return new Summand(plate.series().term(), Optional.of(plate));
    }
}
