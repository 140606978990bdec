package abscissa.study.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.singular.Pole;
import abscissa.numerics.internal.singular.Subtraction;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.study.Request;
import abscissa.study.catalogue.Chosen;
import abscissa.study.rule.Rules;
import java.util.List;

/** An integrand, a measure, a rule and a pole, as a request gives them. */
record PoleProblem(Formula function, Chosen<Measure> measure, Chosen<Family> family, int n, Pole pole) {
    static PoleProblem of(Request request, Pole pole) {
        Chosen<Family> family = request.get(Options.RULE);
        int n = Rules.size(family.value(), request);
        if (n > Subtraction.MOST_ROWS) {
            throw Refusal.pastLimit("The nodes of a rule for a principal value", n, Subtraction.MOST_ROWS)
                    .about("n");
        }
        return new PoleProblem(request.get(Options.INTEGRAND), request.get(Options.MEASURE), family, n, pole);
    }

    /** The rule for the smooth part. */
    Rule rule(Precision<?> precision, Progress progress) {
        return Rules.of(family, measure, n, precision, progress);
    }

    /** A cache key for what depends on neither the integrand nor the place of the pole. */
    List<Object> ruleKey() {
        return List.of(measure.identity(), family.identity(), n, pole.order());
    }
}
