package abscissa.study.singular;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.GoriMicchelli;
import abscissa.numerics.measure.Measure;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.measure.Measures;
import java.util.List;

/** The weights whose Turán rules keep Chebyshev's nodes. */
public final class SievedMeasures implements Measures {
    @Override
    public String title() {
        return "For multiple nodes";
    }

    @Override
    public int rank() {
        return 20;
    }

    @Override
    public List<Entry<Measure>> entries() {
        Parameter<Integer> degree = Parameter.of(
                        "n", "n", Types.whole(1, 1000), "The size of the Turán rules that have Chebyshev's nodes.")
                .required("3")
                .sliding(1, 20);
        Parameter<Exact> mu = Parameter.of("mu", "μ", Types.NUMBER, "The exponent; above -1.")
                .required("1/2")
                .sliding(-0.9, 3);
        return List.of(Entry.named(
                        "gori-micchelli",
                        "Gori-Micchelli",
                        "A weight of n humps, whose n-point Turán rules have Chebyshev's nodes.")
                .tex("w(x) = \\left| \\frac{U_{n-1}(x)}{n} \\right|^{2\\mu+1} (1-x^2)^{\\mu}")
                .citing(Options.MILOVANOVIC_SPALEVIC)
                .taking(degree, mu)
                .making(given -> new GoriMicchelli(given.get(degree), given.get(mu))));
    }
}
