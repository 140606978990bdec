package abscissa.study.rule;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import abscissa.study.Request;
import abscissa.study.catalogue.Chosen;
import abscissa.study.result.Result;
import java.util.List;

/** The rules that studies ask for. The latest are kept, so that a new integrand or view costs no new rule. */
public final class Rules {
    /** In rows of doubles, which take about 20 bytes each. */
    private static final long BUDGET = 4_000_000;

    private static final int OVERHEAD = 50;
    private static final Memo<List<Object>, Rule> KEPT = new Memo<>(BUDGET, Rules::weigh);

    private Rules() {}

    public static Rule of(
            Chosen<Family> family, Chosen<Measure> measure, int n, Precision<?> precision, Progress progress) {
        return KEPT.get(
                List.of(family.identity(), measure.identity(), n, precision),
                () -> family.value().rule(measure.value(), n, precision, progress));
    }

    /** The n of a request, unless the family has a size of its own. */
    public static int size(Family family, Request request) {
        return request.arguments().isGiven(Families.SIZE)
                ? family.sizeFor(request.get(Families.SIZE))
                : family.fixedSize().orElseGet(() -> request.get(Families.SIZE));
    }

    /** Gives each quantity a key of the result. */
    public static void report(Result.Builder result, List<Quantity> quantities, String suffix) {
        for (Quantity quantity : quantities) {
            if (quantity.single()) {
                result.number(quantity.name() + suffix, quantity.values());
            } else {
                result.list(quantity.name() + suffix, quantity.values());
            }
        }
    }

    private static long weigh(Rule rule) {
        int digits = rule.weights().digits();
        long perRow = digits <= Precision.DOUBLE.digits() ? 1 : 8 + digits / 20;
        return OVERHEAD + rule.size() * perRow * (2 + rule.quantities().size()) / 2;
    }
}
