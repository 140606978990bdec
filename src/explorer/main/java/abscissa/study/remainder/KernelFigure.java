package abscissa.study.remainder;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.remainder.ErrorKernel;
import abscissa.study.Request;
import abscissa.study.catalogue.Chosen;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.Measures;
import abscissa.study.result.Words;
import abscissa.study.rule.Entrant;
import abscissa.study.rule.PlaneCurve;
import abscissa.study.rule.Rules;
import abscissa.study.setup.Address;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/** Contours of log10 |K| for rules side by side, above their profiles along one vertical line. */
final class KernelFigure {
    private static final int LEVELS = 15;
    private static final int PROFILE_POINTS = 300;
    private static final Detail COARSE = new Detail(64, 20, 150);
    private static final Detail FINE = new Detail(300, 100, 1200);
    private static final Memo<List<Object>, Surface> SURFACES = new Memo<>(12);

    private final Request request;
    private final List<Entrant> entrants;
    private final Chosen<Measure> measure;
    private final double centre;
    private final double halfWidth;
    private final double height;
    private final Optional<Complex<Float64>> probe;

    /** The size of the grid in the upper half plane, and the terms of the series that its lowest row needs. */
    private record Detail(int columns, int rows, int terms) {}

    private record Surface(DoubleBinaryOperator logSize, Layer.Field field, double[] nodes) {}

    KernelFigure(Request request, List<Entrant> entrants) {
        this.request = request;
        this.entrants = entrants;
        measure = request.get(Measures.OPTION);
        IntervalMap<Float64> interval = IntervalMap.onto(measure.value().hull().orElseThrow(), Precision.DOUBLE);
        double share = request.get(ErrorKernelStudy.HEIGHT).doubleValue();
        if (!(share >= 0.01 && share <= 1000)) {
            throw new Refusal("The height must lie between 0.01 and 1000.").about(ErrorKernelStudy.HEIGHT.name());
        }
        centre = interval.centre().doubleValue();
        height = share * interval.radius().doubleValue();
        halfWidth = interval.radius().doubleValue() * Math.hypot(1.05, 0.6 * share);
        probe = request.find(ErrorKernelStudy.POINTS).stream()
                .flatMap(List::stream)
                .findFirst()
                .map(point -> point.evaluate(Complex.over(Precision.DOUBLE), Map.of()));
    }

    boolean isReady() {
        return entrants.stream()
                .allMatch(entrant -> SURFACES.find(key(entrant, FINE)).isPresent());
    }

    Figure coarse() {
        return figure(COARSE);
    }

    Figure fine() {
        return figure(FINE);
    }

    private Figure figure(Detail detail) {
        double across = probe.map(point -> point.re().doubleValue()).orElse(centre);
        double[] heights = Grid.even(height / detail.rows(), height, PROFILE_POINTS);
        Panel.Builder profile = Panel.named("profile", "Upwards from x = " + Words.number(across))
                .axes(Axis.linear("Im z").between(0, height), Axis.exponent("|K(z)|"));
        probe.map(point -> point.im().magnitude())
                .filter(level -> level <= height)
                .ifPresent(level -> profile.add(
                        new Layer.Guide("z", Style.line(Ink.MUTED).with(Style.Line.DOTTED), Layer.Along.X, level)));
        List<Panel> planes = new ArrayList<>();
        for (Entrant entrant : entrants) {
            Surface surface = SURFACES.get(key(entrant, detail), () -> surface(entrant, detail));
            planes.add(plane(entrant, surface));
            profile.add(Trace.of(
                    entrant.label(),
                    Style.line(entrant.ink()),
                    heights,
                    Arrays.stream(heights)
                            .map(im -> surface.logSize().applyAsDouble(across, im))
                            .toArray()));
        }
        return planes.size() > 2
                ? Figure.of(planes.get(0), planes.get(1))
                        .below(1, planes.get(2), planes.size() > 3 ? planes.get(3) : profile.build())
                : Figure.of(planes.toArray(Panel[]::new)).below(0.45, profile.build());
    }

    private Panel plane(Entrant entrant, Surface surface) {
        Panel.Builder panel = Panel.named(
                        entrant.key("plane"), entrant.label() + ", " + Words.count(surface.nodes().length, "node"))
                .axes(
                        Axis.linear("Re z")
                                .between(centre - halfWidth, centre + halfWidth)
                                .linked("re"),
                        Axis.linear("Im z").between(-height, height).linked("im"))
                .equalUnits()
                .add(surface.field())
                .add(PlaneCurve.onAxis(surface.nodes())
                        .trace(entrant.label(), Style.markers(entrant.ink()).with(Style.Marker.DOT)));
        probe.ifPresent(point -> panel.add(PlaneCurve.of(List.of(point))
                        .trace("", Style.markers(Ink.WARNING).with(Style.Marker.CROSS))
                        .asContext())
                .add(Handle.of(
                        "The point z",
                        Ink.WARNING,
                        point.re().doubleValue(),
                        point.im().doubleValue(),
                        Handle.Tie.of(
                                Handle.Part.COMPLEX,
                                Address.of(ErrorKernelStudy.POINTS.name()).item(0)))));
        return panel.build();
    }

    private Surface surface(Entrant entrant, Detail detail) {
        Rule rule = entrant.rule(request, Precision.DOUBLE_DOUBLE);
        DoubleBinaryOperator logSize = ErrorKernel.of(rule, measure.value(), Precision.DOUBLE_DOUBLE)
                .logSize(detail.terms(), request.watcher());
        double[] x = Grid.even(centre - halfWidth, centre + halfWidth, detail.columns());
        double[] y = Grid.even(-height, height, 2 * detail.rows());
        double[][] values = new double[y.length][];
        for (int row = 0; row < detail.rows(); row++) {
            request.watcher().check();
            double im = y[y.length - 1 - row];
            // A real rule's kernel has the same size at conjugate points.
            values[row] =
                    Arrays.stream(x).map(re -> logSize.applyAsDouble(re, im)).toArray();
            values[y.length - 1 - row] = values[row];
        }
        Layer.Field field =
                new Layer.Field("log₁₀ |K|", x, y, values, Layer.Colours.SEQUENTIAL, Grid.counting(1 - LEVELS, LEVELS));
        return new Surface(logSize, field, rule.nodes().toArray());
    }

    private List<Object> key(Entrant entrant, Detail detail) {
        return List.of(
                entrant.chosen().identity(), measure.identity(), Rules.size(entrant.family(), request), height, detail);
    }
}
