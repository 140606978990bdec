package abscissa.numerics.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Settling;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.Internal;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Rules that are exact for x^k cos ωx and x^k sin ωx with k below n (Ixaru and Paternoster 2001). There are many for
 * each ω: the usual one is symmetric and leaves Gauss-Legendre at ω = 0, and others have their nodes in chosen cells of
 * width π/ω (Milovanović, Cvetković and Stanić 2007).
 */
public final class ExponentialFitting implements Family {
    /** The most nodes. */
    public static final int MOST_NODES = 20;

    /** The greatest ω(b - a)/2 of a symmetric rule, whose cost grows in proportion. */
    public static final int MOST_FOLLOWED = 5000;

    private static final int CELL_SWEEPS = 30;

    /** Below this the nodes differ from the Gauss nodes by less than a double shows. */
    private static final double LEAST_FOLLOWED = 1e-9;

    private final Exact omega;
    private final List<Long> cells;

    private ExponentialFitting(Exact omega, List<Long> cells) {
        this.omega = OscillatoryIntegral.checked(omega.signum() < 0 ? omega.negate() : omega);
        this.cells = cells.stream().sorted().toList();
        if (Set.copyOf(cells).size() < cells.size()) {
            throw new Refusal("The cells must be distinct integers.");
        }
    }

    /** The symmetric rules. */
    public static ExponentialFitting of(Exact omega) {
        return inCells(omega, List.of());
    }

    /** The rule with a node within π/(2ω) of (k + h)π/ω for each k; h is 1/2 if sin 2ω is negative, and else 0. */
    public static ExponentialFitting inCells(Exact omega, List<Long> cells) {
        return new ExponentialFitting(omega, cells);
    }

    /** The method that applies the symmetric rule of n nodes to f times the wave. */
    public static OscillatoryMethod method(int n) {
        return new Method(OscillatoryMethod.checked("The nodes of a fitted rule", n, 1, MOST_NODES));
    }

    /**
     * The symmetric nodes on [-1, 1] to about ten digits, which is quick for a run of frequencies.
     *
     * @hidden
     */
    @Internal
    public static double[] roughNodes(int n, double omega, Progress progress) {
        OscillatoryMethod.checked("The nodes of a fitted rule", n, 1, MOST_NODES);
        if (!(Math.abs(omega) <= MOST_FOLLOWED)) {
            throw new Refusal("The symmetric fitted rule is followed from omega = 0 up to the limit of " + MOST_FOLLOWED
                    + " for half the interval: give cells, or take the method filon-type.");
        }
        return FittedBranch.of(n).nodesAt(Math.abs(omega), progress).clone();
    }

    @Override
    public Optional<String> objection(Measure measure) {
        return PlainRule.unlessLegendre(measure, "An exponentially fitted rule");
    }

    @Override
    public OptionalInt fixedSize() {
        return cells.isEmpty() ? OptionalInt.empty() : OptionalInt.of(cells.size());
    }

    @Override
    public Rule rule(Measure measure, int n, Precision<?> precision, Progress progress) {
        objection(measure).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        int size = OscillatoryMethod.checked(
                "The nodes of a fitted rule", fixedSize().orElse(n), 1, MOST_NODES);
        Interval interval = measure.hull().orElseThrow();
        Exact angle = omega.times(interval.to().minus(interval.from())).times(Exact.of(0.5));
        int lost = angle.signum() == 0 ? 0 : FittedBranch.lostDigits(size, Math.max(angle.doubleValue(), 1e-60));
        Settling.Settled<PlainRule<?>> settled = Settling.toDigits(
                precision.digits(),
                lost,
                working -> placed(interval, angle, size, lost, working, progress),
                rows -> List.of(Numbers.of(rows.nodes()), Numbers.of(rows.weights())));
        return rounded(settled.numbers(), precision)
                .remark("It is exact for cos ωx and sin ωx times polynomials of degree " + (size - 1)
                        + ", and not for constants.")
                .build();
    }

    private static <T extends Real<T>> Rule.Builder rounded(List<Numbers> rows, Precision<T> precision) {
        return new PlainRule<>(rows.get(0).toList(precision), rows.get(1).toList(precision)).roundedTo(precision);
    }

    private <T extends Real<T>> PlainRule<T> placed(
            Interval interval, Exact angle, int size, int lost, Precision<T> precision, Progress progress) {
        Segment<T> range =
                Segment.of(interval.from().in(precision), interval.to().in(precision));
        PlainRule<T> standard = cells.isEmpty()
                ? symmetric(angle.in(precision), size, lost, progress)
                : inCells(angle.in(precision), lost, progress);
        return new PlainRule<>(
                standard.nodes().stream().map(range::at).toList(),
                standard.weights().stream()
                        .map(weight -> weight.times(range.half()))
                        .toList());
    }

    private static <T extends Real<T>> PlainRule<T> symmetric(T angle, int size, int lost, Progress progress) {
        Precision<T> precision = angle.arithmetic();
        if (angle.log10Abs() < -60 && angle.log10Abs() < (lost - precision.digits()) / 2.0) {
            return Waves.gauss(Jacobi.legendre(), size, precision, progress);
        }
        double followed = angle.doubleValue() < LEAST_FOLLOWED ? 0 : angle.doubleValue();
        List<T> start = Numbers.sharing(roughNodes(size, followed, progress)).toList(precision);
        return polished(angle, start, true, lost, progress);
    }

    private <T extends Real<T>> PlainRule<T> inCells(T angle, int lost, Progress progress) {
        Precision<T> precision = angle.arithmetic();
        T width = precision.pi().over(angle);
        double shift = angle.scalb(1).sin().doubleValue() < -1e-25 ? 0.5 : 0;
        List<T> centres = cells.stream().map(cell -> width.times(cell + shift)).toList();
        if (!centres.stream().allMatch(centre -> centre.magnitude() - width.magnitude() / 2 < 1)) {
            throw new Refusal("A cell lies outside the interval: each must be below omega/π in size.");
        }
        List<Complex<T>> moments = FittedNodes.moments(angle, centres.size());
        List<T> nodes = centres;
        for (int sweep = 0; sweep < CELL_SWEEPS; sweep++) {
            progress.check();
            FittedNodes<T> now = FittedNodes.of(angle, nodes, moments);
            nodes = IntStream.range(0, centres.size())
                    .mapToObj(j -> {
                        Complex<T> turned = now.weights()
                                .get(j)
                                .times(Waves.turn(angle.times(now.nodes().get(j).minus(centres.get(j)))));
                        return centres.get(j)
                                .plus(turned.im().over(turned.re()).atan().over(angle));
                    })
                    .toList();
        }
        PlainRule<T> rule = polished(angle, nodes, false, lost, progress);
        for (int j = 0; j < centres.size(); j++) {
            T node = rule.nodes().get(j);
            if (!(node.magnitude() < 1 && node.minus(centres.get(j)).over(width).magnitude() <= 0.5)) {
                throw new Refusal(
                        "The node of cell " + cells.get(j) + " leaves its cell or the interval, so this rule does not"
                                + " exist. Cells of one sign, away from the ends, have one.");
            }
        }
        return rule;
    }

    private static <T extends Real<T>> PlainRule<T> polished(
            T angle, List<T> start, boolean symmetric, int lost, Progress progress) {
        double digits = 0.7 * (angle.arithmetic().digits() - lost);
        List<T> nodes = FittedNodes.solved(angle, start, symmetric, 1 / (1 + angle.magnitude()), digits, progress)
                .orElseThrow(() ->
                        new Refusal("Newton's method does not converge to this fitted rule: take another n, or cells"
                                + " of one sign, or the method filon-type."));
        FittedNodes<T> found = FittedNodes.of(angle, nodes, FittedNodes.moments(angle, nodes.size()));
        return new PlainRule<>(nodes, found.weights().stream().map(Complex::re).toList());
    }

    /** The Filon-type method on nodes that move with ω. */
    private static final class Method extends OscillatoryMethod {
        private final int size;

        Method(int size) {
            super(Takes.ZERO_FREQUENCY);
            this.size = size;
        }

        @Override
        int lostDigits(OscillatoryIntegral integral) {
            double length =
                    integral.interval().to().minus(integral.interval().from()).doubleValue();
            double angle = Math.abs(integral.omega().doubleValue()) * length / 2;
            return angle == 0 ? 0 : FittedBranch.lostDigits(size, Math.max(angle, 1e-60));
        }

        @Override
        <T extends Real<T>> Complex<T> sum(Work<T> work) {
            PlainRule<T> rule = symmetric(
                    work.omega.times(work.range.half()).abs(), size, lostDigits(work.integral), work.progress);
            Complex<T> sum = work.zero();
            for (int j = 0; j < size; j++) {
                T x = work.range.at(rule.nodes().get(j));
                sum = sum.plus(
                        work.f(x).times(work.wave(x)).times(rule.weights().get(j)));
            }
            return sum.times(work.range.half());
        }
    }
}
