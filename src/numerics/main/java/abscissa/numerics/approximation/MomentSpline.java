package abscissa.numerics.approximation;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.integration.Discretisation;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.internal.integration.Integrator;
import abscissa.numerics.internal.polynomial.Stieltjes;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The spline with free knots that has as many of a function's moments as it can (Gautschi and Milovanović 1986;
 * Frontini, Gautschi and Milovanović 1987). By Taylor's formula a function is a polynomial plus the integral of
 * (t - x)₊^m against its derivative of order m + 1, and the knots are those of a Gauss-type rule for that derivative.
 *
 * @param interval its left end is finite
 */
public record MomentSpline(int degree, int knots, Interval interval, Match match) {
    /** The limit of the number of knots. */
    public static final int MOST_KNOTS = 200;
    /** The limit of the degree. */
    public static final int MOST_DEGREE = 20;

    private static final int FINEST_LEVEL = 7;
    private static final int DOUBLE_DOUBLE_AGREEMENT = 19;
    private static final int RESCUE_DIGITS = 25;
    private static final int CHECKED_DIGITS = 13;

    /** What the polynomial part is spent on, on a finite interval. */
    public enum Match {
        /** On m + 1 more moments. */
        MOMENTS,
        /** On the function's derivatives 0 to m at the right end. */
        END
    }

    /** The derivative as masses, and the recurrence of those times the factors for the ends. */
    private record Sampled<T extends Real<T>>(SignedMasses<T> derivative, Recurrence<T> recurrence) {}

    public MomentSpline {
        if (degree < 0 || knots < 1) {
            throw new Refusal("A spline needs a degree of at least 0, and at least one knot.");
        }
        if (degree > MOST_DEGREE) {
            throw Refusal.pastLimit("The degree of a spline", degree, MOST_DEGREE);
        }
        if (knots > MOST_KNOTS) {
            throw Refusal.pastLimit("Knots", knots, MOST_KNOTS);
        }
        if (!interval.from().isFinite() || interval.from().compareTo(interval.to()) >= 0) {
            throw new Refusal("The interval of a spline must start at a finite point, left of its other end.");
        }
    }

    /** The number of moments that are matched. */
    public int moments() {
        return 2 * knots + (fixesBothEnds() ? degree + 1 : 0);
    }

    /**
     * The spline for a formula in x.
     *
     * @param precision double-double or more
     * @throws Refusal if it does not exist
     */
    public <T extends Real<T>> Spline<T> of(Formula function, Precision<T> precision, Progress progress) {
        Jet.requireReal(function);
        int digits = Precision.DOUBLE_DOUBLE.equals(precision) ? DOUBLE_DOUBLE_AGREEMENT : precision.digits() - 8;
        Optional<Spline<T>> spline = attempt(function, precision, digits, progress);
        if (spline.isEmpty()) {
            // Masses of both signs cancel, and far ones underflow.
            Precision<BigReal> more = Precision.ofDigits(precision.digits() + RESCUE_DIGITS);
            spline = attempt(function, more, digits, progress).map(found -> rounded(found, precision));
        }
        Spline<T> found = spline.orElseThrow(() -> new Refusal("The moments of the derivative of order " + (degree + 1)
                + " of " + function + " do not converge: the function is too rough for a spline of this degree."));
        verify(function, rounded(found, Precision.DOUBLE_DOUBLE), progress);
        return found;
    }

    private boolean fixesBothEnds() {
        return match == Match.MOMENTS && interval.isBounded();
    }

    private <T extends Real<T>> Optional<Spline<T>> attempt(
            Formula function, Precision<T> precision, int digits, Progress progress) {
        T from = interval.from().in(precision);
        T to = interval.to().in(precision);
        UnaryOperator<T> ends =
                x -> (fixesBothEnds() ? x.minus(from).times(to.minus(x)) : x.minus(from)).pow(degree + 1);
        return sample(function, ends, precision, digits, progress).map(sampled -> {
            SignedMasses<T> rule = SignedMasses.gauss(sampled.recurrence(), progress)
                    .orElseThrow(() -> none("some knots would be complex"));
            if (!rule.nodes().get(0).isGreaterThan(from)
                    || !rule.nodes().get(knots - 1).isLessThan(to)) {
                throw none("a knot would be outside the open interval");
            }
            SignedMasses<T> terms = rule.times(knot -> ends.apply(knot).reciprocal());
            List<T> polynomial =
                    interval.isBounded() ? polynomial(function, sampled.derivative(), terms, from, to) : List.of();
            return new Spline<>(degree, terms.nodes(), terms.masses(), to, polynomial);
        });
    }

    private <T extends Real<T>> Optional<Sampled<T>> sample(
            Formula function, UnaryOperator<T> ends, Precision<T> precision, int digits, Progress progress) {
        // The carrier has the function's rough points and its decay; its masses are then divided by it again.
        Formula carrier = interval.isBounded() ? Formula.of(1).plus(function.pow(Formula.of(2))) : function;
        Discretisation<T> levels = Discretisation.of(
                Density.of(carrier, interval.from(), interval.to()), precision, 2 * knots - 1, progress);
        UnaryOperator<T> ratio = derivativeOverCarrier(function, precision);
        Optional<Recurrence<T>> coarse = Optional.empty();
        OptionalInt earlierBreakdown = OptionalInt.empty();
        for (int level = 0; level <= FINEST_LEVEL; level++) {
            Discretisation.Points<T> points;
            try {
                points = levels.level(level);
            } catch (Refusal refusal) {
                if (levels.leftItsRange()) {
                    return Optional.empty();
                }
                throw new Refusal(refusal.getMessage().replace("The weight", "The function"));
            }
            if (points.nodes().isEmpty()) {
                throw none("the function is 0");
            }
            if (points.nodes().size() < 6 * knots) {
                continue;
            }
            SignedMasses<T> derivative = new SignedMasses<>(points.nodes(), points.weights()).times(ratio);
            SignedMasses<T> masses = derivative.times(ends);
            Recurrence<T> fine = Stieltjes.signed(masses.nodes(), masses.masses(), knots, fraction -> progress.check());
            OptionalInt breakdown = masses.breakdown(fine, progress);
            if (breakdown.isPresent() && breakdown.equals(earlierBreakdown)) {
                throw none("beta[" + breakdown.getAsInt() + "] of the derivative of order " + (degree + 1) + " is 0");
            }
            if (breakdown.isEmpty() && coarse.isPresent() && agree(coarse.get(), fine, digits)) {
                return Optional.of(new Sampled<>(derivative, fine));
            }
            coarse = Optional.of(fine);
            earlierBreakdown = breakdown;
        }
        return Optional.empty();
    }

    /** The density (-1)^(m+1) F^(m+1) / m! over the carrier; 0 at the points that round to a singular one. */
    private <T extends Real<T>> UnaryOperator<T> derivativeOverCarrier(Formula function, Precision<T> precision) {
        UnaryOperator<Series<T>> series = function.function("x", Series.over(precision, degree + 1));
        Map<T, T> known = new TreeMap<>();
        return node -> known.computeIfAbsent(node, x -> {
            Series<T> jet = series.apply(Series.variable(x, degree + 1));
            T carrier = interval.isBounded() ? jet.coefficient(0).square().plus(1) : jet.coefficient(0);
            T ratio = jet.coefficient(degree + 1).over(carrier).times(degree % 2 == 0 ? -degree - 1 : degree + 1);
            return ratio.isFinite() ? ratio : precision.zero();
        });
    }

    private <T extends Real<T>> boolean agree(Recurrence<T> coarse, Recurrence<T> fine, int digits) {
        T from = interval.from().in(fine.mass().arithmetic());
        for (int k = 0; k < knots; k++) {
            T row = fine.alpha(k)
                    .minus(from)
                    .abs()
                    .plus(k == 0 ? from.abs() : fine.beta(k).abs().sqrt());
            if (!(fine.alpha(k).minus(coarse.alpha(k)).log10Abs() <= row.log10Abs() - digits)
                    || !(fine.beta(k).over(coarse.beta(k)).minus(1).log10Abs() <= -digits)) {
                return false;
            }
        }
        return true;
    }

    /**
     * The function's derivatives at the right end, plus the rule's weights there. Those weights make up what the knots
     * miss of the integrals of (x - a)^(m+1) (x - b)^j, which is a triangular system.
     */
    private <T extends Real<T>> List<T> polynomial(
            Formula function, SignedMasses<T> derivative, SignedMasses<T> terms, T from, T to) {
        Precision<T> precision = to.arithmetic();
        Series<T> taylor = Jet.of(function, precision).apply(Series.variable(to, degree));
        if (!taylor.isFinite()) {
            throw none("the function lacks the derivatives up to order " + degree + " at the right end");
        }
        Series<T> left = Series.variable(to.minus(from), degree).pow(degree + 1);
        // Weight k multiplies the Taylor coefficient of order k.
        List<T> weights = new ArrayList<>(Collections.nCopies(degree + 1, precision.zero()));
        for (int j = degree; j >= 0 && fixesBothEnds(); j--) {
            int power = j;
            UnaryOperator<T> test =
                    x -> x.minus(from).pow(degree + 1).times(x.minus(to).pow(power));
            T missed = derivative.times(test).total().minus(terms.times(test).total());
            for (int k = j + 1; k <= degree; k++) {
                missed = missed.minus(weights.get(k).times(left.coefficient(k - j)));
            }
            weights.set(j, missed.over(left.coefficient(0)));
        }
        List<T> derivatives = new ArrayList<>();
        T falling = precision.one();
        for (int k = 0; k <= degree; k++) {
            derivatives.add(taylor.derivative(k).plus(falling.times(weights.get(degree - k))));
            falling = falling.times(k - degree);
        }
        return derivatives;
    }

    /** A kink or a jump puts a point mass into the derivative, which sampling misses; then no moment matches. */
    private void verify(Formula function, Spline<DoubleDouble> spline, Progress progress) {
        Integral<DoubleDouble> integral = Integrator.of(Precision.DOUBLE_DOUBLE, CHECKED_DIGITS + 3, progress)
                .integrate(function, Density.of(Formula.of(1), interval.from(), interval.to()));
        DoubleDouble miss =
                spline.integralFrom(interval.from().in(Precision.DOUBLE_DOUBLE)).minus(integral.real());
        if (!(miss.log10Abs() <= integral.magnitude().log10Abs() - CHECKED_DIGITS)) {
            throw none(
                    "the function is not smooth enough: its derivatives up to order " + degree + " must be continuous");
        }
    }

    private Refusal none(String cause) {
        return new Refusal("No spline of degree " + degree + " with " + knots + (knots == 1 ? " knot" : " knots")
                + " exists: " + cause + ".");
    }

    private static <S extends Real<S>, T extends Real<T>> Spline<T> rounded(Spline<S> spline, Precision<T> precision) {
        Function<List<S>, List<T>> round =
                list -> list.stream().map(precision::of).toList();
        return new Spline<>(
                spline.degree(),
                round.apply(spline.knots()),
                round.apply(spline.coefficients()),
                precision.of(spline.end()),
                round.apply(spline.polynomial()));
    }
}
