package abscissa.numerics.series;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.HalfLine;
import abscissa.numerics.measure.Laguerre;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import abscissa.numerics.rule.gauss.RationalGauss;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Summation of terms that are the values of a Laplace transform (Gautschi and Milovanović 1985). The geometric series
 * under the integral is summed, which leaves the original times Einstein's or Fermi's weight.
 */
public final class LaplaceSum implements SummationMethod {
    /** The rule for that integral. */
    public enum Quadrature {
        /** The Gauss rule of Einstein's or Fermi's weight. */
        GAUSS,
        LAGUERRE,
        /** The Laguerre rule made exact for the nearest poles of that weight. */
        RATIONAL
    }

    /** Where the factor goes that ends a finite sum. */
    public enum Cutoff {
        WEIGHT,
        INTEGRAND
    }

    private static final String X = "x";

    private final LaplaceOriginal original;
    private final Optional<Exact> power;
    private final Quadrature quadrature;
    private final Cutoff cutoff;
    private final Optional<RationalGauss> rational;

    private LaplaceSum(
            LaplaceOriginal original,
            Optional<Exact> power,
            Quadrature quadrature,
            Cutoff cutoff,
            Optional<RationalGauss> rational) {
        this.original = original;
        this.power = power;
        this.quadrature = quadrature;
        this.cutoff = cutoff;
        this.rational = rational;
    }

    /** The method for a formula in x whose Laplace transform is the term. */
    public static LaplaceSum withOriginal(String original) {
        return withOriginal(Formula.parse(original));
    }

    public static LaplaceSum withOriginal(Formula original) {
        return new LaplaceSum(
                new LaplaceOriginal(original), Optional.empty(), Quadrature.GAUSS, Cutoff.WEIGHT, Optional.empty());
    }

    /** Names the power of x that leaves the original smooth at 0. It is 1 otherwise, or 0 if the signs alternate. */
    public LaplaceSum withPower(Exact exponent) {
        return new LaplaceSum(original, Optional.of(exponent), quadrature, cutoff, rational);
    }

    public LaplaceSum by(Quadrature rule) {
        return new LaplaceSum(original, power, rule, cutoff, rational);
    }

    /** The rational rule with other poles than the weight's own. */
    public LaplaceSum by(RationalGauss family) {
        return new LaplaceSum(original, power, Quadrature.RATIONAL, cutoff, Optional.of(family));
    }

    public LaplaceSum withCutoffIn(Cutoff place) {
        return new LaplaceSum(original, power, quadrature, place, rational);
    }

    @Override
    public IntFunction<RuleSum> prepare(TermSeries series, Precision<?> precision, Progress progress) {
        if (series.from() < 1) {
            throw new Refusal("The Laplace method needs from of at least 1: shift k in the term.").about("from");
        }
        Exact exponent = power.orElse(series.alternating() ? Exact.ZERO : Exact.ONE);
        Exact alpha = series.alternating() ? exponent : exponent.minus(Exact.ONE);
        original.check(series, progress);
        if (!alpha.isFinite() || alpha.compareTo(Exact.of(-1)) <= 0) {
            throw new Refusal("power must be finite and greater than " + (series.alternating() ? -1 : 0) + ", not "
                    + exponent + ": otherwise the integral of the weight diverges.");
        }
        boolean inWeight = quadrature == Quadrature.GAUSS
                && cutoff == Cutoff.WEIGHT
                && series.to().isPresent();
        Measure measure =
                measure(series, alpha, inWeight ? Exact.of(BigDecimal.valueOf(series.length())) : Exact.INFINITY);
        Formula integrand = integrand(series, exponent, inWeight);
        return n -> {
            if (n > MOST_NODES) {
                throw Refusal.pastLimit("Nodes of the Laplace method", n, MOST_NODES)
                        .about("n");
            }
            return Total.guarded(
                    precision,
                    series.term().isComplex(),
                    working -> sum(rule(series, measure, n, working, progress), integrand, working, progress));
        };
    }

    private Measure measure(TermSeries series, Exact alpha, Exact terms) {
        if (quadrature != Quadrature.GAUSS) {
            return Laguerre.of(alpha);
        }
        return series.alternating()
                ? RecentRules.measure(() -> HalfLine.fermi(alpha, terms), "fermi", alpha, terms)
                : RecentRules.measure(() -> HalfLine.einstein(alpha, terms, 1), "einstein", alpha, terms);
    }

    private Rule rule(TermSeries series, Measure measure, int n, Precision<?> precision, Progress progress) {
        if (quadrature != Quadrature.RATIONAL) {
            return RecentRules.gauss(measure, n, precision, progress);
        }
        return rational.orElseGet(() ->
                        RationalGauss.withPoles(Formula.parse(series.alternating() ? "(2*k-1)*pi*i" : "2*k*pi*i")))
                .rule(measure, n, precision, progress);
    }

    private Formula integrand(TermSeries series, Exact exponent, boolean endsInWeight) {
        Formula x = Formula.letter(X);
        Formula integrand = original.formula().over(x.pow(exponent.formula()));
        if (series.from() > 1) {
            integrand = integrand.times(Formula.parse("exp(-" + (series.from() - 1) + "*x)"));
        }
        if (series.to().isPresent() && !endsInWeight) {
            boolean added = series.alternating() && series.length() % 2 == 1;
            integrand = integrand.times(
                    Formula.parse(added ? "1+exp(-" + series.length() + "*x)" : "-expm1(-" + series.length() + "*x)"));
        }
        return quadrature == Quadrature.GAUSS
                ? integrand
                : integrand.times(Formula.parse(series.alternating() ? "1/(1+exp(-x))" : "-x/expm1(-x)"));
    }

    private static <T extends Real<T>> Total<T> sum(
            Rule rule, Formula integrand, Precision<T> precision, Progress progress) {
        Function<T, Complex<T>> values = Values.of(integrand, X, precision);
        Total<T> total = Total.zero(precision);
        for (int row = 0; row < rule.size(); row++) {
            progress.check();
            total = total.plus(values.apply(rule.nodes().get(row, precision))
                    .times(rule.weights().get(row, precision)));
        }
        return total;
    }
}
