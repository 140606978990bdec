package abscissa.study.singular;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.rule.Rule;
import abscissa.study.Request;
import abscissa.study.Studies;
import abscissa.study.catalogue.Form;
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
import abscissa.study.result.Decimals;
import abscissa.study.result.Hint;
import abscissa.study.result.Move;
import abscissa.study.result.Result;
import abscissa.study.result.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The error as the pole crosses the nodes, over the integrand, the final weights and a close look at one node. */
final class PoleFigure {
    static final String TABLE = "Final rule";

    /** On an endless support, nodes whose weights are this many digits below the greatest are out of the picture. */
    private static final int FAINT_DIGITS = 8;

    private static final int NAMED_ORDERS = 3;

    private final Request request;
    private final PoleProblem problem;
    private final Rule weighted;
    private final Verdict verdict;
    private final double at;
    private final Rule given;
    private final double[] nodes;
    private final MeasureDrawing drawing;
    private final double nearest;

    PoleFigure(Request request, PoleProblem problem, Rule weighted, Verdict verdict) {
        this.request = request;
        this.problem = problem;
        this.weighted = weighted;
        this.verdict = verdict;
        at = problem.pole().at().doubleValue();
        given = problem.rule(Precision.DOUBLE, request.watcher());
        double heaviest = IntStream.range(0, given.size())
                .mapToDouble(given.weights()::log10Abs)
                .max()
                .orElseThrow();
        boolean bounded =
                problem.measure().value().hull().filter(Interval::isBounded).isPresent();
        nodes = IntStream.range(0, given.size())
                .filter(row -> bounded || given.weights().log10Abs(row) >= heaviest - FAINT_DIGITS)
                .mapToDouble(given::node)
                .distinct()
                .toArray();
        MeasureDrawing usual = MeasureDrawing.around(problem.measure().value(), nodes[0], nodes[nodes.length - 1]);
        drawing = at > usual.from() && at < usual.to()
                ? usual
                : MeasureDrawing.around(
                        usual.measure(),
                        Math.min(nodes[0], Math.floor(at)),
                        Math.max(nodes[nodes.length - 1], Math.ceil(at)));
        nearest = Arrays.stream(nodes)
                .reduce((a, b) -> Math.abs(a - at) <= Math.abs(b - at) ? a : b)
                .orElseThrow();
    }

    void addTo(Result.Builder result) {
        double width = drawing.to() - drawing.from();
        double beside = nearest + (at < nearest ? -1e-7 : 1e-7) * width / 2;
        Form form = Studies.formOf(request.setup());
        result.hint(
                new Hint(Kernel.POLE, at, Slider.linear(drawing.from() + width / 2000, drawing.to() - width / 2000)));
        if (Math.abs(at - nearest) > 1e-6 * width) {
            result.move(new Move(
                    "Put the pole beside a node",
                    form.write(Kernel.POLE, Decimals.brief(beside, 12).toPlainString())));
        }
        if (given.size() > PoleSweep.MOST_ROWS && request.watcher().wantsFigure()) {
            result.note("The error is drawn against t for rules of up to " + PoleSweep.MOST_ROWS + " terms.");
        }
        result.figure(this::figure);
    }

    private Figure figure() {
        Optional<PoleSweep> sweep;
        try {
            sweep = given.size() > PoleSweep.MOST_ROWS
                    ? Optional.empty()
                    : Optional.of(PoleSweep.of(problem, drawing, request.watcher()));
        } catch (Refusal noLargerRule) {
            sweep = Optional.empty();
        }
        return sweep.map(found ->
                        Figure.EMPTY.below(1.35, errors(found)).below(1, integrand(), weights(), closeUp(found)))
                .orElseGet(() -> Figure.of(integrand()).below(1, weights()));
    }

    private Panel errors(PoleSweep sweep) {
        Axis errors = errorAxis(sweep);
        Panel.Builder panel = Panel.named("errors", "Error in double precision as the pole moves")
                .axes(Axis.linear("pole t").between(drawing.from(), drawing.to()), errors);
        addErrors(panel, sweep, sweep.curves(), at);
        panel.add(IntegrandPanel.poleGuide(at))
                .add(Trace.of(
                        "Nodes",
                        Style.markers(Ink.FOREGROUND).with(Style.Marker.TICK),
                        nodes,
                        Grid.constant(errors.low() * 2, nodes.length)));
        double height =
                Math.min(errors.high(), Math.max(sweep.least(), verdict.error().doubleValue()));
        return panel.add(IntegrandPanel.poleHandle(
                        at, Double.isNaN(height) ? sweep.floor() : height, drawing.from(), drawing.to()))
                .build();
    }

    private Panel closeUp(PoleSweep sweep) {
        Panel.Builder panel = Panel.named("close-up", "Beside the node " + Words.number(nearest))
                .axes(Axis.log("distance of t"), errorAxis(sweep));
        addErrors(
                panel, sweep, sweep.closeUp(nearest, at < nearest ? -1 : 1, request.watcher()), Math.abs(at - nearest));
        return panel.build();
    }

    private void addErrors(Panel.Builder panel, PoleSweep sweep, List<Trace> curves, double x) {
        panel.add(new Layer.Shade(
                sweep.isDoubtful() ? "not resolved" : "rounding", Ink.MUTED, Layer.Along.Y, 0, sweep.floor()));
        curves.forEach(panel::add);
        if (request.isDouble()) {
            Ink ink = request.get(Options.METHOD).value().ink();
            panel.add(Trace.point(
                    "",
                    Style.markers(ink),
                    x,
                    Math.max(sweep.least(), verdict.error().doubleValue())));
        }
    }

    /** The spikes have no top, so they are cut off where no digit is left. */
    private static Axis errorAxis(PoleSweep sweep) {
        double highest = sweep.curves().stream()
                .filter(curve -> !curve.name().equals(Method.NAIVE.label()))
                .flatMapToDouble(curve -> Arrays.stream(curve.y()))
                .filter(Double::isFinite)
                .reduce(sweep.size(), Math::max);
        return Axis.log("error").between(sweep.least() / 10, 3 * Math.max(highest, 10 * sweep.floor()));
    }

    private Panel integrand() {
        double[] x = IntegrandPanel.samples(drawing.from(), drawing.to(), at, 200);
        // The tails of a weight would set the scale far too low.
        double[] even = Grid.even(drawing.from(), drawing.to(), 200);
        double[] weight = drawing.weightAt(even);
        double faint = drawing.height() / 20;
        double height = IntegrandPanel.height(integrandAt(IntStream.range(0, even.length)
                .filter(index -> weight[index] >= faint)
                .mapToDouble(index -> even[index])
                .toArray()));
        double[] y = IntegrandPanel.clipped(integrandAt(x), height);
        boolean negative = Arrays.stream(y).anyMatch(value -> value < 0);
        Panel.Builder panel = Panel.named("integrand", "The integrand")
                .axes(
                        Axis.linear("x").between(drawing.from(), drawing.to()),
                        Axis.linear("f w × kernel").between(negative ? -height : -height / 12, height));
        IntegrandPanel.addCurve(panel, x, y);
        return panel.add(IntegrandPanel.poleGuide(at))
                .add(Trace.of(
                        "",
                        Style.markers(Ink.FOREGROUND).with(Style.Marker.TICK),
                        nodes,
                        Grid.constant(0, nodes.length)))
                .add(IntegrandPanel.poleHandle(at, 0, drawing.from(), drawing.to()))
                .build();
    }

    private double[] integrandAt(double[] x) {
        double[] weight = drawing.weightAt(x);
        double[] values = Integrands.realValues(problem.function(), x);
        Arrays.setAll(
                values,
                index -> values[index]
                        * weight[index]
                        / Math.pow(x[index] - at, problem.pole().order() + 1));
        return values;
    }

    private Panel weights() {
        double margin = (drawing.to() - drawing.from()) / 40;
        Panel.Builder panel = Panel.named("weights", "The final weights")
                .axes(Axis.linear("x").between(drawing.from() - margin, drawing.to() + margin), Axis.linear("weight"));
        double[] x = weighted.nodes().toArray();
        int highest = IntStream.range(0, x.length).map(weighted::order).max().orElseThrow();
        for (int order = 0; order <= Math.min(highest, NAMED_ORDERS - 1); order++) {
            int drawn = order;
            double[] y = new double[x.length];
            Arrays.setAll(
                    y,
                    row -> Math.min(weighted.order(row), NAMED_ORDERS - 1) == drawn
                            ? weighted.weight(row)
                            : Double.NaN);
            Ink ink = order == 0 ? request.get(Options.METHOD).value().ink() : Ink.series(3 + order);
            String name = "Of " + Words.derivative(order) + (order == NAMED_ORDERS - 1 && highest > order ? ", …" : "");
            Style style = Style.stems(ink).with(order == 0 ? Style.Marker.FILLED : Style.Marker.HOLLOW);
            panel.add(Trace.of(highest == 0 ? "" : name, style, x, y).rowsOf(TABLE));
        }
        return panel.build();
    }
}
