package abscissa.numerics.arithmetic;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/** Numbers that are plain doubles. */
final class DoubleNumbers extends Numbers {
    private final int size;
    private final IntToDoubleFunction entry;

    DoubleNumbers(int size, IntToDoubleFunction entry) {
        this.size = size;
        this.entry = entry;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double get(int index) {
        return entry.applyAsDouble(Objects.checkIndex(index, size));
    }

    @Override
    public <T extends Scalar<T>> T get(int index, Arithmetic<T> arithmetic) {
        return arithmetic.of(get(index));
    }

    @Override
    public boolean exists(int index) {
        return Double.isFinite(get(index));
    }

    @Override
    public int signum(int index) {
        return (int) Math.signum(get(index));
    }

    @Override
    public double log10Abs(int index) {
        return Math.log10(Math.abs(get(index)));
    }

    @Override
    public BigDecimal decimal(int index) {
        return new BigDecimal(get(index));
    }

    @Override
    public int digits() {
        return Precision.DOUBLE.digits();
    }
}
