package abscissa.numerics.rule.arc;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Subperiodic;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Rules that are exact for trigonometric polynomials on an arc no longer than a period: a rule for the
 * {@link Subperiodic} measure, carried back to the angle (Montagner 2012, section 3.1). Their degree is trigonometric.
 */
public final class Trigonometric implements Family {
    private static final int MOST_NODES = 1_000_000;

    /** Near a full period the angle magnifies the rounding of an outer node, so small rules get further digits. */
    private static final int MOST_POLISHED_NODES = 100;

    private static final String TITLE = "A trigonometric rule";

    private final Family inner;

    private Trigonometric(Family inner) {
        this.inner = inner;
    }

    public static Trigonometric of(Family inner) {
        return new Trigonometric(inner);
    }

    /** The rule of n nodes on the arc between two angles, in double precision. */
    public Rule rule(double from, double to, int n) {
        return rule(Jacobi.legendre(from, to), n, Precision.DOUBLE, Progress.NONE);
    }

    @Override
    public int leastSize() {
        return inner.leastSize();
    }

    @Override
    public Optional<String> objection(Measure measure) {
        return PlainRule.unlessLegendre(measure, TITLE)
                .or(() -> halfArc(measure).compareTo(Exact.parse("pi")) > 0
                        ? Optional.of(TITLE + " needs an interval no longer than the period 2 pi.")
                        : Optional.empty());
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        objection(measure).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        if (n > MOST_NODES) {
            throw Refusal.pastLimit("Nodes of a trigonometric rule", n, MOST_NODES)
                    .about("n");
        }
        boolean polish = precision.equals(Precision.DOUBLE) && n <= MOST_POLISHED_NODES;
        Precision<?> working = polish ? Precision.DOUBLE_DOUBLE : precision;
        Rule algebraic = inner.rule(Subperiodic.of(halfArc(measure)), n, working, progress);
        Rule.Builder rule = onArc(algebraic, measure, working, progress).roundedTo(precision);
        algebraic.degree().ifPresent(degree -> rule.trigonometricDegree(Math.floorDiv(degree, 2)));
        return rule.build();
    }

    private static <T extends Real<T>> PlainRule<T> onArc(
            Rule algebraic, Measure measure, Precision<T> precision, Progress progress) {
        PlainRule<T> rows = PlainRule.of(algebraic, precision, TITLE);
        IntervalMap<T> arc = IntervalMap.onto(measure.hull().orElseThrow(), precision);
        T sine = arc.radius().scalb(-1).sin();
        T squaredCosine = arc.radius().scalb(-1).cos().square();
        List<T> angles = new ArrayList<>();
        for (T node : rows.nodes()) {
            progress.check();
            T gap = node.plus(1).times(node.negate().plus(1));
            T adjacent = squaredCosine.plus(sine.square().times(gap)).sqrt();
            if (!adjacent.isFinite()) {
                throw new Refusal(TITLE + " needs an inner rule whose nodes stay within its interval.");
            }
            angles.add(
                    gap.isZero()
                            ? arc.fromUnit(node)
                            : arc.centre().plus(sine.times(node).atan2(adjacent).scalb(1)));
        }
        return new PlainRule<>(angles, rows.weights());
    }

    private static Exact halfArc(Measure measure) {
        Interval arc = measure.hull().orElseThrow();
        return arc.to().minus(arc.from()).over(Exact.of(2));
    }
}
