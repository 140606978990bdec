package abscissa.numerics.arithmetic;

import java.math.BigDecimal;
import java.util.List;

/** Numbers that are scalars of any precision. */
final class BoxedNumbers extends Numbers {
    private final List<Real<?>> values;

    BoxedNumbers(List<Real<?>> values) {
        this.values = values;
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public double get(int index) {
        return values.get(index).doubleValue();
    }

    @Override
    public <T extends Scalar<T>> T get(int index, Arithmetic<T> arithmetic) {
        return arithmetic.of(values.get(index));
    }

    @Override
    public boolean exists(int index) {
        return values.get(index).isFinite();
    }

    @Override
    public int signum(int index) {
        return values.get(index).signum();
    }

    @Override
    public double log10Abs(int index) {
        return values.get(index).log10Abs();
    }

    @Override
    public BigDecimal decimal(int index) {
        return values.get(index).toBigDecimal();
    }

    @Override
    public int digits() {
        return (values.isEmpty() ? Precision.DOUBLE : values.get(0).arithmetic()).digits();
    }
}
