package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.rule.chebyshev.ChebyshevTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The polynomial whose weighted error has one size and alternating signs on a reference, which has two points more
 * than its degree.
 *
 * @param <T> the kind of real
 */
final class Levelled<T extends Real<T>> {
    private static final int PROBES = 16;

    private final NewtonBasis<T> basis;
    private final List<T> coefficients = new ArrayList<>();
    private final T error;

    /** A place with the density and the function there. */
    record Point<T extends Real<T>>(T place, T density, T value) {}

    Levelled(List<Point<T>> reference) {
        basis = new NewtonBasis<>(
                reference.stream().map(Point::place).toList(),
                reference.stream()
                        .mapToDouble(point -> point.density().log10Abs())
                        .toArray());
        List<T> ofValues =
                basis.coefficients(reference.stream().map(Point::value).toList());
        List<T> ofSigns = basis.coefficients(IntStream.range(0, reference.size())
                .mapToObj(index -> reference.get(index).density().reciprocal().times(1 - 2 * (index % 2)))
                .toList());
        int last = reference.size() - 1;
        error = ofValues.get(last).over(ofSigns.get(last));
        for (int index = 0; index < last; index++) {
            coefficients.add(ofValues.get(index).minus(error.times(ofSigns.get(index))));
        }
    }

    /** The weighted error at the first point of the reference. */
    T error() {
        return error;
    }

    T at(T x) {
        return basis.value(coefficients, x);
    }

    Series<T> withSlope(T x) {
        return basis.withSlope(coefficients, x);
    }

    /** The coefficients of T_0, T_1, ... on an interval. */
    List<T> chebyshevCoefficients(IntervalMap<T> interval, Progress progress) {
        List<T> values = ChebyshevTransform.points(coefficients.size() + 1, error.arithmetic()).stream()
                .map(point -> at(interval.fromUnit(point)))
                .toList();
        return ChebyshevTransform.coefficients(values, fraction -> progress.check())
                .subList(0, coefficients.size());
    }

    /** The decimal logarithm of how much weighted rounding grows on the interval, as it does where the density is tiny. */
    double growth(IntervalMap<T> interval) {
        return ChebyshevTransform.points(PROBES, error.arithmetic()).stream()
                .mapToDouble(point -> basis.growth(coefficients.size(), interval.fromUnit(point)))
                .max()
                .orElseThrow();
    }
}
