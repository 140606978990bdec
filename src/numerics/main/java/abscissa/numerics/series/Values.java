package abscissa.numerics.series;

import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Evaluates the formulas of a series, and looks at them far out. */
final class Values {
    /** Enough to tell neighbours apart at 10^64, and for a term that cancels there. */
    static final Precision<BigReal> FAR_DIGITS = Precision.ofDigits(160);

    private static final double HALF = Math.log10(0.5);

    private Values() {}

    /** A formula without i is evaluated in reals, so that it is not finite outside its real domain. */
    static <T extends Real<T>> Function<T, Complex<T>> of(Formula formula, String variable, Precision<T> precision) {
        if (formula.isComplex()) {
            UnaryOperator<Complex<T>> function = formula.function(variable, Complex.over(precision));
            return x -> function.apply(Complex.of(x));
        }
        UnaryOperator<T> function = formula.function(variable, precision);
        return x -> Complex.of(function.apply(x));
    }

    static <T extends Real<T>> T whole(long k, Precision<T> precision) {
        return Math.abs(k) < 1L << 53 ? precision.of((double) k) : precision.of(BigDecimal.valueOf(k));
    }

    /** Whether the size at 10^64 is above both half that at 10^8 and the floor, a decimal logarithm. */
    static boolean staysLarge(Formula formula, String variable, double floor) {
        Function<BigReal, Complex<BigReal>> values = of(formula, variable, FAR_DIGITS);
        double far = largestAround(values, 64);
        return far == Double.POSITIVE_INFINITY || far > floor && far > largestAround(values, 8) + HALF;
    }

    /** Several neighbours, for a wave may be near a zero at one. */
    private static double largestAround(Function<BigReal, Complex<BigReal>> values, int decade) {
        BigReal point = FAR_DIGITS.of(10).pow(decade);
        return IntStream.range(0, 4)
                .mapToDouble(offset -> values.apply(point.plus(offset)).log10Size())
                .max()
                .orElseThrow();
    }
}
