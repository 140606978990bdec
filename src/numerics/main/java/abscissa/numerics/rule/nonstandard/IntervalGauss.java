package abscissa.numerics.rule.nonstandard;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Sizes;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Quantity;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Gaussian interval rules (Milovanović 2013, section 6.1). Each weight multiplies the mean of f, weighted by the
 * measure's density, over an interval of a given width; the intervals are placed for the degree 2n - 1, less one for
 * each that is fixed at an end. The nodes are their midpoints, and the quantities {@code low} and {@code high} their
 * ends.
 */
public final class IntervalGauss implements IndirectFamily {
    /** The limit of n. */
    public static final int MOST_NODES = 100;

    private final List<Exact> halfWidths;
    private final boolean uniform;
    private final Optional<Exact> leftLength;
    private final Optional<Exact> rightLength;

    /** The last rule with all the digits of its intervals: a mean next to a singular end needs them. */
    private volatile Optional<Solved> last = Optional.empty();

    private record Solved(Rule rule, IntervalPath.Placed placed) {}

    private IntervalGauss(
            List<Exact> halfWidths, boolean uniform, Optional<Exact> leftLength, Optional<Exact> rightLength) {
        for (Exact width : Stream.of(halfWidths.stream(), leftLength.stream(), rightLength.stream())
                .flatMap(part -> part)
                .toList()) {
            if (width.signum() < 0 || !width.isFinite()) {
                throw new Refusal("h and the lengths must be finite and not negative, and " + width + " is not.");
            }
        }
        this.halfWidths = List.copyOf(halfWidths);
        this.uniform = uniform;
        this.leftLength = leftLength;
        this.rightLength = rightLength;
    }

    /** The rules whose free intervals all have this half-width. */
    public static IntervalGauss withHalfWidth(double h) {
        return withHalfWidth(Exact.of(h));
    }

    public static IntervalGauss withHalfWidth(Exact h) {
        return new IntervalGauss(List.of(h), true, Optional.empty(), Optional.empty());
    }

    /** The rule whose free intervals have these half-widths, from left to right; 0 stands for a point value. */
    public static IntervalGauss withHalfWidths(List<Exact> h) {
        return new IntervalGauss(h, false, Optional.empty(), Optional.empty());
    }

    /** The same with one more interval, of this full length, that starts at the left end of the support. */
    public IntervalGauss withLeftInterval(Exact length) {
        return new IntervalGauss(halfWidths, uniform, Optional.of(length), rightLength);
    }

    public IntervalGauss withRightInterval(Exact length) {
        return new IntervalGauss(halfWidths, uniform, leftLength, Optional.of(length));
    }

    private int fixed() {
        return (leftLength.isPresent() ? 1 : 0) + (rightLength.isPresent() ? 1 : 0);
    }

    @Override
    public int leastSize() {
        return Math.max(1, fixed() + (uniform ? 0 : halfWidths.size()));
    }

    @Override
    public OptionalInt fixedSize() {
        return uniform ? OptionalInt.empty() : OptionalInt.of(fixed() + halfWidths.size());
    }

    @Override
    public Optional<String> objection(Measure measure) {
        Optional<Makeup> makeup = measure.makeup()
                .filter(parts -> parts.points().isEmpty() && !parts.densities().isEmpty());
        if (makeup.isEmpty() || measure.hull().isEmpty()) {
            return Optional.of("An interval rule needs a measure with a density and no point masses.");
        }
        Interval support = measure.hull().get();
        if (leftLength.isPresent() && !support.from().isFinite()
                || rightLength.isPresent() && !support.to().isFinite()) {
            return Optional.of("A fixed interval cannot start at an unbounded end of the support.");
        }
        return Optional.empty();
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        IntervalPath.Placed placed = place(measure, n, precision, progress);
        Rule rule = Rule.with(
                        Rounded.numbers(placed.midpoints(), precision), Rounded.numbers(placed.weights(), precision))
                .degree(2 * n - 1 - fixed())
                .operator("weighted-mean")
                .quantity(Quantity.list("low", Rounded.numbers(placed.lows(), precision)))
                .quantity(Quantity.list("high", Rounded.numbers(placed.highs(), precision)))
                .remark("Each weight multiplies Af, the mean of f over an interval, weighted by the density.")
                .build();
        last = Optional.of(new Solved(rule, placed));
        return rule;
    }

    private List<Exact> allHalfWidths(int n) {
        List<Exact> all = new ArrayList<>(uniform ? Collections.nCopies(n - fixed(), halfWidths.get(0)) : halfWidths);
        leftLength.ifPresent(length -> all.add(0, length.times(Exact.of(0.5))));
        rightLength.ifPresent(length -> all.add(length.times(Exact.of(0.5))));
        return all;
    }

    private IntervalPath.Placed place(Measure measure, int n, Precision<?> precision, Progress progress) {
        objection(measure).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        Sizes.check("interval", n, Math.max(1, fixed()), MOST_NODES);
        if (fixedSize().orElse(n) != n) {
            throw new Refusal("These half-widths and lengths make "
                            + fixedSize().getAsInt() + " intervals, not " + n + ".")
                    .about("n");
        }
        List<Exact> all = allHalfWidths(n);
        Interval support = measure.hull().orElseThrow();
        Exact total = all.stream().reduce(Exact.ZERO, Exact::plus).times(Exact.of(2));
        if (support.isBounded() && total.compareTo(support.to().minus(support.from())) >= 0) {
            throw new Refusal("The intervals would overlap: their lengths add up to " + total.doubleValue()
                    + ", which leaves no room in the support. Make h or n smaller.");
        }
        return new IntervalPath(
                        new IntervalPlan(measure, all, leftLength.isPresent(), rightLength.isPresent()), progress)
                .follow(precision);
    }

    @Override
    public List<RuleSum> readings(
            Rule rule, Formula integrand, Measure measure, Precision<?> precision, Progress progress) {
        Precision<?> asBuilt = Precision.atLeast(rule.nodes().digits());
        IntervalPath.Placed placed = last.filter(solved -> solved.rule() == rule)
                .map(Solved::placed)
                .orElseGet(() -> place(measure, rule.size(), asBuilt, progress));
        List<Exact> widths = allHalfWidths(rule.size());
        Interval support = measure.hull().orElseThrow();
        Precision<BigReal> wide = Precision.ofDigits(placed.midpoints().digits());
        List<RuleSum> readings = new ArrayList<>();
        for (int row = 0; row < rule.size(); row++) {
            progress.report((double) row / rule.size());
            Exact length = widths.get(row).times(Exact.of(2));
            Exact low = row == 0 && leftLength.isPresent()
                    ? support.from()
                    : Exact.of(placed.lows().decimal(row));
            Interval interval = row == rule.size() - 1 && rightLength.isPresent()
                    ? new Interval(support.to().minus(length), support.to())
                    : new Interval(low, low.plus(length));
            readings.add(
                    interval.from().compareTo(interval.to()) >= 0
                            ? Means.at(integrand, placed.midpoints().get(row, wide), precision, progress)
                            : Means.over(
                                    integrand,
                                    measure.makeup().orElseThrow().densities(),
                                    interval,
                                    precision,
                                    progress));
        }
        return readings;
    }
}
