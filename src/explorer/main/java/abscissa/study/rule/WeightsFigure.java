package abscissa.study.rule;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.MeasureHandles;
import abscissa.study.result.Words;
import abscissa.study.setup.Setup;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Weights as stems over the weight function, the weights of derivatives by order, and the nodes lined up. */
final class WeightsFigure {
    private static final int MOST_NAMED_ORDERS = 8;

    private final Setup setup;
    private final List<ShownRule> rules;
    private final WeightForm form;
    private final List<Numbers> heights;
    private final IntFunction<Optional<Trace.Jump>> clicks;
    private final List<double[]> nodes;
    private final MeasureDrawing drawing;
    private final boolean inThePlane;
    private final boolean complexWeights;

    WeightsFigure(
            Setup setup,
            Measure measure,
            List<ShownRule> rules,
            WeightForm form,
            List<Numbers> heights,
            IntFunction<Optional<Trace.Jump>> clicks) {
        this.clicks = clicks;
        this.setup = setup;
        this.rules = rules;
        this.form = form;
        this.heights = heights;
        nodes = rules.stream().map(shown -> shown.rule().nodes().toArray()).toList();
        drawing = drawingAround(measure, rules);
        inThePlane = rules.stream().anyMatch(shown -> shown.leavesTheAxis() || NodeStrip.hasPoles(shown));
        complexWeights = rules.stream().anyMatch(ShownRule::leavesTheAxis);
    }

    static MeasureDrawing drawingAround(Measure measure, List<ShownRule> rules) {
        return MeasureDrawing.around(
                measure,
                rules.stream().mapToDouble(shown -> shown.rule().node(0)).min().orElseThrow(),
                rules.stream()
                        .map(ShownRule::rule)
                        .mapToDouble(rule -> rule.node(rule.size() - 1))
                        .max()
                        .orElseThrow());
    }

    Figure figure() {
        Figure figure = inThePlane ? withPlane() : Figure.of(weights());
        if (rules.stream().anyMatch(shown -> shown.rule().usesDerivatives())) {
            figure = figure.below(
                    0.9, rules.stream().allMatch(EndWeights::suit) ? EndWeights.panel(rules) : derivativeWeights());
        }
        return inThePlane
                ? figure
                : figure.below(0.16 + 0.07 * rules.size(), NodeStrip.lanes(setup, rules, nodes, clicks));
    }

    /** Points that have only just left the axis need a stretched plane, which then lines up with the weights. */
    private Figure withPlane() {
        double height = rules.stream().mapToDouble(NodeStrip::height).max().orElseThrow();
        boolean flat = 4 * height < drawing.to() - drawing.from();
        Panel plane = NodeStrip.plane(setup, drawing, rules, flat);
        return flat ? Figure.of(weights()).below(0.8, plane) : Figure.of(plane, weights());
    }

    private Panel weights() {
        Panel.Builder panel = Panel.named(
                        "weights", complexWeights && form == WeightForm.PLAIN ? "Real parts of the weights" : "Weights")
                .axes(
                        Axis.linear(complexWeights ? "Re x" : "x").linked("x"),
                        form == WeightForm.LOG10 ? Axis.exponent("|weight|") : Axis.linear(form.header()));
        List<double[]> stems = rules.stream().map(this::stemsOfValues).toList();
        if (form == WeightForm.PLAIN) {
            double tallest =
                    stems.stream().mapToDouble(WeightsFigure::largestSize).max().orElseThrow();
            double height = drawing.height();
            if (height > 0 && tallest > 0) {
                drawing.addWeight(panel, "Weight function, scaled", 0.5 * tallest / height, 1.05 * tallest);
            }
            drawing.addPoints(panel, Ink.MUTED);
            MeasureHandles.addEnds(panel, setup, drawing.measure(), 0);
            MeasureHandles.addPoints(panel, setup, drawing, Ink.MUTED);
        }
        for (ShownRule shown : rules) {
            double[] x = nodes.get(shown.position());
            double[] y = stems.get(shown.position());
            Trace trace =
                    Trace.of(shown.label(), Style.stems(shown.ink()), x, y).rowsOf(shown.label());
            panel.add(clicks.apply(shown.position()).map(trace::leadingTo).orElse(trace));
            NodeStrip.markNegative(panel, shown, x, y);
        }
        return panel.build();
    }

    private static double largestSize(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.abs(value) > largest && Double.isFinite(value) ? Math.abs(value) : largest;
        }
        return largest;
    }

    /** A height for each row, with gaps at those of derivatives. */
    private double[] stemsOfValues(ShownRule shown) {
        double[] y = heights.get(shown.position()).toArray();
        for (int row = 0; shown.rule().usesDerivatives() && row < y.length; row++) {
            y[row] = shown.rule().order(row) == 0 ? y[row] : Double.NaN;
        }
        return y;
    }

    private Panel derivativeWeights() {
        Panel.Builder panel = Panel.named("derivatives", "Weights of the derivatives, by order")
                .axes(Axis.linear("x").linked("x"), Axis.exponent("|weight|"));
        for (ShownRule shown : rules) {
            Rule rule = shown.rule();
            int highest = IntStream.range(0, rule.size()).map(rule::order).max().orElse(0);
            boolean named = rules.size() == 1 && highest < MOST_NAMED_ORDERS;
            for (int order = 1; order <= (named ? highest : Math.min(highest, 1)); order++) {
                int wanted = order;
                double[] y = IntStream.range(0, rule.size())
                        .mapToDouble(row -> (named ? rule.order(row) == wanted : rule.order(row) > 0)
                                ? rule.weights().log10Abs(row)
                                : Double.NaN)
                        .toArray();
                String name = named ? Words.derivative(order) : shown.label();
                Style style = Style.markers(named ? Ink.series(order) : shown.ink());
                panel.add(Trace.of(name, style, nodes.get(shown.position()), y).rowsOf(shown.label()));
            }
        }
        return panel.build();
    }
}
