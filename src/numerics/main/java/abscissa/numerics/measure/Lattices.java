package abscissa.numerics.measure;

import abscissa.numerics.Refusal;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The classical measures on equally spaced points, with the closed forms of their recurrences. */
public final class Lattices {
    private static final Interval HALF_LINE = new Interval(Exact.ZERO, Exact.INFINITY);

    private Lattices() {}

    /** The mass 1 at each of 0, 1, ..., points - 1. */
    public static Measure discreteChebyshev(int points) {
        requireSize("points", points, 1);
        return evenly(points, Exact.ZERO, Exact.of(points - 1), Exact.of(points));
    }

    /** Equal masses that add up to {@code mass}, at equal distances from one end to the other. */
    public static Measure equispaced(int points, Exact from, Exact to, Exact mass) {
        requireSize("points", points, 2);
        if (!from.isFinite() || !to.isFinite() || from.compareTo(to) >= 0) {
            throw new Refusal("The ends must be finite, with a less than b; they are " + from + " and " + to + ".");
        }
        Template.require("mass", mass, "0", "inf");
        return evenly(points, from, to, mass);
    }

    /** The binomial distribution on 0, 1, ..., last. */
    public static Measure krawtchouk(int last, Exact p) {
        requireSize("last", last, 0);
        Template.require("p", p, "0", "1");
        Template with = new Template(Map.of("n", Exact.of(last), "p", p));
        Measure source = new GivenRecurrence(
                with.sequence("p*(n-k)+k*(1-p)"), with.sequence("1", "k*(n-k+1)*p*(1-p)"), OptionalInt.of(last + 1));
        return onIntegers(last, with.formula("gamma(n+1)/gamma(k+1)/gamma(n-k+1)*p^k*(1-p)^(n-k)"), source)
                .symmetric(p.compareTo(Exact.of(1, 2)) == 0);
    }

    /** The masses C(alpha + j, j) C(beta + last - j, last - j) at j = 0, 1, ..., last. */
    public static Measure hahn(int last, Exact alpha, Exact beta) {
        requireSize("last", last, 0);
        Template.require("alpha", alpha, "-1", "inf");
        Template.require("beta", beta, "-1", "inf");
        Template with = new Template(Map.of("n", Exact.of(last), "a", alpha, "b", beta));
        // The rates of the steps up and down; the general step up is 0/0 at k = 0 when a + b = -1.
        String firstUp = "(a+1)*n/(a+b+2)";
        String up = "(k+a+b+1)*(k+a+1)*(n-k)/((2*k+a+b+1)*(2*k+a+b+2))";
        String down = "k*(k+a+b+n+1)*(k+b)/((2*k+a+b)*(2*k+a+b+1))";
        Measure source = new GivenRecurrence(
                with.sequence(firstUp, up + "+" + down),
                with.sequence(
                        "gamma(a+b+2+n)/gamma(a+b+2)/gamma(n+1)",
                        firstUp + "*" + down,
                        up.replace("k", "(k-1)") + "*" + down),
                OptionalInt.of(last + 1));
        String mass = "gamma(a+k+1)/gamma(a+1)/gamma(k+1)*gamma(b+n-k+1)/gamma(b+1)/gamma(n-k+1)";
        return onIntegers(last, with.formula(mass), source).symmetric(alpha.compareTo(beta) == 0);
    }

    /** The Poisson distribution with this mean. */
    public static Measure charlier(Exact a) {
        Template.require("a", a, "0", "inf");
        Template with = new Template(Map.of("a", a));
        return Described.on(HALF_LINE, GivenRecurrence.of(with.sequence("k+a"), with.sequence("1", "k*a")));
    }

    /** The masses c^j (beta)_j / j! at j = 0, 1, ...: a negative binomial distribution, times (1 - c)^-beta. */
    public static Measure meixner(Exact beta, Exact c) {
        Template.require("beta", beta, "0", "inf");
        Template.require("c", c, "0", "1");
        Template with = new Template(Map.of("b", beta, "c", c));
        return Described.on(
                HALF_LINE,
                GivenRecurrence.of(
                        with.sequence("(k+(k+b)*c)/(1-c)"), with.sequence("(1-c)^(-b)", "k*(k-1+b)*c/(1-c)^2")));
    }

    private static Measure evenly(int points, Exact from, Exact to, Exact mass) {
        Exact step =
                points == 1 ? Exact.ONE : Constants.simplified(to.minus(from).over(Exact.of(points - 1)));
        Exact each = Constants.simplified(mass.over(Exact.of(points)));
        Template with = new Template(Map.of("n", Exact.of(points), "a", from, "b", to, "h", step, "m", mass));
        Measure source = new GivenRecurrence(
                with.sequence("(a+b)/2"),
                with.sequence("m", "h^2*k^2*(n^2-k^2)/(4*(4*k^2-1))"),
                OptionalInt.of(points));
        Supplier<List<Makeup.PointMass>> masses = () -> IntStream.range(0, points)
                .mapToObj(j -> new Makeup.PointMass(between(from, to, j, points - 1, step), each))
                .toList();
        return Described.on(new Interval(from, to), masses, source).symmetric(true);
    }

    /** The point j of 0..last, written so that the middle of a symmetric interval is exactly 0. */
    private static Exact between(Exact from, Exact to, int j, int last, Exact step) {
        if (j == 0 || j == last) {
            return j == 0 ? from : to;
        }
        if (step.compareTo(Exact.ONE) == 0) {
            return from.plus(Exact.of(j));
        }
        return from.times(Exact.of(last - j)).plus(to.times(Exact.of(j))).over(Exact.of(last));
    }

    private static Described onIntegers(int last, Formula mass, Measure source) {
        return Described.on(
                new Interval(Exact.ZERO, Exact.of(last)),
                () -> IntStream.rangeClosed(0, last)
                        .mapToObj(j -> new Makeup.PointMass(Exact.of(j), Exact.of(mass.with("k", Formula.of(j)))))
                        .toList(),
                source);
    }

    private static void requireSize(String name, int size, int least) {
        if (size < least) {
            throw new Refusal(name + " must be at least " + least + ", not " + size + ".");
        }
        if (size > Discrete.MOST_POINTS) {
            throw Refusal.pastLimit(name, size, Discrete.MOST_POINTS);
        }
    }
}
