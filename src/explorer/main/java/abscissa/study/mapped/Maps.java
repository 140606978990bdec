package abscissa.study.mapped;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.rule.transplanted.ConformalMap;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import java.util.List;

/** The catalogue of conformal maps. */
final class Maps {
    static final Kind<ConformalMap> KIND = Kind.closed("map", "maps", Maps::entries);

    static final Parameter<Chosen<ConformalMap>> OPTION = Parameter.of(
                    "map", "Map", Types.specOf(KIND), "The conformal map that moves the nodes.")
            .byDefault("strip");

    private static final String SOURCE = "Hale and Trefethen (2007)";

    private Maps() {}

    private static List<Entry<ConformalMap>> entries() {
        Parameter<Exact> rho = Parameter.of("rho", "ρ", Types.NUMBER, "The ellipse that the map is made for; above 1.")
                .byDefault("1.4")
                .sliding(Slider.log(1.01, 4));
        Parameter<Exact> thinRho = rho.byDefault("1.1");
        Parameter<Exact> alpha = Parameter.of("alpha", "α", Types.NUMBER, "Between 0 and 1; in place of ρ.")
                .sliding(0.01, 0.999)
                .asRare();
        Parameter<Integer> degree = Parameter.of("degree", "Degree", Types.whole(1, 999), "An odd number.")
                .byDefault("9")
                .sliding(1, 41);
        Parameter<Formula> typed = Parameter.of("g", "g(x)", Types.formulaIn("x"), "A map with g(±1) = ±1.")
                .required("0.5x+0.2x^3+0.3x^5");
        return List.of(
                Entry.named("strip", "Strip", "Takes the ellipse ρ onto an infinite strip.")
                        .tex("g(s) \\propto \\sum_{j\\ \\mathrm{odd}} \\mathrm{artanh}\\frac{2s}{\\rho^j+\\rho^{-j}}")
                        .citing(SOURCE)
                        .taking(rho)
                        .making(arguments -> ConformalMap.strip(arguments.get(rho))),
                Entry.named("sausage", "Sausage", "A Taylor polynomial of the arcsine.")
                        .tex("g(s) \\propto s + \\frac{s^3}{6} + \\frac{3s^5}{40} + \\cdots")
                        .citing(SOURCE)
                        .taking(degree)
                        .making(arguments -> ConformalMap.sausage(arguments.get(degree))),
                Entry.named("kte", "Kosloff-Tal-Ezer", "An arcsine whose branch points lie on the ellipse ρ.")
                        .tex("g(s) = \\frac{\\arcsin \\alpha s}{\\arcsin \\alpha}")
                        .citing("Kosloff and Tal-Ezer (1993); " + SOURCE)
                        .taking(rho, alpha)
                        .making(arguments -> arguments
                                .find(alpha)
                                .map(ConformalMap::arcsine)
                                .orElseGet(() -> ConformalMap.kosloffTalEzer(arguments.get(rho)))),
                Entry.named(
                                "strip-approx",
                                "Approximate strip",
                                "Elementary, and the strip map to 16 digits up to ρ = 1.3.")
                        .citing(SOURCE)
                        .taking(thinRho)
                        .making(arguments -> ConformalMap.approximateStrip(arguments.get(thinRho))),
                Entry.named("custom", "Typed map", "Any formula that keeps both ends in place.")
                        .taking(typed)
                        .making(arguments -> ConformalMap.of(arguments.get(typed))));
    }
}
