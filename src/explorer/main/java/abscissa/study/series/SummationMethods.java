package abscissa.study.series;

import abscissa.numerics.Refusal;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.ComplexPoint;
import abscissa.numerics.rule.gauss.RationalGauss;
import abscissa.numerics.series.ContourSum;
import abscissa.numerics.series.DirectSum;
import abscissa.numerics.series.LaplaceSum;
import abscissa.numerics.series.SummationMethod;
import abscissa.numerics.series.TermSeries;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Terms;
import abscissa.study.catalogue.Types;
import java.util.List;

/** The catalogue of the methods for series. */
final class SummationMethods {
    static final Kind<SummationMethod> KIND =
            Kind.closed("method", "series-methods", () -> List.of(direct(), contour(), laplace()));

    private static final String LIMIT = " The limit of n is " + SummationMethod.MOST_NODES + ".";

    private SummationMethods() {}

    private static Entry<SummationMethod> direct() {
        return Entry.named("direct", "Term by term", "The first n terms, up to the limit of 10^7.")
                .tex("\\sum_{k=k_0}^{k_0+n-1} f(k)")
                .making(given -> DirectSum.method());
    }

    private static Entry<SummationMethod> contour() {
        Parameter<Formula> primitive = Parameter.of(
                        "primitive",
                        "Primitive F(k)",
                        Types.formulaIn(TermSeries.INDEX),
                        "F′ is the term; F is analytic for Re k ≥ m − 1/2, and 0 at infinity if the sum needs that.")
                .required("-2*atan(1/sqrt(k))");
        Parameter<Long> split = Parameter.of(
                        "m",
                        "Split m",
                        SeriesOptions.INDEX,
                        "Terms before m are added directly; a larger m converges faster.")
                .sliding(1, 40);
        return Entry.named("contour", "Contour", "Integrates a primitive of the term up a line in the plane." + LIMIT)
                .tex(
                        "\\sum_{k=m}^{\\infty} f(k) = -\\int_0^\\infty \\mathrm{Re}\\, F\\left(m - \\frac12 + \\frac{ix}{\\pi}\\right)"
                                + " \\frac{dx}{\\cosh^2 x}")
                .citing("Milovanović (2013)")
                .taking(primitive, split)
                .making(given -> {
                    ContourSum method = ContourSum.withPrimitive(given.get(primitive));
                    return given.find(split).map(method::splitAt).orElse(method);
                });
    }

    private static Entry<SummationMethod> laplace() {
        Parameter<Formula> original = Parameter.of(
                        "original",
                        "Original g(x)",
                        Types.formulaIn("x"),
                        "The function whose Laplace transform is the term.")
                .required("2/sqrt(pi)*dawson(sqrt(x))");
        Parameter<Exact> power = Parameter.of(
                        "power",
                        "Power c",
                        Types.NUMBER,
                        "g(x)/x^c is smooth at 0; if left out 1, or 0 for alternating signs.")
                .sliding(0, 3);
        Parameter<LaplaceSum.Quadrature> rule = Parameter.of(
                        "rule",
                        "Rule",
                        Types.oneOf(LaplaceSum.Quadrature.class),
                        "Gauss for Einstein's or Fermi's weight, Gauss-Laguerre, or rational Gauss-Laguerre.")
                .byDefault("gauss");
        Parameter<LaplaceSum.Cutoff> cutoff = Parameter.of(
                        "cutoff",
                        "Cutoff",
                        Types.oneOf(LaplaceSum.Cutoff.class),
                        "Where the factor goes that ends a finite sum; the integrand is slow for many terms.")
                .byDefault("weight")
                .asRare();
        Parameter<Terms> poles = Parameter.of(
                        "poles",
                        "Poles",
                        Types.listOrFormulaIn("k"),
                        "For the rational rule: a list, or a formula for k up to n/2; if left out, the weight's own.")
                .asRare();
        return Entry.named("laplace", "Laplace", "For terms that are the values of a Laplace transform." + LIMIT)
                .tex(
                        "\\sum_{k=1}^{\\infty} \\int_0^\\infty e^{-kx} g(x) \\, dx = \\int_0^\\infty \\frac{g(x)}{e^x - 1} \\, dx")
                .citing("Gautschi and Milovanović (1985)")
                .taking(original, power, rule, cutoff, poles)
                .making(given -> {
                    LaplaceSum plain = LaplaceSum.withOriginal(given.get(original))
                            .by(given.get(rule))
                            .withCutoffIn(given.get(cutoff));
                    LaplaceSum method = given.find(power).map(plain::withPower).orElse(plain);
                    if (given.isGiven(poles) && given.get(rule) != LaplaceSum.Quadrature.RATIONAL) {
                        throw new Refusal("poles go with rule=rational only.");
                    }
                    return given.find(poles)
                            .map(terms -> method.by(rational(terms)))
                            .orElse(method);
                });
    }

    private static RationalGauss rational(Terms poles) {
        return poles instanceof Terms.Listed listed
                ? RationalGauss.withPoles(
                        listed.values().stream().map(ComplexPoint::of).toList())
                : RationalGauss.withPoles(((Terms.General) poles).term());
    }
}
