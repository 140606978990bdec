package abscissa.numerics.series;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.internal.integration.Integrator;
import abscissa.numerics.internal.special.Bernoulli;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;

/**
 * Sums a series as its first terms and a tail. A tail that waves or dies out is found by Euler's transformation, which
 * averages partial sums with binomial weights; one that falls smoothly, by the formula of Euler and Maclaurin. A sum
 * stands only if it is the same with twice as many first terms.
 *
 * @param <T> the kind of real
 */
final class Tails<T extends Real<T>> {
    private static final int FIRST_TERMS = 400;
    private static final int MOST_TERMS = 1 << 18;
    private static final int MOST_LONG_TERMS = 1 << 13;
    private static final int MOST_WINDOW = 1 << 14;
    private static final int MOST_EXPANSIONS = 3;
    private static final int CHECKED_DIGITS = 20;

    /** A total, or why there is none. */
    record Outcome<T extends Real<T>>(Optional<Total<T>> total, String reason, boolean diverges) {}

    private final TermSeries series;
    private final Precision<T> precision;
    private final int digits;
    private final Progress progress;
    private final Integrator<T> integrator;
    private Optional<Integral<T>> failed = Optional.empty();

    Tails(TermSeries series, Precision<T> precision, int digits, Progress progress) {
        this.series = series;
        this.precision = precision;
        this.digits = digits;
        this.progress = fraction -> progress.check();
        integrator = Integrator.of(precision, digits, this.progress);
    }

    Outcome<T> sum() {
        long start = series.from();
        long count = Math.max(0, -start) + Math.max(FIRST_TERMS, 3 * digits);
        count = Math.max(count, (long) Math.min(2 * RoughTerms.last(series) - start, 2.0 * MOST_TERMS));
        long most = Math.min(
                MOST_TERMS, precision.zero() instanceof BigReal ? Math.max(count, MOST_LONG_TERMS) : MOST_TERMS);
        Total<T> head = Total.zero(precision);
        long next = start;
        for (int expansions = 0; count <= most && series.length() > 3 * count; count *= 2) {
            head = head.plus(series.added(next, start + count, precision, progress));
            next = start + count;
            Total<T> middle = series.added(next, next + count, precision, progress);
            Optional<Total<T>> tail = averaged(next, count, head, middle);
            if (tail.isEmpty() && !series.alternating() && failed.isEmpty() && expansions++ < MOST_EXPANSIONS) {
                tail = expanded(next, count, head, middle);
            }
            if (tail.isPresent()) {
                return new Outcome<>(Optional.of(head.plus(tail.get())), "", false);
            }
            if (series.to().isEmpty() && failed.filter(this::showsDivergence).isPresent()) {
                return new Outcome<>(
                        Optional.empty(), "The series diverges, as the integral of its term to infinity does.", true);
            }
            head = head.plus(middle);
            next += count;
        }
        if (series.length() <= 4L * MOST_TERMS) {
            return new Outcome<>(
                    Optional.of(head.plus(series.added(next, start + series.length(), precision, progress))),
                    "",
                    false);
        }
        return new Outcome<>(
                Optional.empty(),
                "The sum does not settle: within the limit of " + 2 * most + " terms its tail neither dies out, waves"
                        + " evenly nor has an integral. The series may diverge.",
                false);
    }

    /** A positive term that falls no faster than 1/k; a failed integral alone proves nothing. */
    private boolean showsDivergence(Integral<T> integral) {
        return !integral.overflowed()
                && RoughTerms.keepsItsSign(series)
                && Values.staysLarge(
                        series.term().times(Formula.letter(TermSeries.INDEX)),
                        TermSeries.INDEX,
                        Double.NEGATIVE_INFINITY);
    }

    private Optional<Total<T>> averaged(long k, long count, Total<T> head, Total<T> middle) {
        int window = (int) Math.min(count, MOST_WINDOW);
        LongFunction<Complex<T>> terms = series.terms(precision);
        if (!series.alternating() && RoughTerms.keepsItsSign(series) && !agrees(middle, head, digits)) {
            return Optional.empty();
        }
        List<T> shares = shares(window);
        Total<T> far = middle.plus(tapered(terms, k + count, shares));
        if (!agrees(tapered(terms, k, shares).plus(far.times(-1)), head.plus(middle), digits)) {
            return Optional.empty();
        }
        if (series.to().isEmpty()) {
            return Optional.of(far);
        }
        long end = series.to().getAsLong() + 1;
        Total<T> beyond = tapered(terms, end, shares);
        Total<T> again =
                tapered(terms, end - 1, shares).plus(terms.apply(end - 1).negate());
        return agrees(again.plus(beyond.times(-1)), far.plus(head).plus(beyond), digits)
                ? Optional.of(far.plus(beyond.times(-1)))
                : Optional.empty();
    }

    /** For each j, the chance of more than j heads in so many tosses. */
    private List<T> shares(int tosses) {
        List<T> shares = new ArrayList<>(Collections.nCopies(tosses, precision.zero()));
        Scaled<T> chance = Scaled.of(precision.one(), -tosses);
        T share = precision.zero();
        for (int heads = tosses; heads > 0; heads--) {
            share = share.plus(chance.value());
            shares.set(heads - 1, share);
            chance = chance.times(precision.of(heads)).over(precision.of(tosses - heads + 1));
        }
        return shares;
    }

    private Total<T> tapered(LongFunction<Complex<T>> terms, long first, List<T> shares) {
        Total<T> total = Total.zero(precision);
        for (int j = 0; j < shares.size() && shares.get(j).log10Abs() > -precision.digits() - 10; j++) {
            progress.check();
            Complex<T> term = terms.apply(first + j);
            total = total.plus(
                    term.isFinite()
                            ? term.times(shares.get(j))
                            : wide(first + j).times(shares.get(j)));
        }
        return total;
    }

    private Complex<T> wide(long k) {
        return series.terms(Precision.ofDigits(precision.digits())).apply(k).in(precision);
    }

    private boolean agrees(Total<T> difference, Total<T> whole, int wanted) {
        return difference.value().log10Size() <= whole.size().log10Abs() - wanted;
    }

    private Optional<Total<T>> expanded(long k, long count, Total<T> head, Total<T> middle) {
        Total<T> whole = head.plus(middle);
        Optional<Total<T>> near = correction(k, whole);
        Optional<Total<T>> far = correction(k + count, whole);
        Optional<Total<T>> beyond = series.to().isPresent()
                ? correction(series.to().getAsLong() + 1, whole)
                : Optional.of(Total.zero(precision));
        if (near.isEmpty() || far.isEmpty() || beyond.isEmpty()) {
            return Optional.empty();
        }
        int checked = Math.min(digits, CHECKED_DIGITS);
        Integral<T> between = between(Integrator.of(precision, checked + 1, progress), k, k + count);
        Total<T> difference =
                near.get().plus(between.value()).plus(far.get().plus(middle).times(-1));
        if (!agrees(difference, whole, checked)) {
            return Optional.empty();
        }
        Integral<T> rest = series.to().isPresent()
                ? between(integrator, k + count, series.to().getAsLong() + 1)
                : integrator.integrate(
                        series.term().with(TermSeries.INDEX, Formula.parse("x*" + (k + count))),
                        Density.of(Formula.of(BigDecimal.valueOf(k + count)), Exact.ONE, Exact.INFINITY));
        Optional<Total<T>> integral = Optional.of(new Total<>(rest.value(), rest.magnitude()));
        if (!rest.isSettled()) {
            failed = Optional.of(rest);
            integral = series.to().isEmpty() && RoughTerms.keepsItsSign(series) && !showsDivergence(rest)
                    ? new FarIntegral<>(series.term(), precision, digits, progress).from(k + count)
                    : Optional.empty();
        }
        return integral.map(middle.plus(far.get()).plus(beyond.get().times(-1))::plus);
    }

    /** The integral of the term, in the logarithm of k, where a long range is short. */
    private Integral<T> between(Integrator<T> by, long from, long to) {
        Formula start = Formula.of(BigDecimal.valueOf(from));
        Formula k = start.times(Formula.parse("exp(x)"));
        Exact length = Exact.of(Formula.of(BigDecimal.valueOf(to)).over(start).apply("log"));
        return by.integrate(series.term().with(TermSeries.INDEX, k), Density.of(k, Exact.ZERO, length));
    }

    /** The terms from k on, less their integral; empty if the expansion does not reach the digits. */
    private Optional<Total<T>> correction(long k, Total<T> whole) {
        // Derivatives of high order leave the range of a double-double.
        Precision<BigReal> wide = Precision.ofDigits(precision.digits());
        Complex<BigReal> at = Complex.of(Values.whole(k, wide));
        double negligible = whole.size().log10Abs() - digits - 1;
        for (int pairs = digits / 4 + 2; pairs <= 2 * digits + 8; pairs *= 2) {
            progress.check();
            Series<Complex<BigReal>> taylor = series.term()
                    .function(TermSeries.INDEX, Series.over(Complex.over(wide), 2 * pairs))
                    .apply(Series.variable(at, 2 * pairs));
            List<BigReal> bernoulli = Bernoulli.overIndex(pairs, wide);
            Complex<BigReal> sum = taylor.coefficient(0).scalb(-1);
            for (int j = 1; j <= pairs && sum.isFinite(); j++) {
                Complex<BigReal> term = taylor.coefficient(2 * j - 1).times(bernoulli.get(j - 1));
                sum = sum.minus(term);
                // An odd derivative may vanish by chance, so the next even one must be small too.
                double even = taylor.coefficient(2 * j).log10Size()
                        + bernoulli.get(j - 1).log10Abs();
                if (Math.max(term.log10Size(), even) < negligible) {
                    return Optional.of(Total.zero(precision).plus(sum.in(precision)));
                }
            }
        }
        return Optional.empty();
    }
}
