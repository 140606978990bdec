package abscissa.numerics.arithmetic;

import java.math.BigDecimal;

/** Makes doubles. It has no static state, so it and {@link Precision} may be initialised in either order. */
final class Float64Precision implements Precision<Float64> {
    @Override
    public Float64 of(double value) {
        return Float64.of(value);
    }

    @Override
    public Float64 of(BigDecimal value) {
        return of(value.doubleValue());
    }

    @Override
    public Float64 of(Real<?> value) {
        return of(value.doubleValue());
    }

    @Override
    public Float64 pi() {
        return of(Math.PI);
    }

    @Override
    public int digits() {
        return 16;
    }

    @Override
    public Float64 epsilon() {
        return of(0x1p-52);
    }

    @Override
    public String toString() {
        return "double";
    }
}
