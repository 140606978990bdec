package abscissa.numerics.internal.special;

import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.arithmetic.Series;
import java.util.function.IntFunction;

/** A function of a series, from the function's derivatives at the constant term. */
final class Taylor {
    private Taylor() {}

    static <T extends Scalar<T>> Series<T> compose(Series<T> x, IntFunction<T> derivative) {
        int highest = x.isConstant() ? 0 : x.order();
        Series<T> series = Series.constant(derivative.apply(highest), x.order());
        for (int k = highest - 1; k >= 0; k--) {
            series = x.chain(derivative.apply(k), series);
        }
        return series;
    }

    /** A value computed at the constant term of a parameter: if that varies, the derivatives are unknown, so NaN. */
    static <T extends Scalar<T>> T withoutSlopeBy(T parameter, T value) {
        return parameter instanceof Series<?> series && !series.isConstant()
                ? value.plus(SpecialFunction.<T>sameKind(unknownSlope(series)))
                : value;
    }

    private static <T extends Scalar<T>> Series<T> unknownSlope(Series<T> x) {
        return x.chain(x.coefficient(0).arithmetic().zero(), Parts.nan(x));
    }
}
