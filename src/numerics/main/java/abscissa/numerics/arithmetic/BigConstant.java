package abscissa.numerics.arithmetic;

import java.math.BigInteger;
import java.util.function.IntFunction;

/** A constant from a Machin-like formula, kept at the greatest precision asked for so far. */
final class BigConstant {
    static final BigConstant PI = new BigConstant(bits -> arcSeries(5, -1, bits)
            .shiftLeft(4)
            .subtract(arcSeries(239, -1, bits).shiftLeft(2)));
    static final BigConstant LOG_TWO = new BigConstant(bits ->
            arcSeries(7, 1, bits).shiftLeft(2).add(arcSeries(17, 1, bits).shiftLeft(1)));

    private final IntFunction<BigInteger> fixedPoint;
    private volatile BigReal known;

    private BigConstant(IntFunction<BigInteger> fixedPoint) {
        this.fixedPoint = fixedPoint;
    }

    BigReal at(BigPrecision precision) {
        BigReal value = known;
        if (value == null || value.precision().bits() < precision.bits() + 64) {
            BigPrecision working = precision.widened(precision.bits() / 4 + 256);
            value = BigReal.rounded(working, 1, fixedPoint.apply(working.bits()), -working.bits());
            known = value;
        }
        return value.roundedTo(precision);
    }

    /** 2^bits times atan(1/n) for sign -1, or atanh(1/n) for sign 1. */
    private static BigInteger arcSeries(int n, int sign, int bits) {
        BigInteger ratio = BigInteger.valueOf((long) sign * n * n);
        BigInteger power = BigInteger.ONE.shiftLeft(bits).divide(BigInteger.valueOf(n));
        BigInteger sum = BigInteger.ZERO;
        for (int k = 1; power.signum() != 0; k += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(k)));
            power = power.divide(ratio);
        }
        return sum;
    }
}
