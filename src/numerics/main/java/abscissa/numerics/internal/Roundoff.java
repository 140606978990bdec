package abscissa.numerics.internal;

/**
 * The rounding errors of operations on doubles (Knuth 1969, Dekker 1971). Hot loops that cannot afford
 * {@link DoubleDouble} objects carry them along as low parts.
 */
public final class Roundoff {
    private Roundoff() {}

    /** What the rounded sum of two doubles leaves out, exactly. */
    public static double ofSum(double first, double second, double sum) {
        double share = sum - first;
        return (first - (sum - share)) + (second - share);
    }

    /** What the rounded product of the high parts leaves out of the product of two pairs. */
    public static double ofProduct(double first, double firstLow, double second, double secondLow, double product) {
        return Math.fma(firstLow, second, Math.fma(first, secondLow, Math.fma(first, second, -product)));
    }
}
