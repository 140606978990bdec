package abscissa.numerics.rule.gauss;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.polynomial.JacobiMatrix;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The search for the free nodes of one rule with multiple nodes, in one arithmetic (Milovanović and Spalević 2006,
 * (1.1) to (1.4)). However they were found, Newton's step of {@link NodePath} then gives them all the working digits.
 *
 * @param <T> the kind of real
 */
final class MultipleNodes<T extends Real<T>> {
    private static final int MOST_STEPS = 24;

    /** A way to find the free nodes to ten digits or more. */
    interface Search {
        <T extends Real<T>> List<T> nodes(MultipleNodes<T> problem);
    }

    private final Measure measure;
    private final Multiplicities multiplicities;
    private final Working<T> working;
    private final Masses<T> masses;
    private final NodalProduct<T> ends;
    private final Optional<T> centre;
    private final List<String> remarks = new ArrayList<>();

    /** The digits by which the nodes, measured against the distances that matter, fall short of the arithmetic. */
    private double lostDigits;

    MultipleNodes(Measure measure, Multiplicities multiplicities, Working<T> working) {
        this.measure = measure;
        this.multiplicities = multiplicities;
        this.working = working;
        masses = Masses.of(measure, multiplicities.degree() + 1, working.during(0, 0.3));
        ends = fixedEnds();
        int inside = masses.without(ends.roots()).size();
        if (inside <= multiplicities.freeNodes()) {
            throw new Refusal("The measure needs more than n = " + multiplicities.freeNodes()
                            + " points of positive mass" + (ends.roots().isEmpty() ? "" : " besides the fixed ends")
                            + ", but has " + inside + ": add points or lower n.")
                    .about("n");
        }
        working.inRange(masses.width().reciprocal());
        centre = measure.isSymmetric() && multiplicities.isPalindrome()
                ? Optional.of(working.during(0.3, 0.3)
                        .recurrenceOfAnyRange(measure, 1)
                        .alpha(0))
                : Optional.empty();
    }

    private NodalProduct<T> fixedEnds() {
        List<T> places = new ArrayList<>();
        List<Integer> exponents = new ArrayList<>();
        if (multiplicities.left() > 0) {
            places.add(measure.hull().orElseThrow().from().in(working.arithmetic()));
            exponents.add(multiplicities.left());
        }
        if (multiplicities.right() > 0) {
            places.add(measure.hull().orElseThrow().to().in(working.arithmetic()));
            exponents.add(multiplicities.right());
        }
        return new NodalProduct<>(places, exponents);
    }

    Multiplicities multiplicities() {
        return multiplicities;
    }

    Masses<T> masses() {
        return masses;
    }

    Working<T> working() {
        return working;
    }

    /** The progress of the search. */
    Progress searching() {
        return working.progress().part(0.3, 0.6);
    }

    /** The point that the rule is symmetric about, if it is known to be. */
    Optional<T> centre() {
        return centre;
    }

    List<String> remarks() {
        return remarks;
    }

    void remark(String sentence) {
        remarks.add(sentence);
    }

    /** The nodes by continuation from the Gauss nodes. */
    List<T> followed() {
        return followed(multiplicities.sigma());
    }

    /** The same for no more nodes and no higher degree than the rule has. */
    List<T> followed(List<Integer> sigma) {
        Progress checking = searching().part(0, 0);
        Precision<T> arithmetic = working.arithmetic();
        if (ends.roots().isEmpty()) {
            Rule gauss = Gauss.family().rule(measure, sigma.size(), arithmetic, checking);
            return NodePath.follow(masses, gauss.nodes().toList(arithmetic), sigma, searching());
        }
        Masses<T> inner = masses.without(ends.roots()).times(ends, checking);
        List<T> start = JacobiMatrix.solve(inner.recurrence(sigma.size(), checking), checking)
                .nodes();
        return NodePath.follow(inner, start, sigma, searching());
    }

    /** The polynomial of degree d + 1 that the rule sends to 0: fixed ends, and free nodes to the power 2σ + 2. */
    NodalProduct<T> nodal(List<T> free) {
        List<T> roots = new ArrayList<>(free);
        List<Integer> exponents = new ArrayList<>();
        multiplicities.sigma().forEach(sigma -> exponents.add(2 * sigma + 2));
        if (multiplicities.left() > 0) {
            roots.add(0, ends.roots().get(0));
            exponents.add(0, multiplicities.left());
        }
        if (multiplicities.right() > 0) {
            roots.add(ends.roots().get(ends.roots().size() - 1));
            exponents.add(multiplicities.right());
        }
        return new NodalProduct<>(roots, exponents);
    }

    /** The nodes to the working digits. The correct digits double at each step. */
    List<T> polished(List<T> found) {
        List<T> nodes = new ArrayList<>(found);
        int digits = working.arithmetic().digits();
        int count = centre.isPresent() ? nodes.size() / 2 : nodes.size();
        double growth = Math.log10(multiplicities.degree() + 1.0);
        mirror(nodes);
        for (int step = 0; step < MOST_STEPS; step++) {
            Masses<T> terms = masses.times(nodal(nodes), working.progress());
            double move = Double.NEGATIVE_INFINITY;
            double rounding = 0;
            double[] reaches = new double[nodes.size()];
            for (int i = 0; i < Math.min(count + 1, nodes.size()); i++) {
                working.progress().report(0.6 + 0.1 * (step + (i + 1.0) / nodes.size()) / MOST_STEPS);
                Pull<T> pull = Pull.on(nodes.get(i), 2 * multiplicities.sigma().get(i) + 1, terms);
                reaches[i] = pull.logReach();
                rounding = Math.max(rounding, nodes.get(i).log10Abs() - pull.logReach());
                if (i < count) {
                    move = Math.max(move, pull.move().log10Abs() - pull.logReach());
                    nodes.set(i, nodes.get(i).plus(pull.move()));
                }
            }
            mirror(nodes);
            working.afford(rounding + growth);
            lostDigits = growth + Math.max(rounding, digits + 2 * move);
            if (lostDigits <= growth + Math.max(rounding, working.wantsDoubles() ? 4 : 0) && rises(nodes)) {
                for (int i = 0; i < count; i++) {
                    nodes.set(i, trusted(nodes.get(i), reaches[i], 1));
                }
                mirror(nodes);
                return nodes;
            }
        }
        throw new Refusal("Newton's method does not converge to the multiple nodes. Lower n or the multiplicities,"
                + " or take the rule gauss.");
    }

    /** A sum whose largest term has this decimal logarithm, if its digits are right; 0 if it has none at any depth. */
    T trusted(T sum, double logLargestTerm, int terms) {
        double cancelled = logLargestTerm - sum.log10Abs();
        if (cancelled > working.arithmetic().digits() / 2.0) {
            T size = working.arithmetic().one().scalb((int) ((logLargestTerm + lostDigits) / Math.log10(2)));
            return working.cancelled(sum, size, terms);
        }
        working.afford(cancelled + lostDigits);
        return sum;
    }

    private void mirror(List<T> nodes) {
        centre.ifPresent(middle -> {
            for (int i = 0; i < nodes.size() / 2; i++) {
                nodes.set(nodes.size() - 1 - i, middle.scalb(1).minus(nodes.get(i)));
            }
            if (nodes.size() % 2 == 1) {
                nodes.set(nodes.size() / 2, middle);
            }
        });
    }

    private boolean rises(List<T> nodes) {
        return IntStream.range(1, nodes.size()).allMatch(i -> nodes.get(i - 1).isLessThan(nodes.get(i)));
    }

    /**
     * Newton's step for one node.
     *
     * @param logReach the decimal logarithm of the node's mean distance from the points that hold it
     */
    private record Pull<T extends Real<T>>(T move, double logReach) {
        static <T extends Real<T>> Pull<T> on(T node, int multiplicity, Masses<T> terms) {
            Precision<T> arithmetic = node.arithmetic();
            Scaled<T> left = Scaled.of(arithmetic.zero());
            Scaled<T> right = left;
            Scaled<T> stiffness = left;
            Scaled<T> one = Scaled.of(arithmetic.one());
            for (int j = 0; j < terms.size(); j++) {
                Scaled<T> inverse = one.over(NodalProduct.gap(terms.points().get(j), node));
                Scaled<T> share = terms.masses().get(j).times(inverse);
                if (inverse.mantissa().signum() < 0) {
                    left = left.plus(share);
                } else {
                    right = right.plus(share);
                }
                stiffness = stiffness.plus(share.times(inverse));
            }
            return new Pull<>(
                    left.plus(right).over(stiffness).value().over(multiplicity),
                    right.plus(left.negate()).over(stiffness).log2Abs() * Math.log10(2));
        }
    }
}
