package abscissa.study.rule;

import abscissa.numerics.rule.Family;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Group;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.measure.Measures;

/** A group of rule families in the catalogue. */
public interface Families extends Group<Family> {
    Kind<Family> KIND = Kind.open("rule", "rules", Families.class);

    int MOST_NODES = 10_000_000;

    /** The option of a study of one rule. */
    Parameter<Chosen<Family>> ONE = Parameter.of("rule", "Rule", Types.specOf(KIND), "The family of quadrature rules.")
            .byDefault("gauss")
            .unfitWhen((family, others) ->
                    family.value().objection(others.get(Measures.OPTION).value()));

    /** The option of a study that compares rules. */
    Parameter<Chosen<Family>> SEVERAL = ONE.upTo(6);

    Parameter<Integer> SIZE = Parameter.of(
                    "n", "Nodes n", Types.whole(1, MOST_NODES), "The number of distinct nodes, ends included.")
            .required("12")
            .sliding(Slider.log(1, 1000));
}
