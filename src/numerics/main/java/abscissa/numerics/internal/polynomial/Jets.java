package abscissa.numerics.internal.polynomial;

import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A discrete Sobolev inner product. Point set s weighs the derivative of order s, so a function is held by its
 * derivatives 0 to s at those points, times the roots of their masses.
 *
 * @param <T> the kind of real
 */
public record Jets<T extends Real<T>>(List<PointSet<T>> byOrder) implements Arnoldi.Space<T> {
    public Jets {
        byOrder = List.copyOf(byOrder);
    }

    /** How many values the inner product looks at, which bounds the number of its polynomials. */
    public int conditions() {
        return byOrder.stream().mapToInt(PointSet::size).sum();
    }

    /** The vector of the constant 1. */
    public List<T> one() {
        return sample(x -> x.arithmetic().one());
    }

    /** The vector of a function, which is given the series of x at each point. */
    public List<T> sample(UnaryOperator<Series<T>> function) {
        List<T> vector = new ArrayList<>();
        for (int order = 0; order < byOrder.size(); order++) {
            PointSet<T> points = byOrder.get(order);
            for (int j = 0; j < points.size(); j++) {
                Series<T> jet = function.apply(Series.variable(points.node(j), order));
                T root = points.rootOfMass(j);
                for (int derivative = 0; derivative <= order; derivative++) {
                    vector.add(jet.derivative(derivative).times(root));
                }
            }
        }
        return vector;
    }

    @Override
    public List<T> timesX(List<T> vector) {
        List<T> product = new ArrayList<>(vector.size());
        for (int order = 0; order < byOrder.size(); order++) {
            PointSet<T> points = byOrder.get(order);
            for (int j = 0; j < points.size(); j++) {
                for (int derivative = 0; derivative <= order; derivative++) {
                    int place = product.size();
                    T entry = points.node(j).times(vector.get(place));
                    product.add(
                            derivative == 0
                                    ? entry
                                    : entry.plus(vector.get(place - 1).times(derivative)));
                }
            }
        }
        return product;
    }

    @Override
    public List<T> dual(List<T> vector) {
        List<T> dual = new ArrayList<>(vector.size());
        T zero = byOrder.get(0).precision().zero();
        for (int order = 0; order < byOrder.size(); order++) {
            for (int j = 0; j < byOrder.get(order).size(); j++) {
                dual.addAll(Collections.nCopies(order, zero));
                dual.add(vector.get(dual.size()));
            }
        }
        return dual;
    }
}
