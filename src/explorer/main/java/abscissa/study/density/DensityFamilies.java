package abscissa.study.density;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.density.AlgebraicMap;
import abscissa.numerics.rule.density.DensityInterpolant;
import abscissa.numerics.rule.density.DensityProduct;
import abscissa.numerics.rule.density.InverseCdf;
import abscissa.numerics.rule.density.Leja;
import abscissa.numerics.rule.density.Minimax;
import abscissa.numerics.rule.density.NestedMinimax;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.rule.Families;
import java.util.List;
import java.util.stream.Stream;

/** Rules that place their nodes by a density, and rules that are adapted to one. */
public final class DensityFamilies implements Families {
    @Override
    public String title() {
        return "For densities";
    }

    @Override
    public int rank() {
        return 45;
    }

    @Override
    public List<Entry<Family>> entries() {
        return Stream.concat(placed().stream(), adapted().stream()).toList();
    }

    private static List<Entry<Family>> placed() {
        Parameter<List<Exact>> keep = Parameter.of(
                        "keep",
                        "Fixed nodes",
                        Types.listOf(Types.NUMBER),
                        "Nodes that stay where they are; they count towards n.")
                .byDefault("[]")
                .sliding(-1, 1);
        Parameter<Exact> start = Parameter.of(
                        "start", "First node", Types.NUMBER, "Where the sequence starts; at the mode when left out.")
                .sliding(-1, 1);
        Parameter<Exact> power = Parameter.of(
                        "power",
                        "Power of ρ",
                        Types.NUMBER,
                        "The power of the density that weights the distances; 1/2 is usual.")
                .byDefault("1")
                .sliding(0.1, 2);
        Parameter<Integer> step = Parameter.of(
                        "step", "Step", Types.whole(1, NestedMinimax.MOST_NODES), "How many nodes are added at a time.")
                .byDefault("1")
                .sliding(1, 10);
        return List.of(
                entry(
                                "minimax",
                                "Minimax",
                                "The nodes with the lowest, and so equal, ripples under a bounded density. Up to 500.",
                                "\\min_{x_1, \\ldots, x_n} \\max_x \\rho(x) \\prod_k |x - x_k|")
                        .taking(keep)
                        .making(given -> Minimax.keeping(given.get(keep))),
                entry(
                                "leja",
                                "Leja",
                                "Nested nodes, each put on the highest ripple of those before. Up to 500.",
                                "x_{n+1} = \\arg\\max_x \\rho(x)^p \\prod_{k \\le n} |x - x_k|")
                        .taking(start, power)
                        .making(given -> given.find(start)
                                .map(Leja.family()::startingAt)
                                .orElse(Leja.family())
                                .withPower(given.get(power))),
                entry(
                                "nested-minimax",
                                "Greedy minimax",
                                "Nested nodes, each step the best for the moment; they huddle. Up to 100.",
                                "x_{n+1} = \\arg\\min_y \\max_x \\rho(x) |x - y| \\prod_{k \\le n} |x - x_k|")
                        .taking(step)
                        .making(given -> NestedMinimax.inStepsOf(given.get(step))));
    }

    private static List<Entry<Family>> adapted() {
        Parameter<Family> unweighted = inner("The family for the weight 1.", "clenshaw-curtis");
        Parameter<Family> weighted = inner("The family that is formed for the interpolant.", "clenshaw-curtis");
        Parameter<Family> mapped =
                inner("The family on [-1, 1]; it needs no node at an end that goes to infinity.", "fejer2");
        Parameter<Exact> scale = Parameter.of(
                        "scale",
                        "Scale L",
                        Types.NUMBER,
                        "About the distance from the finite end, or from 0, to the bulk of the mass.")
                .byDefault("1")
                .sliding(Slider.log(0.1, 30));
        Parameter<Integer> points = Parameter.of(
                        "points",
                        "Points",
                        Types.whole(1, DensityInterpolant.MOST_POINTS),
                        "The Chebyshev points on each piece.")
                .byDefault("33")
                .sliding(1, 65);
        return List.of(
                entry(
                                "algebraic-map",
                                "Algebraic map",
                                "An unbounded support, pulled back to [-1, 1]. Up to 10^4 nodes.",
                                "y = a + L\\,\\frac{1+x}{1-x} \\text{ or } y = \\frac{Lx}{\\sqrt{1-x^2}}")
                        .taking(mapped, scale)
                        .making(given -> AlgebraicMap.of(given.get(mapped), given.get(scale))),
                entry(
                                "inverse-cdf",
                                "Inverse CDF",
                                "An unweighted rule with its nodes moved to the quantiles. Up to 10^4 nodes.",
                                "\\sum_k v_k \\, f(F^{-1}(u_k))")
                        .taking(unweighted)
                        .making(given -> InverseCdf.of(given.get(unweighted))),
                entry(
                                "density-product",
                                "Density product",
                                "An unweighted rule applied to f times the density. Up to 10^5 nodes.",
                                "\\sum_k v_k \\, \\rho(x_k) \\, f(x_k)")
                        .taking(unweighted)
                        .making(given -> DensityProduct.of(given.get(unweighted))),
                entry(
                                "density-interpolant",
                                "Interpolated density",
                                "A weighted rule for the density's piecewise interpolant. Up to 10^4 nodes.",
                                "w_k = \\int \\ell_k(x) \\, \\tilde\\rho(x) \\, dx")
                        .taking(weighted, points)
                        .making(given -> DensityInterpolant.of(given.get(weighted), given.get(points))));
    }

    private static Entry.Builder entry(String name, String title, String help, String tex) {
        return Entry.named(name, title, help).tex(tex).citing(DensityMeasures.SOURCE);
    }

    private static Parameter<Family> inner(String help, String fallback) {
        return Parameter.of("rule", "Rule", Types.specOf(Families.KIND).map(Chosen::value), help)
                .byDefault(fallback);
    }
}
