package abscissa.numerics.internal.remainder;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.search.GoldenSection;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The ellipses with foci ±1, which z = (u + 1/u)/2 makes of the circles |u| = ρ, and the error bounds they give. */
public final class Bernstein {
    private static final int SAMPLES = 1024;
    private static final int PEAKS_REFINED = 6;

    private Bernstein() {}

    /** The u of a point, with |u| ≥ 1. */
    public static <T extends Real<T>> Complex<T> exterior(Complex<T> point) {
        Complex<T> root = point.minus(1).sqrt().times(point.plus(1).sqrt());
        Complex<T> sum = point.plus(root);
        // On the real axis the sign of a zero imaginary part can pick the other root.
        return sum.magnitude() < 1 ? point.minus(root) : sum;
    }

    /** The parameter of the ellipse through a point. */
    public static <T extends Real<T>> T rho(Complex<T> point) {
        T semiMajor = point.minus(1)
                .modulus()
                .plus(point.plus(1).modulus())
                .scalb(-1)
                .max(point.re().arithmetic().one());
        return semiMajor.minus(1).isZero() && point.im().isZero()
                ? semiMajor
                : exterior(point).modulus();
    }

    /** The point of the ellipse at the angle of u. */
    public static <T extends Real<T>> Complex<T> point(T rho, T angle) {
        T inverse = rho.reciprocal();
        return Complex.of(
                        rho.plus(inverse).times(angle.cos()), rho.minus(inverse).times(angle.sin()))
                .scalb(-1);
    }

    /** The greatest modulus of a function on the ellipse; not finite if the function is not, at a point tried. */
    public static <T extends Real<T>> T maximum(UnaryOperator<Complex<T>> function, T rho, Progress progress) {
        T step = rho.arithmetic().pi().over(SAMPLES / 2);
        UnaryOperator<T> size = angle -> {
            progress.check();
            return function.apply(point(rho, angle)).modulus();
        };
        List<T> sizes = IntStream.range(0, SAMPLES)
                .mapToObj(j -> size.apply(step.times(j)))
                .toList();
        if (!sizes.stream().allMatch(Real::isFinite)) {
            return rho.arithmetic().of(Double.NaN);
        }
        return IntStream.range(0, SAMPLES)
                .filter(j -> !sizes.get(j)
                        .isLessThan(sizes.get((j + 1) % SAMPLES).max(sizes.get((j + SAMPLES - 1) % SAMPLES))))
                .boxed()
                .sorted(Comparator.comparing(sizes::get).reversed())
                .limit(PEAKS_REFINED)
                .map(j -> peak(size, step.times(j - 1), step.times(j + 1)).max(sizes.get(j)))
                .reduce(Real::max)
                .orElseThrow();
    }

    /** The bound for Gauss, Clenshaw-Curtis and Fejér rules of degree 3 or more on [-1, 1] (Trefethen 2008). */
    public static <T extends Real<T>> T sharpBound(T maximum, T rho, int degree) {
        return maximum.times(64).over(15).over(rho.pow(-2).negate().plus(1)).times(rho.pow(-1L - degree));
    }

    /**
     * The bound for any rule, from the best approximation of its degree.
     *
     * @param variation the integral of |dμ| plus the sum of the weights' sizes
     */
    public static <T extends Real<T>> T generalBound(T maximum, T rho, int degree, T variation) {
        return maximum.scalb(1).times(variation).over(rho.minus(1)).times(rho.pow(-(long) degree));
    }

    /** Half the digits of the place give all those of the height. */
    private static <T extends Real<T>> T peak(UnaryOperator<T> function, T from, T to) {
        int steps = 5 * from.arithmetic().digits() / 2 + 20;
        return GoldenSection.least(x -> function.apply(x).negate(), from, to, steps)
                .value()
                .negate();
    }
}
