package abscissa.numerics.rule.chebyshev;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import java.util.List;

/**
 * The interpolatory rule on the Chebyshev extreme points (Clenshaw and Curtis 1960), with a weight function as in
 * Kussmaul (1972). Given the moments it costs O(n log n).
 */
public final class ClenshawCurtis extends ChebyshevFamily {
    private static final ClenshawCurtis FAMILY = new ClenshawCurtis();

    private ClenshawCurtis() {
        super(Grid.EXTREMA, "Clenshaw-Curtis");
    }

    public static ClenshawCurtis family() {
        return FAMILY;
    }

    /** The rule of n ≥ 2 nodes, ends included, in double precision. */
    public static Rule rule(Measure measure, int n) {
        return FAMILY.rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    @Override
    public int leastSize() {
        return 2;
    }

    /** The Chebyshev coefficients of the interpolant that the rule integrates; a small tail shows that n is enough. */
    @Override
    public List<Quantity> findings(
            Formula integrand, Measure measure, int n, Precision<?> precision, Progress progress) {
        if (integrand.isComplex()) {
            return List.of();
        }
        Interval hull = measure.hull().orElseThrow();
        return List.of(Quantity.list(
                "coefficient", Numbers.of(ChebyshevTransform.coefficients(integrand, hull, n, precision, progress))));
    }
}
