package abscissa.numerics.arithmetic;

/**
 * A real arithmetic: double, double-double or any number of digits. Equal precisions are {@code equals}.
 *
 * @param <T> the kind of real
 */
public interface Precision<T extends Real<T>> extends Arithmetic<T> {
    /** The decimal digits that an operation keeps: 16 for double, 31 for double-double. */
    int digits();

    /** A bound on the relative error of one operation. */
    T epsilon();

    @Override
    default T imaginaryUnit() {
        return of(Double.NaN);
    }

    @Override
    default Precision<T> precision() {
        return this;
    }
}
