package abscissa.numerics.matrix;

/** A matrix known only by its products with vectors. Implement it to run the Krylov methods on your own operator. */
public interface LinearOperator {
    int rows();

    /** As many as there are rows, unless overridden. */
    default int columns() {
        return rows();
    }

    /** Overwrites {@code product} with A times {@code vector}. The two are never the same array. */
    void multiply(double[] vector, double[] product);

    /** A times the vector, as a new array. */
    default double[] times(double[] vector) {
        double[] product = new double[rows()];
        multiply(vector, product);
        return product;
    }
}
