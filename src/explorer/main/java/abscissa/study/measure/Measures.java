package abscissa.study.measure;

import abscissa.numerics.measure.Measure;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Group;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;

/** A group of measures in the catalogue. */
public interface Measures extends Group<Measure> {
    Kind<Measure> KIND = Kind.open("measure", "measures", Measures.class);

    /** The option that every study of a measure shares. */
    Parameter<Chosen<Measure>> OPTION = Parameter.of(
                    "measure", "Measure", Types.specOf(KIND), "The weight function and its interval.")
            .byDefault("legendre");
}
