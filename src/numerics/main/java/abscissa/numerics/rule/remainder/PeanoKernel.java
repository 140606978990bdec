package abscissa.numerics.rule.remainder;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.internal.search.Roots;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The kernel N of order k with E(f) = ∫N(t) f^(k)(t) dt, for a rule that is exact below degree k under the weight 1
 * (Minaoui et al., equations 9 to 12). It is a polynomial between two nodes. The rule may take derivatives.
 *
 * @param <T> the kind of real
 */
public final class PeanoKernel<T extends Real<T>> {
    public static final int MOST_NODES = 1000;
    public static final int MOST_ORDER = 100;

    /** The parts of a piece, each of which is searched for one extremum and the sign changes beside it. */
    private static final int PARTS = 12;

    private static final String TITLE = "A Peano kernel";

    private final Rule rule;
    private final int order;
    private final Precision<T> precision;
    private final IntervalMap<T> interval;
    private final List<T> inverseFactorials = new ArrayList<>();
    private final List<Piece<T>> pieces = new ArrayList<>();

    private PeanoKernel(Rule rule, Measure measure, int order, Precision<T> precision, Progress progress) {
        this.rule = rule;
        this.order = order;
        this.precision = precision;
        interval = IntervalMap.onto(measure.hull().orElseThrow(), precision);
        inverseFactorials.add(precision.one());
        IntStream.rangeClosed(1, order)
                .forEach(k -> inverseFactorials.add(inverseFactorials.get(k - 1).over(k)));
        List<T> powers = new ArrayList<>(Collections.nCopies(order + 1, precision.zero()));
        powers.set(order, inverseFactorials.get(order));
        T right = interval.to();
        for (int row = rule.size() - 1; row >= -1; row--) {
            progress.check();
            T left = row < 0 ? interval.from() : rule.nodes().get(row, precision);
            if (left.isLessThan(right)) {
                pieces.add(new Piece<>(right, right.minus(left), List.copyOf(powers)));
                shift(powers, right.minus(left));
                right = left;
            }
            if (row >= 0) {
                int power = order - 1 - rule.order(row);
                powers.set(power, powers.get(power).minus(factor(row)));
            }
        }
    }

    /**
     * The digits that cancel in a kernel, which both the rule and the kernel need beyond those wanted.
     *
     * @hidden
     */
    @Internal
    public static int loss(int nodes, int order) {
        return 3 + (int) (order * (0.8 + Math.log10(1 + 2.0 * nodes / order)));
    }

    public static Optional<String> objection(Measure measure) {
        return PlainRule.unlessLegendre(measure, TITLE);
    }

    public static <T extends Real<T>> PeanoKernel<T> of(
            Rule rule, Measure measure, int order, Precision<T> precision, Progress progress) {
        objection(measure).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        int degree = rule.polynomialDegree();
        if (order < 1 || order > degree + 1) {
            throw new Refusal(
                    degree < 0
                            ? TITLE + " needs a rule that is exact up to some degree."
                            : "This rule is exact to degree " + degree + ", so its kernels have the orders 1 to "
                                    + (degree + 1) + ".");
        }
        rule.requirePointValues();
        if (IntStream.range(0, rule.size()).anyMatch(row -> rule.order(row) >= order)) {
            throw new Refusal("The order must be above that of every derivative that the rule takes.");
        }
        Interval hull = measure.hull().orElseThrow();
        if (rule.imaginaryNodes().isPresent()
                || rule.node(0) < hull.from().doubleValue()
                || rule.node(rule.size() - 1) > hull.to().doubleValue()) {
            throw new Refusal(TITLE + " needs a rule whose nodes lie in the interval.");
        }
        return new PeanoKernel<>(rule, measure, order, precision, progress);
    }

    /** The value at a point, 0 outside the interval. It is summed from the nearer end, where less cancels. */
    public T at(T point) {
        if (point.isLessThan(interval.from()) || point.isGreaterThan(interval.to())) {
            return precision.zero();
        }
        boolean fromLeft = point.isLessThan(interval.centre());
        T sum = (fromLeft ? interval.from() : interval.to())
                .minus(point)
                .pow(order)
                .times(inverseFactorials.get(order));
        for (int row = 0; row < rule.size(); row++) {
            T distance = rule.nodes().get(row, precision).minus(point);
            if (distance.signum() > 0 != fromLeft) {
                T term = factor(row).times(distance.pow(order - 1 - rule.order(row)));
                sum = fromLeft ? sum.plus(term) : sum.minus(term);
            }
        }
        return sum;
    }

    /** Its integral, the remainder of x^k/k!. */
    public T integral() {
        return order <= rule.polynomialDegree()
                ? precision.zero()
                : pieces.stream().map(piece -> piece.area(piece.length())).reduce(precision.zero(), Real::plus);
    }

    /** The integral of its size: the least c with |E(f)| ≤ c max |f^(k)|. */
    public T norm(Progress progress) {
        T norm = precision.zero();
        // The area is level at a cut, so half the digits of its place give all of the norm.
        int digits = Math.max(12, (precision.digits() - loss(rule.size(), order)) / 2 + 4);
        for (Piece<T> piece : pieces) {
            progress.check();
            T earlier = precision.zero();
            for (T cut : piece.cuts(digits)) {
                T area = piece.area(cut);
                norm = norm.plus(area.minus(earlier).abs());
                earlier = area;
            }
        }
        return norm;
    }

    /**
     * Points t and values for a picture, from left to right, with both sides of each node.
     *
     * @hidden
     */
    @Internal
    public List<Numbers> curve(int points) {
        int steps = Math.max(2, points / pieces.size());
        List<T> places = new ArrayList<>();
        List<T> values = new ArrayList<>();
        for (int index = pieces.size() - 1; index >= 0; index--) {
            Piece<T> piece = pieces.get(index);
            for (int step = steps; step >= 0; step--) {
                T back = piece.length().times(step).over(steps);
                places.add(piece.right().minus(back));
                values.add(horner(piece.powers(), back));
            }
        }
        return List.of(Numbers.of(places), Numbers.of(values));
    }

    private T factor(int row) {
        return rule.weights().get(row, precision).times(inverseFactorials.get(order - 1 - rule.order(row)));
    }

    private void shift(List<T> powers, T by) {
        for (int done = 0; done < order; done++) {
            for (int power = order - 1; power >= done; power--) {
                powers.set(power, powers.get(power).plus(by.times(powers.get(power + 1))));
            }
        }
    }

    private static <T extends Real<T>> T horner(List<T> powers, T at) {
        T sum = at.arithmetic().zero();
        for (int power = powers.size() - 1; power >= 0; power--) {
            sum = sum.times(at).plus(powers.get(power));
        }
        return sum;
    }

    /** The kernel between two nodes, in powers of the distance back from the right one. */
    private record Piece<T extends Real<T>>(T right, T length, List<T> powers) {
        T area(T upTo) {
            List<T> integrated = IntStream.range(0, powers.size())
                    .mapToObj(power -> powers.get(power).over(power + 1))
                    .toList();
            return horner(integrated, upTo).times(upTo);
        }

        /** Places up to the far end between which it keeps its sign. */
        List<T> cuts(int digits) {
            List<T> slope = IntStream.range(1, powers.size())
                    .mapToObj(power -> powers.get(power).times(power))
                    .toList();
            List<T> stations = new ArrayList<>(List.of(length.arithmetic().zero()));
            for (int part = 1; part <= PARTS; part++) {
                T end = length.times(part).over(PARTS);
                root(slope, stations.get(stations.size() - 1), end, 9).ifPresent(stations::add);
                stations.add(end);
            }
            List<T> cuts = new ArrayList<>();
            for (int station = 1; station < stations.size(); station++) {
                root(powers, stations.get(station - 1), stations.get(station), digits)
                        .ifPresent(cuts::add);
                cuts.add(stations.get(station));
            }
            return cuts;
        }

        private Optional<T> root(List<T> polynomial, T from, T to, int digits) {
            Roots.Sample<T> start = new Roots.Sample<>(from, horner(polynomial, from));
            Roots.Sample<T> end = new Roots.Sample<>(to, horner(polynomial, to));
            if (start.value().isZero()) {
                // A zero at the start may hide another behind it, so it is stepped over.
                T inside = from.plus(to.minus(from).scalb(-40));
                start = new Roots.Sample<>(inside, horner(polynomial, inside));
            }
            return start.value().signum() * end.value().signum() < 0
                    ? Optional.of(Roots.between(x -> horner(polynomial, x), start, end, digits))
                    : Optional.empty();
        }
    }
}
