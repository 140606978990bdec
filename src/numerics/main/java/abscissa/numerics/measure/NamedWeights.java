package abscissa.numerics.measure;

import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import java.util.Map;

/** Weights beyond the classical ones that Gautschi's lectures take as examples. */
public final class NamedWeights {
    private static final Interval LINE = new Interval(Exact.INFINITY.negate(), Exact.INFINITY);

    private NamedWeights() {}

    /** The weight exp((2 phi - pi) x) |Γ(lambda + ix)|² / (2 pi) on the whole line. */
    public static Measure meixnerPollaczek(Exact lambda, Exact phi) {
        Template.require("lambda", lambda, "0", "inf");
        Template.require("phi", phi, "0", "pi");
        boolean symmetric = phi.compareTo(Exact.parse("pi/2")) == 0;
        Template with = new Template(Map.of("a", lambda, "t", phi));
        Measure source = GivenRecurrence.of(
                with.sequence(symmetric ? "0" : "-(k+a)*cos(t)/sin(t)"),
                with.sequence("gamma(2*a)/(2*sin(t))^(2*a)", "k*(k-1+2*a)/(4*sin(t)^2)"));
        Formula weight = with.formula("exp((2*t-pi)*x+2*logabsgamma(a, x))/(2*pi)");
        return Described.by(Density.of(weight, LINE.from(), LINE.to()), source).symmetric(symmetric);
    }

    /** The density of the logistic distribution. */
    public static Measure logistic() {
        Template plain = new Template(Map.of());
        Measure source = GivenRecurrence.of(plain.sequence("0"), plain.sequence("1", "k^4*pi^2/(4*k^2-1)"));
        // This form of e^-x / (1 + e^-x)² overflows on neither side.
        return Described.by(Density.of(Formula.parse("sech(x/2)^2/4"), LINE.from(), LINE.to()), source)
                .symmetric(true);
    }

    /** The weight exp(-x²) on the positive half-line. */
    public static Measure halfHermite() {
        return Weight.of("exp(-x^2)", 0, Double.POSITIVE_INFINITY);
    }

    /** The weight ((1 - m x²)(1 - x²))^(-1/2) on [-1, 1], for m below 1. */
    public static Measure elliptic(Exact m) {
        Template.require("m", m, "-inf", "1");
        Formula weight = new Template(Map.of("m", m)).formula("1/sqrt((1-m*x^2)*(1-x^2))");
        return Weight.of(weight, Exact.of(-1), Exact.ONE);
    }
}
