package abscissa.numerics.rule.density;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.arithmetic.Scaled;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Piecewise;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.chebyshev.ChebyshevFamily;
import abscissa.numerics.rule.chebyshev.Fejer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * A family's rule for the piecewise interpolant of the density at Chebyshev points of the first kind (van Wyk,
 * Gunzburger and Burkardt 2016, §2.1). The pieces are those that the measure declares. The mass is only approximate.
 */
public final class DensityInterpolant extends AdaptedFamily {
    public static final int MOST_POINTS = 200;
    private static final int MOST_NODES = 10_000;

    private static final Memo<List<?>, PolynomialPieces> RECENT = new Memo<>(8);
    private static final int GUARD_DIGITS = 6;

    private final int points;

    private DensityInterpolant(Family inner, int points) {
        super(inner, "The rule for an interpolated density", MOST_NODES);
        this.points = points;
    }

    /** The family for interpolants through this many points on each piece. */
    public static DensityInterpolant of(Family weighted, int points) {
        if (points < 1) {
            throw new Refusal("points must be at least 1, not " + points + ".");
        }
        if (points > MOST_POINTS) {
            throw Refusal.pastLimit("points", points, MOST_POINTS);
        }
        return new DensityInterpolant(weighted, points);
    }

    @Override
    public Optional<String> objection(Measure measure) {
        return Profile.objectionUnlessBounded(measure, title());
    }

    @Override
    <T extends Real<T>> Rule adapted(
            Measure measure, int n, Precision<T> working, Precision<?> asked, Progress progress) {
        PolynomialPieces interpolant = RECENT.get(
                List.of(measure, points, working),
                () -> interpolant(measure, Precision.ofDigits(working.digits() + GUARD_DIGITS), progress));
        Measure given = inner() instanceof ChebyshevFamily ? interpolant.sampled(n, working, progress) : interpolant;
        Rule rule = inner().rule(given, n, working, progress);
        return carrying(rows(rule, working).roundedTo(asked), rule, UnaryOperator.identity(), asked)
                .build();
    }

    private PolynomialPieces interpolant(Measure measure, Precision<BigReal> precision, Progress progress) {
        Interval hull = measure.hull().orElseThrow();
        TreeSet<Exact> declared = new TreeSet<>(List.of(hull.from(), hull.to()));
        for (Density density : measure.makeup().orElseThrow().densities()) {
            declared.addAll(List.of(density.from(), density.to()));
            declared.addAll(density.breaks());
        }
        List<Exact> breaks = List.copyOf(declared);
        Profile<BigReal> profile = Profile.of(measure, precision, progress);
        List<BigReal> unitPoints = Fejer.first()
                .rule(Jacobi.legendre(), points, precision, progress)
                .nodes()
                .toList(precision);
        List<Formula> polynomials = new ArrayList<>();
        for (int piece = 1; piece < breaks.size(); piece++) {
            progress.check();
            IntervalMap<BigReal> stretch =
                    IntervalMap.onto(new Interval(breaks.get(piece - 1), breaks.get(piece)), precision);
            List<BigReal> places = unitPoints.stream().map(stretch::fromUnit).toList();
            NewtonBasis<BigReal> basis = new NewtonBasis<>(places, new double[points]);
            polynomials.add(basis.formula(basis.coefficients(
                    places.stream().map(place -> valueAt(profile, place)).toList())));
        }
        return new PolynomialPieces(Piecewise.of(breaks, polynomials), points);
    }

    private static BigReal valueAt(Profile<BigReal> profile, BigReal place) {
        List<Scaled<BigReal>> limits = profile.valuesAt(place);
        BigReal value = limits.stream()
                .map(Scaled::value)
                .reduce(Real::plus)
                .orElseThrow()
                .over(limits.size());
        if (!value.isFinite()) {
            throw Profile.notFinite(value.doubleValue(), place.doubleValue(), "it is to be interpolated there");
        }
        return value;
    }
}
