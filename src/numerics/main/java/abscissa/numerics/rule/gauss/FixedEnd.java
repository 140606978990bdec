package abscissa.numerics.rule.gauss;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A prescribed node at or beyond one end of the support.
 *
 * @param place where it is; empty for the end of the hull
 * @param multiplicity how many of f, f', f'', ... the rule takes there
 */
record FixedEnd(boolean isLeft, Optional<Exact> place, int multiplicity) {
    static final int MOST_DERIVATIVES = 1000;

    FixedEnd {
        if (multiplicity < 1) {
            throw new Refusal("The multiplicity of a fixed node must be at least 1, not " + multiplicity + ".");
        }
        if (multiplicity > MOST_DERIVATIVES) {
            throw Refusal.pastLimit("The multiplicity of a fixed node", multiplicity, MOST_DERIVATIVES);
        }
    }

    FixedEnd at(Exact node) {
        return new FixedEnd(isLeft, Optional.of(node), multiplicity);
    }

    FixedEnd times(int count) {
        return new FixedEnd(isLeft, place, count);
    }

    String side() {
        return isLeft ? "left" : "right";
    }

    private Exact of(Interval hull) {
        return isLeft ? hull.from() : hull.to();
    }

    Optional<String> objection(Measure measure) {
        Optional<Interval> hull = measure.hull();
        if (hull.isPresent() && !of(hull.get()).isFinite()) {
            return Optional.of("The measure is unbounded on the " + side() + ", so no node can be fixed at that end.");
        }
        if (place.isEmpty()) {
            return hull.isPresent()
                    ? Optional.empty()
                    : Optional.of("The ends of this measure are not known: say where the " + side() + " node is.");
        }
        if (!place.get().isFinite()) {
            return Optional.of("A fixed node must be finite, not unbounded.");
        }
        boolean outside = hull.isEmpty() || place.get().compareTo(of(hull.get())) * (isLeft ? 1 : -1) <= 0;
        return outside ? Optional.empty() : Optional.of(misplaced());
    }

    private String misplaced() {
        return "The fixed node " + place.orElseThrow().formula() + " is inside the support or on the wrong side of it:"
                + " it must be at or beyond the " + side() + " end.";
    }

    /** Where it is, for a measure that it has no objection to. */
    Exact node(Measure measure) {
        return place.orElseGet(() -> of(measure.hull().orElseThrow()));
    }

    boolean isOnHull(Measure measure) {
        return measure.hull()
                .filter(hull -> node(measure).compareTo(of(hull)) == 0)
                .isPresent();
    }

    /**
     * The ratios p[k+1]/p[k] at this node for k below the count; the values themselves would overflow. At a point mass
     * they are a minimal solution and lose digits at every step, so their condition is followed along.
     */
    <T extends Real<T>> List<T> ratios(Measure measure, Recurrence<T> recurrence, int count, Working<T> working) {
        T node = working.inRange(node(measure).in(working.arithmetic()));
        List<T> ratios = new ArrayList<>(count);
        T error = node.abs().plus(recurrence.alpha(0).abs());
        for (int k = 0; k < count; k++) {
            T ratio = node.minus(recurrence.alpha(k));
            if (k > 0) {
                T pull = recurrence.beta(k).over(ratios.get(k - 1));
                ratio = ratio.minus(pull);
                error = error.times(pull.over(ratios.get(k - 1)))
                        .plus(node.abs().plus(recurrence.alpha(k).abs()));
            }
            working.afford(error.log10Abs() - ratio.log10Abs());
            if (ratio.signum() != (isLeft ? -1 : 1)) {
                throw new Refusal(place.isPresent() ? misplaced() : "The measure has too few points for this rule.");
            }
            ratios.add(ratio);
        }
        return ratios;
    }
}
