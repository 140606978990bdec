package abscissa.study.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.singular.ContourBounds;
import abscissa.numerics.internal.singular.LogCauchy;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.convergence.Integrands;
import abscissa.study.measure.Measures;
import abscissa.study.rule.Families;
import java.util.List;
import java.util.Optional;

/** The options of the singular study, and which of their values go together. */
final class Options {
    static final String MILOVANOVIC_SPALEVIC = "Milovanović and Spalević (2006)";
    static final String SAIRA_XIANG = "Saira and Xiang (2019)";

    static final Parameter<Formula> INTEGRAND = Integrands.OPTION;

    static final Parameter<Integer> SIZE = Families.SIZE.sliding(Slider.log(1, 100));

    static final Parameter<Chosen<Kernel>> KERNEL = Parameter.of(
                    "kernel", "Kernel", Types.specOf(Kernel.KIND), "The singular factor of the integrand.")
            .required("cauchy(t=0.3)")
            .unfitWhen((kernel, others) ->
                    kernel.value().objection(others.get(Measures.OPTION).value()));

    static final Parameter<Chosen<Measure>> MEASURE = Measures.OPTION.unfitWhen(
            (measure, others) -> others.get(KERNEL).value().objection(measure.value()));

    static final Parameter<Chosen<Method>> METHOD = Parameter.of(
                    "method", "Method", Types.specOf(Method.KIND), "How the singularity is dealt with.")
            .byDefault("subtract")
            .unfitWhen((method, others) -> objection(method.value(), others));

    static final Parameter<Chosen<Family>> RULE = Parameter.of(
                    "rule",
                    "Rule",
                    Types.specOf(Families.KIND),
                    "The rule for the smooth part. For log-cauchy it is clenshaw-curtis, also when left out.")
            .byDefault("gauss")
            .unfitWhen((family, others) -> others.get(KERNEL)
                    .value()
                    .objection(family.value())
                    .or(() -> family.value().objection(others.get(MEASURE).value())));

    static final Parameter<Chosen<Contour>> BOUND = Parameter.of(
                    "bound",
                    "Bounds",
                    Types.specOf(Contour.KIND),
                    "An error bound for subtract with a rule of Gauss type on [-1, 1].")
            .upTo(2)
            .onlyIn("bounds")
            .unfitWhen((contour, others) -> objectionToBounds(others));

    static final Parameter<Exact> LAST_RHO = Parameter.of(
                    "up-to",
                    "Bounds up to ρ",
                    Types.NUMBER.map(ContourBounds::requireRho),
                    "The largest contour in the picture.")
            .sliding(Slider.log(1.2, 100))
            .onlyIn("bounds")
            .asRare();

    static final Parameter<List<Exact>> TABLE_FREQUENCIES = Parameter.of(
                    "table-omega",
                    "Table: frequencies",
                    Types.listOf(Types.NUMBER),
                    "The rows of a table of relative errors for log-cauchy.")
            .onlyIn("wave")
            .asRare();

    static final Parameter<List<Integer>> TABLE_SIZES = Parameter.of(
                    "table-n",
                    "Table: nodes",
                    Types.listOf(Types.whole(1, LogCauchy.MOST_NODES)),
                    "The columns of a table of relative errors for log-cauchy.")
            .onlyIn("wave")
            .asRare();

    private Options() {}

    /** Refuses options that do not go together, in the words in which the window dims them. */
    static void requireFit(Kernel kernel, Arguments given) {
        refuse(kernel.objection(given.get(MEASURE).value()), MEASURE);
        refuse(kernel.objection(given.get(METHOD).value()), METHOD);
        List<Chosen<Contour>> contours = given.all(BOUND);
        if (!contours.isEmpty()) {
            refuse(objectionToBounds(given), BOUND);
        }
        if (contours.stream()
                        .map(contour -> contour.value().outline())
                        .distinct()
                        .count()
                < contours.size()) {
            refuse(Optional.of("Give each bound once: the view bounds shows it for every rho."), BOUND);
        }
    }

    static void refuse(Optional<String> objection, Parameter<?> about) {
        objection.ifPresent(reason -> {
            throw new Refusal(reason).about(about.name());
        });
    }

    static Optional<String> objectionToBounds(Arguments given) {
        return given.get(KERNEL)
                .value()
                .objectionToBounds()
                .or(() -> ContourBounds.objection(given.get(MEASURE).value()))
                .or(() -> unlessBounded(given.get(METHOD).value()));
    }

    private static Optional<String> unlessBounded(Method method) {
        return method.hasRemainder()
                ? Optional.empty()
                : Optional.of("The circle and ellipse bounds are for the method subtract.");
    }

    private static Optional<String> objection(Method method, Arguments others) {
        return others.get(KERNEL)
                .value()
                .objection(method)
                .or(() -> others.isGiven(BOUND) ? unlessBounded(method) : Optional.empty())
                .or(() -> method.hasRemainder() || !method.usesRule() ? Optional.empty() : unlessSimple(others));
    }

    /** A family's least rule is quick to make, and shows whether it has multiple nodes. */
    private static Optional<String> unlessSimple(Arguments others) {
        Measure measure = others.get(MEASURE).value();
        return others.find(RULE)
                .map(Chosen::value)
                .filter(family -> family.rule(
                                measure, family.fixedSize().orElse(family.leastSize()), Precision.DOUBLE, Progress.NONE)
                        .usesDerivatives())
                .map(family -> "interpolate needs simple nodes, and this rule has multiple nodes. Use subtract.");
    }
}
