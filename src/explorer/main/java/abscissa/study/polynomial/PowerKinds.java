package abscissa.study.polynomial;

import abscissa.numerics.rule.gauss.ChakalovPopoviciu;
import abscissa.study.catalogue.Entry;
import abscissa.study.rule.TuranFamilies;
import java.util.List;

/** The polynomials that are orthogonal for a measure times a power of themselves. */
public final class PowerKinds implements PolynomialKinds {
    @Override
    public String title() {
        return "Power orthogonal";
    }

    @Override
    public int rank() {
        return 20;
    }

    @Override
    public List<Entry<PolynomialKind>> entries() {
        return List.of(
                Entry.named(
                                "s-orthogonal",
                                "s-orthogonal",
                                "Least in the norm of L^(2s+2); its zeros are the Gauss-Turán nodes. n up to 1,000.")
                        .tex("\\int \\pi_n(x)^{2s+1} x^k \\, d\\lambda(x) = 0, \\quad k < n")
                        .citing("Gautschi and Milovanović (1997)")
                        .taking(TuranFamilies.S)
                        .making(given -> new PowerKind(ChakalovPopoviciu.uniform(given.get(TuranFamilies.S)))),
                Entry.named(
                                "sigma-orthogonal",
                                "σ-orthogonal",
                                "Each zero has its own power; they are the Chakalov-Popoviciu nodes. n up to 1,000.")
                        .tex("\\int \\prod_i (x - \\tau_i)^{2\\sigma_i+1} x^k \\, d\\lambda(x) = 0, \\quad k < n")
                        .citing("Milovanović and Spalević (2006)")
                        .taking(TuranFamilies.SIGMA)
                        .making(given -> new PowerKind(given.get(TuranFamilies.SIGMA))));
    }
}
