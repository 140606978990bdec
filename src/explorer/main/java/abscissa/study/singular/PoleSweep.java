package abscissa.study.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.DoubleDouble;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.singular.Pole;
import abscissa.numerics.internal.singular.PoleMethod;
import abscissa.numerics.internal.singular.Subtraction;
import abscissa.numerics.internal.singular.WeightParts;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The errors of the methods in double precision as the pole moves, against a far larger Gauss rule. An error in the
 * weight's own finite parts is common to all the sums and cancels, so a few digits of them on a grid are enough.
 */
final class PoleSweep {
    /** The limit of a rule's rows. */
    static final int MOST_ROWS = 120;

    private static final int MOST_INTERPOLATED = 50;
    private static final int GRID = 160;
    private static final int CLOSE_POINTS = 43;
    private static final int LARGEST_TRUTH = 256;
    /** The distances from each node at which a spike is sampled, as shares of the range. */
    private static final double[] SPIKE = {3e-3, 8e-4, 1e-4, 1e-14};

    private static final Memo<List<Object>, PoleSweep> SWEEPS = new Memo<>(8);
    private static final Memo<List<Object>, List<Optional<Numbers>>> PARTS = new Memo<>(8);

    private final MeasureDrawing drawing;
    private final int order;
    private final double[] grid;
    private final List<Optional<Numbers>> parts;
    private final Map<Method, PoleMethod> methods = new LinkedHashMap<>();
    private final Map<List<Double>, List<Trace>> closeUps = new ConcurrentHashMap<>();
    private final PoleMethod truth;
    private final List<Trace> curves;
    private double size;
    private double doubt;

    private PoleSweep(PoleProblem problem, MeasureDrawing drawing, Progress progress) {
        this.drawing = drawing;
        order = problem.pole().order();
        // An irrational shift keeps the grid off the nodes and breaks.
        double margin = (drawing.to() - drawing.from()) / GRID;
        grid = Grid.even(drawing.from() + margin / Math.E, drawing.to() - margin / Math.PI, GRID);
        parts = PARTS.get(
                List.of(problem.measure().identity(), order, drawing.from(), drawing.to()),
                () -> Arrays.stream(grid)
                        .mapToObj(at -> roughParts(at, progress))
                        .toList());
        Rule rule = problem.rule(Precision.DOUBLE, progress);
        boolean interpolated = !rule.usesDerivatives() && rule.size() <= MOST_INTERPOLATED;
        for (Method method : interpolated
                ? List.of(Method.INTERPOLATE, Method.NAIVE, Method.STABLE)
                : List.of(Method.NAIVE, Method.STABLE)) {
            methods.put(
                    method,
                    method.onPole()
                            .orElseThrow()
                            .prepare(problem.function(), drawing.measure(), rule, Precision.DOUBLE));
        }
        truth = chooseTruth(problem.function(), Math.max(rule.size(), rule.polynomialDegree() / 2), progress);
        double[] places = places(rule);
        List<Trace> found = new ArrayList<>(traces(places, places, this::partsNear, progress));
        // The interpolant's error depends on the finite parts themselves, which are known on the grid alone.
        if (interpolated) {
            found.set(0, traces(grid, grid, this::partsNear, progress).get(0));
        }
        curves = List.copyOf(found);
    }

    static PoleSweep of(PoleProblem problem, MeasureDrawing drawing, Progress progress) {
        return SWEEPS.get(
                List.of(problem.ruleKey(), problem.function(), drawing.from(), drawing.to()),
                () -> new PoleSweep(problem, drawing, progress));
    }

    /** Each method's error against the place of the pole. */
    List<Trace> curves() {
        return curves;
    }

    /** Each method's error against the distance from a node, on the side of this sign. */
    List<Trace> closeUp(double node, double side, Progress progress) {
        return closeUps.computeIfAbsent(List.of(node, side), key -> {
            double reach = (drawing.to() - drawing.from()) / 20;
            double[] distances = Arrays.stream(Grid.even(-14, 0, CLOSE_POINTS))
                    .map(power -> reach * Math.pow(10, power))
                    .toArray();
            double[] places = Arrays.stream(distances)
                    .map(distance -> node + side * distance)
                    .toArray();
            Map<Double, Optional<Numbers>> known = new HashMap<>();
            return traces(
                    distances, places, at -> known.computeIfAbsent(at, place -> roughParts(place, progress)), progress);
        });
    }

    /** The usual size of the integral. */
    double size() {
        return size;
    }

    /** The error below which rounding or the larger rule's own error is all that shows. */
    double floor() {
        return Math.max(doubt, 2 * Math.ulp(1.0) * size);
    }

    /** Whether the larger rule, and not rounding, sets the floor. */
    boolean isDoubtful() {
        return doubt >= floor();
    }

    /** The error at which smaller ones are drawn. */
    double least() {
        return floor() / 20;
    }

    private double[] places(Rule rule) {
        DoubleStream spikes = Arrays.stream(rule.nodes().toArray())
                .distinct()
                .flatMap(node -> Arrays.stream(SPIKE)
                        .map(share -> share * (drawing.to() - drawing.from()))
                        .flatMap(distance -> DoubleStream.of(node - distance, node + distance)));
        return DoubleStream.concat(Arrays.stream(grid), spikes)
                .filter(at -> at > drawing.from() && at < drawing.to())
                .sorted()
                .toArray();
    }

    private List<Trace> traces(
            double[] x, double[] places, DoubleFunction<Optional<Numbers>> partsAt, Progress progress) {
        List<DoubleDouble> truths = Arrays.stream(places)
                .mapToObj(at -> value(truth, at, partsAt, progress))
                .toList();
        List<Trace> traces = new ArrayList<>();
        methods.forEach((method, prepared) -> {
            double[] errors = new double[places.length];
            Arrays.setAll(
                    errors,
                    index -> Math.max(
                            least(),
                            truths.get(index)
                                    .minus(value(prepared, places[index], partsAt, progress)
                                            .doubleValue())
                                    .magnitude()));
            traces.add(Trace.of(method.label(), Style.line(method.ink()), x, errors));
        });
        return traces;
    }

    /** Doubles the Gauss rule until it agrees with the one before at some places. Even sizes have no middle node. */
    private PoleMethod chooseTruth(Formula function, int rivalSize, Progress progress) {
        double[] probes = IntStream.range(0, 9)
                .mapToDouble(step -> grid[(2 * step + 1) * GRID / 18])
                .toArray();
        PoleMethod coarse = null;
        for (int nodes = 2 * (rivalSize / 2) + 8; ; nodes *= 2) {
            Rule rule = Gauss.family().rule(drawing.measure(), nodes, Precision.DOUBLE_DOUBLE, progress);
            PoleMethod fine = Subtraction.stable(function, drawing.measure(), rule, Precision.DOUBLE);
            if (coarse != null) {
                PoleMethod before = coarse;
                size = median(
                        probes, at -> value(fine, at, this::partsNear, progress).magnitude());
                size = size > 0 ? size : 1;
                doubt = median(
                        probes,
                        at -> value(fine, at, this::partsNear, progress)
                                .minus(value(before, at, this::partsNear, progress))
                                .magnitude());
                if (!isDoubtful() || 2 * nodes > LARGEST_TRUTH) {
                    return fine;
                }
            }
            coarse = fine;
        }
    }

    private static double median(double[] places, DoubleUnaryOperator function) {
        double[] values = Arrays.stream(places)
                .map(function)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return values.length == 0 ? 0 : values[values.length / 2];
    }

    private Optional<Numbers> partsNear(double at) {
        int nearest = (int) Math.round((at - grid[0]) / (grid[1] - grid[0]));
        return parts.get(Math.max(0, Math.min(GRID - 1, nearest)));
    }

    private DoubleDouble value(
            PoleMethod method, double at, DoubleFunction<Optional<Numbers>> partsAt, Progress progress) {
        Optional<Numbers> ofWeight = partsAt.apply(at);
        try {
            if (ofWeight.isPresent()) {
                return method.sum(Pole.hadamard(at, order), digits -> ofWeight.get(), progress)
                        .value()
                        .get(0, Precision.DOUBLE_DOUBLE);
            }
        } catch (Refusal noSum) {
            progress.check();
        }
        return Precision.DOUBLE_DOUBLE.of(Double.NaN);
    }

    private Optional<Numbers> roughParts(double at, Progress progress) {
        if (drawing.densities().stream()
                .noneMatch(
                        part -> part.from().doubleValue() < at && at < part.to().doubleValue())) {
            return Optional.empty();
        }
        try {
            return Optional.of(WeightParts.roughly(drawing.measure(), Pole.hadamard(at, order), progress));
        } catch (Refusal none) {
            return Optional.empty();
        }
    }
}
