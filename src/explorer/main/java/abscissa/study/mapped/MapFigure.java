package abscissa.study.mapped;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.rule.Rule;
import abscissa.study.Request;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Words;
import abscissa.study.rule.PlaneCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Nested ellipses with a rule's nodes, their images under maps, and the gaps between the nodes. */
record MapFigure(Request request, String ruleName, Rule original, List<MapStudy.Shown> shown) {
    private static final int ELLIPSES = 5;
    private static final int ARC_POINTS = 40;

    /** The width of a plane over its height. */
    private static final double WIDE = 3.2;

    private static final double NARROW = 1.5;

    Figure image() {
        double rho = shown.stream().mapToDouble(MapStudy.Shown::rho).max().orElseThrow();
        Panel.Builder before = plane("ellipse", "Before: the ellipse ρ = " + Words.number(rho, 4), "s", rho, NARROW);
        addNet(before, ruleName, Ink.FOREGROUND, rho, UnaryOperator.identity());
        Panel.Builder after = plane(
                        "image",
                        "After the map: f need be analytic only here, not in the dashed ellipse",
                        "x",
                        rho,
                        WIDE)
                .add(PlaneCurve.ellipse(rho)
                        .trace("", Style.dashed(Ink.FOREGROUND))
                        .asContext());
        Panel.Builder gaps = Panel.named("gaps", "The gaps between nodes")
                .axes(
                        Axis.linear("midpoint of the gap").between(-1.02, 1.02),
                        Axis.linear("gap").between(0, 3.5 / original.size()))
                .add(new Layer.Guide(
                        "equal spacing", Style.dashed(Ink.MUTED).faded(), Layer.Along.Y, 2.0 / original.size()))
                .add(gaps(ruleName, Ink.FOREGROUND, original));
        for (MapStudy.Shown one : shown) {
            if (shown.size() == 1) {
                addNet(after, one.label(), one.ink(), one.rho(), valueOf(one));
            } else {
                after.add(outline(one.rho(), valueOf(one))
                        .trace(one.label(), Style.line(one.ink()))
                        .asContext());
            }
            gaps.add(gaps(one.label(), one.ink(), one.rule()));
        }
        after.add(PlaneCurve.onAxis(-1, 1).trace("", Style.line(Ink.MUTED).faded()));
        request.find(MapStudy.DISTANCE)
                .ifPresent(distance -> after.add(stadium(distance.doubleValue())
                        .trace("Distance ε", Style.line(Ink.FOREGROUND).with(Style.Line.DOTTED))
                        .asContext()));
        return Figure.of(after.build()).below(0.85, before.build(), gaps.build());
    }

    /** The chain of Hale and Trefethen (2007), figure 3. */
    Figure stages() {
        MapStudy.Shown strip = shown.get(0);
        double halfWidth = strip.map().quantities(Precision.DOUBLE).stream()
                .findFirst()
                .orElseThrow(() -> new Refusal("Only the strip map has stages.").about("stages"))
                .values()
                .get(0);
        double scale = Math.PI / (4 * halfWidth);
        UnaryOperator<Complex<Float64>> map = valueOf(strip);
        List<UnaryOperator<Complex<Float64>>> stages = List.of(
                UnaryOperator.identity(),
                Complex::asin,
                point -> map.apply(point).times(scale).tanh().over(Math.tanh(scale)),
                map);
        List<String> titles = List.of(
                "The ellipse",
                "The arcsine makes it a rectangle",
                "An elliptic sine makes that a disc",
                "The inverse tanh opens it into a strip");
        List<Panel> panels = new ArrayList<>();
        for (int stage = 0; stage < stages.size(); stage++) {
            Panel.Builder panel =
                    plane("stage-" + (stage + 1), titles.get(stage), "z", Math.max(strip.rho(), 2.3), NARROW);
            addNet(panel, "", strip.ink(), strip.rho(), stages.get(stage));
            panels.add(panel.build());
        }
        return Figure.of(panels.get(0), panels.get(1)).below(1, panels.get(2), panels.get(3));
    }

    private Panel.Builder plane(String id, String title, String variable, double rho, double aspect) {
        double height = Math.max(1.25 / aspect, 0.68 * (rho - 1 / rho));
        double halfWidth = aspect * height;
        return Panel.named(id, title)
                .axes(
                        Axis.linear("Re " + variable).between(-halfWidth, halfWidth),
                        Axis.linear("Im " + variable).between(-height, height))
                .equalUnits();
    }

    private void addNet(Panel.Builder panel, String name, Ink ink, double rho, UnaryOperator<Complex<Float64>> map) {
        for (int step = 1; step < ELLIPSES; step++) {
            panel.add(outline(Math.pow(rho, (double) step / ELLIPSES), map)
                    .trace("", Style.line(ink).faded())
                    .asContext());
        }
        panel.add(outline(rho, map).trace(name, Style.line(ink)).asContext())
                .add(PlaneCurve.onAxis(original.nodes().toArray())
                        .mapped(map)
                        .trace(name, Style.markers(ink).with(Style.Marker.DOT)));
    }

    /** Just inside the ellipse, where the map may be singular. */
    private static PlaneCurve outline(double rho, UnaryOperator<Complex<Float64>> map) {
        return PlaneCurve.ellipse(1 + (rho - 1) * (1 - 1e-9)).mapped(map);
    }

    private static UnaryOperator<Complex<Float64>> valueOf(MapStudy.Shown one) {
        return one.map().over(Complex.over(Precision.DOUBLE)).value();
    }

    private static Trace gaps(String name, Ink ink, Rule rule) {
        return Trace.of(
                name,
                Style.marked(ink),
                IntStream.range(1, rule.size())
                        .mapToDouble(row -> (rule.node(row) + rule.node(row - 1)) / 2)
                        .toArray(),
                IntStream.range(1, rule.size())
                        .mapToDouble(row -> rule.node(row) - rule.node(row - 1))
                        .toArray());
    }

    private static PlaneCurve stadium(double distance) {
        List<Complex<Float64>> points = new ArrayList<>();
        for (int side : new int[] {1, -1}) {
            for (double angle : Grid.even(-Math.PI / 2, Math.PI / 2, ARC_POINTS)) {
                points.add(Complex.of(side * (1 + distance * Math.cos(angle)), side * distance * Math.sin(angle)));
            }
        }
        points.add(points.get(0));
        return PlaneCurve.of(points);
    }
}
