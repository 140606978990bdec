package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.special.Special;
import java.util.List;
import java.util.Map;

/** The weights on (0, ∞) of Milovanović (2013), section 3.2, which serve to sum series. */
public final class HalfLine {
    /** The limit of the power r of Einstein's weight. */
    public static final int MOST_POWER = 50;

    private static final double MOST_TERMS = 4e18;
    private static final int GUARD_DIGITS = 5;
    private static final Measure FIRST_HYPERBOLIC = hyperbolic("sech(x)^2", 1);
    private static final Measure SECOND_HYPERBOLIC = hyperbolic("tanh(x)*sech(x)", 0.5);

    private HalfLine() {}

    /** The weight x^gamma exp(-x^beta). */
    public static Measure freud(double gamma, double beta) {
        return freud(Exact.of(gamma), Exact.of(beta));
    }

    public static Measure freud(Exact gamma, Exact beta) {
        Template.require("gamma", gamma, "-1", "inf");
        Template.require("beta", beta, "0", "inf");
        Template with = new Template(Map.of("g", gamma, "b", beta));
        return of(gamma, with.formula("exp(-x^b)"), with.sequence("gamma((k+g+1)/b)/b"));
    }

    /** The weight x / (e^x - 1). */
    public static Measure einstein() {
        return einstein(Exact.ZERO, Exact.INFINITY, 1);
    }

    /** The weight x^alpha (x / (e^x - 1))^power (1 - e^(-terms x)); finitely many terms need the power 1. */
    public static Measure einstein(Exact alpha, Exact terms, int power) {
        Template.require("alpha", alpha, "-1", "inf");
        requireCount(terms);
        if (power < 1 || power > MOST_POWER) {
            throw new Refusal("r must be at least 1 and within the limit of " + MOST_POWER + ", not " + power + ".");
        }
        if (terms.isFinite() && power > 1) {
            throw new Refusal("A finite number of terms needs r = 1, not " + power + ".");
        }
        Formula weight = Formula.parse(power == 1 ? "x/expm1(x)" : "(x/expm1(x))^" + power);
        return of(alpha, cutOff(weight, terms, false), (count, precision, progress) -> {
            // Each step to the next power cancels the slowest exponential.
            int lost = (int) ((count + alpha.doubleValue()) * Math.log10(power)) + 3 * (power - 1);
            return einsteinMoments(alpha, terms, power, count, guarded(precision, lost), progress);
        });
    }

    /** The weight 1 / (e^x + 1). */
    public static Measure fermi() {
        return fermi(Exact.ZERO, Exact.INFINITY);
    }

    /** The weight x^alpha (1 - (-e^-x)^terms) / (e^x + 1). */
    public static Measure fermi(Exact alpha, Exact terms) {
        Template.require("alpha", alpha, "-1", "inf");
        requireCount(terms);
        Formula weight = cutOff(Formula.parse("1/(exp(x)+1)"), terms, terms.isFinite() && PowerSums.isOdd(terms));
        return of(alpha, weight, (count, precision, progress) -> {
            Precision<BigReal> working = guarded(precision, 0);
            BigReal exponent = alpha.in(working).plus(1);
            return timesGamma(new PowerSums<>(true, working, progress).upTo(terms, exponent, count), exponent);
        });
    }

    /** The weight 1 / cosh² x. */
    public static Measure firstHyperbolic() {
        return FIRST_HYPERBOLIC;
    }

    /** The weight sinh x / cosh² x. */
    public static Measure secondHyperbolic() {
        return SECOND_HYPERBOLIC;
    }

    /** The weight exp(-x^-alpha - x^beta). */
    public static Measure pollaczekLaguerre(double alpha, double beta) {
        return pollaczekLaguerre(Exact.of(alpha), Exact.of(beta));
    }

    public static Measure pollaczekLaguerre(Exact alpha, Exact beta) {
        Template.require("alpha", alpha, "0", "inf");
        Template.require("beta", beta, "0", "inf");
        Formula weight = new Template(Map.of("a", alpha, "b", beta)).formula("exp(-1/x^a-x^b)");
        return of(Exact.ZERO, weight, new PollaczekMoments(alpha, beta));
    }

    private static Measure of(Exact power, Formula weight, Sequence moments) {
        Formula whole = power.signum() == 0
                ? weight
                : Formula.letter("x").pow(power.formula()).times(weight);
        return MomentWeight.of(Density.of(whole, Exact.ZERO, Exact.INFINITY), moments);
    }

    /** Both weights have the moments 2^(1-k) k! times the sum of (-1)^j (start + j)^-k. */
    private static Measure hyperbolic(String weight, double start) {
        return of(Exact.ZERO, Formula.parse(weight), (count, precision, progress) -> {
            Precision<BigReal> working = guarded(precision, 0);
            List<BigReal> sums =
                    new PowerSums<>(true, working, progress).from(working.of(start), working.zero(), count);
            BigReal factor = working.of(2);
            for (int k = 0; k < count; k++) {
                sums.set(k, sums.get(k).times(factor));
                factor = factor.times((k + 1) / 2.0);
            }
            return sums;
        });
    }

    private static Formula cutOff(Formula weight, Exact terms, boolean added) {
        return terms.isFinite()
                ? weight.times(new Template(Map.of("L", terms)).formula(added ? "1+exp(-L*x)" : "1-exp(-L*x)"))
                : weight;
    }

    private static List<BigReal> einsteinMoments(
            Exact alpha, Exact terms, int power, int count, Precision<BigReal> working, Progress progress) {
        BigReal exponent = alpha.in(working).plus(2);
        List<BigReal> moments =
                timesGamma(new PowerSums<>(false, working, progress).upTo(terms, exponent, count + power), exponent);
        for (int r = 2; r <= power; r++) {
            for (int k = 0; k <= count + power - r; k++) {
                moments.set(
                        k,
                        moments.get(k)
                                .times(exponent.plus(k + r - 2))
                                .over(r - 1)
                                .minus(moments.get(k + 1)));
            }
        }
        return moments.subList(0, count);
    }

    private static List<BigReal> timesGamma(List<BigReal> sums, BigReal first) {
        BigReal gamma = Special.gamma(first);
        for (int k = 0; k < sums.size(); k++) {
            sums.set(k, sums.get(k).times(gamma));
            gamma = gamma.times(first.plus(k));
        }
        return sums;
    }

    private static Precision<BigReal> guarded(Precision<?> precision, int lost) {
        return Precision.ofDigits(precision.digits() + GUARD_DIGITS + Math.max(0, lost));
    }

    private static void requireCount(Exact terms) {
        double count = terms.doubleValue();
        if (count < 1 || count != Math.rint(count)) {
            throw new Refusal("terms must be a whole number of at least 1, or inf, not " + terms + ".");
        }
        if (terms.isFinite() && count > MOST_TERMS) {
            throw new Refusal("terms is past the limit of 4e18: write inf.");
        }
    }
}
