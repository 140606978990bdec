package abscissa.numerics.approximation;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Formula;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A function that stands in for another.
 *
 * @param <T> the kind of real
 */
public interface Approximant<T extends Real<T>> {
    /** Its Taylor series, given that of x. */
    Series<T> at(Series<T> x);

    default T at(T x) {
        return at(Series.variable(x, 0)).coefficient(0);
    }

    /**
     * The largest error of each derivative up to an order, at equally spaced points with the ends among them. It is
     * not finite where the formula has no such derivative at one of the points.
     */
    default List<T> largestErrors(Formula exact, T from, T to, int points, int order, Progress progress) {
        Precision<T> precision = from.arithmetic();
        UnaryOperator<Series<T>> function = Jet.of(exact, precision);
        List<T> largest = new ArrayList<>(Collections.nCopies(order + 1, precision.zero()));
        for (int j = 0; j < points; j++) {
            progress.report((double) j / points);
            T x = j == points - 1 ? to : from.plus(to.minus(from).times(j).over(points - 1));
            Series<T> own = at(Series.variable(x, order));
            Series<T> truth = function.apply(Series.variable(x, order));
            for (int derivative = 0; derivative <= order; derivative++) {
                // A derivative that is infinite may spoil the lower ones in the same series.
                Series<T> source = truth.isFinite() ? truth : function.apply(Series.variable(x, derivative));
                T error = source.derivative(derivative)
                        .minus(own.derivative(derivative))
                        .abs();
                boolean defined = error.isFinite() && largest.get(derivative).isFinite();
                largest.set(derivative, defined ? error.max(largest.get(derivative)) : precision.of(Double.NaN));
            }
        }
        return largest;
    }
}
