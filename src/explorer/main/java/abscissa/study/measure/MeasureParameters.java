package abscissa.study.measure;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.Spelling;
import abscissa.numerics.measure.Measure;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Shape;
import abscissa.study.catalogue.Type;
import abscissa.study.catalogue.Types;
import java.util.List;
import java.util.Optional;

/** The parameters that several measures share. */
public final class MeasureParameters {
    static final String LECTURES = "Gautschi (2004)";

    private MeasureParameters() {}

    /** The measure that another is made from. */
    static Parameter<Chosen<Measure>> inner(String help) {
        return Parameter.of("measure", "Measure", Types.specOf(Measures.KIND), help)
                .required("legendre");
    }

    static Parameter<List<Measure>> parts(String help, String starter) {
        return Parameter.of(
                        "parts",
                        "Parts",
                        Types.listOf(Types.specOf(Measures.KIND).map(Chosen::value)),
                        help)
                .required(starter);
    }

    /** A number that must be given, with the text and the slider that the window starts with. */
    public static Parameter<Exact> number(
            String name, String title, String help, String starter, double from, double to) {
        return Parameter.of(name, title, Types.NUMBER, help).required(starter).sliding(from, to);
    }

    /** The basis of modified moments: a measure, or the word monomial, which is read as empty. */
    public static Parameter<Optional<Measure>> basis() {
        Type<Optional<Measure>> type = new Type<>(
                new Shape.SpecOf(Measures.KIND),
                (text, scope) -> Spelling.normal(text).equals("monomial")
                        ? Optional.empty()
                        : Optional.of(Measures.KIND.choose(text, scope).value()));
        return Parameter.of(
                "basis",
                "Basis",
                type,
                "The measure whose monic polynomials are integrated; monomial, the default, means the powers of x.");
    }
}
