package abscissa.study.singular;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.singular.Expansion;
import abscissa.numerics.internal.singular.LogCauchy;
import abscissa.numerics.internal.singular.SteepestDescent;
import abscissa.numerics.measure.Laguerre;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.study.Request;
import abscissa.study.convergence.Integrands;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Words;
import abscissa.study.setup.Address;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The error of the log-Cauchy methods against ω, over the integrand and the contour of steepest descent. */
final class WaveFigure {
    private static final int POINTS = 81;
    private static final double USUAL_DECADES = 4;
    private static final double MOST_DECADES = 12;
    private static final int ROUGH_TRUTH = 2049;
    /** Beyond this frequency the wave is drawn as its envelope. */
    private static final double FASTEST_DRAWN = 200;

    private static final double FLOOR = 2e-15;
    private static final double RAY_HEIGHT = 1;
    private static final Memo<List<Object>, Curves> CURVES = new Memo<>(8);

    private final Request request;
    private final LogCauchy kernel;
    private final Verdict verdict;
    private final Formula function;
    private final int n;
    private final double at;
    private final double branch;
    private final double frequency;

    /** The errors of the methods, and whether they are against the integral itself. */
    private record Curves(List<Trace> traces, boolean resolved) {}

    WaveFigure(Request request, LogCauchy kernel, Verdict verdict) {
        this.request = request;
        this.kernel = kernel;
        this.verdict = verdict;
        function = request.get(Options.INTEGRAND);
        n = request.get(Options.SIZE);
        at = kernel.pole().doubleValue();
        branch = kernel.branchPoint().doubleValue();
        frequency = kernel.frequency().doubleValue();
    }

    Figure figure() {
        return Figure.EMPTY.below(1.3, errors()).below(1, integrand(), contour());
    }

    private Panel errors() {
        double decades = Math.min(MOST_DECADES, Math.max(USUAL_DECADES, Math.ceil(Math.log10(frequency))));
        Curves curves =
                CURVES.get(List.of(function, kernel.pole(), kernel.branchPoint(), n, decades), () -> sweep(decades));
        String title = "Error with " + Words.count(n, "node") + " as the wave speeds up"
                + (curves.resolved() ? "" : ", against many more nodes");
        Panel.Builder panel = Panel.named("errors", title)
                .axes(Axis.log("frequency ω"), Axis.log("relative error"))
                .add(Layer.Shade.rounding(FLOOR));
        curves.traces().forEach(panel::add);
        curves.traces().stream()
                .filter(trace -> trace.name().equals(Method.STABLE.label()))
                .forEach(trace -> addSlope(panel, trace));
        double error = Math.max(FLOOR / 20, verdict.relativeError().doubleValue());
        Ink ink = request.get(Options.METHOD).value().ink();
        Handle.Tie tie =
                Handle.Tie.of(Handle.Part.X, Address.of("kernel").key("omega")).within(1, Math.pow(10, decades));
        return panel.add(Trace.point("", Style.markers(ink), frequency, error))
                .add(Handle.of("frequency ω", ink, frequency, Double.isFinite(error) ? error : FLOOR, tie))
                .build();
    }

    /** A line of slope -2 just above the curve's later part, if that is clear of rounding. */
    private static void addSlope(Panel.Builder panel, Trace curve) {
        double[] x = {curve.x()[POINTS / 3], curve.x()[POINTS - 1]};
        IntStream.range(POINTS / 3, POINTS)
                .filter(index -> curve.y()[index] > 10 * FLOOR)
                .mapToDouble(index -> 3 * curve.y()[index] * curve.x()[index] * curve.x()[index])
                .max()
                .ifPresent(factor -> panel.add(Trace.of(
                                "ω⁻²",
                                Style.dashed(Ink.MUTED),
                                x,
                                Arrays.stream(x)
                                        .map(omega -> factor / (omega * omega))
                                        .toArray())
                        .asContext()));
    }

    private Curves sweep(double decades) {
        Progress progress = request.watcher();
        double[] frequencies = Arrays.stream(Grid.even(0, decades, POINTS))
                .map(power -> Math.pow(10, power))
                .toArray();
        Optional<Expansion> resolved = Expansion.resolved(function, kernel.pole(), Precision.DOUBLE, progress);
        int size = Math.max(2, n);
        List<Expansion> expansions;
        try {
            expansions = List.of(
                    resolved.orElseGet(() -> Expansion.subtracted(
                            function, kernel.pole(), Math.max(ROUGH_TRUTH, 4 * n), Precision.DOUBLE, progress)),
                    Expansion.subtracted(function, kernel.pole(), size, Precision.DOUBLE, progress),
                    Expansion.interpolated(function, kernel.pole(), size, Precision.DOUBLE, progress));
        } catch (Refusal noTruth) {
            return new Curves(List.of(), true);
        }
        Optional<SteepestDescent> descent = n > SteepestDescent.MOST_NODES
                ? Optional.empty()
                : Optional.of(SteepestDescent.of(function, n, Precision.DOUBLE));
        List<Method> methods = List.of(Method.STABLE, Method.INTERPOLATE, Method.DESCENT);
        double[][] errors = new double[methods.size()][];
        Arrays.setAll(errors, method -> Grid.constant(Double.NaN, POINTS));
        for (int index = 0; index < POINTS; index++) {
            progress.report((double) index / POINTS);
            List<Complex<Float64>> sums = sums(
                    new LogCauchy(kernel.pole(), kernel.branchPoint(), Exact.of(frequencies[index])),
                    expansions,
                    descent);
            for (int method = 1; method < sums.size(); method++) {
                errors[method - 1][index] = Math.max(
                        FLOOR / 20,
                        sums.get(method).minus(sums.get(0)).magnitude()
                                / sums.get(0).magnitude());
            }
        }
        List<Trace> traces = IntStream.range(0, methods.size())
                .filter(method -> Arrays.stream(errors[method]).anyMatch(Double::isFinite))
                .mapToObj(method -> Trace.of(
                        methods.get(method).label(),
                        Style.line(methods.get(method).ink()),
                        frequencies,
                        errors[method]))
                .toList();
        return new Curves(traces, resolved.isPresent());
    }

    /** The sums of the expansions and then of the descent, as far as they exist. */
    private List<Complex<Float64>> sums(
            LogCauchy moved, List<Expansion> expansions, Optional<SteepestDescent> descent) {
        List<Complex<Float64>> sums = new ArrayList<>();
        try {
            sums.addAll(moved.roughly(expansions, request.watcher()));
            descent.ifPresent(method -> sums.add(method.roughly(moved, request.watcher())));
            return sums;
        } catch (Refusal noFurtherSum) {
            return sums;
        }
    }

    private Panel integrand() {
        boolean envelope = frequency > FASTEST_DRAWN;
        double[] x = IntegrandPanel.samples(-1, 1, at, envelope ? 200 : 200 + (int) (6 * frequency));
        double height = IntegrandPanel.height(integrandAt(Grid.even(-1, 1, 200), true));
        double[] y = IntegrandPanel.clipped(integrandAt(x, envelope), height);
        Panel.Builder panel = Panel.named(
                        "integrand", envelope ? "The integrand's envelope" : "The integrand's real part")
                .axes(Axis.linear("x").between(-1, 1), Axis.linear("f × kernel").between(-height, height));
        if (envelope) {
            double[] below = Arrays.stream(y).map(value -> -value).toArray();
            panel.add(new Layer.Band("", Ink.MUTED, x, below, y))
                    .add(Trace.of("", Style.line(Ink.FOREGROUND), x, y).asContext())
                    .add(Trace.of("", Style.line(Ink.FOREGROUND), x, below).asContext());
        } else {
            IntegrandPanel.addCurve(panel, x, y);
        }
        panel.add(IntegrandPanel.poleGuide(at))
                .add(new Layer.Guide("α", Style.dashed(Ink.MUTED), Layer.Along.X, branch));
        return withHandles(panel);
    }

    private double[] integrandAt(double[] x, boolean modulus) {
        double[] values = Integrands.realValues(function, x);
        for (int index = 0; index < x.length; index++) {
            double log = Math.log(Math.abs(x[index] - branch));
            double angle = x[index] < branch ? Math.PI : 0;
            double phase = frequency * x[index];
            double amplitude = values[index] / (x[index] - at);
            values[index] = modulus
                    ? Math.abs(amplitude) * Math.hypot(log, angle)
                    : amplitude * (log * Math.cos(phase) - angle * Math.sin(phase));
        }
        return values;
    }

    private Panel contour() {
        Ink ink = Method.DESCENT.ink();
        double radius = Math.min(0.12, Math.min(1 - Math.abs(at), Math.abs(at - branch)) * 0.8);
        double[] angles = Grid.even(Math.PI, 0, 41);
        double[] x = Stream.of(
                        DoubleStream.of(-1),
                        Arrays.stream(angles).map(angle -> at + radius * Math.cos(angle)),
                        DoubleStream.of(1))
                .flatMapToDouble(part -> part)
                .toArray();
        double[] y = Stream.of(
                        DoubleStream.of(0),
                        Arrays.stream(angles).map(angle -> radius * Math.sin(angle)),
                        DoubleStream.of(0))
                .flatMapToDouble(part -> part)
                .toArray();
        Panel.Builder panel = Panel.named("contour", "The contour and its nodes")
                .axes(
                        Axis.linear("Re z").between(-1.15, 1.15),
                        Axis.linear("Im z").between(-0.2, RAY_HEIGHT))
                .equalUnits()
                .add(Trace.of("", Style.line(Ink.FOREGROUND), x, y));
        double[] heights = Arrays.stream(Gauss.rule(Laguerre.standard(), Math.min(n, SteepestDescent.MOST_NODES))
                        .nodes()
                        .toArray())
                .map(node -> node / frequency)
                .toArray();
        for (double end : new double[] {-1, 1}) {
            panel.add(Trace.of("", Style.line(ink), new double[] {end, end}, new double[] {0, 10 * RAY_HEIGHT})
                            .asContext())
                    .add(Trace.of("", Style.markers(ink), Grid.constant(end, heights.length), heights)
                            .asContext());
        }
        Obstacles.addTo(panel, Obstacles.of(function, request.watcher()));
        Style spot = Style.markers(Ink.FOREGROUND).with(Style.Marker.HOLLOW);
        return withHandles(panel.add(Trace.of("", spot, new double[] {at, branch}, new double[2]))
                .add(new Layer.Label("t", Ink.FOREGROUND, at, 0))
                .add(new Layer.Label("α", Ink.FOREGROUND, branch, 0)));
    }

    private Panel withHandles(Panel.Builder panel) {
        Handle.Tie tie =
                Handle.Tie.of(Handle.Part.X, Address.of("kernel").key("alpha")).within(-1, 1);
        return panel.add(IntegrandPanel.poleHandle(at, 0, -1, 1))
                .add(Handle.of("branch point α", Ink.MUTED, branch, 0, tie))
                .build();
    }
}
