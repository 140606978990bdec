package abscissa.numerics.internal.matrix;

import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import java.util.Arrays;
import org.apache.commons.numbers.core.Norm;

/** The primitive kernels of {@link RealVector}. A fused operation works block by block, while the block is cached. */
final class DoubleVector extends RealVector<Float64> {
    private static final double LEAST_SAFE_SQUARE = 1e-280;
    private static final int SHORT_ROW = 8;

    private final double[] values;

    DoubleVector(double[] values) {
        this.values = values;
    }

    double[] values() {
        return values;
    }

    @Override
    public Precision<Float64> precision() {
        return Precision.DOUBLE;
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public Float64 get(int index) {
        return Float64.of(values[index]);
    }

    @Override
    public void set(int index, Float64 value) {
        values[index] = value.doubleValue();
    }

    @Override
    public double[] toArray() {
        return values.clone();
    }

    @Override
    public Float64 dot(RealVector<Float64> other) {
        return Float64.of(Blocks.sum(size(), size(), (from, to) -> dot(values, storage(other), from, to)));
    }

    @Override
    public Float64 norm() {
        double square = dot(this).doubleValue();
        boolean safe = square > LEAST_SAFE_SQUARE && Double.isFinite(square) || size() == 0;
        return Float64.of(safe ? Math.sqrt(square) : Norm.L2.of(values));
    }

    @Override
    public void assign(RealVector<Float64> other) {
        System.arraycopy(storage(other), 0, values, 0, size());
    }

    @Override
    public void assignDifference(RealVector<Float64> minuend, RealVector<Float64> subtrahend) {
        double[] left = storage(minuend);
        double[] right = storage(subtrahend);
        Blocks.run(size(), size(), (from, to) -> {
            for (int i = from; i < to; i++) {
                values[i] = left[i] - right[i];
            }
        });
    }

    @Override
    public void scale(Float64 factor) {
        double by = factor.doubleValue();
        for (int i = 0; i < values.length; i++) {
            values[i] *= by;
        }
    }

    @Override
    public void addScaled(Float64 factor, RealVector<Float64> other) {
        Blocks.run(size(), size(), (from, to) -> addScaled(factor, other, from, to));
    }

    @Override
    public Float64 addScaledAndSquare(Float64 factor, RealVector<Float64> other) {
        return Float64.of(Blocks.sum(size(), size(), (from, to) -> {
            addScaled(factor, other, from, to);
            return dot(values, values, from, to);
        }));
    }

    @Override
    public void scaleAndAdd(Float64 factor, RealVector<Float64> other) {
        double by = factor.doubleValue();
        double[] added = storage(other);
        Blocks.run(size(), size(), (from, to) -> {
            for (int i = from; i < to; i++) {
                values[i] = values[i] * by + added[i];
            }
        });
    }

    @Override
    public void stepAndTurn(Float64 step, RealVector<Float64> direction, Float64 turn, RealVector<Float64> next) {
        Blocks.run(
                size(),
                size(),
                (from, to) -> stepAndTurn(
                        step.doubleValue(), storage(direction), turn.doubleValue(), storage(next), from, to));
    }

    private void stepAndTurn(double step, double[] direction, double turn, double[] next, int from, int to) {
        for (int i = from; i < to; i++) {
            double old = direction[i];
            values[i] += step * old;
            direction[i] = next[i] + turn * old;
        }
    }

    @Override
    void assignProduct(RealVector<Float64> left, RealVector<Float64> right) {
        double[] first = storage(left);
        double[] second = storage(right);
        Blocks.run(size(), size(), (from, to) -> {
            for (int i = from; i < to; i++) {
                values[i] = first[i] * second[i];
            }
        });
    }

    @Override
    RealVector<Float64> resized(int size) {
        return new DoubleVector(Arrays.copyOf(values, size));
    }

    @Override
    Float64 dot(RealVector<Float64> other, int from, int to) {
        return Float64.of(dot(values, storage(other), from, to));
    }

    /** Four running sums, so that an addition need not wait for the one before. */
    static double dot(double[] left, double[] right, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            first += left[i] * right[i];
            second += left[i + 1] * right[i + 1];
            third += left[i + 2] * right[i + 2];
            fourth += left[i + 3] * right[i + 3];
        }
        for (; i < to; i++) {
            first += left[i] * right[i];
        }
        return first + second + (third + fourth);
    }

    @Override
    void addScaled(Float64 factor, RealVector<Float64> other, int from, int to) {
        double by = factor.doubleValue();
        double[] added = storage(other);
        for (int i = from; i < to; i++) {
            values[i] += by * added[i];
        }
    }

    @Override
    void rotate(RealVector<Float64> other, Float64 cosine, Float64 sine) {
        double c = cosine.doubleValue();
        double s = sine.doubleValue();
        double[] theirs = storage(other);
        for (int i = 0; i < values.length; i++) {
            double mine = values[i];
            double their = theirs[i];
            values[i] = c * mine - s * their;
            theirs[i] = s * mine + c * their;
        }
    }

    @Override
    Float64 gather(int[] index, int from, int to, RealVector<Float64> dense) {
        return Float64.of(gather(index, from, to, storage(dense)));
    }

    /** A short row is summed without a loop, whose set-up would cost more than its terms; the order is the same. */
    private double gather(int[] index, int from, int to, double[] dense) {
        double sum = 0;
        int p = from;
        if (to - p >= SHORT_ROW) {
            for (; p < to; p++) {
                sum += term(p, index, dense);
            }
            return sum;
        }
        if (to - p >= 4) {
            sum = term(p, index, dense)
                    + term(p + 1, index, dense)
                    + term(p + 2, index, dense)
                    + term(p + 3, index, dense);
            p += 4;
        }
        if (to - p >= 2) {
            sum = sum + term(p, index, dense) + term(p + 1, index, dense);
            p += 2;
        }
        return p < to ? sum + term(p, index, dense) : sum;
    }

    private double term(int position, int[] index, double[] dense) {
        return values[position] * dense[index[position]];
    }

    @Override
    void scatter(int[] index, int from, int to, Float64 factor, RealVector<Float64> dense) {
        scatter(index, from, to, factor.doubleValue(), storage(dense));
    }

    private void scatter(int[] index, int from, int to, double factor, double[] dense) {
        for (int p = from; p < to; p++) {
            dense[index[p]] += factor * values[p];
        }
    }

    @Override
    void sparseProduct(int[] start, int[] index, RealVector<Float64> vector, RealVector<Float64> product) {
        Blocks.run(
                product.size(),
                size(),
                (from, to) -> multiplyRows(start, index, from, to, storage(vector), storage(product)));
    }

    @Override
    Float64 sparseProductAndDot(int[] start, int[] index, RealVector<Float64> vector, RealVector<Float64> product) {
        return Float64.of(Blocks.sum(product.size(), size(), (from, to) -> {
            multiplyRows(start, index, from, to, storage(vector), storage(product));
            return dot(storage(vector), storage(product), from, to);
        }));
    }

    @Override
    Float64 sparseForm(int[] start, int[] index, RealVector<Float64> vector) {
        double[] dense = storage(vector);
        return Float64.of(Blocks.sum(dense.length, size(), (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += dense[i] * gather(index, start[i], start[i + 1], dense);
            }
            return sum;
        }));
    }

    private void multiplyRows(int[] start, int[] index, int from, int to, double[] vector, double[] product) {
        for (int i = from; i < to; i++) {
            product[i] = gather(index, start[i], start[i + 1], vector);
        }
    }

    @Override
    void substituteForward(int[] start, int[] index, RealVector<Float64> vector) {
        double[] unknown = storage(vector);
        for (int i = 0; i < unknown.length; i++) {
            unknown[i] /= values[start[i]];
            scatter(index, start[i] + 1, start[i + 1], -unknown[i], unknown);
        }
    }

    @Override
    void substituteBackward(int[] start, int[] index, RealVector<Float64> vector) {
        double[] unknown = storage(vector);
        for (int i = unknown.length - 1; i >= 0; i--) {
            unknown[i] = (unknown[i] - gather(index, start[i] + 1, start[i + 1], unknown)) / values[start[i]];
        }
    }
}
