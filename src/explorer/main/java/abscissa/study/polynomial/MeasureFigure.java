package abscissa.study.polynomial;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Density;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Image;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Makeup;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.measure.Sobolev;
import abscissa.numerics.polynomial.Recurrence;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.gauss.Gauss;
import abscissa.study.Request;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.Distribution;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.Measures;
import abscissa.study.result.Move;
import abscissa.study.result.Result;
import abscissa.study.result.Words;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A measure by itself: its weight function and point masses with their handles, and its distribution function. */
final class MeasureFigure {
    /** The size of the Gauss rule that stands in for a measure that has no formula. */
    private static final int STAND_IN_NODES = 40;

    private static final int MOST_PARTS = 3;
    private static final int MOST_TERMS = 4;
    /** The share of the mass that may be left out of the picture at an endless end. */
    private static final double TAIL = 1e-4;

    private MeasureFigure() {}

    static void addTo(Result.Builder result, Request request, int count) {
        Measure measure = request.get(Measures.OPTION).value();
        Progress progress = request.watcher();
        if (measure instanceof Sobolev product) {
            result.headline(() -> "(u, v) = \\sum_{s=0}^{" + (product.parts().size() - 1)
                            + "} \\int u^{(s)}\\,v^{(s)}\\,d\\lambda_s")
                    .figure(() -> ofParts(product, request.setup(), progress));
            return;
        }
        Recurrence<Float64> start = measure.recurrence(Math.min(2, count), Precision.DOUBLE, progress);
        result.note("The mass is " + Words.number(start.mass().doubleValue(), 6) + " and the mean "
                + Words.number(start.alpha(0).doubleValue(), 6)
                + (count > 1
                        ? "; the standard deviation is "
                                + Words.number(start.beta(1).sqrt().doubleValue(), 6)
                        : "")
                + ".");
        if (measure.makeup().isEmpty()) {
            result.note("This measure has no weight function to draw, so a Gauss rule with its moments stands in.");
        }
        if (start.mass().isFinite() && !start.mass().isZero()) {
            result.move(new Move("Add a point mass", MeasureGrips.withPointMass(request.setup(), start)));
        }
        result.headline(() -> tex(measure)).figure(() -> figure(measure, request.setup(), count, progress));
    }

    private static Figure figure(Measure measure, Setup setup, int count, Progress progress) {
        MeasureDrawing drawing = bulk(measure, progress);
        Panel.Builder top = panel("measure", "The measure", drawing, setup, progress);
        if (!drawing.densities().isEmpty()) {
            double[] x = drawing.samples();
            top.add(Trace.of("Weight function", Style.line(Ink.FOREGROUND), x, drawing.weightAt(x))
                    .asContext());
        }
        double[] zeros = Basis.zerosOf(measure, Math.min(count, Basis.MOST_DRAWN), Precision.DOUBLE, progress)
                .toArray();
        top.add(Trace.of(
                        "Zeros of degree " + zeros.length,
                        Style.markers(Ink.SERIES_1).with(Style.Marker.HOLLOW),
                        zeros,
                        new double[zeros.length])
                .asContext());
        double mass = measure.recurrence(1, Precision.DOUBLE, progress).mass().doubleValue();
        Panel.Builder below =
                Panel.named("distribution", "The mass to the left of x").axes(axis(drawing), Axis.linear("mass"));
        if (measure.makeup().isPresent()) {
            Distribution distribution = Distribution.of(drawing, mass);
            below.add(Trace.of("", Style.line(Ink.FOREGROUND), distribution.x(), distribution.y()));
        } else {
            Rule rule = standIn(measure, progress);
            double[] x = DoubleStream.concat(
                            DoubleStream.of(drawing.from()),
                            Arrays.stream(rule.nodes().toArray()))
                    .toArray();
            double[] sums = DoubleStream.concat(
                            DoubleStream.of(0), Arrays.stream(rule.weights().toArray()))
                    .toArray();
            Arrays.parallelPrefix(sums, Double::sum);
            below.add(Trace.of("", Style.line(Ink.FOREGROUND).with(Style.Line.STEPS), x, sums));
        }
        Figure figure = Figure.EMPTY.below(3, top.build());
        return MeasureGrips.planeOfZ(setup, drawing)
                .map(plane -> figure.below(2, below.build(), plane))
                .orElseGet(() -> figure.below(2, below.build()));
    }

    private static Figure ofParts(Sobolev product, Setup setup, Progress progress) {
        Figure figure = Figure.EMPTY;
        for (int order = 0; order < Math.min(MOST_PARTS, product.parts().size()); order++) {
            MeasureDrawing drawing = bulk(product.parts().get(order), progress);
            String title = "The measure for " + Words.derivative(order).replace('f', 'u');
            figure = figure.below(
                    1,
                    panel("measure-" + order, title, drawing, setup, progress)
                            .axes(Axis.linear("x").linked("x"), heightAxis(drawing, progress))
                            .build());
        }
        return figure;
    }

    /** The drawing over where nearly all the mass is. */
    private static MeasureDrawing bulk(Measure measure, Progress progress) {
        if (measure.hull().filter(Interval::isBounded).isPresent()) {
            return MeasureDrawing.around(measure, 0, 0);
        }
        Rule rule = standIn(Image.normalized(measure), progress);
        double[] heavy = IntStream.range(0, rule.size())
                .filter(row -> rule.weight(row) > TAIL)
                .mapToDouble(rule::node)
                .toArray();
        return MeasureDrawing.around(measure, heavy[0], heavy[heavy.length - 1]);
    }

    /** A Gauss rule with as many nodes as the measure's moments allow, up to {@link #STAND_IN_NODES}. */
    private static Rule standIn(Measure measure, Progress progress) {
        int size = Math.min(STAND_IN_NODES, measure.pointCount().orElse(STAND_IN_NODES));
        for (; ; size /= 2) {
            try {
                return Gauss.family().rule(measure, size, Precision.DOUBLE, progress);
            } catch (Refusal tooMany) {
                if (size == 1) {
                    throw tooMany;
                }
            }
        }
    }

    /** The weight function and the point masses, with all their handles. */
    static Panel.Builder panel(String id, String title, MeasureDrawing drawing, Setup setup, Progress progress) {
        Axis height = heightAxis(drawing, progress);
        Panel.Builder panel = Panel.named(id, title).axes(axis(drawing), height);
        drawing.addWeight(panel, "Weight function", 1, height.high());
        drawing.addPoints(panel, Ink.SERIES_2);
        if (drawing.measure().makeup().isEmpty()) {
            Rule rule = standIn(drawing.measure(), progress);
            panel.add(Trace.of(
                    "Gauss rule, " + Words.count(rule.size(), "node"),
                    Style.stems(Ink.MUTED),
                    rule.nodes().toArray(),
                    rule.weights().toArray()));
        }
        MeasureGrips.addTo(panel, setup, drawing);
        return panel;
    }

    /** The axis of x, with room to drag an end outwards. */
    static Axis axis(MeasureDrawing drawing) {
        double margin = 0.06 * (drawing.to() - drawing.from());
        return Axis.linear("x")
                .between(drawing.from() - margin, drawing.to() + margin)
                .linked("x");
    }

    private static Axis heightAxis(MeasureDrawing drawing, Progress progress) {
        DoubleStream masses = drawing.measure().makeup().isEmpty()
                ? Arrays.stream(standIn(drawing.measure(), progress).weights().toArray())
                : drawing.points().stream().mapToDouble(point -> point.mass().doubleValue());
        double top = Math.max(drawing.height(), masses.max().orElse(0));
        top = top > 0 && Double.isFinite(top) ? top : 1;
        String label = drawing.densities().isEmpty() ? "mass" : drawing.points().isEmpty() ? "w(x)" : "w(x), mass";
        return Axis.linear(label).between(-0.06 * top, 1.35 * top);
    }

    private static String tex(Measure measure) {
        Makeup parts = measure.makeup().orElse(new Makeup(List.of(), List.of()));
        List<String> terms = new ArrayList<>();
        for (Density density : parts.densities()) {
            String weight = density.weight().equals(Formula.of(1))
                    ? ""
                    : density.weight().texAsFactor() + "\\,";
            terms.add(weight + "dx\\big|_{" + density.from().tex() + "}^{"
                    + density.to().tex() + "}");
        }
        if (parts.points().size() + terms.size() > MOST_TERMS && !parts.points().isEmpty()) {
            terms.add("\\sum_{j=1}^{" + parts.points().size() + "} w_j\\,\\delta_{x_j}");
        } else {
            parts.points()
                    .forEach(point -> terms.add(point.mass().formula().texAsFactor() + "\\,\\delta_{"
                            + point.at().tex() + "}"));
        }
        return terms.isEmpty() ? "\\int d\\lambda = \\beta_0" : "d\\lambda = " + String.join(" + ", terms);
    }
}
