package abscissa.numerics.internal.matrix;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A vector beyond double precision: one object for each entry. */
final class BoxedVector<T extends Real<T>> extends RealVector<T> {
    private final Precision<T> precision;
    private final List<T> values;

    BoxedVector(Precision<T> precision, int size) {
        this.precision = precision;
        values = new ArrayList<>(Collections.nCopies(size, precision.zero()));
    }

    @Override
    public Precision<T> precision() {
        return precision;
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public T get(int index) {
        return values.get(index);
    }

    @Override
    public void set(int index, T value) {
        values.set(index, value);
    }
}
