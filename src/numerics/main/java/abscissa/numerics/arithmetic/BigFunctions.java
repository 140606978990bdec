package abscissa.numerics.arithmetic;

/**
 * The basic elementary functions of {@link BigReal}, after Brent and Zimmermann (2010), chapter 4: Taylor series at a
 * reduced argument for exp and sin, and a series that corrects the double value for their inverses.
 */
final class BigFunctions {
    private static final int GUARD_BITS = 16;
    private static final double LOG_TWO = Math.log(2);

    /** Beyond 2 to this power, the digits of pi that an angle needs take too long, and its sine is NaN. */
    private static final int MAX_ANGLE_ORDER = 1 << 16;

    private BigFunctions() {}

    private static BigReal widened(BigReal x, int extraBits) {
        return x.roundedTo(x.precision().widened(extraBits));
    }

    private static boolean matters(BigReal term, BigReal sum) {
        return !term.isZero()
                && term.binaryOrder() > sum.binaryOrder() - sum.precision().bits();
    }

    static BigReal exp(BigReal x) {
        double estimate = x.doubleValue();
        if (!(Math.abs(estimate) < BigReal.MAX_EXPONENT)) {
            return x.precision().of(Math.exp(estimate));
        }
        int twos = (int) Math.rint(estimate / LOG_TWO);
        BigReal wide = widened(x, GUARD_BITS + 32);
        BigReal reduced = wide.minus(BigConstant.LOG_TWO.at(wide.precision()).times(twos));
        BigReal growth = smallExpm1(reduced.roundedTo(x.precision().widened(GUARD_BITS)));
        return growth.plus(1).scalb(twos).roundedTo(x.precision());
    }

    static BigReal expm1(BigReal x) {
        return x.magnitude() < 1 ? smallExpm1(widened(x, GUARD_BITS)).roundedTo(x.precision()) : exp(x).minus(1);
    }

    private static BigReal smallExpm1(BigReal x) {
        int halvings =
                Math.max(0, x.binaryOrder() + (int) Math.sqrt(x.precision().bits()));
        BigReal small = x.scalb(-halvings);
        BigReal sum = small;
        BigReal term = small;
        for (int k = 2; matters(term, sum); k++) {
            term = term.times(small).over(k);
            sum = sum.plus(term);
        }
        for (int i = 0; i < halvings; i++) {
            sum = sum.square().plus(sum.scalb(1));
        }
        return sum;
    }

    static BigReal log(BigReal x) {
        if (!x.isFinite() || x.signum() <= 0) {
            return x.precision().of(x.signum() < 0 ? Double.NaN : Math.log(x.doubleValue()));
        }
        int twos = x.binaryOrder() - (x.scalb(-x.binaryOrder()).doubleValue() < 0.7 ? 1 : 0);
        BigReal excess = widened(x, GUARD_BITS).scalb(-twos).minus(1);
        BigReal whole = BigConstant.LOG_TWO.at(excess.precision()).times(twos);
        return smallLog1p(excess).plus(whole).roundedTo(x.precision());
    }

    static BigReal log1p(BigReal x) {
        BigReal wide = widened(x, GUARD_BITS);
        return (x.magnitude() < 0.5 ? smallLog1p(wide) : log(wide.plus(1))).roundedTo(x.precision());
    }

    private static BigReal smallLog1p(BigReal x) {
        BigReal guess = x.precision().of(Math.log1p(x.doubleValue()));
        BigReal reached = smallExpm1(guess);
        return guess.plus(
                arcSeries(x.minus(reached).over(x.plus(reached).plus(2)), 1).scalb(1));
    }

    /** The arctangent of a tiny number for sign -1, its hyperbolic one for sign 1. */
    private static BigReal arcSeries(BigReal x, int sign) {
        BigReal ratio = x.square().times(sign);
        BigReal sum = x;
        BigReal power = x.times(ratio);
        for (int k = 3; matters(power, sum); k += 2) {
            sum = sum.plus(power.over(k));
            power = power.times(ratio);
        }
        return sum;
    }

    /** The sine of x plus some quarter turns. */
    static BigReal sin(BigReal x, int quarterTurns) {
        if (!x.isFinite() || x.binaryOrder() > MAX_ANGLE_ORDER) {
            return x.precision().of(Double.NaN);
        }
        BigReal reduced = x;
        int quadrant = quarterTurns;
        if (x.magnitude() > Math.PI / 4) {
            // Twice the bits, since x may be the number nearest to a multiple of pi/2.
            BigReal wide = widened(x, x.precision().bits() + 2 * x.binaryOrder() + 2 * GUARD_BITS);
            BigReal quarter = wide.precision().pi().scalb(-1);
            BigReal turns = wide.over(quarter).plus(0.5).floor();
            reduced = wide.minus(turns.times(quarter));
            quadrant += (int) turns.minus(turns.scalb(-2).floor().scalb(2)).doubleValue();
        }
        reduced = reduced.roundedTo(x.precision().widened(GUARD_BITS));
        BigReal value = quadrant % 2 == 0
                ? smallSin(reduced)
                : smallSin(reduced.scalb(-1)).square().scalb(1).negate().plus(1);
        return (quadrant % 4 < 2 ? value : value.negate()).roundedTo(x.precision());
    }

    private static BigReal smallSin(BigReal x) {
        int thirdings =
                Math.max(0, (x.binaryOrder() + (int) Math.sqrt(x.precision().bits())) / 3);
        BigReal three = x.precision().of(3);
        BigReal term = x.over(three.pow(thirdings));
        BigReal ratio = term.square().negate();
        BigReal sum = term;
        for (int k = 2; matters(term, sum); k += 2) {
            term = term.times(ratio).over(k * (k + 1.0));
            sum = sum.plus(term);
        }
        for (int i = 0; i < thirdings; i++) {
            sum = sum.times(three.minus(sum.square().scalb(2)));
        }
        return sum;
    }

    static BigReal atan(BigReal x) {
        if (x.isNaN()) {
            return x;
        }
        BigReal wide = widened(x, GUARD_BITS);
        if (x.magnitude() > 2) {
            BigReal quarter = wide.precision().pi().times(0.5 * x.signum());
            return quarter.minus(atan(wide.reciprocal())).roundedTo(x.precision());
        }
        BigReal guess = wide.precision().of(Math.atan(x.doubleValue()));
        BigReal sine = smallSin(guess);
        BigReal cosine = sine.square().negate().plus(1).sqrt();
        BigReal miss = wide.times(cosine).minus(sine).over(wide.times(sine).plus(cosine));
        return guess.plus(arcSeries(miss, -1)).roundedTo(x.precision());
    }
}
