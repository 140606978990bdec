package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Sizes;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/**
 * The anti-Gauss rule (Laurie 1996) and its averages with the Gauss rule (Laurie 1996, Spalević 2007). Unlike Kronrod's
 * extension they always exist, with real nodes and positive weights; only the two outer nodes can leave the support.
 * The size n is that of the Gauss rule that they go with.
 */
public enum Averaged implements Family {
    /** The n + 1 nodes whose remainder is minus that of the Gauss rule for all polynomials up to degree 2n + 1. */
    ANTI_GAUSS,
    /** The mean of the Gauss and the anti-Gauss rule: 2n + 1 nodes and degree 2n + 1. */
    MEAN,
    /** The average with the highest degree, 2n + 2. */
    GENERALIZED;

    /** The rule that goes with the n-point Gauss rule, in double precision. */
    public Rule rule(Measure measure, int n) {
        return rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        Sizes.check(this == ANTI_GAUSS ? "anti-Gauss" : "averaged", n, 1, JacobiMatrix.MOST_ROWS - 1);
        return Working.run(precision, progress, new Working.Construction() {
            @Override
            public <T extends Real<T>> Rule build(Working<T> working) {
                return companion(measure, n, working);
            }
        });
    }

    /** The Gauss sum as {@code gauss}, and an {@code estimate} of its remainder, which is not a bound. */
    @Override
    public List<Quantity> findings(
            Formula integrand, Measure measure, int n, Precision<?> precision, Progress progress) {
        return new GaussEstimate(this, this == ANTI_GAUSS ? 0.5 : 1).of(integrand, measure, n, precision, progress);
    }

    private <T extends Real<T>> Rule companion(Measure measure, int n, Working<T> working) {
        Recurrence<T> given = working.recurrence(measure, this == GENERALIZED ? n + 2 : n + 1);
        T extra = given.beta(given.size() - 1);
        List<T> alpha = new ArrayList<>(given.alpha().subList(0, n + 1));
        List<T> beta = new ArrayList<>(given.beta().subList(0, n + 1));
        beta.set(n, given.beta(n).plus(extra));
        Recurrence<T> raised = new Recurrence<>(alpha, beta);
        Spectrum<T> outer = working.during(0, 0.6).solve(raised);
        if (this == ANTI_GAUSS) {
            return working.withRecurrence(Census.ofReal(outer, measure, working), raised)
                    .degree(2 * n - 1)
                    .build();
        }
        Spectrum<T> gauss = working.during(0.5, 1).solve(given.first(n));
        T gaussShare = extra.over(beta.get(n));
        T outerShare = given.beta(n).over(beta.get(n));
        Spectrum<T> merged = Spectrum.of(
                2 * n + 1,
                row -> (row % 2 == 0 ? outer : gauss).node(row / 2),
                row -> row % 2 == 0
                        ? outer.weight(row / 2).times(outerShare)
                        : gauss.weight(row / 2).times(gaussShare));
        beta.set(n, given.beta(n));
        for (int k = n - 1; k >= 0; k--) {
            alpha.add(given.alpha(k));
            beta.add(k == n - 1 ? extra : given.beta(k + 1));
        }
        return working.withRecurrence(Census.ofReal(merged, measure, working), new Recurrence<>(alpha, beta))
                .degree(this == MEAN ? 2 * n + 1 : Working.oddIfSymmetric(2 * n + 2, measure))
                .build();
    }
}
