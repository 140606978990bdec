package abscissa.study.rule;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** The nodes and weights of up to six rules. The keys of the second and later rules end in -2, -3 and so on. */
public final class RuleStudy implements Study {
    private static final View WEIGHTS = new View(
            "weights", "Nodes and weights", "The rules' weights over the weight function.", Workspace.RULES, 0);
    private static final View STAIRCASE = new View(
            "staircase",
            "Staircase",
            "The running sum of the weights against the measure's distribution function.",
            Workspace.RULES,
            30);

    /** Up to here, scaled weights take their nodes from a double-double rule. */
    private static final int MOST_REFINED = 100_000;

    private static final Parameter<Chosen<Family>> RULES = Families.SEVERAL.asArgument();
    private static final Parameter<WeightForm> FORM = Parameter.of(
                    "weights",
                    "Weights",
                    Types.oneOf(WeightForm.class),
                    "As they are, divided by the weight function, or on a logarithmic scale.")
            .byDefault("plain")
            .onlyIn(WEIGHTS.name());

    @Override
    public String name() {
        return "rule";
    }

    @Override
    public String help() {
        return "The nodes and weights of quadrature rules.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Measures.OPTION, Families.SIZE, RULES, FORM);
    }

    @Override
    public List<View> views() {
        return List.of(WEIGHTS, STAIRCASE);
    }

    @Override
    public Setup example(View view) {
        Setup setup = Setup.of(name());
        return view.equals(WEIGHTS)
                ? setup.with("n", "12").with("rule", "gauss", "clenshaw-curtis")
                : setup.with("n", "8").with("rule", "gauss").with(Setup.VIEW, view.name());
    }

    @Override
    public Result run(Request request) {
        Chosen<Measure> measure = request.get(Measures.OPTION);
        List<Chosen<Family>> families = request.all(RULES);
        WeightForm form = request.get(FORM);
        Result.Builder result = Result.builder();
        List<ShownRule> shown = new ArrayList<>();
        List<Numbers> heights = new ArrayList<>();
        for (int position = 0; position < families.size(); position++) {
            Chosen<Family> family = families.get(position);
            Progress progress =
                    request.watcher().part((double) position / families.size(), (position + 1.0) / families.size());
            Rule rule = Rules.of(family, measure, Rules.size(family.value(), request), request.precision(), progress);
            Rule source = form == WeightForm.SCALED ? refined(family, rule, request, progress) : rule;
            shown.add(new ShownRule(Chosen.labelAmong(families, position), position, rule));
            heights.add(form.of(source, measure.value(), request.precision(), progress));
            report(result, shown.get(position), form, heights.get(position));
        }
        if (request.view() == STAIRCASE) {
            result.note("A Gauss rule's staircase crosses the distribution function on every riser and every tread"
                    + " (Chebyshev, Markov and Stieltjes).");
            result.figure(() -> StaircaseFigure.of(request.setup(), measure.value(), shown));
        } else {
            IntFunction<Optional<Trace.Jump>> clicks = position -> TuranFamilies.raising(request, position);
            result.figure(
                    () -> new WeightsFigure(request.setup(), measure.value(), shown, form, heights, clicks).figure());
        }
        return result.headline(() -> MeasureDrawing.integralTex("f(x)", measure.value()) + " \\approx "
                        + sumTex(shown.get(0).rule()))
                .build();
    }

    /** The rule's sum in TeX. */
    public static String sumTex(Rule rule) {
        if (rule.operator().isPresent()) {
            return "\\sum_{k=1}^{" + rule.size() + "} w_k \\, (Af)(x_k)";
        }
        return rule.usesDerivatives()
                ? "\\sum_{k} \\sum_{j} w_{k,j} \\, f^{(j)}(x_k)"
                : "\\sum_{k=1}^{" + rule.size() + "} w_k \\, f(x_k)";
    }

    /** A steep weight function would magnify the rounding of a node, as exp(-x) does by x. */
    private static Rule refined(Chosen<Family> family, Rule rule, Request request, Progress progress) {
        if (!request.isDouble() || rule.size() > MOST_REFINED) {
            return rule;
        }
        int n = Rules.size(family.value(), request);
        try {
            Rule finer = Rules.of(family, request.get(Measures.OPTION), n, Precision.DOUBLE_DOUBLE, progress);
            return finer.size() == rule.size() ? finer : rule;
        } catch (Refusal onlyInDoubles) {
            return rule;
        }
    }

    private static void report(Result.Builder result, ShownRule shown, WeightForm form, Numbers weights) {
        Rule rule = shown.rule();
        String suffix = shown.position() == 0 ? "" : "-" + (shown.position() + 1);
        Optional<Numbers> imaginary = rule.imaginaryWeights().filter(parts -> form == WeightForm.PLAIN);
        result.list("node" + suffix, rule.nodes());
        rule.imaginaryNodes().ifPresent(parts -> result.list("node" + suffix + "_im", parts));
        result.list("weight" + suffix, weights);
        imaginary.ifPresent(parts -> result.list("weight" + suffix + "_im", parts));
        result.list("order" + suffix, Numbers.of(rule.size(), rule::order));
        result.number(
                "degree" + suffix, rule.degree().isPresent() ? rule.degree().getAsInt() : Double.NaN);
        rule.operator().ifPresent(name -> result.word("operator" + suffix, name));
        Rules.report(result, rule.quantities(), suffix);
        result.table(shown.table(form.header(), weights, imaginary)).note(shown.summary(), shown.ink());
        rule.remarks().forEach(remark -> result.note(remark, shown.ink()));
    }
}
