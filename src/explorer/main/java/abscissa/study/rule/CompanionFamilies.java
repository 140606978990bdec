package abscissa.study.rule;

import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.gauss.Averaged;
import abscissa.numerics.rule.gauss.Kronrod;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import java.util.List;

/** Rules that go with a Gauss rule and estimate its error. */
public final class CompanionFamilies implements Families {
    @Override
    public String title() {
        return "Gauss with an error estimate";
    }

    @Override
    public int rank() {
        return 25;
    }

    @Override
    public List<Entry<Family>> entries() {
        return List.of(
                kronrod(),
                Entry.named("anti-gauss", "Anti-Gauss", "n + 1 nodes whose error mirrors that of n Gauss nodes.")
                        .tex("(I - H_{n+1})\\,p = -(I - G_n)\\,p, \\quad \\deg p \\le 2n + 1")
                        .citing("Laurie (1996)")
                        .making(given -> Averaged.ANTI_GAUSS),
                Entry.named("averaged", "Averaged Gauss", "The mean of Gauss and anti-Gauss: 2n + 1 real nodes.")
                        .tex("\\frac{1}{2} (G_n + H_{n+1})")
                        .citing("Laurie (1996)")
                        .making(given -> Averaged.MEAN),
                Entry.named(
                                "generalized-averaged",
                                "Generalized averaged Gauss",
                                "The best such average, of degree 2n + 2; it exists where Kronrod's rule fails.")
                        .tex("\\frac{\\beta_{n+1} G_n + \\beta_n G^{*}_{n+1}}{\\beta_n + \\beta_{n+1}}")
                        .citing("Spalević (2007)")
                        .making(given -> Averaged.GENERALIZED));
    }

    private static Entry<Family> kronrod() {
        Parameter<Kronrod.Method> method = Parameter.of(
                        "method",
                        "Method",
                        Types.oneOf(Kronrod.Method.class),
                        "laurie completes a Jacobi matrix and cggr solves a secular equation. A rule with complex nodes"
                                + " or negative weights has a limit of n = " + Kronrod.MOST_IF_NOT_POSITIVE + ".")
                .byDefault("auto")
                .asRare();
        return Entry.named("kronrod", "Gauss-Kronrod", "Adds n + 1 nodes to the n Gauss nodes, for degree 3n + 1.")
                .tex("\\int f \\, d\\lambda \\approx \\sum_{k=1}^{n} u_k f(x_k) + \\sum_{k=1}^{n+1} v_k f(\\xi_k)")
                .citing("Kronrod (1965); Laurie (1997); Calvetti, Golub, Gragg and Reichel (2000)")
                .taking(method)
                .making(given -> Kronrod.family(given.get(method)));
    }
}
