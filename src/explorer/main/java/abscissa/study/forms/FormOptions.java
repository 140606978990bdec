package abscissa.study.forms;

import abscissa.numerics.Refusal;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.forms.FormRule;
import abscissa.numerics.internal.forms.Functions;
import abscissa.study.Request;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.matrix.Preconditioners;
import java.util.List;
import java.util.Optional;

/** The options that the form and trace studies share, and the catalogue of their rules. */
final class FormOptions {
    /** The most steps for f = 1/x, whose rules cost O(K) each. */
    static final int MOST_STEPS = 5000;

    /** The most for any other f, whose rules cost O(K²) each. */
    static final int MOST_GENERAL_STEPS = 1000;

    static final Parameter<Exact> AT = node("at", "Node", "The fixed node; the extreme eigenvalue when left out.");
    static final Parameter<Exact> LEFT_NODE = node("a", "Node a", "At or below the spectrum; λ min when left out.");
    static final Parameter<Exact> RIGHT_NODE = node("b", "Node b", "At or above the spectrum; λ max when left out.");

    static final Kind<FormRule> RULES = Kind.closed("rule", "form-rules", FormOptions::entries);

    static final Parameter<Formula> FUNCTION = Parameter.of(
                    "f", "Function f(x)", Types.formulaIn("x").map(FormOptions::real), "The function of the matrix.")
            .byDefault("1/x")
            .offering("The inverse", "1/x")
            .offering("The exponential", "exp(x)")
            .offering("The heat kernel", "exp(-x)")
            .offering("The logarithm", "log(x)")
            .offering("The square root", "sqrt(x)")
            .offering("A resolvent", "1/(x+1)")
            .offering("A damped wave", "exp(-x/4)*sin(x/4)");

    static final Parameter<Chosen<FormRule>> RULE = Parameter.of(
                    "rule", "Rules", Types.specOf(RULES), "A quadrature rule; several share one Lanczos run.")
            .byDefault("gauss")
            .upTo(8);

    static final Parameter<Integer> STEPS = Parameter.of(
                    "steps",
                    "Steps K",
                    Types.whole(1, MOST_STEPS),
                    "Products with A; at most " + MOST_GENERAL_STEPS + " unless f is 1/x.")
            .byDefault("20")
            .sliding(1, 80);

    static final Parameter<String> REORTHOGONALIZE = Parameter.of(
                    "reorthogonalize",
                    "Reorthogonalize",
                    Types.word(List.of("full", "none")),
                    "full keeps the Lanczos vectors orthogonal, in O(nK²); none needs O(n) memory.")
            .byDefault("full")
            .asRare();

    static final Parameter<Chosen<Preconditioners.Factoring>> PRECONDITION =
            Preconditioners.OPTION.asRare().unfitWhen(FormOptions::objection);

    private FormOptions() {}

    private static Parameter<Exact> node(String name, String title, String help) {
        return Parameter.of(name, title, Types.NUMBER, help).sliding(Slider.log(1e-4, 100));
    }

    private static Parameter<Integer> multiplicity(String name, String title) {
        return Parameter.of(
                        name,
                        title,
                        Types.whole(1, FormRule.MULTIPLICITY_LIMIT),
                        "r makes the rule use f and r − 1 derivatives at the node.")
                .byDefault("1")
                .sliding(1, 6)
                .asRare();
    }

    private static Formula real(Formula function) {
        if (function.isComplex()) {
            throw new Refusal("f must be real here: take its real and imaginary parts one at a time.");
        }
        return function;
    }

    private static List<Entry<FormRule>> entries() {
        Parameter<String> end = Parameter.of(
                        "end",
                        "End",
                        Types.word(List.of("left", "right")),
                        "The end of the spectrum that has the node.")
                .byDefault("left");
        Parameter<Integer> multiplicity = multiplicity("multiplicity", "Multiplicity");
        Parameter<Integer> left = multiplicity("left", "Multiplicity of a");
        Parameter<Integer> right = multiplicity("right", "Multiplicity of b");
        return List.of(
                Entry.named("gauss", "Gauss", "The K Ritz values as nodes; degree 2K − 1.")
                        .tex("\\beta_0\\,e_1^Tf(J_K)\\,e_1")
                        .citing("Golub and Meurant (2010)")
                        .making(given -> FormRule.gauss()),
                Entry.named("radau", "Radau", "One fixed node, which may be multiple; degree 2K when it is simple.")
                        .citing("Golub and Meurant (2010); Alahmadi, Pranić and Reichel")
                        .taking(end, multiplicity, AT)
                        .making(given -> FormRule.radau(new FormRule.End(
                                given.get(end).equals("left"), given.get(multiplicity), given.find(AT)))),
                Entry.named(
                                "lobatto",
                                "Lobatto",
                                "A fixed node on each side of the spectrum; degree 2K − 1 when they are simple.")
                        .citing("Golub and Meurant (2010); Alahmadi, Pranić and Reichel")
                        .taking(left, right, LEFT_NODE, RIGHT_NODE)
                        .making(given -> FormRule.lobatto(
                                given.get(left), given.get(right), given.find(LEFT_NODE), given.find(RIGHT_NODE))),
                Entry.named(
                                "anti-gauss",
                                "Anti-Gauss",
                                "Its remainder is about the opposite of that of Gauss one step before.")
                        .citing("Laurie (1996)")
                        .making(given -> FormRule.antiGauss()));
    }

    static boolean isPlain(Chosen<Preconditioners.Factoring> choice) {
        return choice.entry().name().equals(Preconditioners.OPTION.fallback().orElseThrow());
    }

    static Optional<String> objection(Chosen<Preconditioners.Factoring> choice, Arguments others) {
        return isPlain(choice) || Functions.isReciprocal(others.get(FUNCTION))
                ? Optional.empty()
                : Optional.of("A preconditioner keeps the value of the form only for f = 1/x.");
    }

    /** The steps, once every rule is known to have enough and the limit is kept. */
    static int steps(Request request) {
        int steps = request.get(STEPS);
        if (steps > MOST_GENERAL_STEPS && !Functions.isReciprocal(request.get(FUNCTION))) {
            throw Refusal.pastLimit("Steps for an f other than 1/x", steps, MOST_GENERAL_STEPS)
                    .about(STEPS.name());
        }
        for (Chosen<FormRule> rule : request.all(RULE)) {
            STEPS.blamed(() -> {
                rule.value().requireSteps(steps);
                return steps;
            });
        }
        return steps;
    }
}
