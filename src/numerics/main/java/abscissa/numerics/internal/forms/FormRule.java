package abscissa.numerics.internal.forms;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.krylov.Extremes;
import java.util.List;
import java.util.Optional;

/**
 * A quadrature rule for u'f(A)v: the best one with these fixed nodes that a number of products with A determines (Golub
 * and Meurant 2010; Alahmadi, Pranić and Reichel for multiple nodes).
 */
public final class FormRule {
    /** The greatest multiplicity of a fixed node. */
    public static final int MULTIPLICITY_LIMIT = 16;

    /** A node within so many roundings of ‖A‖ from an end of the spectrum counts as that end. */
    private static final int END_ROUNDINGS = 5000;

    private final List<End> ends;
    private final boolean anti;

    /**
     * A fixed node.
     *
     * @param at empty for the extreme eigenvalue on its side
     */
    public record End(boolean left, int multiplicity, Optional<Exact> at) {
        public End {
            if (multiplicity < 1 || multiplicity > MULTIPLICITY_LIMIT) {
                throw new Refusal("A multiplicity runs from 1 to the limit of " + MULTIPLICITY_LIMIT + ".");
            }
            if (at.isPresent() && !at.get().isFinite()) {
                throw new Refusal("A fixed node must be finite.");
            }
        }
    }

    /**
     * A fixed node in its place.
     *
     * @param outwards -1 left of the spectrum, 1 right of it, 0 inside it
     * @param <T> the kind of real
     */
    public record Node<T extends Real<T>>(T at, int multiplicity, int outwards) {}

    /**
     * A rule whose fixed nodes have their values.
     *
     * @param <T> the kind of real
     */
    public record Placed<T extends Real<T>>(FormRule rule, List<Node<T>> nodes) {
        public Placed {
            nodes = List.copyOf(nodes);
        }

        public static <T extends Real<T>> Placed<T> gauss() {
            return new Placed<>(FormRule.gauss(), List.of());
        }
    }

    private FormRule(List<End> ends, boolean anti) {
        this.ends = ends;
        this.anti = anti;
    }

    public static FormRule gauss() {
        return new FormRule(List.of(), false);
    }

    /** Laurie's partner of the Gauss rule of one step fewer. */
    public static FormRule antiGauss() {
        return new FormRule(List.of(), true);
    }

    public static FormRule radau(End end) {
        return new FormRule(List.of(end), false);
    }

    /** With multiple nodes; one that is left out is the extreme eigenvalue. */
    public static FormRule lobatto(
            int leftMultiplicity, int rightMultiplicity, Optional<Exact> left, Optional<Exact> right) {
        if (left.isPresent() && right.isPresent() && left.get().compareTo(right.get()) >= 0) {
            throw new Refusal("The Lobatto nodes need a < b, and neither may lie inside the spectrum.");
        }
        return new FormRule(
                List.of(new End(true, leftMultiplicity, left), new End(false, rightMultiplicity, right)), false);
    }

    public List<End> ends() {
        return ends;
    }

    boolean isAntiGauss() {
        return anti;
    }

    public boolean hasMultipleNode() {
        return fixedCount() > ends.size();
    }

    /** The fixed nodes, counted with their multiplicities. */
    int fixedCount() {
        return ends.stream().mapToInt(End::multiplicity).sum();
    }

    int freeCount(int steps) {
        return steps - fixedCount() / 2;
    }

    /** The degree of exactness after so many products with A. */
    public int degree(int steps) {
        return anti ? 2 * steps - 3 : 2 * freeCount(steps) + fixedCount() - 1;
    }

    /** Refuses a number of steps that does not determine the rule. */
    public void requireSteps(int steps) {
        int least = anti ? 2 : Math.max(1, fixedCount() / 2);
        if (steps < least) {
            throw new Refusal("Too few steps: this rule needs at least " + least + ".");
        }
    }

    /** Gives the nodes their values. Without a spectrum all must be given, and are trusted to lie on their sides. */
    public <T extends Real<T>> Placed<T> placed(Optional<Extremes<T>> spectrum, Precision<T> precision) {
        return new Placed<>(
                this, ends.stream().map(end -> place(end, spectrum, precision)).toList());
    }

    private <T extends Real<T>> Node<T> place(End end, Optional<Extremes<T>> spectrum, Precision<T> precision) {
        int side = end.left() ? -1 : 1;
        if (spectrum.isEmpty()) {
            Exact at = end.at()
                    .orElseThrow(
                            () -> new Refusal(
                                    "The ends of the spectrum are not known, as for any matrix that is not symmetric: give the fixed nodes."));
            return new Node<>(at.in(precision), end.multiplicity(), side);
        }
        T least = spectrum.get().least();
        T greatest = spectrum.get().greatest();
        T at = end.at().map(node -> node.in(precision)).orElse(end.left() ? least : greatest);
        T slack = least.abs().max(greatest.abs()).times(precision.epsilon()).times(END_ROUNDINGS);
        boolean below = !at.isGreaterThan(least.plus(slack));
        boolean above = !at.isLessThan(greatest.minus(slack));
        int outwards = below && above ? side : below ? -1 : above ? 1 : 0;
        if (ends.size() == 2 ? outwards != side : outwards == 0 && end.multiplicity() > 1) {
            throw new Refusal("The fixed node " + at.doubleValue() + " lies inside the spectrum [" + least.doubleValue()
                    + ", " + greatest.doubleValue() + "] or on its wrong side. Only a simple Radau node may.");
        }
        return new Node<>(at, end.multiplicity(), outwards);
    }
}
