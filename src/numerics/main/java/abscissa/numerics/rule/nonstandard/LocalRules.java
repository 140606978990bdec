package abscissa.numerics.rule.nonstandard;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.integration.Discretisation;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Weight;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Rules for polynomials of degree below 2n against a measure's density on a part of its support. Where the density is
 * smooth they are Gauss-Legendre panels, halved until they resolve it; a piece that touches a rough point, such as a
 * singular end, is a measure of its own with its own Gauss rule.
 *
 * @param <T> the kind of real
 */
final class LocalRules<T extends Real<T>> {
    private static final int MOST_POINTS = 40_000;
    private static final int UNTESTED_DIGITS = 10;
    private static final int MOST_KEPT = 16;

    /** The halvings that all rules together may take; a gap of 1e-100 at a singular end would take them without end. */
    private static final int MOST_HALVINGS = 60_000;

    private static final int LEAST_HALVINGS = 500;
    private static final int HALVINGS_FOR_A_MEASURE = 40;

    /** The rows of a rule that is put together piece by piece. */
    private record Growing<T extends Real<T>>(List<T> nodes, List<T> weights) {}

    private record Part<T>(Density density, UnaryOperator<T> weight, List<T> cuts) {}

    private final int n;
    private final Precision<T> precision;
    private final Progress progress;
    private final List<Part<T>> parts = new ArrayList<>();
    private final PlainRule<T> coarse;
    private final PlainRule<T> fine;
    private final Map<Density, PlainRule<T>> kept = new HashMap<>();
    private int halvingsLeft;

    LocalRules(List<Density> densities, int n, Precision<T> precision, Progress progress) {
        this.n = n;
        this.precision = precision;
        this.progress = progress;
        halvingsLeft = precision.zero() instanceof BigReal
                ? Math.max(LEAST_HALVINGS, MOST_HALVINGS / precision.digits())
                : MOST_HALVINGS;
        for (Density density : densities) {
            parts.add(new Part<>(
                    density,
                    density.weight().function("x", precision),
                    Discretisation.of(density, precision, 0, progress).cuts()));
        }
        // The coarse rule tells whether the density is a polynomial of its degree; the fine one has n more nodes.
        int resolving = precision.digits() * 2 / 5;
        coarse = gauss(Jacobi.legendre(0, 1), resolving);
        fine = gauss(Jacobi.legendre(0, 1), resolving + Math.max(n, resolving / 2));
    }

    private PlainRule<T> gauss(Measure measure, int size) {
        return PlainRule.of(Gauss.family().rule(measure, size, precision, progress), precision, "This");
    }

    T densityAt(T x) {
        T sum = precision.zero();
        for (Part<T> part : parts) {
            if (!x.isLessThan(part.cuts().get(0))
                    && !x.isGreaterThan(part.cuts().get(part.cuts().size() - 1))) {
                sum = sum.plus(part.weight().apply(x));
            }
        }
        return sum;
    }

    /** The rule on an interval; empty if this precision cannot resolve the density there. */
    Optional<PlainRule<T>> on(T low, T high) {
        if (halvingsLeft < 0) {
            return Optional.empty();
        }
        Growing<T> rule = new Growing<>(new ArrayList<T>(), new ArrayList<T>());
        for (Part<T> part : parts) {
            for (int cell = 1; cell < part.cuts().size(); cell++) {
                T from = low.max(part.cuts().get(cell - 1));
                T to = high.min(part.cuts().get(cell));
                if (from.isLessThan(to) && !addPiece(rule, part, cell, from, to)) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(new PlainRule<>(rule.nodes(), rule.weights())).filter(found -> found.size() > 0);
    }

    private boolean addPiece(Growing<T> rule, Part<T> part, int cell, T from, T to) {
        boolean startsAtCut = from.compareTo(part.cuts().get(cell - 1)) == 0;
        boolean endsAtCut = to.compareTo(part.cuts().get(cell)) == 0;
        int size = rule.nodes().size();
        int halvings = startsAtCut || endsAtCut ? 2 : 4 * precision.digits();
        if (addPanels(rule, part, from, to, Optional.empty(), halvings)) {
            return true;
        }
        if (!startsAtCut && !endsAtCut) {
            return false;
        }
        rule.nodes().subList(size, rule.nodes().size()).clear();
        rule.weights().subList(size, rule.weights().size()).clear();
        Density whole = part.density();
        Density piece = whole.between(
                startsAtCut && cell == 1 ? whole.from() : Exact.of(from.toBigDecimal()),
                endsAtCut && cell == part.cuts().size() - 1 ? whole.to() : Exact.of(to.toBigDecimal()));
        halvingsLeft -= kept.containsKey(piece) ? 0 : HALVINGS_FOR_A_MEASURE;
        if (halvingsLeft < 0) {
            return false;
        }
        if (kept.size() > MOST_KEPT) {
            kept.clear();
        }
        try {
            append(rule, kept.computeIfAbsent(piece, density -> gauss(Weight.of(density), n)));
            return true;
        } catch (Refusal unresolved) {
            return false;
        }
    }

    private boolean addPanels(Growing<T> rule, Part<T> part, T from, T to, Optional<T> wholeMass, int halvings) {
        progress.check();
        PlainRule<T> panel = panel(fine, part, from, to);
        T mass = mass(panel);
        T scale = wholeMass.orElse(mass);
        if (mass.minus(mass(panel(coarse, part, from, to))).log10Abs()
                <= scale.log10Abs() - precision.digits() + UNTESTED_DIGITS) {
            append(rule, panel);
            return true;
        }
        T middle = from.plus(to).scalb(-1);
        return halvings > 0
                && halvingsLeft-- > 0
                && mass.isFinite()
                && rule.nodes().size() < MOST_POINTS
                && to.minus(from).log10Abs() > middle.log10Abs() - precision.digits() + 3
                && addPanels(rule, part, from, middle, Optional.of(scale), halvings - 1)
                && addPanels(rule, part, middle, to, Optional.of(scale), halvings - 1);
    }

    private PlainRule<T> panel(PlainRule<T> unit, Part<T> part, T from, T to) {
        T length = to.minus(from);
        List<T> nodes =
                unit.nodes().stream().map(node -> from.plus(node.times(length))).toList();
        return new PlainRule<>(
                nodes,
                IntStream.range(0, nodes.size())
                        .mapToObj(j -> unit.weights()
                                .get(j)
                                .times(length)
                                .times(part.weight().apply(nodes.get(j))))
                        .toList());
    }

    private T mass(PlainRule<T> rule) {
        return rule.weights().stream().reduce(precision.zero(), T::plus);
    }

    private void append(Growing<T> rule, PlainRule<T> more) {
        rule.nodes().addAll(more.nodes());
        rule.weights().addAll(more.weights());
    }
}
