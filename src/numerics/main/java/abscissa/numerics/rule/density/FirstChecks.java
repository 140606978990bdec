package abscissa.numerics.rule.density;

import abscissa.numerics.Refusal;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;

/** The refusals that all families of this package make before any work. */
final class FirstChecks {
    private FirstChecks() {}

    static void check(Family family, String title, Measure measure, int n, int limit) {
        family.objection(measure).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        if (n < family.leastSize()) {
            throw new Refusal(title + " needs n of at least " + family.leastSize() + " here, not " + n + ".")
                    .about("n");
        }
        if (n > limit) {
            throw Refusal.pastLimit(title + ", nodes", n, limit).about("n");
        }
    }
}
