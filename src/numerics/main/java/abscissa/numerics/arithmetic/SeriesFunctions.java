package abscissa.numerics.arithmetic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Functions of a {@link Series} by the recurrences of their differential equations (Griewank and Walther, 2008). */
final class SeriesFunctions {
    private SeriesFunctions() {}

    /** The k-th coefficient of f(x), from the earlier coefficients of f'(x). */
    static <T extends Scalar<T>> T chainTerm(Series<T> x, IntFunction<T> slope, int k) {
        T sum = x.coefficient(1).times(slope.apply(k - 1));
        for (int j = 2; j <= k; j++) {
            sum = sum.plus(x.coefficient(j).times(j).times(slope.apply(k - j)));
        }
        return sum.over(k);
    }

    static <T extends Scalar<T>> Series<T> exp(Series<T> x) {
        List<T> terms = new ArrayList<>(List.of(x.value().exp()));
        for (int k = 1; k <= x.degree(); k++) {
            terms.add(chainTerm(x, terms::get, k));
        }
        return new Series<>(terms, x.order());
    }

    /** The f(x) with f'' = sign f and the given value and slope. */
    static <T extends Scalar<T>> Series<T> wave(Series<T> x, T value, T slope, int sign) {
        List<T> terms = new ArrayList<>(List.of(value));
        List<T> slopes = new ArrayList<>(List.of(slope));
        for (int k = 1; k <= x.degree(); k++) {
            terms.add(chainTerm(x, slopes::get, k));
            slopes.add(chainTerm(x, terms::get, k).times(sign));
        }
        return new Series<>(terms, x.order());
    }

    /** The f(x) with f' = 1 + sign f²; the first slope comes from the cosine, since that sum may cancel. */
    static <T extends Scalar<T>> Series<T> tangent(Series<T> x, T value, T cosine, int sign) {
        List<T> terms = new ArrayList<>(List.of(value));
        List<T> slopes = new ArrayList<>(List.of(cosine.reciprocal().square()));
        for (int k = 1; k <= x.degree(); k++) {
            terms.add(chainTerm(x, slopes::get, k));
            slopes.add(squareTerm(terms, 0, k).times(sign));
        }
        return new Series<>(terms, x.order());
    }

    private static <T extends Scalar<T>> T squareTerm(List<T> terms, int first, int k) {
        T sum = terms.get(0).arithmetic().zero();
        for (int j = first; j <= k - first; j++) {
            sum = sum.plus(terms.get(j).times(terms.get(k - j)));
        }
        return sum;
    }

    static <T extends Scalar<T>> Series<T> sqrt(Series<T> x) {
        if (x.value().isZero() && !x.isConstant()) {
            return vanishing(x, x.leadingZeros() / 2.0);
        }
        List<T> terms = new ArrayList<>(List.of(x.value().sqrt()));
        for (int k = 1; k <= x.degree(); k++) {
            terms.add(x.coefficient(k)
                    .minus(squareTerm(terms, 1, k))
                    .over(terms.get(0).scalb(1)));
        }
        return new Series<>(terms, x.order());
    }

    static <T extends Scalar<T>> Series<T> pow(Series<T> x, Series<T> exponent) {
        T power = exponent.value();
        if (!exponent.isConstant()) {
            Series<T> logarithm = x.log().times(exponent);
            return logarithm.chain(x.value().pow(power), logarithm.exp());
        }
        double estimate = realPart(power);
        if (Math.abs(estimate) <= 1024 && power.minus(Math.rint(estimate)).isZero()) {
            return x.pow(Math.round(estimate));
        }
        if (x.value().isZero() && !x.isConstant() && estimate > 0) {
            return vanishing(x, x.leadingZeros() * estimate);
        }
        List<T> terms = new ArrayList<>(List.of(x.value().pow(power)));
        for (int k = 1; k <= x.degree(); k++) {
            T sum = power.arithmetic().zero();
            for (int j = 1; j <= k; j++) {
                sum = sum.plus(
                        power.times(j).minus(k - j).times(x.coefficient(j)).times(terms.get(k - j)));
            }
            terms.add(sum.over(x.value()).over(k));
        }
        return new Series<>(terms, x.order());
    }

    /** The modulus for real values of the variable. */
    static <T extends Scalar<T>> Series<T> abs(Series<T> x) {
        int zeros = x.leadingZeros();
        if (zeros > x.order()) {
            return x;
        }
        T leading = x.coefficient(zeros);
        if (zeros % 2 == 1 || zeros > 0 && !leading.isFinite()) {
            return vanishing(x, zeros);
        }
        if (leading instanceof Real<?> real) {
            return real.signum() < 0 ? x.negate() : x;
        }
        Series<T> unit =
                Series.generate(x.order(), k -> x.coefficient(k + zeros).over(leading.abs()));
        Series<T> modulus = unit.times(unit.map(SeriesFunctions::conjugate)).sqrt();
        return x.isConstant()
                ? x.map(T::abs)
                : Series.generate(
                        x.order(),
                        k -> k < zeros
                                ? x.value()
                                : modulus.coefficient(k - zeros).times(leading.abs()));
    }

    /** A function that vanishes to the given order and is not smooth beyond it. */
    private static <T extends Scalar<T>> Series<T> vanishing(Series<T> x, double order) {
        return Series.generate(x.order(), k -> x.value().arithmetic().of(k < order ? 0 : Double.NaN));
    }

    private static double realPart(Scalar<?> value) {
        if (value instanceof Series<?> series) {
            return realPart(series.value());
        }
        return value instanceof Complex<?> z ? z.re().doubleValue() : ((Real<?>) value).doubleValue();
    }

    private static <T extends Scalar<T>> T conjugate(T value) {
        Arithmetic<T> arithmetic = value.arithmetic();
        return value instanceof Complex<?> z
                ? arithmetic.of(z.re()).minus(arithmetic.of(z.im()).times(arithmetic.imaginaryUnit()))
                : value;
    }
}
