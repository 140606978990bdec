package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.RuleSum;
import java.util.ArrayList;
import java.util.List;

/**
 * Estimates the remainder of a Gauss sum by its difference from the sum of a companion rule.
 *
 * @param share the part of that difference that the remainder is
 */
record GaussEstimate(Family companion, double share) {
    /** The last digits of a sum, which may be rounding. */
    private static final int LOOSE_DIGITS = 3;

    List<Quantity> of(Formula integrand, Measure measure, int n, Precision<?> precision, Progress progress) {
        // The two sums agree in all the digits that the Gauss rule has right, so doubles would leave none.
        Precision<?> working = precision.guarded();
        RuleSum better = RuleSum.of(
                companion.rule(measure, n, working, progress.part(0, 0.6)),
                integrand,
                working,
                progress.part(0.6, 0.7));
        RuleSum gauss = RuleSum.of(
                Gauss.family().rule(measure, n, working, progress.part(0.7, 0.9)),
                integrand,
                working,
                progress.part(0.9, 1));
        double noise = Math.log10(gauss.magnitude()) - working.digits() + LOOSE_DIGITS;
        List<Quantity> findings = new ArrayList<>(pair("", gauss.real(), better.real(), noise, working, precision));
        if (gauss.imaginary().isPresent() && better.imaginary().isPresent()) {
            findings.addAll(
                    pair("_im", gauss.imaginary().get(), better.imaginary().get(), noise, working, precision));
        }
        return findings;
    }

    private <T extends Real<T>, R extends Real<R>> List<Quantity> pair(
            String suffix, Numbers gauss, Numbers better, double noise, Precision<T> working, Precision<R> target) {
        T difference = better.get(0, working).minus(gauss.get(0, working));
        boolean lost = Precision.DOUBLE.equals(target) && difference.log10Abs() < noise;
        return List.of(
                Quantity.number("gauss" + suffix, Numbers.of(gauss.get(0, target))),
                Quantity.number(
                        "estimate" + suffix, Numbers.of(lost ? target.zero() : target.of(difference.times(share)))));
    }
}
