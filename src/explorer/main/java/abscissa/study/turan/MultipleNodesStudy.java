package abscissa.study.turan;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.ChakalovPopoviciu;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.Measures;
import abscissa.study.result.Move;
import abscissa.study.result.Result;
import abscissa.study.result.Words;
import abscissa.study.rule.Rules;
import abscissa.study.rule.ShownRule;
import abscissa.study.rule.TuranFamilies;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One rule with multiple nodes, whose multiplicities rise together with s or one by one with a click. */
public final class MultipleNodesStudy implements Study {
    private static final View VIEW = new View(
            "multiple",
            "Multiple nodes",
            "Rules that use derivatives: their polynomial, its zeros as s grows, and the weights by order.",
            Workspace.RULES,
            20);

    private static final Parameter<Integer> SIZE = Parameter.of(
                    "n", "Free nodes n", Types.whole(1, ChakalovPopoviciu.MOST_NODES), "The number of free nodes.")
            .required("4")
            .sliding(1, 30);

    private static final Parameter<List<Integer>> EXTRA = Parameter.of(
                    "extra",
                    "Extra σ",
                    Types.listOf(Types.whole(-ChakalovPopoviciu.MOST_SIGMA, ChakalovPopoviciu.MOST_SIGMA)),
                    "What the first free nodes have beyond s, from the left. A click on a node adds 1.")
            .byDefault("[]")
            .sliding(0, 8);

    @Override
    public String name() {
        return "multiple-nodes";
    }

    @Override
    public String help() {
        return "Gauss-Turán and Chakalov-Popoviciu rules as their multiplicities change.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Measures.OPTION, SIZE, TuranFamilies.S, EXTRA, TuranFamilies.LEFT, TuranFamilies.RIGHT);
    }

    @Override
    public List<View> views() {
        return List.of(VIEW);
    }

    @Override
    public Setup example(View view) {
        return Setup.of(name()).with("n", "4").with("s", "1");
    }

    @Override
    public Result run(Request request) {
        Scene scene = sceneOf(request, request.arguments());
        Rule rule = scene.rule(request.precision(), request.watcher());
        ShownRule shown = new ShownRule(scene.family().entry().title(), 0, rule);
        Result.Builder result = Result.builder()
                .list("node", rule.nodes())
                .list("weight", rule.weights())
                .list("order", Numbers.of(rule.size(), rule::order))
                .number("degree", scene.degree())
                .word("rule", scene.spec())
                .table(shown.table("weight", rule.weights(), Optional.empty()));
        Rules.report(result, rule.quantities(), "");
        describe(result, scene, shown);
        if (!request.get(EXTRA).isEmpty()) {
            result.move(new Move("Level the nodes", request.setup().with(EXTRA.name(), List.of())));
        }
        return result.headline(() -> headline(scene))
                .figure(() -> figure(scene, shown))
                .build();
    }

    private static Scene sceneOf(Request request, Arguments options) {
        List<Integer> given = options.get(EXTRA);
        List<Integer> extra = IntStream.range(0, request.get(SIZE))
                .mapToObj(i -> i < given.size() ? given.get(i) : 0)
                .toList();
        return new Scene(
                request,
                options.get(TuranFamilies.S),
                extra,
                options.get(TuranFamilies.LEFT),
                options.get(TuranFamilies.RIGHT));
    }

    private static void describe(Result.Builder result, Scene scene, ShownRule shown) {
        Rule rule = shown.rule();
        result.note(
                "The rule " + scene.spec() + " takes " + Words.count(rule.size(), "value")
                        + " of f and its derivatives, and is exact to degree " + scene.degree()
                        + ". Gauss needs " + Words.count(scene.degree() / 2 + 1, "node")
                        + " for that.",
                shown.ink());
        rule.remarks().forEach(result::note);
        scene.chebyshevInterval().filter(any -> scene.isTuran()).ifPresent(interval -> {
            double[] limits = scene.chebyshevZeros(interval);
            int multiplicity = rule.size() / scene.n();
            double distance = IntStream.range(0, scene.n())
                    .mapToDouble(i -> Math.abs(rule.node(i * multiplicity) - limits[i]))
                    .max()
                    .orElseThrow();
            double width = interval.to().minus(interval.from()).doubleValue();
            result.note(
                    distance < 1e-14 * width
                            ? "The nodes are the Chebyshev zeros."
                            : "The nodes are within " + Words.number(distance) + " of the Chebyshev zeros, which they"
                                    + " tend to as s grows.");
        });
    }

    private static String headline(Scene scene) {
        String top = scene.isTuran() ? Integer.toString(2 * scene.sigma().get(0)) : "2\\sigma_k";
        return MeasureDrawing.integralTex("f(x)", scene.measure().value()) + " \\approx "
                + (scene.left() > 0 ? "\\sum_{j=0}^{" + (scene.left() - 1) + "} u_j \\, f^{(j)}(a) + " : "")
                + "\\sum_{k=1}^{" + scene.n() + "} \\sum_{j=0}^{" + top + "} w_{k,j} \\, f^{(j)}(x_k)"
                + (scene.right() > 0 ? " + \\sum_{j=0}^{" + (scene.right() - 1) + "} v_j \\, f^{(j)}(b)" : "");
    }

    private static Figure figure(Scene scene, ShownRule shown) {
        Trace.Jump onZero =
                TuranFamilies.raising((present, index, step) -> raised(scene.request(), present, index + 1, step));
        Trace.Jump onRow = TuranFamilies.raising((present, row, step) ->
                raised(scene.request(), present, TuranFamilies.placeOf(row, scene.left(), scene.sigma()), step));
        return new ZeroPanels(scene, Optional.of(onZero)).figure().below(1, WeightStacks.of(shown, onRow));
    }

    /** The setup with a step more at the left end (place 0), a free node, or the right end (place n + 1). */
    private static Setup raised(Request drawn, Setup setup, int place, int step) {
        Scene scene = sceneOf(drawn, TuranFamilies.argumentsOf(setup, drawn));
        if (place == 0 || place > scene.n()) {
            int multiplicity = TuranFamilies.stepped(place == 0 ? scene.left() : scene.right(), step);
            return setup.with(
                    (place == 0 ? TuranFamilies.LEFT : TuranFamilies.RIGHT).name(), Integer.toString(multiplicity));
        }
        List<Integer> extra = new ArrayList<>(scene.extra());
        extra.set(place - 1, TuranFamilies.stepped(scene.sigma().get(place - 1), step) - scene.s());
        return setup.with(
                EXTRA.name(), extra.stream().allMatch(more -> more == 0) ? List.of() : List.of(extra.toString()));
    }
}
