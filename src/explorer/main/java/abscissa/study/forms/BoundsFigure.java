package abscissa.study.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.forms.Projection;
import abscissa.numerics.internal.forms.Side;
import abscissa.numerics.internal.krylov.Extremes;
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
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The rules' values and errors against the step, over a strip of the spectrum on which the fixed nodes are dragged. */
record BoundsFigure<T extends Real<T>>(
        Findings<T> findings, Pair<T> pair, Projection<T> projection, int steps, Progress progress) {
    private static final int MOST_MARKED = 40;
    private static final int MOST_RITZ_STEPS = 300;

    Figure figure() {
        Figure figure = Figure.of(values(), errors());
        return findings.ends().isEmpty()
                ? figure
                : figure.below(0.42, strip(findings.ends().get()));
    }

    private Axis stepAxis() {
        return Axis.integer("steps K").between(0.5, steps + 0.5);
    }

    private Trace byStep(Course<T> course, double[] values) {
        Style line = course.side() == Side.ESTIMATE && findings.finished() && pair.quadratic()
                ? Style.dashed(course.ink())
                : Style.line(course.ink());
        return Trace.of(
                        course.label(),
                        steps <= MOST_MARKED ? line.with(Style.Marker.FILLED) : line,
                        Grid.counting(1, values.length),
                        values)
                .rowsOf(FormRun.TABLE);
    }

    private int done() {
        return findings.courses().get(0).values().size();
    }

    private double[] ofBracket(ToDoubleFunction<Extremes<T>> part) {
        return IntStream.range(0, done())
                .mapToDouble(k -> findings.bracket(course -> course.values().get(k))
                        .map(part::applyAsDouble)
                        .orElse(Double.NaN))
                .toArray();
    }

    private Panel values() {
        String form = pair.quadratic() ? "u′f(A)u" : "u′f(A)v";
        Panel.Builder panel = Panel.named(
                "values",
                findings.courses().size() > 1 ? "The rules close on the value" : "The rule approaches the value");
        if (findings.bracket(Course::last).isPresent()) {
            panel.add(new Layer.Band(
                    "",
                    Ink.MUTED,
                    Grid.counting(1, done()),
                    ofBracket(bracket -> bracket.least().doubleValue()),
                    ofBracket(bracket -> bracket.greatest().doubleValue())));
        }
        double truth = findings.truth().doubleValue();
        if (Double.isFinite(truth)) {
            panel.add(new Layer.Guide(Words.number(truth, 6), Style.dashed(Ink.FOREGROUND), Layer.Along.Y, truth));
        }
        findings.courses().forEach(course -> panel.add(byStep(course, course.doubles())));
        return panel.axes(stepAxis(), valueAxis(Axis.linear(form))).build();
    }

    /** The first upper bounds can be so far off that they would flatten all the rest, so they may leave the panel. */
    private Axis valueAxis(Axis axis) {
        double[] late = DoubleStream.concat(
                        DoubleStream.of(findings.truth().doubleValue()),
                        findings.courses().stream()
                                .flatMapToDouble(course ->
                                        DoubleStream.of(course.doubles()).skip(done() / 2)))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double[] all = findings.courses().stream()
                .flatMapToDouble(course -> DoubleStream.of(course.doubles()))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (late.length == 0 || all.length == 0) {
            return axis;
        }
        double low = late[0];
        double high = late[late.length - 1];
        double room = Math.max(high - low, Math.max(Math.abs(low), Math.abs(high)) / 2);
        double from = Math.max(all[0], low - room);
        double to = Math.min(all[all.length - 1], high + room);
        double margin = (to - from) / 20;
        boolean cut = from > all[0] || to < all[all.length - 1];
        return cut && margin > 0 ? axis.between(Math.min(from, low) - margin, Math.max(to, high) + margin) : axis;
    }

    /** Without a reference, the change in one step stands in for the error. */
    private Panel errors() {
        boolean known = findings.reference().isPresent();
        Panel.Builder panel = Panel.named("errors", known ? "Their errors" : "Their change in one step");
        if (findings.floor() > 0) {
            panel.add(Layer.Shade.rounding(findings.floor()));
        }
        for (Course<T> course : findings.courses()) {
            List<T> values = course.values();
            panel.add(byStep(
                    course,
                    IntStream.range(0, done())
                            .mapToDouble(k -> known || k > 0
                                    ? values.get(k)
                                            .minus(known ? findings.truth() : values.get(k - 1))
                                            .magnitude()
                                    : Double.NaN)
                            .toArray()));
        }
        return panel.axes(stepAxis(), Axis.log(known ? "error" : "change")).build();
    }

    private Panel strip(Extremes<T> ends) {
        double least = ends.least().doubleValue();
        double greatest = ends.greatest().doubleValue();
        List<String> lanes = new ArrayList<>(List.of("eigenvalues"));
        Panel.Builder panel = Panel.named("spectrum", "The spectrum, and the nodes of step " + done());
        Operand<T> operand = pair.operand();
        if (operand.isSmall() && operand.order() <= Operand.PROMPT_ORDER) {
            panel.add(Trace.ticks(
                            Ink.FOREGROUND,
                            operand.basis(progress).orElseThrow().values().stream()
                                    .mapToDouble(T::doubleValue)
                                    .toArray(),
                            0)
                    .asContext());
        } else {
            panel.add(Trace.of(
                    "",
                    Style.line(Ink.FOREGROUND).with(Style.Marker.TICK),
                    new double[] {least, greatest},
                    new double[2]));
        }
        double from = least;
        double to = greatest;
        for (Course<T> course : findings.courses()) {
            if (findings.finished() && course.failure().isEmpty() && done() <= MOST_RITZ_STEPS) {
                panel.add(Trace.ticks(
                                course.ink(),
                                projection
                                        .masses(done(), course.rule(), progress)
                                        .points(),
                                lanes.size())
                        .asContext());
            }
            for (int i = 0; i < course.rule().nodes().size(); i++) {
                double at = course.rule().nodes().get(i).at().doubleValue();
                panel.add(Trace.point("", Style.markers(course.ink()), at, lanes.size()));
                panel.add(Handle.of(
                        "node " + (i + 1) + " of rule " + (course.position() + 1),
                        course.ink(),
                        at,
                        lanes.size(),
                        tie(course, i, least, greatest)));
                from = Math.min(from, at);
                to = Math.max(to, at);
            }
            lanes.add(course.label());
        }
        return panel.axes(eigenvalueAxis(operand, from, to), Axis.lanes(lanes)).build();
    }

    /** Logarithmic for a wide positive spectrum, with room to drag a node outwards. */
    static Axis eigenvalueAxis(Operand<?> operand, double from, double to) {
        String label = operand.isPreconditioned() ? "eigenvalue λ of M⁻¹A" : "eigenvalue λ";
        double room = (to > from ? to - from : Math.max(1, Math.abs(to))) / 8;
        return from > 0 && to > 20 * from
                ? Axis.log(label).between(from / 4, 2 * to)
                : Axis.linear(label).between(from - room, to + room);
    }

    private static Handle.Tie tie(Course<?> course, int index, double least, double greatest) {
        Handle.Tie tie = Handle.Tie.of(Handle.Part.X, Findings.addressOf(course, index));
        if (course.rule().nodes().size() == 1 && !course.rule().rule().hasMultipleNode()) {
            return tie;
        }
        return course.rule().nodes().get(index).outwards() < 0
                ? tie.within(-Double.MAX_VALUE, least)
                : tie.within(greatest, Double.MAX_VALUE);
    }
}
