package abscissa.numerics.rule.interpolatory;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.internal.integration.Integrator;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.numerics.rule.gauss.Lobatto;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The integrals of the hat functions of equally spaced nodes. A cell is done by a Gauss rule when a Lobatto rule, which
 * sees the cell's ends too, agrees with it; any other cell goes to the adaptive integrator.
 */
final class HatIntegrals<T extends Real<T>> {
    private final Interval hull;
    private final EqualSpacing<T> spacing;
    private final Precision<T> precision;
    private final int digits;
    private final Progress progress;
    private final Rule gauss;
    private final Rule lobatto;
    private final List<T> weights;

    /** What a cell gives its left and its right node. */
    private record Shares<T>(T left, T right) {}

    HatIntegrals(Interval hull, EqualSpacing<T> spacing, int digits, Progress progress) {
        this.hull = hull;
        this.spacing = spacing;
        this.digits = digits;
        this.progress = progress;
        precision = spacing.from().arithmetic();
        Measure unit = Jacobi.legendre(Exact.ZERO, Exact.ONE);
        gauss = Gauss.family().rule(unit, digits * 3 / 4 + 2, precision, progress);
        lobatto = Lobatto.family().rule(unit, digits * 3 / 4 + 3, precision, progress);
        weights = new ArrayList<>(Collections.nCopies(spacing.count(), precision.zero()));
    }

    List<T> of(Makeup makeup) {
        for (Density density : makeup.densities()) {
            UnaryOperator<T> function = density.weight().function("x", precision);
            T from = density.from().in(precision);
            T to = density.to().in(precision);
            for (int cell = 0; cell < spacing.count() - 1; cell++) {
                progress.report((double) cell / spacing.count());
                T left = spacing.node(cell);
                T right = spacing.node(cell + 1);
                if (right.isGreaterThan(from) && left.isLessThan(to)) {
                    boolean whole = !left.isLessThan(from) && !right.isGreaterThan(to);
                    Shares<T> shares = byRule(gauss, function, left);
                    boolean smooth = whole && agree(shares, byRule(lobatto, function, left));
                    add(cell, smooth ? shares : adaptively(density, cell));
                }
            }
        }
        for (Makeup.PointMass point : makeup.points()) {
            T place = point.at().in(precision).minus(spacing.from()).over(spacing.gap());
            int cell = (int) Math.max(0, Math.min(spacing.count() - 2, place.doubleValue()));
            T toTheRight = point.mass().in(precision).times(place.minus(cell));
            add(cell, new Shares<>(point.mass().in(precision).minus(toTheRight), toTheRight));
        }
        return weights;
    }

    private void add(int cell, Shares<T> shares) {
        weights.set(cell, weights.get(cell).plus(shares.left()));
        weights.set(cell + 1, weights.get(cell + 1).plus(shares.right()));
    }

    private Shares<T> byRule(Rule rule, UnaryOperator<T> weight, T left) {
        T gap = spacing.gap();
        T mass = precision.zero();
        T moment = precision.zero();
        for (int row = 0; row < rule.size(); row++) {
            T share = rule.nodes().get(row, precision);
            T term = weight.apply(left.plus(gap.times(share)))
                    .times(rule.weights().get(row, precision));
            mass = mass.plus(term);
            moment = moment.plus(term.times(share));
        }
        return new Shares<>(mass.minus(moment).times(gap), moment.times(gap));
    }

    private boolean agree(Shares<T> first, Shares<T> second) {
        T gap = first.left()
                .minus(second.left())
                .abs()
                .plus(first.right().minus(second.right()).abs());
        double wanted = Math.min(digits + 1, precision.digits() - 2);
        return gap.isFinite()
                && gap.log10Abs()
                        <= first.left().abs().plus(first.right().abs()).log10Abs() - wanted;
    }

    private Shares<T> adaptively(Density density, int cell) {
        Exact left = exactNode(cell);
        Exact right = exactNode(cell + 1);
        Exact from = left.compareTo(density.from()) > 0 ? left : density.from();
        Exact to = right.compareTo(density.to()) < 0 ? right : density.to();
        if (from.compareTo(to) >= 0) {
            return new Shares<>(precision.zero(), precision.zero());
        }
        List<Exact> breaks = density.breaks().stream()
                .filter(at -> at.compareTo(from) > 0 && at.compareTo(to) < 0)
                .toList();
        Density part = new Density(density.weight(), from, to, breaks);
        Formula x = Formula.letter("x");
        return new Shares<>(integral(right.formula().minus(x), part), integral(x.minus(left.formula()), part));
    }

    private T integral(Formula distance, Density part) {
        Integral<T> integral = Integrator.of(precision, Math.min(digits + 1, precision.digits() - 2), progress)
                .integrate(distance, part);
        if (!integral.isSettled()) {
            throw new Refusal("The weight cannot be integrated between "
                    + part.from().doubleValue() + " and " + part.to().doubleValue() + ".");
        }
        return integral.real().over(spacing.gap());
    }

    private Exact exactNode(int index) {
        if (index == 0 || index == spacing.count() - 1) {
            return index == 0 ? hull.from() : hull.to();
        }
        return hull.from().plus(hull.to().minus(hull.from()).times(Exact.of(index, spacing.count() - 1L)));
    }
}
