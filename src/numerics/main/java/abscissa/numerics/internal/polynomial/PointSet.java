package abscissa.numerics.internal.polynomial;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import java.util.ArrayList;
import java.util.List;

/**
 * Positive masses at finitely many points, in any order. Each mass has a binary exponent of its own, because the
 * masses that decide a polynomial of degree 200 on a half-line are far below the range of a double.
 *
 * @param <T> the kind of real
 */
public final class PointSet<T extends Real<T>> {
    private static final double LOG10_OF_2 = Math.log10(2);
    /** Masses within this many powers of ten of 1 need no exponent. */
    private static final int PLAIN_RANGE = 100;

    private final Precision<T> precision;
    private final List<T> nodes = new ArrayList<>();
    private final List<Mass<T>> masses = new ArrayList<>();

    /** The number mantissa × 4^exponent, whose root is as easy to take. */
    record Mass<T>(T mantissa, int exponent) {}

    private PointSet(Precision<T> precision) {
        this.precision = precision;
    }

    /** The points whose masses are not 0. Nodes and masses may come in any precision. */
    public static <T extends Real<T>> PointSet<T> of(
            List<? extends Real<?>> nodes, List<? extends Real<?>> masses, Precision<T> precision) {
        if (nodes.size() != masses.size()) {
            throw new IllegalArgumentException(nodes.size() + " nodes but " + masses.size() + " masses");
        }
        PointSet<T> points = new PointSet<>(precision);
        for (int j = 0; j < nodes.size(); j++) {
            points.add(precision.of(nodes.get(j)), masses.get(j), 0);
        }
        return points;
    }

    /** The nodes whose weights are not 0. */
    public static <T extends Real<T>> PointSet<T> of(Spectrum<T> rule, Precision<T> precision) {
        PointSet<T> points = new PointSet<>(precision);
        for (int j = 0; j < rule.size(); j++) {
            Scaled<T> weight = rule.weight(j);
            points.add(rule.node(j), weight.mantissa().scalb(weight.exponent() & 1), weight.exponent() >> 1);
        }
        return points;
    }

    /** All the points of the parts, of which there is at least one. */
    public static <T extends Real<T>> PointSet<T> union(List<PointSet<T>> parts) {
        PointSet<T> all = new PointSet<>(parts.get(0).precision);
        for (PointSet<T> part : parts) {
            all.nodes.addAll(part.nodes);
            all.masses.addAll(part.masses);
        }
        return all;
    }

    private void add(T node, Real<?> mass, int exponent) {
        if (mass.isZero()) {
            return;
        }
        if (mass.signum() <= 0 || !mass.isFinite()) {
            throw new Refusal("The mass at x = " + node.doubleValue() + " is "
                    + (mass.signum() < 0 ? "negative." : "not finite."));
        }
        double size = mass.log10Abs();
        int shift = Math.abs(size) < PLAIN_RANGE ? 0 : (int) (size / LOG10_OF_2 / 2);
        nodes.add(node);
        masses.add(new Mass<>(precision.of(shift == 0 ? mass : mass.scalb(-2 * shift)), exponent + shift));
    }

    /** The same points with each mass multiplied by its factor. */
    public PointSet<T> times(List<? extends Real<?>> factors) {
        PointSet<T> product = new PointSet<>(precision);
        for (int j = 0; j < size(); j++) {
            product.add(
                    node(j),
                    product(factors.get(j), masses.get(j).mantissa()),
                    masses.get(j).exponent());
        }
        return product;
    }

    private static <W extends Real<W>> W product(Real<W> factor, Real<?> mantissa) {
        return factor.times(factor.arithmetic().of(mantissa));
    }

    /** The same masses at shift + scale × node. */
    public PointSet<T> moved(T shift, T scale) {
        PointSet<T> image = new PointSet<>(precision);
        nodes.forEach(node -> image.nodes.add(shift.plus(scale.times(node))));
        image.masses.addAll(masses);
        return image;
    }

    public <W extends Real<W>> PointSet<W> in(Precision<W> other) {
        PointSet<W> copy = new PointSet<>(other);
        nodes.forEach(node -> copy.nodes.add(other.of(node)));
        masses.forEach(mass -> copy.masses.add(new Mass<>(other.of(mass.mantissa()), mass.exponent())));
        return copy;
    }

    public Precision<T> precision() {
        return precision;
    }

    public int size() {
        return nodes.size();
    }

    public T node(int index) {
        return nodes.get(index);
    }

    public List<T> nodes() {
        return List.copyOf(nodes);
    }

    /** The mass, which may underflow. */
    public T mass(int index) {
        Mass<T> mass = masses.get(index);
        return mass.mantissa().scalb(2 * mass.exponent());
    }

    /** The square root of the mass, which underflows much later. */
    public T rootOfMass(int index) {
        Mass<T> mass = masses.get(index);
        return mass.mantissa().sqrt().scalb(mass.exponent());
    }

    Mass<T> scaledMass(int index) {
        return masses.get(index);
    }

    /** Refuses to go on if the points cannot carry this many pairs of coefficients. */
    void require(int count) {
        if (count > size()) {
            throw tooFew(size(), count);
        }
    }

    /** The refusal of more polynomials than a measure has points. */
    public static Refusal tooFew(int points, int count) {
        return new Refusal("This needs " + count + " pairs of recurrence coefficients, but a measure on " + points
                + (points == 1 ? " point has only 1: add points" : " points has only " + points + ": add points")
                + " or lower n.");
    }
}
