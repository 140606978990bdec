package abscissa.study.turan;

import abscissa.numerics.Refusal;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.result.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The polynomial whose zeros are the free nodes, and the paths of those zeros as s grows. */
public final class ZeroPanels {
    private static final String CHEBYSHEV = "Chebyshev";
    private static final String NODES = "Free nodes";
    private static final int LAST_S = 12;
    private static final int MOST_LABELS = 16;
    private static final int MOST_PATHS = 60;
    private static final int SAMPLES_PER_ZERO = 12;
    private static final int LEAST_SAMPLES = 600;

    /** Paths are drawn up to these degrees, which take a moment at most. */
    private static final int CLASSICAL_DEGREE = 1000;

    private static final int OTHER_DEGREE = 240;

    private final Scene scene;
    private final double[] zeros;
    private final Optional<Trace.Jump> click;

    /** The panels of a scene, with what a click on the zero of an index does. */
    public ZeroPanels(Scene scene, Optional<Trace.Jump> click) {
        this.scene = scene;
        this.click = click;
        zeros = scene.zeros();
    }

    /** The polynomial, above the paths unless they are too many to tell apart. */
    public Figure figure() {
        Figure figure = Figure.of(polynomial());
        return scene.n() <= MOST_PATHS ? figure.below(0.9, paths()) : figure;
    }

    private Panel polynomial() {
        Measure measure = scene.measure().value();
        double spread = 0.25 * (zeros[zeros.length - 1] - zeros[0]);
        MeasureDrawing drawing = MeasureDrawing.around(measure, zeros[0] - spread, zeros[zeros.length - 1] + spread);
        double[] x = Grid.crowded(drawing.from(), drawing.to(), Math.max(LEAST_SAMPLES, SAMPLES_PER_ZERO * scene.n()));
        boolean damped = !drawing.densities().isEmpty()
                && measure.hull().filter(Interval::isBounded).isEmpty();
        double power =
                2 * scene.sigma().stream().mapToInt(Integer::intValue).average().orElseThrow() + 2;
        double[] logFactors = damped
                ? DoubleStream.of(drawing.weightAt(x))
                        .map(weight -> Math.log(weight) / power)
                        .toArray()
                : new double[x.length];
        String name = (scene.isTuran() ? "s" : "σ") + "-orthogonal polynomial";
        Panel.Builder panel = Panel.named(
                        "polynomial",
                        "The " + name + (damped ? " times w^(1/" + Words.number(power) + ")" : "")
                                + ", scaled, and the multiplicities of its zeros")
                .axes(Axis.linear("x").linked("x"), Axis.linear("π(x)").between(-1.4, 1.4));
        scene.chebyshevInterval()
                .map(interval -> scaled(scene.chebyshevZeros(interval), x, logFactors))
                .ifPresent(y -> panel.add(Trace.of(CHEBYSHEV, Style.dashed(Ink.MUTED), x, y)));
        panel.add(Trace.of(name, Style.line(Ink.SERIES_1), x, scaled(zeros, x, logFactors)));
        panel.add(nodesAt(0));
        List<Integer> sigma = scene.sigma();
        for (int i = 0; zeros.length <= MOST_LABELS && i < zeros.length; i++) {
            panel.add(new Layer.Label("×" + (2 * sigma.get(i) + 1), Ink.FOREGROUND, zeros[i], 0));
        }
        return panel.build();
    }

    /** The monic polynomial with these roots times the factors, over its highest swing; the ends may leave the panel. */
    private static double[] scaled(double[] roots, double[] x, double[] logFactors) {
        double[] logs = logFactors.clone();
        double[] signs = Grid.constant(1, x.length);
        for (int j = 0; j < x.length; j++) {
            for (double root : roots) {
                logs[j] += Math.log(Math.abs(x[j] - root));
                signs[j] *= Math.signum(x[j] - root);
            }
        }
        double largest = IntStream.range(0, x.length)
                .filter(j -> roots.length == 1 || (x[j] > roots[0] && x[j] < roots[roots.length - 1]))
                .mapToDouble(j -> logs[j])
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return IntStream.range(0, x.length)
                .mapToDouble(j -> signs[j] * Math.exp(Math.min(logs[j] - largest, 10)))
                .toArray();
    }

    private Trace nodesAt(double height) {
        Trace nodes = Trace.of(NODES, Style.markers(Ink.SERIES_1), zeros, Grid.constant(height, zeros.length));
        return click.map(nodes::leadingTo).orElse(nodes);
    }

    private Panel paths() {
        int top = Math.max(LAST_S, scene.s());
        int affordable = scene.measure().value().classicalImage().isPresent() ? CLASSICAL_DEGREE : OTHER_DEGREE;
        Map<Integer, double[]> levels = new TreeMap<>(Map.of(scene.s(), zeros));
        // From the top, so that a measure which is costly to compute is asked for its longest recurrence first.
        for (int s = LAST_S; s >= 0; s--) {
            if (scene.at(s).degree() <= affordable) {
                addLevel(levels, s);
            }
        }
        double[] heights =
                levels.keySet().stream().mapToDouble(Integer::doubleValue).toArray();
        Panel.Builder panel = Panel.named("paths", "The zeros as s grows")
                .axes(Axis.linear("x").linked("x"), Axis.integer("s").between(-0.05 * top, 1.05 * top));

        for (double limit : scene.chebyshevInterval().map(scene::chebyshevZeros).orElse(new double[0])) {
            panel.add(Trace.of(CHEBYSHEV, Style.dashed(Ink.MUTED), Grid.constant(limit, 2), new double[] {0, top}));
        }
        for (int i = 0; i < zeros.length; i++) {
            int index = i;
            double[] path =
                    levels.values().stream().mapToDouble(level -> level[index]).toArray();
            panel.add(Trace.of("", Style.line(Ink.SERIES_1).faded(), path, heights)
                    .asContext());
        }
        return panel.add(nodesAt(scene.s())).build();
    }

    private void addLevel(Map<Integer, double[]> levels, int s) {
        try {
            levels.computeIfAbsent(s, level -> scene.at(level).zeros());
        } catch (Refusal noSuchRule) {
            // A measure with few moments has no rule at a higher s, and the paths end below it.
            levels.remove(s);
        }
    }
}
