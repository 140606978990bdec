package abscissa.study.mapped;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Subperiodic;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.measure.Measures;
import java.util.List;

/** The measure behind the trigonometric rules. */
public final class ArcMeasures implements Measures {
    static final Parameter<Exact> OMEGA = Parameter.of(
                    "omega", "ω", Types.NUMBER, "Half the arc; above 0 and at most π.")
            .required("pi/4")
            .sliding(0.05, 3.14);

    @Override
    public String title() {
        return "Arcs";
    }

    @Override
    public int rank() {
        return 70;
    }

    @Override
    public List<Entry<Measure>> entries() {
        return List.of(Entry.named(
                        "subperiodic",
                        "Subperiodic",
                        "Arc length on [-ω, ω], seen through x = sin(θ/2)/a. Up to 10^4 coefficients.")
                .tex("\\frac{2a}{\\sqrt{1-a^2x^2}}, \\quad a = \\sin\\frac{\\omega}{2}")
                .citing("Montagner (2012)")
                .taking(OMEGA)
                .making(arguments -> Subperiodic.of(arguments.get(OMEGA))));
    }
}
