package abscissa.numerics.internal.chebyshev;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.measure.Interval;

/** The linear map from [-1, 1] onto a bounded interval. It takes the ends to the ends exactly. */
public record IntervalMap<T extends Real<T>>(T from, T to, T centre, T radius) {
    public static <T extends Real<T>> IntervalMap<T> onto(Interval interval, Precision<T> precision) {
        T from = interval.from().in(precision);
        T to = interval.to().in(precision);
        return new IntervalMap<>(
                from, to, to.scalb(-1).plus(from.scalb(-1)), to.scalb(-1).minus(from.scalb(-1)));
    }

    public T fromUnit(T point) {
        if (point.abs().minus(1).isZero()) {
            return point.signum() < 0 ? from : to;
        }
        return centre.plus(radius.times(point));
    }

    public T toUnit(T point) {
        return point.minus(centre).over(radius);
    }

    public Complex<T> toUnit(Complex<T> point) {
        return Complex.of(toUnit(point.re()), point.im().over(radius));
    }
}
