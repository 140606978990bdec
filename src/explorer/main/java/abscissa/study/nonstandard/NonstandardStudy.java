package abscissa.study.nonstandard;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.reference.Reference;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.convergence.Discrepancy;
import abscissa.study.convergence.Integrands;
import abscissa.study.convergence.References;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.result.Words;
import abscissa.study.rule.Families;
import abscissa.study.rule.RuleStudy;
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
        Formula integrand = request.get(Integrands.OPTION);
        Chosen<Measure> measure = request.get(Measures.OPTION);
        Chosen<Family> chosen = request.get(Families.ONE);
        Family family = chosen.value();
        Precision<?> precision = request.precision();
        Progress progress = request.watcher();
        int n = family.fixedSize().orElseGet(() -> request.get(SIZE));
        Rule rule = Rules.of(chosen, measure, n, precision, progress.part(0, 0.6));
        RuleSum sum = family.sum(rule, integrand, measure.value(), precision, progress.part(0.6, 0.8));
        Reference reference = References.of(integrand, measure, precision, progress.part(0.8, 1));
        Discrepancy<?> found = Discrepancy.of(sum, reference, precision);
        ShownRule shown = new ShownRule(chosen.entry().title(), 0, rule);
        Result.Builder result = Result.builder().number("value", sum.real());
        sum.imaginary().ifPresent(part -> result.number("value_im", part));
        References.report(result, reference, sum.imaginary().isPresent());
        result.number("error", Numbers.of(found.error()))
                .number("degree", rule.degree().isPresent() ? rule.degree().getAsInt() : Double.NaN);
        Rules.report(result, rule.quantities(), "");
        result.table(shown.table("weight", rule.weights(), rule.imaginaryWeights()))
                .note(shown.summary(), shown.ink());
        rule.remarks().forEach(remark -> result.note(remark, shown.ink()));
        if (found.error().isFinite()) {
            result.note("The error is " + Words.number(found.error().toBigDecimal(), 3) + ".");
        }
        if (request.view().equals(STAR)) {
            result.figure(() -> new StarFigure(integrand, measure.value(), shown).figure());
        } else {
            BarsFigure bars = new BarsFigure(integrand, measure.value(), family, shown);
            bars.describe(result);
            result.figure(() -> bars.figure(fraction -> progress.check()));
        }
        return result.headline(() -> MeasureDrawing.integralTex(integrand.texAsFactor(), measure.value()) + " \\approx "
                        + RuleStudy.sumTex(rule))
                .build();
    }
}
