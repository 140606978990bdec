package abscissa.numerics.arithmetic;

import java.math.BigDecimal;

/** Makes double-doubles. It has no static state, so it and {@link Precision} may be initialised in either order. */
final class DoubleDoublePrecision implements Precision<DoubleDouble> {
    @Override
    public DoubleDouble of(double value) {
        return DoubleDouble.of(value);
    }

    @Override
    public DoubleDouble of(BigDecimal value) {
        return of(BigPrecision.ofDigits(40).of(value));
    }

    @Override
    public DoubleDouble of(Real<?> value) {
        if (value instanceof DoubleDouble same) {
            return same;
        }
        double high = value.doubleValue();
        return Double.isFinite(high) ? DoubleDouble.of(high, value.minus(high).doubleValue()) : of(high);
    }

    @Override
    public DoubleDouble pi() {
        return DoubleDouble.of(Math.PI, 1.2246467991473532e-16);
    }

    @Override
    public int digits() {
        return 31;
    }

    @Override
    public DoubleDouble epsilon() {
        return of(0x1p-103);
    }

    @Override
    public String toString() {
        return "double-double";
    }
}
