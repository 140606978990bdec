package abscissa.study.polynomial;

import abscissa.study.catalogue.Entry;
import java.util.List;

/** The orthogonal polynomials in their usual scalings, and their Cauchy integrals. */
public final class OrthogonalKinds implements PolynomialKinds {
    @Override
    public String title() {
        return "Orthogonal";
    }

    @Override
    public int rank() {
        return 0;
    }

    @Override
    public List<Entry<PolynomialKind>> entries() {
        return List.of(
                Entry.named("monic", "Monic", "With the leading coefficient 1.")
                        .tex("\\pi_n(x) = x^n + \\cdots")
                        .making(given -> new OrthogonalKind(Scaling.MONIC)),
                Entry.named("orthonormal", "Orthonormal", "With the norm 1.")
                        .tex("p_n = \\pi_n / \\|\\pi_n\\|")
                        .making(given -> new OrthogonalKind(Scaling.ORTHONORMAL)),
                Entry.named("weighted", "Times √w", "Orthonormal, times the square root of the weight function.")
                        .tex("p_n(x) \\sqrt{w(x)}")
                        .making(given -> new OrthogonalKind(Scaling.WEIGHTED)),
                Entry.named(
                                "cauchy",
                                "Cauchy integrals",
                                "The functions of the second kind; principal values on the support.")
                        .tex("\\rho_n(z) = \\int \\frac{\\pi_n(x)}{z - x}\\,d\\lambda(x)")
                        .citing("Gautschi (1981)")
                        .making(given -> new CauchyKind()));
    }
}
