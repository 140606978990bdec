package abscissa.numerics.rule.gauss;

import static org.assertj.core.api.Assertions.assertThat;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** What the tests of Gauss-type rules measure. */
final class Checks {
    static final Precision<BigReal> WIDE = Precision.ofDigits(50);

    private Checks() {}

    static Rule wide(Family family, Measure measure, int n) {
        return family.rule(measure, n, WIDE, Progress.NONE);
    }

    static Rule plain(Family family, Measure measure, int n) {
        return family.rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    /** The largest error in units of the last place of a double, also beyond the range of doubles. */
    static double ulps(Numbers found, Numbers truth) {
        assertThat(found.size()).isEqualTo(truth.size());
        double worst = 0;
        for (int index = 0; index < found.size(); index++) {
            if (found.signum(index) != 0 || truth.log10Abs(index) > -40) {
                int exponent = (int) Math.max(Math.floor(truth.log10Abs(index) / Math.log10(2)), -1e9);
                BigReal error = found.get(index, WIDE).minus(truth.get(index, WIDE));
                worst = Math.max(worst, error.scalb(52 - exponent).magnitude());
            }
        }
        return worst;
    }

    static void assertWithinUlps(Rule found, Rule truth, double ofNodes, double ofWeights) {
        assertThat(ulps(found.nodes(), truth.nodes())).as("nodes").isLessThanOrEqualTo(ofNodes);
        assertThat(ulps(found.weights(), truth.weights())).as("weights").isLessThanOrEqualTo(ofWeights);
    }

    static BigReal sum(Rule rule, String integrand) {
        return RuleSum.of(rule, Formula.parse(integrand), WIDE, Progress.NONE)
                .real()
                .get(0, WIDE);
    }

    /** The integral of a polynomial of at most this degree, less the rule's sum, over the integral. */
    static double remainder(Rule rule, Measure measure, int degree) {
        String power = "(x + 1.25)^" + degree + " + 1";
        BigReal integral = sum(wide(Gauss.family(), measure, degree / 2 + 1), power);
        return integral.minus(sum(rule, power)).over(integral).doubleValue();
    }

    static void assertExactToItsDegreeOnly(Rule rule, Measure measure) {
        int degree = rule.degree().orElseThrow();
        assertThat(Math.abs(remainder(rule, measure, degree)))
                .as("at the degree")
                .isLessThan(1e-40);
        assertThat(Math.abs(remainder(rule, measure, degree + 1)))
                .as("above it")
                .isGreaterThan(1e-36);
    }

    /** Jacobi measures with unequal exponents, none of them half an odd number. */
    static Arbitrary<Jacobi> lopsided() {
        return Combinators.combine(
                        Arbitraries.integers().between(-3, 12),
                        Arbitraries.integers().between(-3, 12))
                .as((right, left) -> Jacobi.of(Exact.of(6 * right + 1, 20), Exact.of(6 * left + 3, 20)));
    }
}
