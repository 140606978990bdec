package abscissa.numerics.approximation;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Series;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.polynomial.Jets;
import abscissa.numerics.internal.polynomial.PointSet;
import abscissa.numerics.measure.Levels;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Sobolev;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Polynomial least squares in the norm of a measure or a Sobolev product, with points that the polynomial must go
 * through (Gautschi 2004). The basis comes from Arnoldi's process, so nothing is divided by a constraint.
 *
 * @param through each repeat of a point matches one more derivative
 */
public record LeastSquares(Measure measure, int degree, List<Exact> through) {
    /** The limit of the degree, for O(Nn²) operations on N points. */
    public static final int MOST_DEGREE = 200;

    private static final int DOUBLE_DOUBLE_AGREEMENT = 19;
    private static final int UNSETTLED_DIGITS = 8;

    public LeastSquares {
        through = List.copyOf(through);
        if (degree < 0) {
            throw new Refusal("The degree must not be negative.");
        }
        if (degree > MOST_DEGREE) {
            throw Refusal.pastLimit("The degree of a fit", degree, MOST_DEGREE);
        }
        if (through.size() > degree + 1 || !through.stream().allMatch(Exact::isFinite)) {
            throw new Refusal("A polynomial of degree " + degree + " can go through at most " + (degree + 1)
                    + " points, which must be finite.");
        }
    }

    /** The fit without constraints. */
    public static LeastSquares of(Measure measure, int degree) {
        return new LeastSquares(measure, degree, List.of());
    }

    /** The fit to a formula in x, worked in double-double. */
    public Fit<DoubleDouble> fit(String function) {
        return fit(Formula.parse(function), Precision.DOUBLE_DOUBLE, Progress.NONE);
    }

    /** The fit to a formula in x. Its errors are the rounding of the precision times the function's norm. */
    public <T extends Real<T>> Fit<T> fit(Formula function, Precision<T> precision, Progress progress) {
        int digits = Precision.DOUBLE_DOUBLE.equals(precision)
                ? DOUBLE_DOUBLE_AGREEMENT
                : precision.digits() - UNSETTLED_DIGITS;
        return fit(function, precision, digits, progress);
    }

    /**
     * The same fit, with the discretisation refined only until two levels agree to so many digits.
     *
     * @hidden
     */
    @Internal
    public <T extends Real<T>> Fit<T> fit(Formula function, Precision<T> precision, int digits, Progress progress) {
        UnaryOperator<Series<T>> jet = Jet.of(function, precision);
        Constraints<T> constraints = Constraints.of(through, jet, precision);
        List<Levels<T>> levels = parts().stream()
                .map(part -> new Levels<>(part, function, 2 * degree + 1, precision, progress))
                .toList();
        boolean exact = levels.stream().allMatch(Levels::isExact);
        Optional<Fit<T>> coarse = Optional.empty();
        for (int level = 0; hasLevel(levels, level); level++) {
            List<PointSet<T>> sets = new ArrayList<>();
            for (Levels<T> part : levels) {
                sets.add(part.level(level));
            }
            Jets<T> space = new Jets<>(sets);
            if (!exact && parts().get(0).makeup().isPresent() && space.conditions() < 8 * degree) {
                continue;
            }
            Fit<T> fine =
                    new Fit<>(space, sample(space, jet, function), degree, constraints, fraction -> progress.check());
            if (exact || coarse.isPresent() && fine.agreesWith(coarse.get(), digits)) {
                return fine;
            }
            coarse = Optional.of(fine);
        }
        throw new Refusal("The inner products of " + function + " do not converge: it is too rough,"
                + " or it or a derivative has no finite norm.");
    }

    /** The fit to values at the points of a discrete measure, in the order in which those were given. */
    public <T extends Real<T>> Fit<T> fit(List<Exact> data, Precision<T> precision, Progress progress) {
        List<Makeup.PointMass> points = dataPoints();
        if (points.size() != data.size() || !data.stream().allMatch(Exact::isFinite)) {
            throw new Refusal("The measure has " + points.size()
                    + " points, and each needs one finite value; there are " + data.size() + ".");
        }
        List<Integer> used = IntStream.range(0, data.size())
                .filter(j -> points.get(j).mass().signum() != 0)
                .boxed()
                .toList();
        PointSet<T> set = PointSet.of(
                used.stream().map(j -> points.get(j).at().in(precision)).toList(),
                used.stream().map(j -> points.get(j).mass().in(precision)).toList(),
                precision);
        List<T> target = IntStream.range(0, used.size())
                .mapToObj(j -> data.get(used.get(j)).in(precision).times(set.rootOfMass(j)))
                .toList();
        UnaryOperator<Series<T>> lookUp = x -> IntStream.range(0, data.size())
                .filter(j -> x.order() == 0
                        && points.get(j)
                                .at()
                                .in(precision)
                                .minus(x.coefficient(0))
                                .isZero())
                .mapToObj(j -> Series.constant(data.get(j).in(precision), 0))
                .findFirst()
                .orElseThrow(() -> new Refusal("A fit to data can go only through points of the data, once each."));
        return new Fit<>(
                new Jets<>(List.of(set)), target, degree, Constraints.of(through, lookUp, precision), progress);
    }

    /**
     * Whether double-double cannot come near enough to a singular point of the function, or cannot hold its norm.
     *
     * @hidden
     */
    @Internal
    public boolean outgrowsDoubleDouble(Formula function, Progress progress) {
        Jet.requireReal(function);
        for (Measure part : parts()) {
            Levels<DoubleDouble> levels =
                    new Levels<>(part, function, 2 * degree + 1, Precision.DOUBLE_DOUBLE, progress);
            levels.level(0);
            if (!(levels.lostShare() < Math.pow(10, -DOUBLE_DOUBLE_AGREEMENT - 2))) {
                return true;
            }
        }
        return false;
    }

    /**
     * The measures for the values, the first derivatives and so on.
     *
     * @hidden
     */
    @Internal
    public List<Measure> parts() {
        return measure instanceof Sobolev product ? product.parts() : List.of(measure);
    }

    private List<Makeup.PointMass> dataPoints() {
        return measure.makeup()
                .filter(parts -> parts.densities().isEmpty())
                .orElseThrow(() -> new Refusal("A list of data needs a measure on finitely many points, such as"
                        + " discrete or equispaced; any other needs a formula."))
                .points();
    }

    private static <T extends Real<T>> boolean hasLevel(List<Levels<T>> levels, int level) {
        return levels.stream().allMatch(part -> part.has(level));
    }

    private static <T extends Real<T>> List<T> sample(Jets<T> space, UnaryOperator<Series<T>> jet, Formula function) {
        return space.sample(x -> {
            Series<T> value = jet.apply(x);
            if (!value.isFinite()) {
                throw new Refusal(function + (x.order() == 0 ? "" : " or a derivative") + " is not finite at x = "
                        + x.coefficient(0).doubleValue() + ", where the inner product needs it.");
            }
            return value;
        });
    }
}
