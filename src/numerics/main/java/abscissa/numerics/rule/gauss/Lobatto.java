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
 * Gauss-Lobatto rules: a node is fixed at or beyond each end of the support, and may take derivatives. With n distinct
 * nodes and multiplicities l and r the degree is 2n - 5 + l + r.
 */
public final class Lobatto implements Family {
    private final FixedEnd left;
    private final FixedEnd right;
    private final Gauss.Method method;

    private Lobatto(FixedEnd left, FixedEnd right, Gauss.Method method) {
        this.method = method;
        this.left = left;
        this.right = right;
    }

    /** The family with simple nodes at both ends of the support. */
    public static Lobatto family() {
        return new Lobatto(
                new FixedEnd(true, Optional.empty(), 1), new FixedEnd(false, Optional.empty(), 1), Gauss.Method.AUTO);
    }

    /** The n-point rule in double precision. */
    public static Rule rule(Measure measure, int n) {
        return family().rule(measure, n, Precision.DOUBLE, Progress.NONE);
    }

    /** The same family with its left node here, at or before the start of the support. */
    public Lobatto from(Exact node) {
        return new Lobatto(left.at(node), right, method);
    }

    /** The same family with its right node here, at or after the end of the support. */
    public Lobatto to(Exact node) {
        return new Lobatto(left, right.at(node), method);
    }

    /** The same family with so many of f, f', f'', ... at each end. */
    public Lobatto withMultiplicities(int atLeft, int atRight) {
        return new Lobatto(left.times(atLeft), right.times(atRight), method);
    }

    /** The same family, computed in this way. */
    public Lobatto by(Gauss.Method other) {
        return new Lobatto(left, right, other);
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        return new EndRule(List.of(left, right), measure, n, method).rule(precision, progress);
    }

    @Override
    public Optional<String> objection(Measure measure) {
        return EndRule.objection(List.of(left, right), measure);
    }

    @Override
    public int leastSize() {
        return 2;
    }
}
