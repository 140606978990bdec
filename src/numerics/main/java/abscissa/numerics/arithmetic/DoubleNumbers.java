package abscissa.numerics.arithmetic;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/** Numbers that are plain doubles. */
abstract class DoubleNumbers extends Numbers {
    private final int size;

    private DoubleNumbers(int size) {
        this.size = size;
    }

    static Numbers computed(int size, IntToDoubleFunction entry) {
        return new DoubleNumbers(size) {
            @Override
            public double get(int index) {
                return entry.applyAsDouble(Objects.checkIndex(index, size));
            }
        };
    }

    static Numbers stored(double[] values) {
        return new DoubleNumbers(values.length) {
            @Override
            public double get(int index) {
                return values[index];
            }

            @Override
            public void copy(int from, int count, double[] target) {
                System.arraycopy(values, from, target, 0, count);
            }
        };
    }

    static Numbers folded(int size, double[] fromTheEnd, double sign) {
        int half = size / 2;
        return new DoubleNumbers(size) {
            @Override
            public double get(int index) {
                return index < half ? sign * fromTheEnd[index] : fromTheEnd[size - 1 - index];
            }

            @Override
            public void copy(int from, int count, double[] target) {
                Objects.checkFromIndexSize(from, count, size);
                for (int index = from, end = Math.min(half, from + count); index < end; index++) {
                    target[index - from] = sign * fromTheEnd[index];
                }
                for (int index = Math.max(half, from); index < from + count; index++) {
                    target[index - from] = fromTheEnd[size - 1 - index];
                }
            }
        };
    }

    @Override
    public int size() {
        return size;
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
