package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.measure.Measure;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Best polynomial approximation in the maximum norm weighted by a density (van Wyk, Gunzburger and Burkardt 2016,
 * §3.1). The working precision rises with the digits that cancel in f - p, and in the coefficients.
 */
public final class Remez {
    public static final int MOST_DEGREE = 200;

    private static final int GUARD_DIGITS = 3;

    /** An error that cancels this many digits, and a few more for each degree, is taken to be 0. */
    private static final int DEEPEST = 100;

    private static final int DEPTH_PER_DEGREE = 4;

    private final Formula function;
    private final Measure measure;
    private final int degree;
    private final Precision<?> asked;
    private final Progress progress;

    /** The digits that the result must have; the caller makes up the last few of any precision beyond double. */
    private final int wanted;

    /** A result, or the digits that the next attempt should have. */
    private record Attempt(Optional<BestApproximation> result, double digits) {}

    private Remez(Formula function, Measure measure, int degree, Precision<?> asked, Progress progress) {
        this.function = function;
        this.measure = measure;
        this.degree = degree;
        this.asked = asked;
        this.progress = progress;
        wanted = Math.max(Precision.DOUBLE.digits() + GUARD_DIGITS, asked.digits() - 2 * GUARD_DIGITS);
    }

    /** The best approximation to a formula in x, in double precision. */
    public static BestApproximation best(String function, Measure measure, int degree) {
        return best(Formula.parse(function), measure, degree, Precision.DOUBLE, Progress.NONE);
    }

    /** Why the measure gives no weighted maximum norm, if that can be told quickly. */
    public static Optional<String> objection(Measure measure) {
        return measure.hull()
                .filter(hull -> !hull.isBounded())
                .map(hull -> "Best approximation needs a bounded support, and this measure's is unbounded.")
                .or(() -> Profile.objection(measure, "Best approximation"));
    }

    /**
     * The best approximation at a precision.
     *
     * @throws Refusal unless the density and its support are bounded, and the function is real and continuous
     */
    public static BestApproximation best(
            Formula function, Measure measure, int degree, Precision<?> precision, Progress progress) {
        objection(measure).ifPresent(reason -> {
            throw new Refusal(reason).about("measure");
        });
        if (function.isComplex()) {
            throw new Refusal("Best approximation needs a real function, and this one is complex.").about("f");
        }
        if (degree < 0) {
            throw new Refusal("degree must not be negative.").about("degree");
        }
        if (degree > MOST_DEGREE) {
            throw Refusal.pastLimit("The degree", degree, MOST_DEGREE).about("degree");
        }
        Remez problem = new Remez(function, measure, degree, precision, progress);
        Attempt attempt = problem.attempt(precision.guarded());
        while (attempt.result().isEmpty()) {
            attempt = problem.attempt(Precision.ofDigits((int) Math.ceil(attempt.digits()) + GUARD_DIGITS));
        }
        return attempt.result().get();
    }

    private <T extends Real<T>> Attempt attempt(Precision<T> working) {
        Target<T> target = new Target<>(function, Landscape.of(measure, function, working, progress));
        Exchange<T> exchange = new Exchange<>(target, degree, progress);
        int spare = working.digits() - wanted;
        boolean deepest = spare >= DEEPEST + DEPTH_PER_DEGREE * degree;
        boolean exact = function.degree().orElse(Integer.MAX_VALUE) <= degree;
        if (!exact && !exchange.converges(spare)) {
            boolean onlyNoise = exchange.lostDigits() > working.digits() - 2 * Digits.NOISY;
            if (!deepest || !onlyNoise) {
                return new Attempt(
                        Optional.empty(), onlyNoise ? 2 * working.digits() : wanted + exchange.lostDigits() + 2);
            }
            exact = true;
        }
        Levelled<T> polynomial = exchange.polynomial();
        IntervalMap<T> hull = IntervalMap.onto(measure.hull().orElseThrow(), working);
        List<T> coefficients = polynomial.chebyshevCoefficients(hull, progress);
        double spread = exchange.scale() + polynomial.growth(hull);
        double noise = spread - working.digits() + Digits.NOISY;
        List<T> cleaned = coefficients.stream()
                .map(value -> value.log10Abs() < noise ? working.zero() : value)
                .toList();
        double size = cleaned.stream().mapToDouble(Real::log10Abs).max().orElseThrow();
        if (Double.isFinite(size) && spread - size > spare && !deepest) {
            return new Attempt(Optional.empty(), wanted + spread - size);
        }
        T blur = hull.radius().scalb((int) (Math.log(10) / Math.log(2) * exchange.lostDigits()));
        UnaryOperator<List<T>> tidy = places ->
                places.stream().map(place -> Digits.cleaned(place, blur)).toList();
        boolean vanishes = exact;
        return new Attempt(
                Optional.of(new BestApproximation(
                        Rounded.numbers(List.of(exact ? working.zero() : exchange.error()), asked),
                        Rounded.numbers(exact ? List.of() : tidy.apply(exchange.alternant()), asked),
                        Rounded.numbers(exact ? List.of() : tidy.apply(exchange.crossings()), asked),
                        Rounded.numbers(cleaned, asked),
                        exchange.bounds().get(0),
                        exchange.bounds().get(1),
                        x -> polynomial.at(working.of(x)).doubleValue(),
                        x -> vanishes
                                ? 0
                                : target.anywhere(working.of(x))
                                        .minus(polynomial.at(working.of(x)))
                                        .doubleValue())),
                0);
    }
}
