package abscissa.numerics.measure;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.special.Special;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The probability densities of van Wyk, Gunzburger and Burkardt (2016, Appendix A), each with mass 1. Those that are
 * images of classical weights keep their rules in O(n).
 */
public final class Densities {
    private static final Formula X = Formula.letter("x");
    private static final Formula ONE = Formula.of(1);
    private static final Formula TWO = Formula.of(2);
    private static final Formula ROOT_OF_TWO_PI = Formula.parse("sqrt(2*pi)");

    /** Beyond this exponent, or logarithm of the mass, the factors of a density may overflow one by one. */
    private static final int MODERATE = 30;

    private static final int GUARD_DIGITS = 30;

    /** A factor base^exponent of a density. */
    private record Power(Formula base, Exact exponent) {}

    private Densities() {}

    public static Measure beta(double alpha, double beta, double from, double to) {
        return beta(Exact.of(alpha), Exact.of(beta), Exact.of(from), Exact.of(to));
    }

    /** Proportional to (x - from)^(alpha - 1) (to - x)^(beta - 1). */
    public static Measure beta(Exact alpha, Exact beta, Exact from, Exact to) {
        requirePositive("alpha", alpha);
        requirePositive("beta", beta);
        Jacobi shape = Jacobi.of(beta.minus(Exact.ONE), alpha.minus(Exact.ONE)).on(from, to);
        List<Power> powers = List.of(new Power(beyond(from), shape.beta()), new Power(before(to), shape.alpha()));
        Formula density = normalised(shape::logMass, powers, Optional.empty());
        return Described.by(Density.of(density, from, to), Image.normalized(shape))
                .symmetric(shape.isSymmetric());
    }

    public static Measure logitNormal(double mu, double sigma, double from, double to) {
        return logitNormal(Exact.of(mu), Exact.of(sigma), Exact.of(from), Exact.of(to));
    }

    /** The density under which log((x - from) / (to - x)) is normal. */
    public static Measure logitNormal(Exact mu, Exact sigma, Exact from, Exact to) {
        requireNormal(mu, sigma);
        Template.require("a", from, "-inf", "inf");
        Template.require("b", to, "-inf", "inf");
        Formula bell = bellExponent(beyond(from).over(before(to)).apply("log"), mu, sigma)
                .apply("exp");
        Formula divisor = Classical.product(sigma.formula(), ROOT_OF_TWO_PI)
                .times(beyond(from))
                .times(before(to));
        return Weight.of(Classical.product(to.minus(from).formula(), bell).over(divisor), from, to);
    }

    public static Measure reciprocal(double from, double to) {
        return reciprocal(Exact.of(from), Exact.of(to));
    }

    /** Proportional to 1/x, between positive ends. */
    public static Measure reciprocal(Exact from, Exact to) {
        requirePositive("a", from);
        requirePositive("b", to);
        return Weight.of(ONE.over(X.times(divided(to.formula(), from).apply("log"))), from, to);
    }

    public static Measure normal(double mu, double sigma) {
        return normal(mu, sigma, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    public static Measure normal(double mu, double sigma, double from, double to) {
        return normal(Exact.of(mu), Exact.of(sigma), Exact.of(from), Exact.of(to));
    }

    /** The normal density, cut off at ends that may be infinite. */
    public static Measure normal(Exact mu, Exact sigma, Exact from, Exact to) {
        requireNormal(mu, sigma);
        if (from.compareTo(to) >= 0) {
            throw new Refusal("The interval from " + from + " to " + to + " is empty: the end a must be less than b.");
        }
        Formula exponent = bellExponent(X, mu, sigma);
        Exact width = sigma.times(Exact.parse("sqrt(2)"));
        if (from.isFinite() || to.isFinite()) {
            Function<Precision<BigReal>, BigReal> logMass = precision -> logMassOfBell(mu, width, from, to, precision);
            return Weight.of(normalised(logMass, List.of(), Optional.of(exponent)), from, to);
        }
        Formula density = exponent.apply("exp").over(Classical.product(sigma.formula(), ROOT_OF_TWO_PI));
        return Described.by(
                        Density.of(density, from, to), Image.affine(Image.normalized(Hermite.standard()), mu, width))
                .symmetric(true);
    }

    public static Measure gamma(double shape, double scale) {
        return gamma(Exact.of(shape), Exact.of(scale));
    }

    /** Proportional to x^(shape - 1) exp(-x / scale). */
    public static Measure gamma(Exact shape, Exact scale) {
        requirePositive("k", shape);
        requirePositive("theta", scale);
        return gamma(shape, scale, divided(X, scale));
    }

    private static Measure gamma(Exact shape, Exact scale, Formula decay) {
        Laguerre standard = Laguerre.of(shape.minus(Exact.ONE));
        Formula density = normalised(
                precision -> standard.logMass(precision)
                        .plus(shape.in(precision).times(scale.in(precision).log())),
                List.of(new Power(X, standard.alpha())),
                Optional.of(decay.negate()));
        return onHalfLine(density, Image.affine(Image.normalized(standard), Exact.ZERO, scale));
    }

    public static Measure exponential(double rate) {
        return exponential(Exact.of(rate));
    }

    public static Measure exponential(Exact rate) {
        requirePositive("lambda", rate);
        return gamma(Exact.ONE, Exact.ONE.over(rate), Classical.product(rate.formula(), X));
    }

    public static Measure chiSquared(double freedom) {
        return chiSquared(Exact.of(freedom));
    }

    public static Measure chiSquared(Exact freedom) {
        requirePositive("k", freedom);
        return gamma(freedom.times(Exact.of(0.5)), Exact.of(2));
    }

    public static Measure logNormal(double mu, double sigma) {
        return logNormal(Exact.of(mu), Exact.of(sigma));
    }

    /** The density under which log x is normal. Its polynomials are those of Stieltjes and Wigert. */
    public static Measure logNormal(Exact mu, Exact sigma) {
        requireNormal(mu, sigma);
        Template with = new Template(Map.of("m", mu, "v", sigma.times(sigma)));
        Measure source = GivenRecurrence.of(
                with.sequence("exp(m+(k-1/2)*v)*(exp((k+1)*v)+expm1(k*v))"),
                with.sequence("1", "exp(2*m+(3*k-2)*v)*expm1(k*v)"));
        Formula bell = bellExponent(X.apply("log"), mu, sigma).apply("exp");
        return onHalfLine(
                bell.over(Classical.product(sigma.formula(), ROOT_OF_TWO_PI).times(X)), source);
    }

    public static Measure pareto(double least, double alpha) {
        return pareto(Exact.of(least), Exact.of(alpha));
    }

    /**
     * Proportional to x^-(alpha + 1) from {@code least} on. Only the moments of orders below alpha exist; as far as they
     * reach, the recurrence is Jacobi's with the exponent -(alpha + 1).
     */
    public static Measure pareto(Exact least, Exact alpha) {
        requirePositive("xm", least);
        requirePositive("alpha", alpha);
        Exact decay = alpha.plus(Exact.ONE);
        Template with = new Template(Map.of("m", least, "d", decay));
        Sequence diagonal = with.sequence("m*(1+d^2/((2*k-d)*(2*k+2-d)))/2");
        Sequence existing = (count, precision, progress) -> {
            if (Exact.of(2.0 * count - 1).compareTo(alpha) >= 0) {
                throw new Refusal("This needs the moments up to order " + (2L * count - 1)
                        + ", but those of this Pareto"
                        + " density diverge from the order alpha = " + alpha + " on. The rules algebraic-map and"
                        + " inverse-cdf need none.");
            }
            return with.sequence("1", "(m*k*(k-d)/(2*k-d))^2/((2*k-d)^2-1)").first(count, precision, progress);
        };
        Formula density = Classical.product(
                divided(alpha.formula(), least),
                divided(X, least).pow(decay.negate().formula()));
        return Described.by(Density.of(density, least, Exact.INFINITY), GivenRecurrence.of(diagonal, existing));
    }

    public static Measure weibull(double scale, double shape) {
        return weibull(Exact.of(scale), Exact.of(shape));
    }

    /** The density under which (x / scale)^shape is exponential. */
    public static Measure weibull(Exact scale, Exact shape) {
        requirePositive("lambda", scale);
        requirePositive("k", shape);
        Formula ratio = divided(X, scale);
        Formula rise =
                Classical.product(divided(shape.formula(), scale), Classical.power(ratio, shape.minus(Exact.ONE)));
        Formula density =
                Classical.product(rise, Classical.power(ratio, shape).negate().apply("exp"));
        return Weight.of(density, Exact.ZERO, Exact.INFINITY);
    }

    private static Measure onHalfLine(Formula density, Measure source) {
        return Described.by(Density.of(density, Exact.ZERO, Exact.INFINITY), source);
    }

    /** The powers times an exponential, over their mass; all under one exponential if a factor might overflow. */
    private static Formula normalised(
            Function<Precision<BigReal>, BigReal> logMass, List<Power> powers, Optional<Formula> exponent) {
        Exact logarithm = Constants.of(logMass);
        if (Math.abs(logarithm.doubleValue()) <= MODERATE
                && powers.stream().allMatch(power -> power.exponent().doubleValue() <= MODERATE)) {
            Formula product = Constants.simplified(Constants.of(
                            precision -> logarithm.in(precision).negate().exp()))
                    .formula();
            for (Power power : powers) {
                product = Classical.product(product, Classical.power(power.base(), power.exponent()));
            }
            return Classical.product(
                    product, exponent.map(inner -> inner.apply("exp")).orElse(ONE));
        }
        Formula sum =
                Constants.of(precision -> logarithm.in(precision).negate()).formula();
        for (Power power : powers) {
            if (power.exponent().signum() != 0) {
                sum = sum.plus(power.exponent().formula().times(power.base().apply("log")));
            }
        }
        return exponent.map(sum::plus).orElse(sum).apply("exp");
    }

    /** Of exp(-((x - mu) / width)²) between the ends, from the tail in which nothing cancels. */
    private static BigReal logMassOfBell(Exact mu, Exact width, Exact from, Exact to, Precision<BigReal> precision) {
        Precision<BigReal> working = Precision.ofDigits(precision.digits() + GUARD_DIGITS);
        BigReal scale = width.in(working);
        BigReal low = from.in(working).minus(mu.in(working)).over(scale);
        BigReal high = to.in(working).minus(mu.in(working)).over(scale);
        BigReal share = low.plus(high).signum() >= 0
                ? tail(low).minus(tail(high))
                : tail(high.negate()).minus(tail(low.negate()));
        if (share.signum() <= 0) {
            throw new Refusal("The interval from a to b lies too far out in the tail for its mass to be computed.");
        }
        return precision.of(
                share.times(scale).times(working.pi().sqrt()).scalb(-1).log());
    }

    private static BigReal tail(BigReal from) {
        return from.isFinite() ? Special.erfc(from) : from.arithmetic().of(1 - from.signum());
    }

    private static Formula bellExponent(Formula variable, Exact mu, Exact sigma) {
        Exact twiceVariance = Exact.of(2).times(sigma).times(sigma);
        return divided(shifted(variable, mu).pow(TWO), twiceVariance).negate();
    }

    private static Formula beyond(Exact end) {
        return shifted(X, end);
    }

    private static Formula before(Exact end) {
        return end.signum() == 0 ? X.negate() : end.formula().minus(X);
    }

    private static Formula shifted(Formula variable, Exact origin) {
        if (origin.signum() == 0) {
            return variable;
        }
        return origin.signum() < 0 ? variable.plus(origin.negate().formula()) : variable.minus(origin.formula());
    }

    private static Formula divided(Formula formula, Exact divisor) {
        return divisor.compareTo(Exact.ONE) == 0 ? formula : formula.over(divisor.formula());
    }

    private static void requireNormal(Exact mu, Exact sigma) {
        Template.require("mu", mu, "-inf", "inf");
        requirePositive("sigma", sigma);
    }

    private static void requirePositive(String name, Exact value) {
        Template.require(name, value, "0", "inf");
    }
}
