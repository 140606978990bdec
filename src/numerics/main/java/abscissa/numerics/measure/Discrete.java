package abscissa.numerics.measure;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.polynomial.Lanczos;
import abscissa.numerics.internal.polynomial.PointSet;
import abscissa.numerics.polynomial.Recurrence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Masses at finitely many points. Its recurrence comes from the {@link Lanczos} process, O(Nn) for N points. */
public final class Discrete extends ComputedMeasure {
    /** The most points that are generated. */
    public static final int MOST_POINTS = 100_000;

    private static final int MOST_DISCRETE_PAIRS = 10_000;

    private final List<Makeup.PointMass> given;
    /** The distinct points that have a mass, rising. */
    private final List<Makeup.PointMass> support;

    private Discrete(List<Makeup.PointMass> given) {
        this.given = List.copyOf(given);
        TreeMap<Exact, Exact> masses = new TreeMap<>();
        for (Makeup.PointMass point : given) {
            if (!point.at().isFinite() || !point.mass().isFinite()) {
                throw new Refusal("Points and their masses must be finite.");
            }
            if (point.mass().signum() < 0) {
                throw new Refusal("The mass at x = " + point.at() + " is negative.");
            }
            if (point.mass().signum() > 0) {
                masses.merge(point.at(), point.mass(), Exact::plus);
            }
        }
        if (masses.isEmpty()) {
            throw new Refusal("A discrete measure needs points with a positive mass.");
        }
        support = masses.entrySet().stream()
                .map(entry -> new Makeup.PointMass(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** Points in any order, with masses that are not negative. The masses of a repeated point add up. */
    public static Discrete of(List<Exact> points, List<Exact> masses) {
        if (points.size() != masses.size()) {
            throw new Refusal("There are " + points.size() + " points x but " + masses.size() + " masses w.");
        }
        return new Discrete(IntStream.range(0, points.size())
                .mapToObj(j -> new Makeup.PointMass(points.get(j), masses.get(j)))
                .toList());
    }

    public static Discrete of(double[] points, double[] masses) {
        return of(
                Arrays.stream(points).mapToObj(Exact::of).toList(),
                Arrays.stream(masses).mapToObj(Exact::of).toList());
    }

    static Discrete of(List<Makeup.PointMass> points) {
        return new Discrete(points);
    }

    /** The same measure as its points, if it has finitely many and they are known. */
    static Optional<Discrete> like(Measure measure) {
        if (measure instanceof Discrete discrete) {
            return Optional.of(discrete);
        }
        return measure.pointCount().isEmpty()
                ? Optional.empty()
                : measure.makeup().map(parts -> of(parts.points()));
    }

    @Override
    protected <T extends Real<T>> Recurrence<T> compute(int count, Precision<T> precision, Progress progress) {
        return Lanczos.recurrence(points(Sampling.forPairs(count), precision, progress), count, progress);
    }

    @Override
    <T extends Real<T>> PointSet<T> points(Sampling sampling, Precision<T> precision, Progress progress) {
        List<T> nodes = new ArrayList<>();
        List<Real<?>> masses = new ArrayList<>();
        for (Makeup.PointMass point : support) {
            progress.check();
            nodes.add(point.at().in(precision));
            double size = point.mass().doubleValue();
            boolean ordinary = size > 1e-250 && size < 1e250;
            masses.add(ordinary ? point.mass().in(precision) : point.mass().in(Precision.ofDigits(precision.digits())));
        }
        return PointSet.of(nodes, masses, precision);
    }

    @Override
    protected int limit() {
        return MOST_DISCRETE_PAIRS;
    }

    @Override
    protected int lostDigits() {
        Interval hull = hull().orElseThrow();
        int shared = 0;
        for (int j = 1; j < support.size(); j++) {
            shared = Math.max(
                    shared,
                    digitsBelow(hull, support.get(j - 1).at(), support.get(j).at()));
        }
        // Among many points some are close by chance, and only the last polynomials tell those apart.
        return Math.max(super.lostDigits(), shared - 2 * (int) Math.log10(support.size()));
    }

    @Override
    public OptionalInt pointCount() {
        return OptionalInt.of(support.size());
    }

    @Override
    public Optional<Interval> hull() {
        return Optional.of(new Interval(
                support.get(0).at(), support.get(support.size() - 1).at()));
    }

    /** The points as they were given, in their order. */
    @Override
    public Optional<Makeup> makeup() {
        return Optional.of(new Makeup(List.of(), given));
    }

    @Override
    public boolean isSymmetric() {
        Exact twiceCentre =
                support.get(0).at().plus(support.get(support.size() - 1).at());
        for (int j = 0; 2 * j < support.size(); j++) {
            Makeup.PointMass left = support.get(j);
            Makeup.PointMass right = support.get(support.size() - 1 - j);
            if (left.mass().compareTo(right.mass()) != 0
                    || left.at().plus(right.at()).compareTo(twiceCentre) != 0) {
                return false;
            }
        }
        return true;
    }
}
