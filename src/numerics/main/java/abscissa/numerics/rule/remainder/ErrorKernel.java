package abscissa.numerics.rule.remainder;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.chebyshev.ChebyshevMoments;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.internal.remainder.Bernstein;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.reference.Reference;
import abscissa.numerics.rule.Rule;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * K(z) = ∫dμ(x)/(z - x) - Σw/(z - x_k): the rule's remainder for a pole at z. That for any analytic f is the contour
 * integral of fK/(2πi). The difference cancels away from the support, so there K is summed as 4/(u - 1/u) times the
 * series of E(T_k) u^-k, which starts beyond the rule's degree.
 *
 * @param <T> the kind of real
 */
public final class ErrorKernel<T extends Real<T>> {
    public static final int MOST_NODES = 2000;

    private static final int LEAST_TERMS = 600;
    private static final String TITLE = "The error kernel";

    private final Rule rule;
    private final Measure measure;
    private final Precision<T> precision;
    private final Aliasing<T> aliasing;
    private final IntervalMap<T> interval;
    private List<T> remainders = List.of();

    private ErrorKernel(Rule rule, Measure measure, Precision<T> precision) {
        if (rule.size() > MOST_NODES) {
            throw Refusal.pastLimit("Nodes of an error kernel", rule.size(), MOST_NODES)
                    .about("n");
        }
        ChebyshevMoments.objection(measure, TITLE).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        PlainRule.of(rule, precision, TITLE);
        this.rule = rule;
        this.measure = measure;
        this.precision = precision;
        aliasing = Aliasing.of(rule, measure, precision);
        interval = IntervalMap.onto(measure.hull().orElseThrow(), precision);
    }

    /** The kernel of a rule built with at least this precision. Up to half the digits cancel. It is for one thread. */
    public static <T extends Real<T>> ErrorKernel<T> of(Rule rule, Measure measure, Precision<T> precision) {
        return new ErrorKernel<>(rule, measure, precision);
    }

    /**
     * The value at a constant.
     *
     * @throws Refusal for a point on the support's interval, or a node
     */
    public Complex<T> at(Formula point, Progress progress) {
        Complex<T> z = point.evaluate(Complex.over(precision), Map.of());
        if (!z.isFinite()) {
            throw new Refusal(point + " is not a finite point.");
        }
        if (z.im().isZero() && !z.re().isLessThan(interval.from()) && !z.re().isGreaterThan(interval.to())) {
            throw new Refusal("The error kernel has no value at " + point + ", on the interval of the support.");
        }
        Complex<T> u = Bernstein.exterior(interval.toUnit(z));
        int first = rule.polynomialDegree() + 1;
        double terms = 2.31 * precision.digits() / u.modulus().log().doubleValue() + 2;
        if (terms > Math.max(LEAST_TERMS, 3 * first) || hasOuterNodes()) {
            return difference(point, z, progress);
        }
        // Symmetry can cancel the first terms, and a rule may be exact beyond the degree that it promises.
        int count = Math.max(first, 2 * rule.size()) + (int) terms + 2;
        if (remainders.size() < count) {
            remainders = aliasing.chebyshev(count, progress);
        }
        Complex<T> inverse = u.reciprocal();
        Complex<T> sum = z.arithmetic().zero();
        for (int k = count - 1; k >= first; k--) {
            sum = sum.times(inverse).plus(Complex.of(remainders.get(k).scalb(k == 0 ? -1 : 0)));
        }
        return sum.times(inverse.pow(first)).scalb(2).over(u.minus(inverse).times(interval.radius()));
    }

    /**
     * log10 |K| by real and imaginary part, to the two or three digits of a picture, from this many terms at most.
     *
     * @hidden
     */
    @Internal
    public DoubleBinaryOperator logSize(int terms, Progress progress) {
        double[] series = Numbers.of(aliasing.chebyshev(2 * rule.size() + terms, progress))
                .toArray();
        series[0] /= 2;
        double centre = interval.centre().doubleValue();
        double radius = interval.radius().doubleValue();
        if (hasOuterNodes()) {
            return direct(Numbers.of(ChebyshevMoments.of(measure, series.length, precision, progress))
                    .toArray());
        }
        int first = IntStream.range(0, series.length)
                .filter(k -> series[k] != 0)
                .findFirst()
                .orElse(0);
        return (re, im) -> {
            Complex<Float64> u = Bernstein.exterior(Complex.of((re - centre) / radius, im / radius));
            double rate = Math.log(u.magnitude());
            // A rule on Chebyshev points has its large remainders only at degree 2n.
            int last = (int) Math.min(series.length - 1, first + Math.min(2 * rule.size() + 9 / rate, 40 / rate));
            return Math.log10(4
                            * sum(series, first, last, u).magnitude()
                            / u.minus(u.reciprocal()).magnitude()
                            / radius)
                    - first * rate / Math.log(10);
        };
    }

    /** Nodes beyond the hull would make the series of remainders diverge near it. */
    private DoubleBinaryOperator direct(double[] moments) {
        moments[0] /= 2;
        double centre = interval.centre().doubleValue();
        double radius = interval.radius().doubleValue();
        double[] nodes = rule.nodes().toArray();
        double[] weights = rule.weights().toArray();
        return (re, im) -> {
            Complex<Float64> u = Bernstein.exterior(Complex.of((re - centre) / radius, im / radius));
            int last = (int) Math.min(moments.length - 1, 36 / Math.log(u.magnitude()));
            Complex<Float64> value = sum(moments, 0, last, u).times(4 / radius).over(u.minus(u.reciprocal()));
            for (int row = 0; row < nodes.length; row++) {
                value = value.minus(Complex.of(re - nodes[row], im).reciprocal().times(weights[row]));
            }
            return Math.log10(value.magnitude());
        };
    }

    private static Complex<Float64> sum(double[] series, int first, int last, Complex<Float64> u) {
        Complex<Float64> inverse = u.reciprocal();
        double stepRe = inverse.re().doubleValue();
        double stepIm = inverse.im().doubleValue();
        double re = 0;
        double im = 0;
        for (int k = last; k >= first; k--) {
            double turned = re * stepRe - im * stepIm + series[k];
            im = re * stepIm + im * stepRe;
            re = turned;
        }
        return Complex.of(re, im);
    }

    private boolean hasOuterNodes() {
        return rule.node(0) < interval.from().doubleValue()
                || rule.node(rule.size() - 1) > interval.to().doubleValue();
    }

    private Complex<T> difference(Formula point, Complex<T> z, Progress progress) {
        Complex<T> value = cauchyTransform(point, z, progress);
        for (int row = 0; row < rule.size(); row++) {
            Complex<T> distance = z.minus(Complex.of(rule.nodes().get(row, precision)));
            value = value.minus(distance.reciprocal().times(rule.weights().get(row, precision)));
        }
        if (!value.isFinite()) {
            throw new Refusal("The error kernel has no value at the node " + point + ".");
        }
        return value;
    }

    private Complex<T> cauchyTransform(Formula point, Complex<T> z, Progress progress) {
        if (PlainRule.unlessLegendre(measure, TITLE).isEmpty()) {
            return z.minus(Complex.of(interval.from()))
                    .over(z.minus(Complex.of(interval.to())))
                    .log();
        }
        Reference integral =
                Reference.of(Formula.of(1).over(point.minus(Formula.letter("x"))), measure, precision, progress);
        Numbers real = integral.real().orElseThrow(() -> new Refusal(integral.reason()));
        return Complex.at(0, real, integral.imaginary(), precision);
    }
}
