package abscissa.study.convergence;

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
import abscissa.study.catalogue.Chosen;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.rule.Families;
import abscissa.study.rule.RuleStudy;
import abscissa.study.rule.Rules;
import abscissa.study.rule.ShownRule;

/** One rule, the integrand that it is tried on, and the reference that judges it. */
public record Trial(
        Formula integrand,
        Measure measure,
        Family family,
        ShownRule shown,
        Reference reference,
        Precision<?> precision) {
    /** Builds the request's rule with n nodes, and its reference. */
    public static Trial of(Request request, int n, Progress progress) {
        Formula integrand = request.get(Integrands.OPTION);
        Chosen<Measure> measure = request.get(Measures.OPTION);
        Chosen<Family> family = request.get(Families.ONE);
        Precision<?> precision = request.precision();
        Rule rule = Rules.of(family, measure, n, precision, progress.part(0, 0.6));
        Reference reference = References.of(integrand, measure, precision, progress.part(0.6, 1));
        ShownRule shown = new ShownRule(family.entry().title(), 0, rule);
        return new Trial(integrand, measure.value(), family.value(), shown, reference, precision);
    }

    public RuleSum sum(Progress progress) {
        return family.sum(shown.rule(), integrand, measure, precision, progress);
    }

    /** Gives the result the sum, the reference, the error and the headline. */
    public Discrepancy<?> report(Result.Builder result, RuleSum sum) {
        Discrepancy<?> found = Discrepancy.of(sum, reference, precision);
        result.number("value", sum.real());
        sum.imaginary().ifPresent(part -> result.number("value_im", part));
        References.report(result, reference, sum.imaginary().isPresent());
        result.number("error", Numbers.of(found.error()))
                .headline(() -> MeasureDrawing.integralTex(integrand.texAsFactor(), measure) + " \\approx "
                        + RuleStudy.sumTex(shown.rule()));
        return found;
    }
}
