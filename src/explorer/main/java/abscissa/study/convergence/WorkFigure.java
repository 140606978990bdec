package abscissa.study.convergence;

import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.MeasureHandles;
import abscissa.study.rule.NodeStrip;
import abscissa.study.rule.ShownRule;
import abscissa.study.setup.Setup;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A rule at work: the integrand, the interpolant that stands in for it, and the signed areas between them. */
record WorkFigure(Setup setup, Formula integrand, Measure measure, ShownRule shown) {
    private static final String MISSED = "Missed by the rule";
    private static final String OVERCOUNTED = "Counted too much";
    private static final int MOST_SAMPLED_NODES = 400;

    /** On an unbounded support, nodes whose weight is this far below the largest are left out of the picture. */
    private static final double NEGLIGIBLE_DECADES = 7;

    private record Curves(double[] x, double[] integrand, Optional<double[]> interpolant, MeasureDrawing drawing) {}

    /** The part of the support that matters to these rules. */
    static MeasureDrawing drawingFor(Measure measure, List<Rule> rules) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (Rule rule : rules) {
            int stride = 1 + rule.size() / 100_000;
            int[] rows = IntStream.iterate(0, row -> row < rule.size(), row -> row + stride)
                    .toArray();
            double largest = IntStream.of(rows)
                    .mapToDouble(rule.weights()::log10Abs)
                    .max()
                    .orElseThrow();
            for (int row : rows) {
                if (!(rule.weights().log10Abs(row) < largest - NEGLIGIBLE_DECADES)) {
                    least = Math.min(least, rule.node(row));
                    greatest = Math.max(greatest, rule.node(row));
                }
            }
        }
        return rules.isEmpty() ? MeasureDrawing.around(measure, 0, 0) : MeasureDrawing.around(measure, least, greatest);
    }

    /** The points at which to draw an integrand over the drawing's range: its samples, and the nodes between them. */
    static double[] samples(MeasureDrawing drawing, List<Rule> rules) {
        DoubleStream nodes = rules.stream()
                .filter(rule -> rule.size() <= MOST_SAMPLED_NODES)
                .flatMapToDouble(rule -> Arrays.stream(rule.nodes().toArray()))
                .filter(node -> node > drawing.from() && node < drawing.to());
        return DoubleStream.concat(Arrays.stream(drawing.samples()), nodes)
                .sorted()
                .distinct()
                .toArray();
    }

    /** The integrand's values at a rule's nodes, with gaps at those that lie far out or off the axis. */
    static Trace nodesOn(Formula integrand, ShownRule shown, MeasureDrawing drawing) {
        double[] x = shown.rule().nodes().toArray();
        double[] y = Interpolant.valuesAt(integrand, x);
        double reach = drawing.measure().hull().filter(hull -> hull.isBounded()).isPresent()
                ? drawing.to() - drawing.from()
                : 0;
        for (int row = 0; row < x.length; row++) {
            if (x[row] < drawing.from() - reach || x[row] > drawing.to() + reach || shown.imaginaryNode(row) != 0) {
                x[row] = Double.NaN;
                y[row] = Double.NaN;
            }
        }
        return Trace.of(shown.label(), Style.markers(shown.ink()), x, y);
    }

    /** Whether a rule has no node that the curve of the integrand could show. */
    static boolean isOffAxis(ShownRule shown) {
        return IntStream.range(0, shown.rule().size()).allMatch(row -> shown.imaginaryNode(row) != 0);
    }

    /** The nodes of such rules, over the support. */
    static Panel planePanel(String title, List<ShownRule> rules, MeasureDrawing drawing) {
        Panel.Builder panel = Panel.named("plane", title)
                .axes(Axis.linear("Re x"), Axis.linear("Im x"))
                .add(Trace.of(
                        "Support", Style.line(Ink.MUTED), new double[] {drawing.from(), drawing.to()}, new double[2]));
        for (ShownRule rule : rules) {
            double[] heights = rule.rule().imaginaryNodes().orElseThrow().toArray();
            panel.add(Trace.of(
                            rule.label(),
                            Style.markers(rule.ink()),
                            rule.rule().nodes().toArray(),
                            heights)
                    .rowsOf(rule.label()));
        }
        return panel.build();
    }

    Figure figure() {
        Curves curves = curves();
        if (isOffAxis(shown)) {
            return Figure.of(planePanel("The rule takes f off the real axis", List.of(shown), curves.drawing()))
                    .below(0.7, integrandPanel(curves));
        }
        boolean areas = curves.interpolant().isPresent()
                && !curves.drawing().densities().isEmpty();
        return Figure.of(integrandPanel(curves)).below(0.7, areas ? areasPanel(curves) : termsPanel(curves));
    }

    Panel integrandPanel() {
        return integrandPanel(curves());
    }

    private Curves curves() {
        MeasureDrawing drawing = drawingFor(measure, List.of(shown.rule()));
        double[] x = samples(drawing, List.of(shown.rule()));
        Optional<DoubleUnaryOperator> interpolant = Interpolant.of(shown.rule(), integrand);
        return new Curves(
                x,
                Interpolant.valuesAt(integrand, x),
                interpolant.map(function -> Arrays.stream(x).map(function).toArray()),
                drawing);
    }

    private Panel integrandPanel(Curves curves) {
        String title = curves.interpolant().isPresent()
                ? "The rule integrates p in the place of f"
                : isOffAxis(shown) ? "The integrand on the real axis" : "The integrand at the nodes";
        Panel.Builder panel =
                Panel.named("integrand", title).axes(Axis.linear("x").linked("x"), valueAxis(curves));
        curves.interpolant().ifPresent(p -> {
            addAreas(panel, curves.x(), curves.integrand(), p);
            panel.add(Trace.of("Interpolant p", Style.line(shown.ink()), curves.x(), p));
        });
        Integrands.addCurve(panel, integrand, curves.x());
        panel.add(nodesOn(integrand, shown, curves.drawing()).rowsOf(shown.label()));
        NodeStrip.addHandles(panel, setup, shown, node -> Integrands.realValues(integrand, new double[] {node})[0]);
        return panel.build();
    }

    /** Fits the integrand, and as much of a wild interpolant as leaves the integrand visible. */
    private static Axis valueAxis(Curves curves) {
        Axis axis = Axis.linear("f(x)");
        double[] f = Arrays.stream(curves.integrand())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double[] p = Arrays.stream(curves.interpolant().orElse(f))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (f.length < 2 || p.length < 2 || f[0] == f[f.length - 1]) {
            return axis;
        }
        double span = f[f.length - 1] - f[0];
        double low = f[0] - span;
        double high = f[f.length - 1] + span;
        return p[0] >= low && p[p.length - 1] <= high
                ? axis
                : axis.between(
                        Math.max(low, Math.min(p[0], f[0]) - span / 10),
                        Math.min(high, Math.max(p[p.length - 1], f[f.length - 1]) + span / 10));
    }

    private Panel areasPanel(Curves curves) {
        double[] weight = curves.drawing().weightAt(curves.x());
        double[] p = curves.interpolant().orElseThrow();
        double cap = 4 * curves.drawing().height();
        double[] gap = IntStream.range(0, p.length)
                .mapToDouble(index -> Math.abs(weight[index]) > cap
                        ? Double.NaN
                        : (curves.integrand()[index] - p[index]) * weight[index])
                .toArray();
        Panel.Builder panel = Panel.named("areas", "The signed areas between them add up to the remainder")
                .axes(Axis.linear("x").linked("x"), Axis.linear("(f − p) w"));
        addAreas(panel, curves.x(), gap, new double[gap.length]);
        panel.add(Trace.of("", Style.line(Ink.MUTED).faded(), curves.x(), gap));
        MeasureHandles.addEnds(panel, setup, measure, 0);
        return panel.build();
    }

    private Panel termsPanel(Curves curves) {
        Rule rule = shown.rule();
        Trace nodes = nodesOn(integrand, shown, curves.drawing());
        double[] terms = IntStream.range(0, rule.size())
                .mapToDouble(row -> rule.order(row) == 0 ? rule.weight(row) * nodes.y()[row] : Double.NaN)
                .toArray();
        Panel.Builder panel = Panel.named("terms", "Each real node's weight times f there")
                .axes(Axis.linear("x").linked("x"), Axis.linear("w f(x)"))
                .add(Trace.of(shown.label(), Style.stems(shown.ink()), nodes.x(), terms)
                        .rowsOf(shown.label()));
        MeasureHandles.addEnds(panel, setup, measure, 0);
        return panel.build();
    }

    private static void addAreas(Panel.Builder panel, double[] x, double[] truth, double[] standIn) {
        double[] higher = IntStream.range(0, x.length)
                .mapToDouble(index -> Math.max(truth[index], standIn[index]))
                .toArray();
        double[] lower = IntStream.range(0, x.length)
                .mapToDouble(index -> Math.min(truth[index], standIn[index]))
                .toArray();
        panel.add(new Layer.Band(MISSED, Ink.POSITIVE, x, standIn, higher))
                .add(new Layer.Band(OVERCOUNTED, Ink.NEGATIVE, x, lower, standIn));
    }
}
