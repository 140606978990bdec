package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import java.util.List;
import java.util.Optional;

/**
 * Gauss-Radau rules: one node is fixed at or beyond an end of the support, and may take derivatives. With n distinct
 * nodes and multiplicity r the degree is 2n - 3 + r.
 */
public final class Radau implements Family {
    private final FixedEnd end;
    private final Gauss.Method method;

    private Radau(FixedEnd end, Gauss.Method method) {
        this.method = method;
        this.end = end;
    }

    /** The family with a simple node at the left end of the support. */
    public static Radau left() {
        return new Radau(new FixedEnd(true, Optional.empty(), 1), Gauss.Method.AUTO);
    }

    /** The family with a simple node at the right end of the support. */
    public static Radau right() {
        return new Radau(new FixedEnd(false, Optional.empty(), 1), Gauss.Method.AUTO);
    }

    /** The n-point rule with a node at the left end, in double precision. */
    public static Rule rule(Measure measure, int n) {
        return left().rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    /** The same family with its fixed node here, at or beyond its end of the support. */
    public Radau at(Exact node) {
        return new Radau(end.at(node), method);
    }

    /** The same family with f and its first multiplicity - 1 derivatives at the fixed node. */
    public Radau withMultiplicity(int multiplicity) {
        return new Radau(end.times(multiplicity), method);
    }

    /** The same family, computed in this way. */
    public Radau by(Gauss.Method other) {
        return new Radau(end, other);
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        return new EndRule(List.of(end), measure, n, method).rule(precision, progress);
    }

    @Override
    public Optional<String> objection(Measure measure) {
        return end.objection(measure);
    }
}
