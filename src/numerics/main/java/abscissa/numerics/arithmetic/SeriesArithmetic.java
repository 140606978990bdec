package abscissa.numerics.arithmetic;

import java.math.BigDecimal;

/** Makes constant series. */
record SeriesArithmetic<T extends Scalar<T>>(Arithmetic<T> coefficients, int order) implements Arithmetic<Series<T>> {
    @Override
    public Series<T> of(double value) {
        return Series.constant(coefficients.of(value), order);
    }

    @Override
    public Series<T> of(BigDecimal value) {
        return Series.constant(coefficients.of(value), order);
    }

    @Override
    public Series<T> of(Real<?> value) {
        return Series.constant(coefficients.of(value), order);
    }

    @Override
    public Series<T> pi() {
        return Series.constant(coefficients.pi(), order);
    }

    @Override
    public Series<T> imaginaryUnit() {
        return Series.constant(coefficients.imaginaryUnit(), order);
    }

    @Override
    public Precision<?> precision() {
        return coefficients.precision();
    }
}
