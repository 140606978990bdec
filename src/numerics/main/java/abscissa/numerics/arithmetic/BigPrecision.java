package abscissa.numerics.arithmetic;

import java.math.BigDecimal;

/** Makes {@link BigReal}s. The mantissa has guard bits, so that composed functions still keep {@code digits}. */
record BigPrecision(int digits, int bits) implements Precision<BigReal> {
    static final int MAX_DIGITS = 1_000_000;
    private static final int GUARD_BITS = 12;
    private static final double BITS_PER_DIGIT = 3.321928094887362;

    static BigPrecision ofDigits(int digits) {
        return new BigPrecision(digits, Math.max(53, (int) Math.ceil(digits * BITS_PER_DIGIT)) + GUARD_BITS);
    }

    /** A working precision inside one function. */
    BigPrecision widened(int extraBits) {
        return new BigPrecision(digits, bits + extraBits);
    }

    @Override
    public BigReal of(double value) {
        return BigReal.of(this, value);
    }

    @Override
    public BigReal of(BigDecimal value) {
        if (value.scale() == 0 || value.signum() == 0) {
            return BigReal.rounded(this, value.signum(), value.unscaledValue().abs(), 0);
        }
        BigPrecision working = widened(40);
        BigReal whole =
                BigReal.rounded(working, value.signum(), value.unscaledValue().abs(), 0);
        BigReal power = working.of(10).pow(Math.abs((long) value.scale()));
        return (value.scale() > 0 ? whole.over(power) : whole.times(power)).roundedTo(this);
    }

    @Override
    public BigReal of(Real<?> value) {
        if (value instanceof BigReal big) {
            return big.roundedTo(this);
        }
        if (value instanceof DoubleDouble pair) {
            return of(pair.high()).plus(pair.low());
        }
        return value instanceof Float64 || !value.isFinite() ? of(value.doubleValue()) : of(value.toBigDecimal());
    }

    @Override
    public BigReal pi() {
        return BigConstant.PI.at(this);
    }

    @Override
    public BigReal epsilon() {
        return one().scalb(-(int) Math.ceil(digits * BITS_PER_DIGIT));
    }

    @Override
    public String toString() {
        return digits + " digits";
    }
}
