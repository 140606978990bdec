package abscissa.study.nonstandard;

import abscissa.numerics.Progress;
import abscissa.numerics.rule.Rule;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.convergence.Discrepancy;
import abscissa.study.convergence.Integrands;
import abscissa.study.convergence.Trial;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.result.Words;
import abscissa.study.rule.Families;
import abscissa.study.rule.Rules;
import abscissa.study.rule.ShownRule;
import abscissa.study.setup.Setup;
import java.util.List;

/** One rule at work, drawn for what it reads of the integrand: values in the plane, or means over intervals. */
public final class NonstandardStudy implements Study {
    private static final View STAR = new View(
            "star",
            "Complex nodes",
            "The Birkhoff-Young star over the integrand in the plane.",
            Workspace.APPLICATIONS,
            10);
    private static final View BARS = new View(
            "bars", "Interval rules", "Means over intervals in the place of point values.", Workspace.APPLICATIONS, 20);
    private static final int MOST_NODES = 300;
    private static final Parameter<Integer> SIZE = Parameter.of(
                    "n",
                    "Nodes n",
                    Types.whole(1, MOST_NODES),
                    "The number of intervals, or of nodes with their multiplicities.")
            .required("5")
            .sliding(1, 60);

    @Override
    public String name() {
        return "nonstandard";
    }

    @Override
    public String help() {
        return "A rule with complex nodes, or one that takes means of the integrand, at work.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Integrands.OPTION, Measures.OPTION, SIZE, Families.ONE);
    }

    @Override
    public List<View> views() {
        return List.of(BARS, STAR);
    }

    @Override
    public Setup example(View view) {
        Setup setup = Setup.of(name());
        return view.equals(STAR)
                ? setup.with("f", "1/(2+x^3)")
                        .with("n", "31")
                        .with("rule", "birkhoff-young(m=3)")
                        .with(Setup.VIEW, view.name())
                : setup.with("f", "2+sin(5x)").with("n", "5").with("rule", "gauss-interval(h=0.12)");
    }

    @Override
    public Result run(Request request) {
        Progress progress = request.watcher();
        int n = request.get(Families.ONE).value().fixedSize().orElseGet(() -> request.get(SIZE));
        Trial trial = Trial.of(request, n, progress.part(0, 0.8));
        ShownRule shown = trial.shown();
        Rule rule = shown.rule();
        Result.Builder result = Result.builder();
        Discrepancy<?> found = trial.report(result, trial.sum(progress.part(0.8, 1)));
        result.number("degree", rule.degree().isPresent() ? rule.degree().getAsInt() : Double.NaN);
        Rules.report(result, rule.quantities(), "");
        result.table(shown.table("weight", rule.weights(), rule.imaginaryWeights()))
                .note(shown.summary(), shown.ink());
        rule.remarks().forEach(remark -> result.note(remark, shown.ink()));
        if (found.error().isFinite()) {
            result.note("The error is " + Words.number(found.error().toBigDecimal(), 3) + ".");
        }
        if (request.view().equals(STAR)) {
            result.figure(() -> new StarFigure(trial.integrand(), trial.measure(), shown).figure());
        } else {
            BarsFigure bars = new BarsFigure(trial.integrand(), trial.measure(), trial.family(), shown);
            bars.describe(result);
            result.figure(() -> bars.figure(fraction -> progress.check()));
        }
        return result.build();
    }
}
