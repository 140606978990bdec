package abscissa.study.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.density.AlgebraicMap;
import abscissa.numerics.rule.density.Ripples;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.result.Words;
import abscissa.study.rule.Families;
import abscissa.study.rule.Rules;
import abscissa.study.rule.ShownRule;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The density times the node polynomial of several rules. Each key has one entry, or one list, for each rule. */
public final class RipplesStudy implements Study {
    static final String EXAMPLE_DENSITY = "beta-density(2, 5, -1, 1)";

    private static final View VIEW = new View(
            "ripples",
            "Ripples",
            "The density times the node polynomial: Leja, greedy and minimax nodes.",
            Workspace.RULES,
            55);

    private static final Parameter<Integer> SIZE = Parameter.of(
                    "n", "Nodes n", Types.whole(1, Ripples.MOST_NODES), "The number of nodes.")
            .required("9")
            .sliding(1, 40);

    private static final Parameter<Chosen<Family>> RULES = Parameter.of(
                    "rule", "Rule", Types.specOf(Families.KIND), "A family whose nodes are judged.")
            .byDefault("minimax")
            .upTo(6)
            .asArgument()
            .unfitWhen((family, others) ->
                    family.value().objection(others.get(Measures.OPTION).value()));

    /** A rule with the measure that its ripples are taken in, which for a mapped rule is the pulled-back one. */
    record Entrant(ShownRule shown, Measure measure, Ripples ripples) {}

    @Override
    public String name() {
        return "ripples";
    }

    @Override
    public String help() {
        return "The density times the node polynomial of rules, with its maximum and the Lebesgue constant.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Measures.OPTION, SIZE, RULES);
    }

    @Override
    public List<View> views() {
        return List.of(VIEW);
    }

    @Override
    public Setup example(View view) {
        return Setup.of(name())
                .with("measure", EXAMPLE_DENSITY)
                .with("n", "9")
                .with("rule", "leja", "nested-minimax", "minimax");
    }

    @Override
    public Result run(Request request) {
        List<Chosen<Family>> families = request.all(RULES);
        Result.Builder result = Result.builder();
        List<Optional<Entrant>> all = new ArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        for (int position = 0; position < families.size(); position++) {
            try {
                Entrant entrant = entrant(request, families, position);
                all.add(Optional.of(entrant));
                describe(result, entrant);
                RipplesFigure.firstNode(request.setup(), entrant).ifPresent(result::hint);
            } catch (Refusal refusal) {
                // A slider passes through densities that one family cannot serve; the others stay in the picture.
                all.add(Optional.empty());
                refusals.add(refusal);
                result.warning(Chosen.labelAmong(families, position) + ": " + refusal.getMessage());
            }
        }
        List<Entrant> entrants = all.stream().flatMap(Optional::stream).toList();
        if (entrants.isEmpty()) {
            throw refusals.get(0);
        }
        boolean mapped =
                entrants.get(0).measure() != request.get(Measures.OPTION).value();
        if (mapped) {
            result.note("The nodes and levels are those in x on [−1, 1], before the map takes them to the support.");
        }
        Precision<BigReal> wide = Precision.ofDigits(request.precision().digits());
        Function<Function<Ripples, Numbers>, Numbers> column = part -> Numbers.of(all.stream()
                .<Real<?>>map(entrant -> entrant.<Real<?>>map(
                                found -> first(part.apply(found.ripples()), request.precision(), wide))
                        .orElse(request.precision().of(Double.NaN)))
                .toList());
        return result.lists(
                        "node",
                        all.stream()
                                .map(entrant -> entrant.map(
                                                found -> found.shown().rule().nodes())
                                        .orElse(Numbers.of()))
                                .toList())
                .list("level", column.apply(Ripples::level))
                .list("lebesgue", column.apply(Ripples::lebesgue))
                .headline(() -> "\\rho(x)\\,\\Theta(x), \\qquad \\Theta(x) = \\prod_{k=1}^{"
                        + entrants.get(0).shown().rule().size() + "} (x - x_k)")
                .figure(() -> new RipplesFigure(request.setup(), entrants, mapped).figure(request.watcher()))
                .build();
    }

    /** A level may lie beyond the range of a double. */
    private static Real<?> first(Numbers numbers, Precision<?> asked, Precision<BigReal> wide) {
        BigReal value = numbers.get(0, wide);
        return numbers.digits() > Precision.DOUBLE.digits() || Math.abs(value.log10Abs()) > 300
                ? value
                : asked.of(numbers.get(0));
    }

    private static Entrant entrant(Request request, List<Chosen<Family>> families, int position) {
        Progress progress =
                request.watcher().part((double) position / families.size(), (position + 1.0) / families.size());
        Chosen<Family> family = families.get(position);
        Chosen<Measure> given = request.get(Measures.OPTION);
        int n = family.value().fixedSize().orElseGet(() -> request.get(SIZE));
        Measure measure;
        Rule rule;
        if (family.value() instanceof AlgebraicMap map) {
            measure = map.pulledBack(given.value());
            rule = map.inner().rule(measure, n, request.precision(), progress);
        } else {
            measure = given.value();
            rule = Rules.of(family, given, n, request.precision(), progress);
        }
        return new Entrant(
                new ShownRule(Chosen.labelAmong(families, position), position, rule),
                measure,
                Ripples.of(rule, measure, request.precision(), fraction -> progress.check()));
    }

    private static void describe(Result.Builder result, Entrant entrant) {
        ShownRule shown = entrant.shown();
        Numbers lebesgue = entrant.ripples().lebesgue();
        String constant = lebesgue.exists(0)
                ? " Lebesgue constant " + Words.number(lebesgue.decimal(0), 3) + "."
                : " A node lies where ρ = 0, so there is no Lebesgue constant.";
        result.table(shown.table("weight", shown.rule().weights(), Optional.empty()))
                .note(shown.summary() + constant, shown.ink());
        shown.rule().remarks().forEach(remark -> result.note(remark, shown.ink()));
    }
}
