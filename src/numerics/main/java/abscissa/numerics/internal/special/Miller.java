package abscissa.numerics.internal.special;

import abscissa.numerics.arithmetic.Scalar;

/**
 * Miller's backward recurrence for Bessel functions of real order, normalised by a Neumann series as in Gautschi
 * (1967), section 5. It gives J on the positive axis and I in the right half-plane, where those series do not cancel.
 */
final class Miller {
    private static final int RESCALING_BITS = 400;

    private Miller() {}

    static <T extends Scalar<T>> T value(T nu, T z, boolean modified) {
        int wanted = (int) Parts.real(nu).floor().doubleValue();
        T base = nu.minus(wanted);
        T twiceInverse = z.reciprocal().scalb(1);
        T above = z.arithmetic().zero();
        T current = z.arithmetic().one();
        T sum = above;
        T found = above;
        int scale = 0;
        for (int n = start(Math.max(wanted, 0), z, modified); n > Math.min(wanted, 0); n--) {
            if (n > 0) {
                sum = withTerm(sum, current, base, n, modified);
            }
            T below = current.times(base.plus(n).times(twiceInverse)).plus(modified ? above : above.negate());
            above = current;
            current = below;
            sum = n == 1 ? sum.plus(current) : sum;
            found = n - 1 == wanted ? current : found;
            if (current.magnitude() > Math.scalb(1.0, RESCALING_BITS) && n - 1 != wanted) {
                above = above.scalb(-RESCALING_BITS);
                current = current.scalb(-RESCALING_BITS);
                sum = n > 0 ? sum.scalb(-RESCALING_BITS) : sum;
                scale += (n <= 0 ? RESCALING_BITS : 0) - (n <= wanted ? RESCALING_BITS : 0);
            }
        }
        T value = found.over(sum).times(Bessel.leadingTerm(base, z.scalb(-1)));
        return modified ? timesExponential(value, z, scale) : value.scalb(scale);
    }

    /** One step of Horner's rule for the Neumann series, whose weights have simple ratios. */
    private static <T extends Scalar<T>> T withTerm(T sum, T value, T base, int n, boolean modified) {
        if (modified) {
            return sum.times(base.scalb(1).plus(n))
                    .over(n + 1)
                    .plus(value.times(base.plus(n)).scalb(1));
        }
        return n % 2 == 1 ? sum : sum.times(base.plus(n / 2)).over(n / 2 + 1).plus(value.times(base.plus(n)));
    }

    /** value × exp(z) × 2^scale, where the last two may be out of range by themselves. */
    private static <T extends Scalar<T>> T timesExponential(T value, T z, int scale) {
        int twos = Parts.re(z) < 300 ? 0 : (int) (Parts.re(z) / Math.log(2));
        T reduced = twos == 0 ? z : z.minus(z.arithmetic().of(2).log().times(twos));
        return value.times(reduced.exp()).scalb(scale + twos);
    }

    /** The index by which the wanted solution has decayed below the precision, from the local rate of the recurrence. */
    private static int start(int wanted, Scalar<?> z, boolean modified) {
        double along = modified ? Parts.im(z) : Parts.re(z);
        double across = modified ? Parts.re(z) : Parts.im(z);
        double size = z.magnitude();
        int n = across == 0 ? Math.max(wanted, (int) size) : wanted;
        for (double left = Parts.logRange(z) + 5; left > 0; n++) {
            double near = Math.sqrt((n - along) * (n - along) + across * across);
            double far = Math.sqrt((n + along) * (n + along) + across * across);
            double mean = Math.max(1, (near + far) / (2 * size));
            left -= Math.log(mean + Math.sqrt(mean * mean - 1));
        }
        return n;
    }
}
