package abscissa.study.forms;

import abscissa.numerics.arithmetic.Real;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Words;
import java.util.stream.DoubleStream;

/** The running mean of the probes inside the funnel that their variance predicts, the samples, and the error. */
final class TraceFigure {
    private static final int MOST_MARKED = 30;

    private TraceFigure() {}

    /** The deviation is that of one probe, and not finite where the probes are not random. */
    static <T extends Real<T>> Figure of(Findings<T> findings, Course<T> first, int planned, double deviation) {
        double[] count = Grid.counting(1, first.values().size());
        Axis probes = planned > MOST_MARKED
                ? Axis.log("probes N").between(1, planned)
                : Axis.integer("probes N").between(0.5, planned + 0.5);
        double truth = findings.truth().doubleValue();
        double centre = Double.isFinite(truth)
                ? truth
                : TraceRun.means(first).get(count.length - 1).doubleValue();
        Panel.Builder means =
                Panel.named("mean", "The mean of the first N probes").axes(probes, Axis.linear("estimate of tr f(A)"));
        Panel.Builder samples = Panel.named("samples", "Each probe alone")
                .axes(Axis.integer("probe k").between(0, planned + 1), Axis.linear("its estimate"));
        Panel.Builder errors = Panel.named(
                        "error", Double.isFinite(truth) ? "The error of the mean" : "The distance from the last mean")
                .axes(probes, Axis.log("error"));
        if (deviation > 0) {
            double[] standard =
                    DoubleStream.of(count).map(n -> deviation / Math.sqrt(n)).toArray();
            means.add(new Layer.Band(
                    "±2σ/√N",
                    Ink.MUTED,
                    count,
                    DoubleStream.of(standard).map(error -> centre - 2 * error).toArray(),
                    DoubleStream.of(standard).map(error -> centre + 2 * error).toArray()));
            errors.add(Trace.of("σ/√N", Style.dashed(Ink.MUTED), count, standard));
        }
        if (Double.isFinite(truth)) {
            means.add(new Layer.Guide(Words.number(truth, 6), Style.dashed(Ink.FOREGROUND), Layer.Along.Y, truth));
            samples.add(new Layer.Guide("", Style.dashed(Ink.FOREGROUND), Layer.Along.Y, truth));
        }
        for (Course<T> course : findings.courses()) {
            Style line = planned > MOST_MARKED ? Style.line(course.ink()) : Style.marked(course.ink());
            double[] running =
                    TraceRun.means(course).stream().mapToDouble(T::doubleValue).toArray();
            means.add(Trace.of(course.label(), line, count, running).rowsOf(TraceRun.TABLE));
            errors.add(Trace.of(
                            course.label(),
                            line,
                            count,
                            DoubleStream.of(running)
                                    .map(mean -> Math.abs(mean - centre))
                                    .toArray())
                    .rowsOf(TraceRun.TABLE));
        }
        samples.add(Trace.of(first.label(), Style.markers(first.ink()).with(Style.Marker.DOT), count, first.doubles())
                .rowsOf(TraceRun.TABLE));
        return Figure.of(means.build()).below(0.75, samples.build(), errors.build());
    }
}
