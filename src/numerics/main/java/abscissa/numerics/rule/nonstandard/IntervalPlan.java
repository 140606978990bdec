package abscissa.numerics.rule.nonstandard;

import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.numerics.rule.gauss.Lobatto;
import abscissa.numerics.rule.gauss.Radau;
import java.util.List;

/**
 * What is asked of an interval rule.
 *
 * @param halfWidths of all intervals from left to right, the fixed ones too
 */
record IntervalPlan(Measure measure, List<Exact> halfWidths, boolean leftFixed, boolean rightFixed) {
    int size() {
        return halfWidths.size();
    }

    boolean isFree(int index) {
        return !(index == 0 && leftFixed || index == size() - 1 && rightFixed);
    }

    Interval support() {
        return measure.hull().orElseThrow();
    }

    /** The family that it comes to as all widths shrink to 0. */
    Family pointFamily() {
        if (leftFixed && rightFixed) {
            return Lobatto.family();
        }
        return leftFixed ? Radau.left() : rightFixed ? Radau.right() : Gauss.family();
    }
}
