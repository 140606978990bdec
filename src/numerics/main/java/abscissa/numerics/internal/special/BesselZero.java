package abscissa.numerics.internal.special;

import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.arithmetic.Series;

/** A positive zero of J as a function of the order: Newton's method from the zero of Debye's phase (DLMF 10.19.6). */
record BesselZero(double index) implements SpecialFunction {
    private static final int MAX_STEPS = 40;

    @Override
    public <T extends Scalar<T>> T at(T nu) {
        if (!Parts.imaginary(nu).isZero() || Parts.real(nu.plus(1)).signum() <= 0 || index < 1) {
            return Parts.nan(nu);
        }
        Bessel function = new Bessel(nu, 0, false);
        Bessel next = new Bessel(nu, 1, false);
        T zero = guess(nu);
        double halfDigits = nu.arithmetic().precision().digits() / 2.0;
        for (int step = 0; step < MAX_STEPS && zero.isFinite(); step++) {
            T value = function.at(zero);
            T correction = value.over(value.times(nu).over(zero).minus(next.at(zero)));
            zero = zero.minus(correction);
            if (Parts.log10Size(correction) < Parts.log10Size(zero) - halfDigits - 1) {
                return zero;
            }
        }
        return Parts.nan(nu);
    }

    /** Within a few hundredths of the distance to the next zero. */
    private <T extends Scalar<T>> T guess(T nu) {
        double order = Parts.re(nu);
        if (order < 0 && index == 1) {
            return nu.plus(1).times(nu.plus(3)).scalb(1).sqrt();
        }
        double phase = (index - 0.25) * Math.PI;
        double zero = phase + order * Math.PI / 2;
        for (int step = 0; order > 0 && step < MAX_STEPS; step++) {
            double root = Math.sqrt((zero - order) * (zero + order));
            zero -= (root - order * Math.acos(order / zero) - phase) * zero / root;
        }
        return nu.arithmetic().of(zero);
    }

    @Override
    public <T extends Scalar<T>> Series<T> expand(Series<T> nu) {
        return Taylor.withoutSlopeBy(nu, Series.constant(of(nu.coefficient(0)), nu.order()));
    }
}
