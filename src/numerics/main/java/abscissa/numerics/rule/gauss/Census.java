package abscissa.numerics.rule.gauss;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.polynomial.Spectrum;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import java.util.List;

/**
 * Finishes a companion of the Gauss rule: counts its nodes that are complex, have negative weights or lie outside the
 * support, and says so.
 */
final class Census {
    private static final int LOOSE_DIGITS = 3;

    /** A node is not moved onto an end of the support by more than this power of ten of its distance to the next. */
    private static final int LARGEST_MOVE = -8;

    private Census() {}

    static <T extends Real<T>> Rule.Builder ofReal(Spectrum<T> rows, Measure measure, Working<T> working) {
        T zero = working.arithmetic().zero();
        return of(rows, Spectrum.of(rows.size(), row -> zero, row -> Scaled.of(zero)), measure, working);
    }

    /** The rule with these real and imaginary parts. */
    static <T extends Real<T>> Rule.Builder of(
            Spectrum<T> real, Spectrum<T> imaginary, Measure measure, Working<T> working) {
        List<T> nodes = real.nodes();
        int complex = 0;
        int negative = 0;
        int exterior = 0;
        T from = measure.hull()
                .map(Interval::from)
                .orElse(Exact.INFINITY.negate())
                .in(working.arithmetic());
        T to = measure.hull().map(Interval::to).orElse(Exact.INFINITY).in(working.arithmetic());
        for (int row = 0; row < nodes.size(); row++) {
            if (!imaginary.node(row).isZero()) {
                complex++;
                continue;
            }
            for (T end : List.of(from, to)) {
                if (isRoundingOf(end, real, row, working)) {
                    nodes.set(row, end);
                }
            }
            negative += real.weight(row).mantissa().signum() < 0 ? 1 : 0;
            exterior += nodes.get(row).isLessThan(from) || nodes.get(row).isGreaterThan(to) ? 1 : 0;
        }
        Rule.Builder rule = working.rule(Spectrum.of(nodes.size(), nodes::get, real::weight));
        if (complex > 0) {
            rule.imaginary(working.numbers(imaginary.nodes()), working.weights(imaginary));
            rule.remark(complex + " nodes are complex, so f is needed off the real axis. The generalized-averaged rule"
                    + " has as many nodes, all of them real.");
        } else if (negative > 0) {
            rule.remark("Negative weights magnify errors in f. The generalized-averaged rule has as many nodes, and"
                    + " only positive weights.");
        }
        if (exterior > 0) {
            rule.remark((exterior == 1 ? "1 node lies" : exterior + " nodes lie")
                    + " outside the support of the measure, so f is needed there too.");
        }
        return rule.quantity(count("complex", complex))
                .quantity(count("negative", negative))
                .quantity(count("exterior", exterior));
    }

    /** For Chebyshev's weight the outer nodes are the ends themselves, and rounding must not push them out. */
    private static <T extends Real<T>> boolean isRoundingOf(T end, Spectrum<T> rows, int row, Working<T> working) {
        int last = rows.size() - 1;
        if (!end.isFinite() || (row > 0 && row < last)) {
            return false;
        }
        double gap = rows.node(row).minus(rows.node(row == 0 ? 1 : last - 1)).log10Abs();
        double size = Math.max(rows.node(0).log10Abs(), rows.node(last).log10Abs());
        double rounding = Math.max(
                gap - working.target().digits() - 2, size - working.arithmetic().digits() + LOOSE_DIGITS);
        return rows.node(row).minus(end).log10Abs() < Math.min(rounding, gap + LARGEST_MOVE);
    }

    private static Quantity count(String name, int count) {
        return Quantity.number(name, Numbers.of(count));
    }
}
