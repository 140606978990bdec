package abscissa.numerics.arithmetic;

/**
 * The basic elementary functions of {@link DoubleDouble}: Taylor polynomials after a reduction by constants of three
 * doubles (Cody and Waite, 1980) for exp and sin, and one Newton step from the double value for their inverses.
 */
final class DoubleDoubleFunctions {
    private static final double[] LOG_TWO = {0.6931471805599453, 2.3190468138462996e-17, 5.707708438416212e-34};
    private static final double[] HALF_PI = {1.5707963267948966, 6.123233995736766e-17, -1.4973849048591698e-33};
    private static final DoubleDouble[] INVERSE_FACTORIALS = inverseFactorials(29);

    private DoubleDoubleFunctions() {}

    private static DoubleDouble[] inverseFactorials(int count) {
        DoubleDouble[] inverses = new DoubleDouble[count];
        DoubleDouble factorial = DoubleDouble.of(1);
        for (int k = 0; k < count; k++) {
            inverses[k] = factorial.reciprocal();
            factorial = factorial.times(k + 1);
        }
        return inverses;
    }

    private static DoubleDouble minusMultiple(DoubleDouble x, double multiple, double[] constant) {
        DoubleDouble factor = DoubleDouble.of(multiple);
        return x.minus(factor.times(constant[0]))
                .minus(factor.times(constant[1]))
                .minus(multiple * constant[2]);
    }

    /**
     * The sum of z^j / (first + j step)! up to the factorial of {@code last}, by Horner's rule with its rounding errors
     * carried in a second double. Each coefficient outweighs what is added to it, which makes the error of a sum cheap.
     */
    private static DoubleDouble taylor(DoubleDouble z, int first, int step, int last) {
        double high = 0;
        double low = 0;
        for (int k = last; k >= first; k -= step) {
            DoubleDouble coefficient = INVERSE_FACTORIALS[k];
            double product = high * z.high();
            double error = Math.fma(high, z.low(), Math.fma(high, z.high(), -product));
            high = coefficient.high() + product;
            low = Math.fma(low, z.high(), error + (product - (high - coefficient.high())) + coefficient.low());
        }
        return DoubleDouble.of(high, low);
    }

    static DoubleDouble exp(DoubleDouble x) {
        if (!(Math.abs(x.high()) < 750)) {
            return DoubleDouble.of(Math.exp(x.high()));
        }
        double twos = Math.rint(x.high() / LOG_TWO[0]);
        return taylor(minusMultiple(x, twos, LOG_TWO), 0, 1, 23).scalb((int) twos);
    }

    static DoubleDouble expm1(DoubleDouble x) {
        return Math.abs(x.high()) < 0.7 ? taylor(x, 1, 1, 27).times(x) : exp(x).minus(1);
    }

    static DoubleDouble log(DoubleDouble x) {
        if (!x.isFinite() || x.high() <= 0) {
            return DoubleDouble.of(Math.log(x.high()));
        }
        double twos = Math.rint(Math.log(x.high()) / LOG_TWO[0]);
        return minusMultiple(log1p(x.scalb((int) -twos).minus(1)), -twos, LOG_TWO);
    }

    static DoubleDouble log1p(DoubleDouble x) {
        if (!(Math.abs(x.high()) < 0.5)) {
            return log(x.plus(1));
        }
        double guess = Math.log1p(x.high());
        DoubleDouble reached = expm1(DoubleDouble.of(guess));
        return x.minus(reached).over(reached.plus(1)).plus(guess);
    }

    /** The sine of x plus some quarter turns. */
    static DoubleDouble sin(DoubleDouble x, int quarterTurns) {
        if (!x.isFinite()) {
            return DoubleDouble.of(Double.NaN);
        }
        double turns = Math.rint(x.high() / HALF_PI[0]);
        DoubleDouble reduced = minusMultiple(x, turns, HALF_PI);
        if (Math.abs(turns) > 1e13 || Math.abs(reduced.high()) < Math.abs(turns) * 2e-17) {
            // The reduction has cancelled more digits than three doubles of pi/2 can spare.
            BigReal exact = BigPrecision.ofDigits(32).widened(1100).of(x);
            return x.arithmetic().of(BigFunctions.sin(exact, quarterTurns));
        }
        long quadrant = (long) turns + quarterTurns;
        DoubleDouble ratio = reduced.square().negate();
        DoubleDouble value = (quadrant & 1) == 0 ? taylor(ratio, 1, 2, 27).times(reduced) : taylor(ratio, 0, 2, 28);
        return (quadrant & 2) == 0 ? value : value.negate();
    }

    static DoubleDouble atan(DoubleDouble x) {
        if (Math.abs(x.high()) > 1) {
            return minusMultiple(atan(x.reciprocal()).negate(), -x.signum(), HALF_PI);
        }
        DoubleDouble guess = DoubleDouble.of(Math.atan(x.high()));
        DoubleDouble sine = sin(guess, 0);
        DoubleDouble cosine = sin(guess, 1);
        return guess.plus(x.times(cosine).minus(sine).times(cosine));
    }
}
