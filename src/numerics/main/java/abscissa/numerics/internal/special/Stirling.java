package abscissa.numerics.internal.special;

import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import java.util.List;

/** Stirling's series (DLMF 5.11.1 and 5.11.2). */
final class Stirling {
    /** B_2k / 2k for k = 1, 2, ... */
    private static final Tables COEFFICIENTS = new Tables(Stirling::coefficients);

    private Stirling() {}

    /** How far z, with a real part that is not negative, must move right for the series to reach its precision. */
    static int shift(Scalar<?> z, int margin) {
        double reach = z.arithmetic().precision().digits() / 2.0 + 2 + margin;
        return z.magnitude() < reach ? (int) Math.ceil(reach - Parts.re(z)) : 0;
    }

    static <T extends Scalar<T>> T logGamma(T z) {
        Arithmetic<T> arithmetic = z.arithmetic();
        List<Real<?>> coefficients = COEFFICIENTS.at(arithmetic.precision());
        T ratio = z.reciprocal().square();
        T sum = arithmetic.zero();
        for (int k = coefficients.size(); k >= 1; k--) {
            sum = sum.times(ratio).plus(arithmetic.of(coefficients.get(k - 1)).over(2 * k - 1));
        }
        T constant = arithmetic.pi().scalb(1).log().minus(1).scalb(-1);
        return z.minus(0.5).times(z.log().minus(1)).plus(constant.plus(sum.over(z)));
    }

    static <T extends Scalar<T>> T digamma(T z) {
        Arithmetic<T> arithmetic = z.arithmetic();
        List<Real<?>> coefficients = COEFFICIENTS.at(arithmetic.precision());
        T ratio = z.reciprocal().square();
        T sum = arithmetic.zero();
        for (int k = coefficients.size(); k >= 1; k--) {
            sum = sum.plus(arithmetic.of(coefficients.get(k - 1))).times(ratio);
        }
        return z.log().minus(z.reciprocal().scalb(-1).plus(sum));
    }

    private static <R extends Real<R>> List<Real<?>> coefficients(Precision<R> precision) {
        return List.copyOf(Bernoulli.overIndex(precision.digits() * 3 / 5 + 2, precision));
    }
}
