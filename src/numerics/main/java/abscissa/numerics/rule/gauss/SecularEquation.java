package abscissa.numerics.rule.gauss;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.List;

/**
 * The equation x - corner - sum of residue/(x - pole) = 0, whose n + 1 roots are the eigenvalues of an arrow matrix.
 * Positive residues put a root in each gap between the poles. Otherwise roots may be complex, and are found together
 * by the iteration of Ehrlich (1967) and Aberth (1973). Each root's condition is checked against the working precision.
 *
 * @param poles rising
 * @param sizes the sizes of the terms that each residue is the sum of
 */
record SecularEquation<T extends Real<T>>(
        T corner, List<T> poles, List<T> residues, List<T> sizes, Working<T> working) {
    private static final int MOST_STEPS = 400;
    private static final int RAY_HALVINGS = 7;
    private static final double HUGE = 1000;

    /** The left side and its slope at a point, and the size of its terms. */
    private record Value<S, T>(S value, S slope, T size) {}

    static Refusal coincidence() {
        return new Refusal("This Kronrod rule does not exist: two of its nodes coincide. The generalized-averaged rule"
                + " has as many nodes, and always exists.");
    }

    /** The roots, with exact conjugate pairs, and exact mirror images if the equation is odd. */
    List<Complex<T>> roots(boolean odd) {
        boolean interlacing = residues.stream().allMatch(residue -> residue.signum() > 0);
        List<Complex<T>> found = interlacing ? oneInEachGap() : together();
        List<Complex<T>> roots = new ArrayList<>();
        T zero = corner.arithmetic().zero();
        for (int index = 0; index < found.size(); index++) {
            Complex<T> root = found.get(index);
            T room = room(found, index);
            Value<Complex<T>, T> at = at(root);
            double magnified = at.size().log10Abs() - length(at.slope()).log10Abs() - room.log10Abs();
            working.afford(magnified + 2 * Math.log10(found.size()));
            // A root this near an axis is its own mirror image in it.
            T re = odd && root.re().abs().scalb(2).isLessThan(room) ? zero : root.re();
            T im = root.im().abs().scalb(2).isLessThan(room) ? zero : root.im();
            if (im.signum() >= 0 && (!odd || re.signum() >= 0)) {
                for (T mirrored : odd && !re.isZero() ? List.of(re, re.negate()) : List.of(re)) {
                    for (T conjugate : im.isZero() ? List.of(im) : List.of(im, im.negate())) {
                        roots.add(Complex.of(mirrored, conjugate));
                    }
                }
            }
        }
        if (roots.size() != found.size()) {
            throw coincidence();
        }
        return roots;
    }

    Complex<T> slope(Complex<T> x) {
        return at(x).slope();
    }

    /** The distance from a root to the nearest other root or pole. */
    private T room(List<Complex<T>> roots, int index) {
        working.progress().check();
        Complex<T> root = roots.get(index);
        T least = length(root.minus(Complex.of(poles.get(0))));
        for (int other = 0; other < roots.size(); other++) {
            least = other == index ? least : least.min(length(root.minus(roots.get(other))));
            least = other == poles.size() ? least : least.min(length(root.minus(Complex.of(poles.get(other)))));
        }
        return least;
    }

    private T length(Complex<T> z) {
        return z.re().abs().max(z.im().abs());
    }

    private Value<Complex<T>, T> at(Complex<T> x) {
        Complex<T> value = x.minus(Complex.of(corner));
        Complex<T> slope = x.arithmetic().one();
        T size = length(x).plus(corner.abs());
        T height = x.im().square();
        for (int index = 0; index < poles.size(); index++) {
            T along = x.re().minus(poles.get(index));
            Complex<T> inverse = Complex.of(along, x.im().negate())
                    .times(along.square().plus(height).reciprocal());
            Complex<T> term = inverse.times(residues.get(index));
            value = value.minus(term);
            slope = slope.plus(term.times(inverse));
            size = size.plus(length(inverse).times(sizes.get(index)));
        }
        return new Value<>(value, slope, size);
    }

    private List<Complex<T>> oneInEachGap() {
        T reach = residues.stream().reduce(T::plus).orElseThrow().sqrt().scalb(1);
        int n = poles.size();
        List<Complex<T>> roots = new ArrayList<>();
        for (int gap = 0; gap <= n; gap++) {
            working.progress().report(0.7 + 0.3 * gap / n);
            T low = gap == 0 ? poles.get(0).min(corner).minus(reach) : poles.get(gap - 1);
            T high = gap == n ? poles.get(n - 1).max(corner).plus(reach) : poles.get(gap);
            roots.add(Complex.of(between(low, high)));
        }
        return roots;
    }

    /** Newton's method on the left side times the distances from the two ends, kept inside the bracket. */
    private T between(T from, T to) {
        T low = from;
        T high = to;
        T x = low.plus(high).scalb(-1);
        int digits = x.arithmetic().digits();
        for (int step = 0; step < MOST_STEPS + 4 * digits; step++) {
            T value = x.minus(corner);
            T slope = x.arithmetic().one();
            for (int index = 0; index < poles.size(); index++) {
                T inverse = x.minus(poles.get(index)).reciprocal();
                T term = inverse.times(residues.get(index));
                value = value.minus(term);
                slope = slope.plus(term.times(inverse));
            }
            T ends = x.minus(from).reciprocal().plus(x.minus(to).reciprocal());
            T correction = value.over(slope.plus(value.times(ends)));
            T next = x.minus(correction);
            if (correction.log10Abs() < x.minus(from).min(to.minus(x)).log10Abs() - digits / 2.0 - 1) {
                return next;
            }
            low = value.signum() < 0 ? x : low;
            high = value.signum() < 0 ? high : x;
            x = next.isGreaterThan(low) && next.isLessThan(high)
                    ? next
                    : low.plus(high).scalb(-1);
        }
        return x;
    }

    /** A start beside a gap. Starts with no symmetry of their own can reach real roots and conjugate pairs alike. */
    private Complex<T> besideGap(int gap, T width) {
        int n = poles.size();
        T low = gap == 0 ? poles.get(0).minus(width.over(n)) : poles.get(gap - 1);
        T step = (gap == n ? poles.get(n - 1).plus(width.over(n)) : poles.get(gap)).minus(low);
        return Complex.of(low.plus(step.times(0.45)), step.times(gap % 2 == 0 ? 0.7 : -0.9));
    }

    /** Huge residues drive the roots out to where their terms have cancelled; this looks for that curve on one ray. */
    private Complex<T> farOut(int index, T width) {
        working.progress().check();
        double angle = 2 * Math.PI * (index + 0.3) / (poles.size() + 1);
        T middle = poles.get(0).plus(width.scalb(-1));
        double inner = 0;
        double outer = 3;
        Complex<T> start = Complex.of(middle);
        for (int halving = 0; halving < RAY_HALVINGS; halving++) {
            double radius = (inner + outer) / 2;
            start = Complex.of(
                    middle.plus(width.times(StrictMath.cosh(radius) * StrictMath.cos(angle) / 2)),
                    width.times(StrictMath.sinh(radius) * StrictMath.sin(angle) / 2));
            if (length(at(start).value()).isGreaterThan(width.times(StrictMath.cosh(radius)))) {
                inner = radius;
            } else {
                outer = radius;
            }
        }
        return start;
    }

    private List<Complex<T>> together() {
        int n = poles.size();
        T largest = residues.stream().map(T::abs).reduce(T::max).orElseThrow();
        T width = n == 1 ? largest.sqrt() : poles.get(n - 1).minus(poles.get(0));
        boolean huge = largest.isGreaterThan(width.square().times(HUGE));
        List<Complex<T>> roots = new ArrayList<>();
        for (int index = 0; index <= n; index++) {
            roots.add(huge ? farOut(index, width) : besideGap(index, width));
        }
        boolean[] done = new boolean[n + 1];
        int left = n + 1;
        for (int sweep = 0; left > 0; sweep++) {
            if (sweep > MOST_STEPS + 4 * n) {
                throw coincidence();
            }
            for (int index = 0; index <= n; index++) {
                if (!done[index] && improve(roots, index, width)) {
                    done[index] = true;
                    left--;
                }
            }
        }
        return roots;
    }

    /** One step for one root; tells whether it was the last that the precision allows. */
    private boolean improve(List<Complex<T>> roots, int index, T width) {
        working.progress().check();
        Complex<T> x = roots.get(index);
        Value<Complex<T>, T> at = at(x);
        if (at.value().isZero()) {
            return true;
        }
        // The pull of the other roots and of the poles only steers, so doubles will do.
        T unit = width.reciprocal();
        Complex<Float64> pull = Complex.over(Precision.DOUBLE).zero();
        for (int other = 0; other < roots.size(); other++) {
            pull = other == index ? pull : pull.minus(inverse(x.minus(roots.get(other)), unit));
            pull = other == poles.size() ? pull : pull.plus(inverse(x.minus(Complex.of(poles.get(other))), unit));
        }
        Precision<T> precision = unit.arithmetic();
        Complex<T> steering =
                Complex.of(precision.of(pull.re()), precision.of(pull.im())).times(unit);
        Complex<T> next = x.minus(at.slope().over(at.value()).plus(steering).reciprocal());
        if (next.isFinite()) {
            roots.set(index, next);
        }
        T floor = at.size().plus(length(at.slope()).times(length(x)));
        return !next.isFinite() || length(at.value()).log10Abs() < floor.log10Abs() - precision.digits() + 2;
    }

    private Complex<Float64> inverse(Complex<T> distance, T unit) {
        Precision<Float64> doubles = Precision.DOUBLE;
        double scale = unit.doubleValue();
        return Complex.of(
                        doubles.of(distance.re()).times(scale),
                        doubles.of(distance.im()).times(scale))
                .reciprocal();
    }
}
