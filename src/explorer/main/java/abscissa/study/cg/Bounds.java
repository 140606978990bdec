package abscissa.study.cg;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.krylov.AdaptiveBound;
import abscissa.numerics.internal.krylov.ErrorBound;
import abscissa.numerics.internal.krylov.ErrorBounds;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.cg.Bound.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The catalogue of bounds and estimates of the error. */
final class Bounds {
    static final Kind<Bound> KIND = Kind.closed(
            "bound",
            "bounds",
            () -> Stream.of(
                            quadrature().stream().map(Bounds::withOwnDelay),
                            Stream.of(adaptive()),
                            others().stream().map(Bounds::withOwnDelay),
                            Stream.of(euclidean()))
                    .flatMap(entries -> entries)
                    .toList());

    static final Parameter<Exact> LOWER = Parameter.of(
                    "mu", "μ", Types.NUMBER, "A lower bound on the least eigenvalue; just below it when left out.")
            .sliding(Slider.log(1e-6, 10));
    static final Parameter<Exact> UPPER = Parameter.of(
                    "eta", "η", Types.NUMBER, "An upper bound on the greatest eigenvalue; just above it when left out.")
            .sliding(Slider.log(1, 1e6));

    private static final Parameter<Exact> MARGIN = Parameter.of(
                    "margin",
                    "Margin",
                    Types.NUMBER,
                    "The relative distance of a node that is left out from the spectrum.")
            .byDefault("1e-4")
            .sliding(Slider.log(1e-14, 10))
            .asRare();
    private static final String GOLUB_MEURANT = "Golub and Meurant (1996)";
    private static final String MEURANT_TICHY = "Meurant and Tichý (2019)";

    private Bounds() {}

    private static List<Entry<Bound>> quadrature() {
        return List.of(
                Entry.named("gauss", "Gauss", "A lower bound that needs no eigenvalue.")
                        .tex("\\|x-x_k\\|_A^2\\ge\\sum_{j=k}^{k+d}\\gamma_j\\|r_j\\|^2")
                        .citing("Hestenes and Stiefel (1952); " + GOLUB_MEURANT)
                        .making(given -> Bound.of(Role.RULE_BELOW, ErrorBounds.gauss())),
                Entry.named(
                                "radau-upper",
                                "Radau upper",
                                "The Gauss-Radau upper bound, with a node μ below the spectrum.")
                        .tex(
                                "\\gamma^{\\mu}_{k+1}=\\frac{\\gamma^{\\mu}_k-\\gamma_k}{\\mu(\\gamma^{\\mu}_k-\\gamma_k)+\\delta_{k+1}}")
                        .citing(GOLUB_MEURANT)
                        .taking(LOWER, MARGIN)
                        .making(given -> atLower(Role.RULE_ABOVE, given, ErrorBounds::radau)),
                Entry.named(
                                "radau-lower",
                                "Radau lower",
                                "The Gauss-Radau lower bound, with a node η above the spectrum.")
                        .citing(GOLUB_MEURANT)
                        .taking(UPPER, MARGIN)
                        .making(given -> new Bound(
                                Role.RULE_BELOW,
                                Optional.empty(),
                                node(given, UPPER),
                                (low, high) -> ErrorBounds.radau(high))),
                Entry.named(
                                "lobatto-upper",
                                "Lobatto upper",
                                "The Gauss-Lobatto upper bound, with nodes on both sides of the spectrum.")
                        .citing(GOLUB_MEURANT)
                        .taking(LOWER, UPPER, MARGIN)
                        .making(given -> new Bound(
                                Role.RULE_ABOVE, node(given, LOWER), node(given, UPPER), ErrorBounds::lobatto)));
    }

    private static List<Entry<Bound>> others() {
        Parameter<Exact> tolerance = Parameter.of(
                        "tol",
                        "Settled at",
                        Types.NUMBER,
                        "The relative change of the least Ritz value at which μ is replaced.")
                .byDefault("1e-4")
                .sliding(Slider.log(1e-10, 0.1));
        Parameter<Exact> safety = Parameter.of("safety", "Safety", Types.NUMBER, "The new μ over that Ritz value.")
                .byDefault("0.9")
                .sliding(0.1, 1);
        return List.of(
                Entry.named("simple-upper", "Simple upper", "An upper bound above Radau's that hardly depends on μ.")
                        .tex("\\|x-x_k\\|_A^2<\\frac{\\|r_k\\|^4}{\\mu\\,\\|p_k\\|^2}")
                        .citing(MEURANT_TICHY)
                        .taking(LOWER, MARGIN)
                        .making(given -> atLower(Role.ABOVE, given, ErrorBounds::simple)),
                Entry.named(
                                "ritz-upper",
                                "Ritz upper",
                                "The simple upper bound with μ estimated on the way; not guaranteed.")
                        .citing(MEURANT_TICHY)
                        .making(given -> Bound.of(Role.ESTIMATE, ErrorBounds.ritz())),
                Entry.named("residual-upper", "Residual upper", "The classical upper bound from the residual.")
                        .tex("\\|x-x_k\\|_A\\le\\|r_k\\|/\\sqrt{\\mu}")
                        .taking(LOWER, MARGIN)
                        .making(given -> atLower(Role.ABOVE, given, ErrorBounds::residual)),
                Entry.named(
                                "radau-switch",
                                "Radau switching",
                                "Radau's bound, with μ replaced once the least Ritz value settles; not guaranteed.")
                        .citing(GOLUB_MEURANT)
                        .taking(LOWER, tolerance, safety, MARGIN)
                        .making(given -> {
                            Exact settled = given.get(tolerance);
                            Exact factor = given.get(safety);
                            return atLower(
                                    Role.ESTIMATE, given, node -> ErrorBounds.switchingRadau(node, settled, factor));
                        }),
                Entry.named("anti-gauss", "Anti-Gauss", "An estimate, often from above, that needs no eigenvalue.")
                        .tex(
                                "\\frac{2\\Delta_k\\Delta_{k-1}}{\\Delta_{k-1}-\\Delta_k},\\quad\\Delta_k=\\gamma_k\\|r_k\\|^2")
                        .citing("Laurie (1996)")
                        .making(given -> Bound.of(Role.ESTIMATE, ErrorBounds.antiGauss())));
    }

    private static Entry<Bound> euclidean() {
        Parameter<Integer> delay = Parameter.of(
                        "delay",
                        "Its delay",
                        Types.whole(1, Options.MOST_STEPS),
                        "The steps that it waits, whatever the other bounds do.")
                .byDefault("1")
                .sliding(1, 50);
        return Entry.named(
                        "euclidean",
                        "Euclidean lower",
                        "A lower bound on the 2-norm of the error, without a preconditioner.")
                .tex("\\|x-x_k\\|\\ge\\|x_{k+d}-x_k\\|")
                .citing("Meurant (2010)")
                .taking(delay)
                .making(given -> Bound.of(Role.EUCLIDEAN, ErrorBounds.euclidean(given.get(delay))));
    }

    private static Entry<Bound> withOwnDelay(Entry<Bound> entry) {
        Parameter<Integer> delay = Parameter.of(
                        "delay",
                        "Its own delay",
                        Types.whole(0, Options.MOST_STEPS),
                        "A delay for this bound alone, to compare two in one picture.")
                .sliding(0, 40)
                .asRare();
        List<Parameter<?>> parameters = new ArrayList<>(entry.parameters());
        parameters.add(delay);
        return new Entry<>(
                entry.name(),
                entry.title(),
                entry.help(),
                entry.tex(),
                entry.reference(),
                parameters,
                given -> entry.factory().apply(given).delayedBy(given.find(delay)));
    }

    private static Entry<Bound> adaptive() {
        Parameter<Exact> accuracy = Parameter.of(
                        "tau", "τ", Types.NUMBER, "The relative accuracy of the squared estimate that it aims at.")
                .byDefault("0.25")
                .sliding(Slider.log(0.001, 0.9));
        Parameter<Exact> window = Parameter.of(
                        "window",
                        "Window",
                        Types.NUMBER,
                        "It looks back until the squared error was larger by the reciprocal of this.")
                .byDefault("1e-4")
                .sliding(Slider.log(1e-10, 1))
                .asRare();
        Parameter<Integer> leastDelay = Parameter.of(
                        "min-delay", "Least delay", Types.whole(0, Options.MOST_STEPS), "No delay is shorter.")
                .byDefault("0")
                .sliding(0, 50)
                .asRare();
        Parameter<Boolean> initial = Parameter.of(
                        "initial",
                        "Initial phase",
                        Types.SWITCH,
                        "Waits until an upper estimate has fallen, in case the start stagnates.")
                .byDefault("no")
                .asRare();
        Parameter<AdaptiveBound.Remainder> test = Parameter.of(
                        "test",
                        "Test",
                        Types.oneOf(AdaptiveBound.Remainder.class),
                        "How the error that is left is judged; radau needs μ.")
                .byDefault("safety")
                .asRare();
        Parameter<Exact> lower = Parameter.of(
                        "mu", "μ", Types.NUMBER, "A lower bound on the least eigenvalue, if one is known.")
                .sliding(Slider.log(1e-6, 10))
                .asRare();
        return Entry.named(
                        "adaptive",
                        "Adaptive",
                        "The Gauss bound with a delay that is chosen at each step; it ignores the delay given.")
                .tex("\\frac{\\|x-x_k\\|_A^2-\\mathrm{estimate}^2}{\\|x-x_k\\|_A^2}\\le\\tau")
                .citing("Meurant, Papež and Tichý (2021)")
                .taking(accuracy, window, leastDelay, initial, test, lower)
                .making(given -> {
                    Optional<Exact> node = given.find(lower);
                    AdaptiveBound bound = node.map(ErrorBounds.adaptive()::withLowerNode)
                            .orElse(ErrorBounds.adaptive())
                            .aimingAt(given.get(accuracy))
                            .lookingBack(given.get(window).doubleValue())
                            .delayedByAtLeast(given.get(leastDelay))
                            .withInitialPhase(given.get(initial))
                            .judging(given.get(test));
                    return new Bound(
                            Role.ESTIMATE,
                            node.map(value -> new Bound.Node(node, Exact.ZERO)),
                            Optional.empty(),
                            (low, high) -> node.isPresent() ? bound.withLowerNode(low) : bound);
                });
    }

    private static Bound atLower(Role role, Arguments given, Function<Exact, ErrorBound> method) {
        return new Bound(role, node(given, LOWER), Optional.empty(), (low, high) -> method.apply(low));
    }

    private static Optional<Bound.Node> node(Arguments given, Parameter<Exact> value) {
        return Optional.of(new Bound.Node(given.find(value), given.get(MARGIN)));
    }
}
