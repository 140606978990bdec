package abscissa.study.rule;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.interpolatory.Interpolatory;
import abscissa.numerics.rule.interpolatory.NewtonCotes;
import abscissa.numerics.rule.interpolatory.Trapezoid;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import java.util.List;

/** Rules on equally spaced nodes, and on nodes of one's own choice. */
public final class ElementaryFamilies implements Families {
    @Override
    public String title() {
        return "Equal spacing, or your own nodes";
    }

    @Override
    public int rank() {
        return 15;
    }

    @Override
    public List<Entry<Family>> entries() {
        Parameter<List<Exact>> nodes = Parameter.of(
                        "nodes",
                        "Nodes",
                        Types.listOf(Types.NUMBER),
                        "Up to 1,000 distinct nodes; they take the place of n.")
                .required("[-0.8, -0.3, 0.2, 0.6]")
                .sliding(-1, 1);
        return List.of(
                Entry.named(
                                "trapezoid",
                                "Trapezoid",
                                "A broken line through n equally spaced nodes; n up to 10^5 unless the weight is constant.")
                        .tex(
                                "\\int_a^b f \\, dx \\approx h \\left( \\frac{f_0}{2} + f_1 + \\dots + f_{n-2} + \\frac{f_{n-1}}{2} \\right)")
                        .making(given -> Trapezoid.family()),
                Entry.named(
                                "newton-cotes",
                                "Newton-Cotes",
                                "One polynomial through n equally spaced nodes; n up to 1,000.")
                        .tex("x_k = a + \\frac{k}{n-1}(b-a), \\quad w_k = \\int \\ell_k \\, d\\lambda")
                        .making(given -> NewtonCotes.family()),
                Entry.named("interpolatory", "Your nodes", "One polynomial through nodes that you choose and drag.")
                        .tex("w_k = \\int \\prod_{j \\neq k} \\frac{x - x_j}{x_k - x_j} \\, d\\lambda")
                        .citing("Gautschi (1999)")
                        .taking(nodes)
                        .making(given -> Interpolatory.on(given.get(nodes))));
    }
}
