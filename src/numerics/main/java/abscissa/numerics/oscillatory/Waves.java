package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The wave exp(iθt) against the Legendre polynomials on [-1, 1], and the ordinary rules that the methods build on. */
final class Waves {
    static final String X = "x";

    private static final Family GAUSS = Gauss.family();
    private static final Memo<List<?>, Rule> RULES = new Memo<>(96);
    private static final int MOST_KEPT_NODES = 2000;

    private Waves() {}

    /** exp(i angle). */
    static <T extends Real<T>> Complex<T> turn(T angle) {
        return Complex.of(angle.cos(), angle.sin());
    }

    static <T extends Real<T>> Complex<T> imaginary(T value) {
        return Complex.of(value.arithmetic().zero(), value);
    }

    /** The number times i to a power that is not negative. */
    static <T extends Real<T>> Complex<T> quarterTurns(Complex<T> z, long count) {
        Complex<T> turned = count % 2 == 0 ? z : Complex.of(z.im().negate(), z.re());
        return count % 4 < 2 ? turned : turned.negate();
    }

    static Formula literal(Real<?> value) {
        return Formula.of(value.toBigDecimal());
    }

    static Formula literal(Complex<?> value) {
        Formula re = literal(value.re());
        return value.im().isZero() ? re : re.plus(literal(value.im()).times(Formula.parse("i")));
    }

    static <T extends Real<T>> Complex<T> dot(List<Complex<T>> first, List<Complex<T>> second) {
        Complex<T> sum = first.get(0).times(second.get(0));
        for (int k = 1; k < first.size(); k++) {
            sum = sum.plus(first.get(k).times(second.get(k)));
        }
        return sum;
    }

    static Rule rule(Family family, Measure measure, int n, Precision<?> precision, Progress progress) {
        Supplier<Rule> maker = () -> family.rule(measure, n, precision, progress);
        return n > MOST_KEPT_NODES ? maker.get() : RULES.get(List.of(family, measure, n, precision), maker);
    }

    static <T extends Real<T>> PlainRule<T> gauss(Measure measure, int n, Precision<T> precision, Progress progress) {
        return PlainRule.of(rule(GAUSS, measure, n, precision, progress), precision, "An oscillatory method");
    }

    /**
     * The integrals of the first Legendre polynomials times exp(iθt), which are 2 i^k j_k(θ). The spherical Bessel
     * functions are taken upwards while they oscillate, and from the continued fraction of their ratios beyond.
     */
    static <T extends Real<T>> List<Complex<T>> legendreMoments(T theta, int count) {
        Precision<T> precision = theta.arithmetic();
        List<T> bessel = new ArrayList<>(
                List.of(theta.isZero() ? precision.one() : theta.sin().over(theta)));
        for (int k = 1; k < count && k <= theta.magnitude(); k++) {
            T before = k == 1 ? theta.cos().over(theta) : bessel.get(k - 2);
            bessel.add(bessel.get(k - 1).times(2 * k - 1).over(theta).minus(before));
        }
        if (bessel.size() < count) {
            int top = count;
            for (double gained = 0; gained < precision.digits() + 2; top++) {
                double excess = (top + 0.5) / theta.magnitude();
                gained += 2 * Math.log10(excess + Math.sqrt(excess * excess - 1));
            }
            Deque<T> ratios = new ArrayDeque<>();
            T ratio = precision.zero();
            for (int k = top; k >= bessel.size(); k--) {
                ratio = theta.over(theta.times(ratio).negate().plus(2 * k + 1));
                ratios.push(ratio);
            }
            while (bessel.size() < count) {
                bessel.add(bessel.get(bessel.size() - 1).times(ratios.pop()));
            }
        }
        return IntStream.range(0, count)
                .mapToObj(k -> quarterTurns(Complex.of(bessel.get(k).scalb(1)), k))
                .toList();
    }

    /** The Legendre coefficients of t - root times a Legendre series. */
    static <S extends Scalar<S>> List<S> timesFactor(List<S> series, S root) {
        List<S> product = new ArrayList<>(
                Collections.nCopies(series.size() + 1, root.arithmetic().zero()));
        for (int k = 0; k < series.size(); k++) {
            S share = series.get(k).over(2 * k + 1);
            product.set(k + 1, share.times(k + 1));
            product.set(k, product.get(k).minus(series.get(k).times(root)));
            if (k > 0) {
                product.set(k - 1, product.get(k - 1).plus(share.times(k)));
            }
        }
        return product;
    }

    /** The first Legendre polynomials at a point. */
    static <S extends Scalar<S>> List<S> legendre(S t, int count) {
        List<S> values = new ArrayList<>(List.of(t.arithmetic().one(), t));
        for (int k = 1; k + 1 < count; k++) {
            values.add(t.times(values.get(k))
                    .times(2 * k + 1)
                    .minus(values.get(k - 1).times(k))
                    .over(k + 1));
        }
        return values.subList(0, count);
    }

    /** The derivative, whose order is one less. */
    static <S extends Scalar<S>> Series<S> slope(Series<S> series) {
        return Series.of(IntStream.rangeClosed(1, series.order())
                .mapToObj(k -> series.coefficient(k).times(k))
                .toList());
    }
}
