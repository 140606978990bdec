package abscissa.study.rule;

import abscissa.numerics.Refusal;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.Distribution;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.MeasureHandles;
import abscissa.study.setup.Setup;
import java.util.List;
import java.util.Optional;

/** The running sums of the weights against the measure's distribution function. */
final class StaircaseFigure {
    private StaircaseFigure() {}

    static Figure of(Setup setup, Measure measure, List<ShownRule> rules) {
        if (rules.stream().anyMatch(shown -> shown.rule().imaginaryNodes().isPresent())) {
            throw new Refusal("A staircase needs real nodes and weights, and this rule is complex.").about("rule");
        }
        MeasureDrawing drawing = WeightsFigure.drawingAround(measure, rules);
        Panel.Builder panel = Panel.named("staircase", "The mass up to x, and the sum of the weights up to x")
                .axes(Axis.linear("x").linked("x"), Axis.linear("mass"));
        List<Trace> staircases =
                rules.stream().map(shown -> staircase(shown, drawing)).toList();
        if (measure.makeup().isPresent()) {
            double[] sums = staircases.get(0).y();
            Distribution mass = Distribution.of(drawing, sums[sums.length - 1]);
            panel.add(Trace.of("Distribution function", Style.line(Ink.FOREGROUND), mass.x(), mass.y()));
        }
        staircases.forEach(panel::add);
        MeasureHandles.addEnds(panel, setup, measure, 0);
        List<double[]> nodes =
                rules.stream().map(shown -> shown.rule().nodes().toArray()).toList();
        return Figure.of(panel.build())
                .below(0.16 + 0.07 * rules.size(), NodeStrip.lanes(setup, rules, nodes, position -> Optional.empty()));
    }

    private static Trace staircase(ShownRule shown, MeasureDrawing drawing) {
        Rule rule = shown.rule();
        double[] x = new double[rule.size() + 2];
        double[] y = new double[x.length];
        x[0] = Math.min(drawing.from(), rule.node(0));
        for (int row = 0; row < rule.size(); row++) {
            x[row + 1] = rule.node(row);
            y[row + 1] = y[row] + (rule.order(row) == 0 ? rule.weight(row) : 0);
        }
        x[x.length - 1] = Math.max(drawing.to(), x[x.length - 2]);
        y[x.length - 1] = y[x.length - 2];
        return Trace.of(shown.label(), Style.line(shown.ink()).with(Style.Line.STEPS), x, y);
    }
}
