package abscissa.numerics.series;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Scalar;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.MomentWeight;
import abscissa.numerics.measure.Sequence;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.reference.Reference;
import abscissa.numerics.rule.RuleSum;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The series of plate contact problems (Gautschi 1991). R(z), the sum of z^(2k+1) / (2k+1)^p, is a Cauchy integral of
 * t^(-1/2) log(1/t)^(p-1), whose n-point Gauss sum is a continued fraction and costs O(n). The series with a ratio of
 * hyperbolic cosines is an alternating sum of values of R.
 */
public final class PlateSeries {
    /** The limit of the power p. */
    public static final int MOST_POWER = 40;

    private static final double ROUNDING = 1e-12;
    private static final long MOST_STEPS = 20_000_000;

    private final int power;
    private final TermSeries series;
    private final Formula point;
    private final Optional<Exact> width;

    private PlateSeries(int power, String term, Formula point, Optional<Exact> width) {
        if (power < 2 || power > MOST_POWER) {
            throw new Refusal("p must be at least 2 and within the limit of " + MOST_POWER + ", not " + power + ".");
        }
        this.power = power;
        this.point = point;
        this.width = width;
        Formula general = Formula.parse(term + "/(2*k+1)^" + power).with("z", point);
        series = new TermSeries(
                width.map(b -> general.with("b", b.formula())).orElse(general), 0, OptionalLong.empty(), false);
    }

    /** R at a constant z, real or complex, of modulus at most 1. */
    public static PlateSeries of(int power, Formula z) {
        if (!(z.evaluate(Complex.over(Precision.DOUBLE_DOUBLE), Map.of()).magnitude() <= 1 + ROUNDING)) {
            throw new Refusal("z must have a modulus of at most 1: the series diverges at " + z + ".");
        }
        return new PlateSeries(power, "z^(2*k+1)", z, Optional.empty());
    }

    /** The sum of cosh((2k+1) x) / ((2k+1)^p cosh((2k+1) b)), for x from 0 to b. */
    public static PlateSeries ofCosines(int power, Exact x, Exact b) {
        if (b.signum() <= 0 || !b.isFinite()) {
            throw new Refusal("b must be positive and finite, not " + b + ".");
        }
        if (x.signum() < 0 || x.compareTo(b) > 0) {
            throw new Refusal("x must lie between 0 and b = " + b + ", not at " + x + ".");
        }
        String ratio = "(exp((2*k+1)*(z-b))+exp(-(2*k+1)*(z+b)))/(1+exp(-2*(2*k+1)*b))";
        return new PlateSeries(power, ratio, x.formula(), Optional.of(b));
    }

    /** Its terms, from k = 0. */
    public TermSeries series() {
        return series;
    }

    /**
     * The general term in TeX.
     *
     * @hidden
     */
    @Internal
    public String termTex() {
        String denominator = "(2k+1)^{" + power + "}";
        return width.map(b -> "\\frac{\\cosh((2k+1) \\cdot " + point.texAsFactor() + ")}{" + denominator
                        + " \\cosh((2k+1) \\cdot " + b.formula().texAsFactor() + ")}")
                .orElse("\\frac{\\left(" + point.tex() + "\\right)^{2k+1}}{" + denominator + "}");
    }

    /** The real part of the sum with n nodes, in double precision. */
    public double sum(int n) {
        return sum(n, Precision.DOUBLE, Progress.NONE).value();
    }

    public RuleSum sum(int n, Precision<?> precision, Progress progress) {
        if (n < 1 || n > SummationMethod.MOST_NODES) {
            throw Refusal.pastLimit("Nodes for a plate series", n, SummationMethod.MOST_NODES)
                    .about("n");
        }
        return Total.guarded(precision, point.isComplex(), working -> total(n, working, progress));
    }

    /** The sum by another route: R from its integral over the half-line, and the other series from its terms. */
    public SeriesReference reference(Precision<?> precision, Progress progress) {
        if (width.isPresent()) {
            return SeriesReference.of(series, precision, progress);
        }
        Formula integrand = Formula.parse("z/(1-z^2*exp(-2*x))").with("z", point);
        Formula weight = Formula.parse("x^" + (power - 1) + "*exp(-x)/gamma(" + power + ")");
        Reference integral =
                Reference.of(integrand, Density.of(weight, Exact.ZERO, Exact.INFINITY), precision, progress);
        return new SeriesReference(
                integral.real().map(real -> new RuleSum(real, integral.imaginary(), integral.magnitude())),
                integral.reason(),
                false);
    }

    private Measure measure() {
        return RecentRules.measure(
                () -> MomentWeight.of(
                        Density.of(
                                Formula.parse(
                                        "(-log(x))^" + (power - 1) + "/(sqrt(x)*2^" + power + "*gamma(" + power + "))"),
                                Exact.ZERO,
                                Exact.ONE),
                        Sequence.of(Formula.parse("1/(2*k+1)^" + power))),
                "plate",
                power);
    }

    private <T extends Real<T>> Total<T> total(int n, Precision<T> precision, Progress progress) {
        Recurrence<T> recurrence = measure().recurrence(n, precision, progress);
        Total<T> total = Total.zero(precision);
        if (width.isEmpty()) {
            return total.plus(convergent(recurrence, point.evaluate(Complex.over(precision), Map.of())));
        }
        T b = width.get().in(precision);
        T x = point.evaluate(precision, Map.of());
        double images = Math.ceil(Math.log(10) * (precision.digits() + 1) / (2 * b.doubleValue()));
        if (images * n > MOST_STEPS) {
            throw new Refusal("b is so small that the work is past the limit of " + MOST_STEPS + " steps.");
        }
        for (int j = 0; j <= images; j++) {
            progress.report(j / (images + 1));
            T centre = b.times(-(2.0 * j + 1));
            T pair = convergent(recurrence, centre.plus(x).exp(), precision)
                    .plus(convergent(recurrence, centre.minus(x).exp(), precision));
            total = total.plus(Complex.of(j % 2 == 0 ? pair : pair.negate()));
        }
        return total;
    }

    private static <T extends Real<T>> Complex<T> convergent(Recurrence<T> recurrence, Complex<T> z) {
        return convergent(recurrence.map(Complex::of), z, z.arithmetic());
    }

    /** The Gauss sum of z / (1 - z² t), from the bottom of Jacobi's continued fraction. */
    private static <S extends Scalar<S>> S convergent(Recurrence<S> recurrence, S z, Arithmetic<S> arithmetic) {
        S square = z.square();
        S fourth = square.square();
        S rest = arithmetic.zero();
        for (int k = recurrence.size() - 1; k >= 0; k--) {
            rest = recurrence
                    .beta(k)
                    .over(arithmetic
                            .one()
                            .minus(square.times(recurrence.alpha(k)))
                            .minus(fourth.times(rest)));
        }
        return z.times(rest);
    }
}
