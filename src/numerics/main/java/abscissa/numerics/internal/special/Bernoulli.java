package abscissa.numerics.internal.special;

import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The Bernoulli numbers, from Brent and Harvey's (2013) tangent numbers in O(n²) operations on integers. */
public final class Bernoulli {
    private Bernoulli() {}

    /** B_2k / 2k for k from 1 to count: the coefficients of the series of Stirling, and of Euler and Maclaurin. */
    public static <T extends Real<T>> List<T> overIndex(int count, Precision<T> precision) {
        BigInteger[] tangent = new BigInteger[count + 2];
        tangent[1] = BigInteger.ONE;
        for (int k = 2; k <= count; k++) {
            tangent[k] = tangent[k - 1].multiply(BigInteger.valueOf(k - 1));
        }
        List<T> coefficients = new ArrayList<>();
        for (int k = 1; k <= count; k++) {
            for (int j = k; k > 1 && j <= count; j++) {
                tangent[j] = tangent[j - 1]
                        .multiply(BigInteger.valueOf(j - k))
                        .add(tangent[j].multiply(BigInteger.valueOf(j - k + 2)));
            }
            T size = precision
                    .of(new BigDecimal(tangent[k]))
                    .scalb(-2 * k)
                    .over(precision.one().scalb(2 * k).minus(1));
            coefficients.add(k % 2 == 1 ? size : size.negate());
        }
        return coefficients;
    }
}
