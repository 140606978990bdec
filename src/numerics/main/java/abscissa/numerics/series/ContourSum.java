package abscissa.numerics.series;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Arithmetic;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.HalfLine;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * Summation by a contour integral over a rectangle (Milovanović 2013, section 4.2). The terms from k = m on become an
 * integral of their primitive F along the line Re k = m - 1/2, against a hyperbolic weight. F must be analytic to the
 * right of that line. The cost does not depend on the number of terms.
 */
public final class ContourSum implements SummationMethod {
    /** The limit of the terms before m, which are added one by one. */
    private static final int MOST_LEADING_TERMS = 1_000_000;

    private static final Precision<BigReal> CHECKING = Precision.ofDigits(40);
    private static final int AGREEING_DIGITS = 13;
    private static final int NEGLIGIBLE_DECADES = 14;

    private final Formula primitive;
    private final OptionalLong split;

    private ContourSum(Formula primitive, OptionalLong split) {
        this.primitive = primitive;
        this.split = split;
    }

    /** The method for a formula in k whose derivative is the term. */
    public static ContourSum withPrimitive(String primitive) {
        return withPrimitive(Formula.parse(primitive));
    }

    public static ContourSum withPrimitive(Formula primitive) {
        return new ContourSum(primitive, OptionalLong.empty());
    }

    /** The same method with the terms before m added directly, which keeps the line clear of F's singularities. */
    public ContourSum splitAt(long m) {
        return new ContourSum(primitive, OptionalLong.of(m));
    }

    @Override
    public IntFunction<RuleSum> prepare(TermSeries series, Precision<?> precision, Progress progress) {
        long m = split.orElse(series.from());
        if (m < series.from() || m > series.to().orElse(TermSeries.MOST_INDEX)) {
            throw new Refusal("m = " + m + " is outside the range of the sum: it must lie between from and to.");
        }
        if (m - series.from() > MOST_LEADING_TERMS) {
            throw Refusal.pastLimit("Terms before m", m - series.from(), MOST_LEADING_TERMS);
        }
        checkDerivative(series, m);
        checkFarEnd(series, m);
        Map<Precision<?>, Rectangle<?>> rectangles = new HashMap<>();
        return n -> {
            if (n > MOST_NODES) {
                throw Refusal.pastLimit("Nodes of the contour method", n, MOST_NODES)
                        .about("n");
            }
            return Total.guarded(
                    precision,
                    series.term().isComplex(),
                    working -> rectangles
                            .computeIfAbsent(working, unseen -> new Rectangle<>(series, m, working, progress))
                            .sum(n, progress));
        };
    }

    private void checkDerivative(TermSeries series, long m) {
        Arithmetic<Complex<BigReal>> complex = Complex.over(CHECKING);
        UnaryOperator<Series<Complex<BigReal>>> expansion =
                primitive.function(TermSeries.INDEX, Series.over(complex, 1));
        Function<BigReal, Complex<BigReal>> term = Values.of(series.term(), TermSeries.INDEX, CHECKING);
        for (long k : new long[] {m, m + 1, m + 10}) {
            BigReal at = Values.whole(k, CHECKING);
            Complex<BigReal> wanted = term.apply(at);
            if (!wanted.isFinite() && k > series.to().orElse(k)) {
                continue;
            }
            Series<Complex<BigReal>> found = expansion.apply(Series.variable(Complex.of(at), 1));
            // A term may happen to be 0 at k, and is then measured by its value half a step on.
            double size = wanted.log10Size();
            double beside = term.apply(at.plus(0.5)).log10Size();
            double tolerance = (beside > size && Double.isFinite(beside) ? beside : size) - AGREEING_DIGITS;
            if (!found.isFinite() || !(found.coefficient(1).minus(wanted).log10Size() <= tolerance)) {
                throw new Refusal(primitive + " is not a primitive of the term: at k = " + k + " its derivative is "
                        + text(found.coefficient(1)) + " and the term is " + text(wanted) + ".");
            }
        }
    }

    static String text(Complex<?> value) {
        if (!value.isFinite()) {
            return "not finite";
        }
        String real = value.re()
                .toBigDecimal()
                .round(new MathContext(7))
                .stripTrailingZeros()
                .toString();
        return real.toLowerCase(Locale.ROOT) + (value.im().isZero() ? "" : " in its real part");
    }

    private void checkFarEnd(TermSeries series, long m) {
        if (series.keepsItsSize()) {
            throw TermSeries.termsStay();
        }
        if (series.to().isEmpty() && !series.alternating()) {
            Complex<BigReal> atStart =
                    Values.of(primitive, TermSeries.INDEX, CHECKING).apply(Values.whole(m, CHECKING));
            if (Values.staysLarge(primitive, TermSeries.INDEX, atStart.log10Size() - NEGLIGIBLE_DECADES)) {
                throw new Refusal("The primitive " + primitive + " does not vanish at infinity: its constant of"
                        + " integration is wrong, or the series diverges.");
            }
        }
    }

    /** The leading terms, and the two upright sides of the contour. */
    private final class Rectangle<T extends Real<T>> {
        private final TermSeries series;
        private final long m;
        private final Precision<T> precision;
        private final Total<T> leading;
        private final UnaryOperator<Complex<T>> function;

        Rectangle(TermSeries series, long m, Precision<T> precision, Progress progress) {
            this.series = series;
            this.m = m;
            this.precision = precision;
            leading = series.added(series.from(), m, precision, progress);
            function = primitive.function(TermSeries.INDEX, Complex.over(precision));
        }

        Total<T> sum(int n, Progress progress) {
            Measure weight = series.alternating() ? HalfLine.secondHyperbolic() : HalfLine.firstHyperbolic();
            Rule rule = RecentRules.gauss(weight, n, precision, progress);
            Total<T> total = leading.plus(side(m, rule, progress));
            return series.to().isPresent()
                    ? total.plus(
                            side(series.to().getAsLong() + 1, rule, progress).times(-1))
                    : total;
        }

        /** The terms from k on. */
        private Total<T> side(long k, Rule rule, Progress progress) {
            T line = Values.whole(k, precision).minus(0.5);
            Total<T> total = Total.zero(precision);
            for (int row = 0; row < rule.size(); row++) {
                progress.check();
                Complex<T> point =
                        Complex.of(line, rule.nodes().get(row, precision).over(precision.pi()));
                Complex<T> above = function.apply(point);
                Complex<T> below = primitive.isComplex() ? function.apply(point.conjugate()) : above.conjugate();
                Complex<T> gap = above.minus(below);
                Complex<T> twice = series.alternating()
                        ? Complex.of(gap.im(), gap.re().negate())
                        : above.plus(below).negate();
                total = total.plus(
                        twice.times(rule.weights().get(row, precision).scalb(-1)));
            }
            return total.times(series.sign(k));
        }
    }
}
