package abscissa.numerics.internal.polynomial;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.arithmetic.Scaled;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Rising nodes with a weight at each: the eigenvalues of a Jacobi matrix and its Gauss weights. It is immutable.
 *
 * @param <T> the kind of real
 */
public interface Spectrum<T extends Real<T>> {
    int size();

    T node(int index);

    /** The weight, with its digits even if it is beyond the range of a double. */
    Scaled<T> weight(int index);

    default List<T> nodes() {
        List<T> nodes = new ArrayList<>(size());
        for (int index = 0; index < size(); index++) {
            nodes.add(node(index));
        }
        return nodes;
    }

    /** The weights as plain numbers, which may underflow to 0. */
    default List<T> weights() {
        List<T> weights = new ArrayList<>(size());
        for (int index = 0; index < size(); index++) {
            weights.add(weight(index).value());
        }
        return weights;
    }

    static <T extends Real<T>> Spectrum<T> of(List<T> nodes, List<Scaled<T>> weights) {
        return of(nodes.size(), List.copyOf(nodes)::get, List.copyOf(weights)::get);
    }

    /** A view whose entries are computed when they are read. */
    static <T extends Real<T>> Spectrum<T> of(int size, IntFunction<T> nodes, IntFunction<Scaled<T>> weights) {
        return new Spectrum<>() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public T node(int index) {
                return nodes.apply(index);
            }

            @Override
            public Scaled<T> weight(int index) {
                return weights.apply(index);
            }
        };
    }
}
