package abscissa.study.nonstandard;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.numerics.rule.nonstandard.IndirectFamily;
import abscissa.study.catalogue.Slider;
import abscissa.study.convergence.Integrands;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.result.Hint;
import abscissa.study.result.Result;
import abscissa.study.result.Words;
import abscissa.study.rule.ShownRule;
import abscissa.study.setup.Address;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** The integrand with a bar for each mean that the rule takes, beside the point values of the Gauss rule. */
record BarsFigure(Formula integrand, Measure measure, Family family, ShownRule shown) {
    private static final String POINTS = "Gauss, from point values";
    private static final Ink POINT_INK = Ink.series(1);

    private double[] ends(String name) {
        return shown.rule().quantity(name).orElse(shown.rule().nodes()).toArray();
    }

    /** Says how near the intervals come, and fits the slider of h to the room that they have. */
    void describe(Result.Builder result) {
        double[] low = ends("low");
        double[] high = ends("high");
        int last = low.length - 1;
        if (shown.rule().operator().isEmpty()) {
            return;
        }
        double gap = IntStream.range(0, last)
                .mapToDouble(row -> low[row + 1] - high[row])
                .min()
                .orElse(Double.NaN);
        double rounding = 8 * Math.ulp(Math.max(Math.abs(low[0]), Math.abs(high[last])));
        if (last > 0 && high[0] > low[0]) {
            result.note(
                    gap > rounding
                            ? "The narrowest gap between two intervals is " + Words.number(gap) + "."
                            : gap < -rounding
                                    ? "Some intervals overlap, which this rule allows."
                                    : "Some gaps are too narrow for a double to show.");
        }
        measure.hull().filter(Interval::isBounded).ifPresent(hull -> {
            double room = (hull.to().doubleValue() - hull.from().doubleValue()) / (2 * low.length);
            double widest = new BigDecimal(0.98 * room)
                    .round(new MathContext(2, RoundingMode.DOWN))
                    .doubleValue();
            result.hint(new Hint(
                    Address.of("rule").key("h"), (high[last / 2] - low[last / 2]) / 2, Slider.linear(0, widest)));
        });
    }

    Figure figure(Progress progress) {
        Rule rule = shown.rule();
        double[] low = ends("low");
        double[] high = ends("high");
        double[] nodes = rule.nodes().toArray();
        double[] readings = family instanceof IndirectFamily indirect
                ? indirect.readings(rule, integrand, measure, Precision.DOUBLE, progress).stream()
                        .mapToDouble(RuleSum::value)
                        .toArray()
                : Integrands.realValues(integrand, nodes);
        MeasureDrawing drawing = MeasureDrawing.around(measure, low[0], high[high.length - 1]);
        Panel.Builder top = Panel.named(
                        "means",
                        high[0] > low[0]
                                ? "What the rule reads of f, as a bar over each interval"
                                : "What the rule reads of f")
                .axes(Axis.linear("x").linked("x"), Axis.linear("f(x)"));
        addBars(top, low, high, readings);
        Integrands.addCurve(top, integrand, drawing.samples());
        top.add(Trace.of(shown.label(), Style.markers(shown.ink()), nodes, readings)
                .rowsOf(shown.label()));
        Panel.Builder bottom =
                Panel.named("weights", "Weights").axes(Axis.linear("x").linked("x"), Axis.linear("weight"));
        for (int row = 0; row < low.length; row++) {
            bottom.add(new Layer.Shade("", shown.ink(), Layer.Along.X, low[row], high[row]));
        }
        if (rule.operator().isPresent()) {
            Rule gauss = Gauss.family().rule(measure, rule.size(), Precision.DOUBLE, progress);
            double[] x = gauss.nodes().toArray();
            top.add(Trace.of(
                    POINTS,
                    Style.markers(POINT_INK).with(Style.Marker.HOLLOW),
                    x,
                    Integrands.realValues(integrand, x)));
            bottom.add(Trace.of(
                    POINTS,
                    Style.stems(POINT_INK).with(Style.Marker.HOLLOW),
                    x,
                    gauss.weights().toArray()));
        }
        bottom.add(Trace.of(
                        shown.label(),
                        Style.stems(shown.ink()),
                        nodes,
                        rule.weights().toArray())
                .rowsOf(shown.label()));
        return Figure.of(top.build()).below(0.5, bottom.build());
    }

    private void addBars(Panel.Builder panel, double[] low, double[] high, double[] heights) {
        for (int row = 0; row < low.length; row++) {
            if (high[row] > low[row]) {
                panel.add(new Layer.Band(
                                shown.label(),
                                shown.ink(),
                                new double[] {low[row], high[row]},
                                new double[2],
                                Grid.constant(heights[row], 2)))
                        .add(Trace.of(
                                shown.label(),
                                Style.line(shown.ink()),
                                new double[] {low[row], low[row], high[row], high[row]},
                                new double[] {0, heights[row], heights[row], 0}));
            }
        }
    }
}
