package abscissa.numerics.arithmetic;

import java.math.BigDecimal;

/** Makes complex numbers. */
record ComplexArithmetic<T extends Real<T>>(Precision<T> precision) implements Arithmetic<Complex<T>> {
    @Override
    public Complex<T> of(double value) {
        return Complex.of(precision.of(value));
    }

    @Override
    public Complex<T> of(BigDecimal value) {
        return Complex.of(precision.of(value));
    }

    @Override
    public Complex<T> of(Real<?> value) {
        return Complex.of(precision.of(value));
    }

    @Override
    public Complex<T> pi() {
        return Complex.of(precision.pi());
    }

    @Override
    public Complex<T> imaginaryUnit() {
        return Complex.of(precision.zero(), precision.one());
    }
}
