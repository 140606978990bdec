package abscissa.study.oscillatory;

import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.special.Special;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.oscillatory.Approximation;
import abscissa.numerics.oscillatory.OscillatoryIntegral;
import abscissa.study.convergence.Integrands;
import abscissa.study.figure.Axis;
import abscissa.study.figure.ErrorPlot;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The integrand, as its envelope wherever it turns faster than the pixels; below it f as the methods see it. */
record IntegrandFigure(Comparison comparison) {
    private static final int MOST_SAMPLES = 4000;
    private static final int SMOOTH_SAMPLES = 600;
    private static final int MOST_MARKERS = 300;

    /** With more waves than this across the panel, one is under six pixels long. */
    private static final int MOST_WAVES = 160;

    Figure figure() {
        double from = integral().interval().from().doubleValue();
        double to = rightEnd(comparison.problem());
        return Figure.EMPTY.below(1.1, integrand(from, to)).below(1, samples(from, to), errors());
    }

    /** The right end, or on an endless interval a point some waves out. */
    static double rightEnd(Problem problem) {
        Interval interval = problem.integral().interval();
        return interval.isBounded()
                ? interval.to().doubleValue()
                : interval.from().doubleValue() + Math.max(8, Math.min(200, 60 / Math.abs(problem.omega())));
    }

    private OscillatoryIntegral integral() {
        return comparison.problem().integral();
    }

    private Panel integrand(double from, double to) {
        double omega = comparison.problem().omega();
        boolean real = comparison.request().get(OscillatoryStudy.PART).equals("real");
        int count = integral().besselOrder().isEmpty()
                ? MOST_SAMPLES
                : (int) Math.min(MOST_SAMPLES, 400 + 3 * omega * (to - from));
        double[] x = Grid.even(from, to, count + 1);
        double[] phase = integral().phase().evaluate("x", x);
        List<Complex<Float64>> slow = withoutWave(x);
        double[] curve = Grid.constant(Double.NaN, x.length);
        double[] height = new double[x.length];
        double[] filled = Grid.constant(Double.NaN, x.length);
        for (int j = 0; j <= count; j++) {
            comparison.request().watcher().check();
            height[j] = slow.get(j).magnitude() * swing(omega * x[j]);
            double turn = Math.max(
                    Math.abs(phase[Math.min(j + 1, count)] - phase[j]), Math.abs(phase[j] - phase[Math.max(j - 1, 0)]));
            if (Math.abs(omega) * turn * count > 2 * Math.PI * MOST_WAVES) {
                filled[j] = height[j];
            } else {
                curve[j] = withWave(slow.get(j), phase[j], real);
            }
        }
        boolean fast = Arrays.stream(filled).anyMatch(Double::isFinite);
        double reach = reach(height);
        Panel.Builder panel = Panel.named(
                        "integrand",
                        "The " + (real ? "real" : "imaginary") + " part of the integrand"
                                + (fast ? ", filled in where its waves are finer than the picture" : ""))
                .axes(
                        Axis.linear("x").between(from, to),
                        Axis.linear(real ? "Re" : "Im").between(-reach, reach));
        if (fast) {
            panel.add(new Layer.Band("", Ink.FOREGROUND, x, negated(filled), filled));
        }
        panel.add(Trace.of("", Style.line(Ink.FOREGROUND), x, curve))
                .add(Trace.of("Envelope", Style.dashed(Ink.MUTED), x, height))
                .add(Trace.of("Envelope", Style.dashed(Ink.MUTED), x, negated(height)));
        addSamplesOfWave(panel, real);
        integral().stationaryPoints().stream()
                .filter(at -> at <= to)
                .limit(6)
                .forEach(at -> panel.add(new Layer.Guide("stationary", Style.dashed(Ink.WARNING), Layer.Along.X, at)));
        return panel.build();
    }

    private void addSamplesOfWave(Panel.Builder panel, boolean real) {
        for (int position = 0; position < comparison.attempts().size(); position++) {
            // A method of order 0 samples the wave itself, and not f alone.
            Optional<Approximation> found = comparison
                    .attempts()
                    .get(position)
                    .found()
                    .filter(made -> made.order().orElse(1) == 0);
            double[] nodes = realNodes(found);
            List<Complex<Float64>> values = withoutWave(nodes);
            double[] angles = integral().phase().evaluate("x", nodes);
            double[] y = IntStream.range(0, nodes.length)
                    .mapToDouble(j -> withWave(values.get(j), angles[j], real))
                    .toArray();
            if (nodes.length > 0) {
                panel.add(Trace.of(comparison.label(position), Style.markers(Ink.series(position)), nodes, y));
            }
        }
    }

    /** The values of f times the weight function. */
    private List<Complex<Float64>> withoutWave(double[] x) {
        double[] weight = integral()
                .weight()
                .map(measure -> MeasureDrawing.around(measure, 0, 0))
                .filter(drawing -> !drawing.densities().isEmpty())
                .map(drawing -> drawing.weightAt(x))
                .orElse(Grid.constant(1, x.length));
        UnaryOperator<Complex<Float64>> amplitude =
                integral().amplitude().function("x", Complex.over(Precision.DOUBLE));
        return IntStream.range(0, x.length)
                .mapToObj(j -> amplitude.apply(Complex.of(Float64.of(x[j]))).times(weight[j]))
                .toList();
    }

    private double withWave(Complex<Float64> value, double phase, boolean real) {
        double angle = comparison.problem().omega() * phase;
        Complex<Float64> product = integral()
                .besselOrder()
                .map(order -> value.times(Special.besselJ(order.doubleValue(), angle)))
                .orElseGet(() -> value.times(Complex.of(Math.cos(angle), Math.sin(angle))));
        return (real ? product.re() : product.im()).doubleValue();
    }

    /** The nodes on the axis; none if there are too many to mark. */
    private static double[] realNodes(Optional<Approximation> found) {
        return found.stream()
                .filter(made -> made.nodes().size() <= MOST_MARKERS)
                .flatMap(made -> made.nodes().stream())
                .filter(node -> node.im() == 0)
                .mapToDouble(Approximation.Point::re)
                .toArray();
    }

    /** The height of the oscillator's waves: for a Bessel function Debye's, levelled off at its first peak. */
    private double swing(double argument) {
        return integral()
                .besselOrder()
                .map(Exact::doubleValue)
                .map(order -> Math.min(
                        Math.sqrt(2 / Math.PI / Math.sqrt(Math.max(0, argument * argument - order * order))),
                        Math.min(1, 0.675 / Math.cbrt(order))))
                .orElse(1.0);
    }

    /** A height that a singular point does not decide. */
    private static double reach(double[] heights) {
        double[] sorted =
                Arrays.stream(heights).filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0 || sorted[sorted.length - 1] == 0) {
            return 1;
        }
        double usual = sorted.length < heights.length ? 2 * sorted[(int) (0.95 * sorted.length)] : 0;
        return 1.1 * (usual > 0 ? Math.min(usual, sorted[sorted.length - 1]) : sorted[sorted.length - 1]);
    }

    private static double[] negated(double[] values) {
        return Arrays.stream(values).map(value -> -value).toArray();
    }

    private Panel samples(double from, double to) {
        double[] x = Grid.even(from, to, SMOOTH_SAMPLES);
        Formula amplitude = integral().amplitude();
        Panel.Builder panel = Panel.named("samples", "f, its real nodes and its interpolants")
                .axes(Axis.linear("x"), Axis.linear("f(x)"));
        Integrands.addCurve(panel, amplitude, x);
        for (int position = 0; position < comparison.attempts().size(); position++) {
            Optional<Approximation> found = comparison.attempts().get(position).found();
            Ink ink = Ink.series(position);
            String label = comparison.label(position);
            found.flatMap(Approximation::interpolant)
                    .ifPresent(function -> panel.add(Trace.of(
                            label,
                            Style.dashed(ink),
                            x,
                            Arrays.stream(x).map(function).toArray())));
            double[] nodes = realNodes(found);
            if (nodes.length > 0) {
                panel.add(Trace.of(label, Style.markers(ink), nodes, Integrands.realValues(amplitude, nodes)));
            }
        }
        return panel.build();
    }

    private Panel errors() {
        List<Attempt> attempts = comparison.attempts();
        Truth truth = Truth.of(comparison.reference());
        double logFloor = truth.logMagnitude()
                + comparison.request().precision().epsilon().log10Abs();
        double logSize = Double.isFinite(truth.logMagnitude()) ? truth.logMagnitude() : 0;
        double[] logErrors = attempts.stream()
                .mapToDouble(attempt -> Math.max(attempt.error().log10Abs(), logFloor))
                .toArray();
        double right = Arrays.stream(logErrors).filter(Double::isFinite).reduce(logSize, Math::max) + 1.5;
        double left = Arrays.stream(logErrors).filter(Double::isFinite).reduce(logSize - 16, Math::min) - 1;
        Panel.Builder panel = Panel.named(
                        "errors", truth.reason().isEmpty() ? "The errors" : "Without a reference there are no errors")
                .axes(
                        ErrorPlot.OF_SUMS.between(left, right),
                        Axis.lanes(IntStream.range(0, attempts.size())
                                .mapToObj(position -> comparison
                                        .methods()
                                        .get(position)
                                        .entry()
                                        .title())
                                .toList()));
        if (truth.reason().isEmpty()) {
            panel.add(new Layer.Shade("no digit right", Ink.MUTED, Layer.Along.X, logSize, Double.POSITIVE_INFINITY));
        }
        for (int position = 0; position < attempts.size(); position++) {
            Ink ink = Ink.series(position);
            double[] lane = Grid.constant(position, 2);
            if (attempts.get(position).found().isEmpty()) {
                panel.add(new Layer.Label("no value: see the note", Ink.MUTED, left, position));
            }
            panel.add(Trace.of("", Style.line(ink), new double[] {left, logErrors[position]}, lane))
                    .add(Trace.point("", Style.markers(ink), logErrors[position], position));
        }
        return panel.build();
    }
}
