package abscissa.study.convergence;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.reference.Reference;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Parameter;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.result.Words;
import abscissa.study.rule.Families;
import abscissa.study.rule.Rules;
import abscissa.study.rule.ShownRule;
import abscissa.study.setup.Setup;
import java.util.List;
import java.util.Optional;

/** One rule applied to one integrand, beside the reference integral. */
public final class IntegrateStudy implements Study {
    private static final View AT_WORK = new View(
            "at-work",
            "At work",
            "The integrand, its interpolant, and the areas between them that cancel.",
            Workspace.RULES,
            10);
    private static final View BEAT_GAUSS = new View(
            "beat-gauss",
            "Beat Gauss",
            "Drag the nodes yourself, and watch the degree and the error.",
            Workspace.RULES,
            20);

    /** An error this many roundings of the terms large may be nothing but rounding. */
    private static final double ROUNDINGS = 4;

    @Override
    public String name() {
        return "integrate";
    }

    @Override
    public String help() {
        return "A rule's sum for an integrand, and its error.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Integrands.OPTION,
                Measures.OPTION,
                Families.SIZE,
                Families.ONE,
                DataIntegral.FILE,
                DataIntegral.COLUMNS);
    }

    @Override
    public List<View> views() {
        return List.of(AT_WORK, BEAT_GAUSS);
    }

    @Override
    public Setup example(View view) {
        Setup setup = Setup.of(name());
        return view.equals(AT_WORK)
                ? setup.with("f", Integrands.RUNGE).with("n", "8")
                : setup.with("f", "exp(sin(3x))")
                        .with("n", "4")
                        .with("rule", "interpolatory(nodes=[-0.8, -0.3, 0.2, 0.6])")
                        .with(Setup.VIEW, view.name());
    }

    @Override
    public Result run(Request request) {
        if (request.arguments().isGiven(DataIntegral.FILE)) {
            return DataIntegral.of(request);
        }

        Precision<?> precision = request.precision();
        Progress progress = request.watcher();
        int n = Rules.size(request.get(Families.ONE).value(), request);
        Trial trial = Trial.of(request, n, progress.part(0, 0.7));
        Formula integrand = trial.integrand();
        Reference reference = trial.reference();
        ShownRule shown = trial.shown();
        Rule rule = shown.rule();
        // Where neither the integral nor the sum is real, the picture and the reference's note say more than a refusal.
        boolean unreal = reference.real().isEmpty()
                && Integrands.leavesItsDomain(integrand, rule.nodes().toArray());
        RuleSum sum = unreal
                ? new RuleSum(Numbers.of(Double.NaN), Optional.empty(), Double.NaN)
                : trial.sum(progress.part(0.7, 0.9));

        Result.Builder result = Result.builder().note(shown.summary(), shown.ink());
        Discrepancy<?> found = trial.report(result, sum);
        result.number("relative-error", Numbers.of(found.relativeError()))
                .number("remainder", Numbers.of(found.remainder()));
        List<Quantity> findings = unreal
                ? List.of()
                : trial.family().findings(integrand, trial.measure(), n, precision, progress.part(0.9, 1));
        Rules.report(result, findings, "");
        describe(result, found, request.isDouble() ? ROUNDINGS * Math.ulp(1.0) * sum.magnitude() : 0);
        double rounding = precision.epsilon().doubleValue() * sum.magnitude();
        Optional<Estimate> estimate = Estimate.of(findings, reference, n, precision);
        estimate.ifPresent(given -> result.note(given.inWords(rounding), shown.ink()));
        rule.remarks().forEach(remark -> result.note(remark, shown.ink()));
        rule.imaginaryNodes()
                .flatMap(parts -> Integrands.unlessAnalytic(integrand))
                .ifPresent(result::warning);
        if (request.watcher().wantsFigure()) {
            result.table(shown.table("weight", rule.weights(), rule.imaginaryWeights()));
        }

        WorkFigure work = new WorkFigure(request.setup(), integrand, trial.measure(), shown);
        if (request.view().equals(BEAT_GAUSS)) {
            new Contest(request, integrand, reference, shown).addTo(result, work, found);
        } else {
            result.figure(() -> estimate.filter(given -> given.canBeJudged(rounding))
                    .map(given -> work.figure().below(0.25, given.panel(shown.ink())))
                    .orElseGet(work::figure));
        }
        return result.build();
    }

    private static void describe(Result.Builder result, Discrepancy<?> found, double rounding) {
        if (!found.error().isFinite()) {
            return;
        }
        String text = "The sum is " + Words.number(found.value().toBigDecimal(), 12)
                + (found.imaginaryValue().isZero() ? "" : " in its real part") + "; its error is "
                + Words.number(found.error().toBigDecimal(), 3);
        boolean noise = !found.error().isZero() && found.error().doubleValue() < rounding;
        result.note(text + (noise ? ", no more than the rounding of its terms." : "."));
    }
}
