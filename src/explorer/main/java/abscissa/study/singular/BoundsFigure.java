package abscissa.study.singular;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Float64;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.singular.ContourBounds;
import abscissa.numerics.internal.singular.Remainder;
import abscissa.numerics.rule.Rule;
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
import abscissa.study.result.Words;
import abscissa.study.setup.Address;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The contour bounds against ρ, beside the contours in the plane. */
final class BoundsFigure {
    private static final int POINTS = 30;
    private static final int DIGITS = 3;
    private static final double LEAST_RHO = 1.02;
    private static final List<Style.Line> LINES =
            List.of(Style.Line.SOLID, Style.Line.DOTTED, Style.Line.DASHED, Style.Line.SOLID);
    private static final Memo<List<Object>, List<Trace>> CURVES = new Memo<>(8);

    private final Request request;
    private final PoleProblem problem;
    private final Verdict verdict;
    private final List<Contour> contours;
    private final List<Complex<Float64>> obstacles;
    private final Rule rule;
    private final ContourBounds<?> bounds;

    BoundsFigure(Request request, PoleProblem problem, Verdict verdict) {
        this.request = request;
        this.problem = problem;
        this.verdict = verdict;
        contours = request.all(Options.BOUND).stream().map(Chosen::value).toList();
        obstacles = Obstacles.of(problem.function(), request.watcher());
        rule = problem.rule(Precision.DOUBLE, request.watcher());
        bounds = ContourBounds.of(
                Remainder.of(problem.measure().value(), rule).orElseThrow(), DIGITS, request.watcher());
    }

    Figure figure() {
        return Figure.of(curves(), plane());
    }

    private Panel curves() {
        double last = lastRho();
        Axis rhos = last > 4 ? Axis.log("ρ") : Axis.linear("ρ");
        Panel.Builder panel =
                Panel.named("bounds", "The bounds against ρ").axes(rhos.between(1, last), Axis.exponent("bound"));
        List<Contour.Outline> outlines = contours.isEmpty()
                ? List.of(Contour.Outline.ELLIPSE)
                : contours.stream().map(Contour::outline).toList();
        for (Contour.Outline outline : outlines) {
            Ink ink = Ink.series(outlines.indexOf(outline));
            CURVES.get(
                            List.of(problem.ruleKey(), problem.function(), problem.pole(), outline, ink, last),
                            () -> traces(outline, ink, last))
                    .forEach(panel::add);
        }
        double widest = outlines.stream()
                .mapToDouble(outline -> outline.widest(obstacles))
                .max()
                .orElseThrow();
        if (widest < last) {
            panel.add(
                    new Layer.Shade("f is not analytic", Ink.WARNING, Layer.Along.X, widest, Double.POSITIVE_INFINITY));
        }
        if (verdict.error().log10Abs()
                        > verdict.value().modulus().log10Abs()
                                + 1
                                - request.precision().digits()
                && !problem.function().degree().stream()
                        .anyMatch(degree -> degree
                                <= rule.polynomialDegree() + problem.pole().order() + 1)) {
            panel.add(new Layer.Guide(
                    "true error",
                    Style.dashed(Ink.FOREGROUND),
                    Layer.Along.Y,
                    verdict.error().log10Abs()));
        }
        for (int index = 0; index < contours.size(); index++) {
            Contour contour = contours.get(index);
            double rho = contour.rho().doubleValue();
            double height = logs(contour.outline(), rho).get(0);
            if (Double.isFinite(height) && rho < contour.outline().widest(obstacles)) {
                Ink ink = Ink.series(index);
                panel.add(Trace.point("", Style.markers(ink), rho, height))
                        .add(Handle.of(
                                "ρ of the " + contour.outline().word(),
                                ink,
                                rho,
                                height,
                                Handle.Tie.of(
                                                Handle.Part.X,
                                                Address.of("bound", index).key("rho"))
                                        .within(LEAST_RHO, last)));
            }
        }
        return panel.build();
    }

    /** A little beyond the nearest singular point, or for an entire function beyond where the bounds are usually least. */
    private double lastRho() {
        double natural = Math.min(1 + 1.25 * (Contour.Outline.ELLIPSE.widest(obstacles) - 1), 40);
        double last = request.find(Options.LAST_RHO).map(Exact::doubleValue).orElse(Math.max(1.2, natural));
        return contours.stream()
                .mapToDouble(contour -> contour.rho().doubleValue())
                .reduce(Math.max(last, 1.05), Math::max);
    }

    private List<Trace> traces(Contour.Outline outline, Ink ink, double last) {
        double end = Math.min(last, 1 + 0.995 * (outline.widest(obstacles) - 1));
        if (end <= LEAST_RHO) {
            return List.of();
        }
        double[] rhos = Arrays.stream(Grid.crowded(Math.log(LEAST_RHO), Math.log(end), POINTS))
                .map(Math::exp)
                .toArray();
        List<List<Double>> rows =
                Arrays.stream(rhos).mapToObj(rho -> logs(outline, rho)).toList();
        List<Trace> traces = new ArrayList<>();
        for (int key = 0; key < outline.keys().size(); key++) {
            int column = key;
            double[] logs = rows.stream().mapToDouble(row -> row.get(column)).toArray();
            // The norm is the bound for f = 1: there it takes the bound's place, and elsewhere it is no bound.
            int hidden = outline.keys().size() > 1 && problem.function().equals(Formula.of(1)) ? 0 : LINES.size() - 1;
            if (key != hidden && Arrays.stream(logs).anyMatch(Double::isFinite)) {
                traces.add(Trace.of(
                        Words.capitalised(outline.keys().get(key).replace("-", ", ")),
                        Style.line(ink).with(LINES.get(key)),
                        rhos,
                        logs));
            }
        }
        return traces;
    }

    private List<Double> logs(Contour.Outline outline, double rho) {
        try {
            return outline.bounds(bounds, problem.function(), problem.pole(), Exact.of(rho)).stream()
                    .map(Real::log10Abs)
                    .toList();
        } catch (Refusal tooClose) {
            return Collections.nCopies(outline.keys().size(), Double.NaN);
        }
    }

    private Panel plane() {
        Panel.Builder panel = Panel.named("plane", "The contours")
                .axes(Axis.linear("Re z"), Axis.linear("Im z"))
                .equalUnits();
        double[] angles = Grid.even(0, 2 * Math.PI, 241);
        for (Contour contour : contours) {
            Contour.Outline outline = contour.outline();
            double rho = contour.rho().doubleValue();
            panel.add(Trace.of(
                    Words.capitalised(outline.word()),
                    Style.line(Ink.series(contours.indexOf(contour))),
                    Arrays.stream(angles)
                            .map(angle -> outline.halfAxis(rho, 1) * Math.cos(angle))
                            .toArray(),
                    Arrays.stream(angles)
                            .map(angle -> outline.halfAxis(rho, -1) * Math.sin(angle))
                            .toArray()));
        }
        double at = problem.pole().at().doubleValue();
        Obstacles.addTo(panel, obstacles);
        return panel.add(Trace.of("", Style.line(Ink.MUTED), new double[] {-1, 1}, new double[2]))
                .add(Trace.of(
                        "Nodes",
                        Style.markers(Ink.FOREGROUND).with(Style.Marker.TICK),
                        rule.nodes().toArray(),
                        new double[rule.size()]))
                .add(Trace.point("Pole t", Style.markers(Ink.FOREGROUND).with(Style.Marker.HOLLOW), at, 0))
                .add(IntegrandPanel.poleHandle(at, 0, -1, 1))
                .build();
    }
}
