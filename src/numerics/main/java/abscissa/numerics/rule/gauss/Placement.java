package abscissa.numerics.rule.gauss;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.measure.Classical;
import abscissa.numerics.measure.ClassicalImage;
import abscissa.numerics.measure.Hermite;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;

/** Turns the zeros of a Jacobi or Laguerre polynomial into the rows of a rule for the image of a classical measure. */
final class Placement<T extends Real<T>> {
    /** A node this much nearer to 0 than to the ends is 0, but for the rounding of the march. */
    private static final double NOISE = 0x1p-76;

    private final Classical base;
    private final int n;
    private final T shift;
    private final T scale;
    private final boolean unmoved;
    private final boolean reflected;
    private final double noise;

    /** Where the ends of the base measure go. */
    private final T leftEnd;

    private final T rightEnd;

    Placement(Measure measure, ClassicalImage image, int n, Working<T> working) {
        this.n = n;
        base = image.base();
        shift = working.inRange(image.shift().in(working.arithmetic()));
        scale = working.inRange(image.scale().in(working.arithmetic()));
        working.inRange(scale.reciprocal());
        unmoved = shift.isZero() && scale.minus(1).isZero();
        reflected = scale.signum() < 0;
        noise = working.wantsDoubles() ? NOISE * scale.magnitude() : 0;
        Interval hull = measure.hull().orElseThrow();
        leftEnd = (reflected ? hull.to() : hull.from()).in(working.arithmetic());
        rightEnd = (reflected ? hull.from() : hull.to()).in(working.arithmetic());
    }

    T moved(T x) {
        return unmoved ? x : shift.plus(scale.times(x));
    }

    T squaredScale() {
        return scale.square();
    }

    /** Stores the zero that has so many nodes of the Jacobi or Laguerre rule to its left. */
    void put(int index, Equation.Point<T> point, Scaled<T> weight, Rows<T> rows) {
        double left = point.left().magnitude();
        if (base instanceof Hermite) {
            T root = point.left().sqrt();
            Scaled<T> half = new Scaled<>(weight.mantissa(), weight.exponent() - 1);
            put(n / 2 + index, moved(root), root.magnitude(), half, rows);
            put(n - 1 - n / 2 - index, moved(root.negate()), root.magnitude(), half, rows);
        } else if (base instanceof Jacobi) {
            put(index, between(point), Math.min(left, point.right().magnitude()), weight, rows);
        } else {
            put(index, moved(point.left()), left, weight, rows);
        }
    }

    /** A node near an end is measured from that end, which may be 0. */
    private T between(Equation.Point<T> point) {
        if (!unmoved && point.left().magnitude() < 0.5) {
            return leftEnd.plus(scale.times(point.left()));
        }
        if (!unmoved && point.right().magnitude() < 0.5) {
            return rightEnd.minus(scale.times(point.right()));
        }
        return moved(point.left().minus(point.right()).times(0.5));
    }

    /** Stores an end of the Jacobi or Laguerre rule, which is the centre of a Hermite rule. */
    void putEnd(boolean left, Scaled<T> weight, Rows<T> rows) {
        if (base instanceof Hermite) {
            put(n / 2, shift, 0, weight, rows);
        } else {
            put(left ? 0 : n - 1, left ? leftEnd : rightEnd, 0, weight, rows);
        }
    }

    private void put(int index, T node, double room, Scaled<T> weight, Rows<T> rows) {
        rows.put(
                reflected ? n - 1 - index : index,
                node.magnitude() < noise * room ? node.arithmetic().zero() : node,
                weight);
    }
}
