package abscissa.study.convergence;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.rule.Rule;
import abscissa.study.Request;
import abscissa.study.catalogue.Span;
import abscissa.study.figure.Axis;
import abscissa.study.figure.ErrorPlot;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.MeasureHandles;
import abscissa.study.rule.ShownRule;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The integrand with nodes on it, above the errors against n. */
record ErrorFigure(
        Request request, Sweep.Problem problem, Span span, List<Curve> curves, double logFloor, int shownSize) {
    /** The floor in double precision, when the sums give no scale for it. */
    private static final double USUAL_LOG_FLOOR = -16.4;

    /** A fitted rate is drawn up to so many decades above its curve, which would hide it. */
    private static final double MOST_LIFT = 0.6;

    /** How the errors are plotted. */
    enum Axes {
        SEMILOG,
        LOG_LOG,
        SIGNED
    }

    /**
     * One family.
     *
     * @param signed its remainders, or its sums when there is no reference
     */
    record Curve(String label, Sweep sweep, double[] logErrors, Numbers signed, Optional<Rate> rate) {}

    Figure figure() {
        boolean known = problem.reference().real().isPresent();
        Axes axes = request.get(ConvergeStudy.AXES);
        return Figure.of(integrand()).below(2.1, known && axes != Axes.SIGNED ? errors(axes) : signed(known));
    }

    private Panel integrand() {
        List<ShownRule> shown = new ArrayList<>();
        for (int position = 0; position < curves.size(); position++) {
            Curve curve = curves.get(position);
            int own = position;
            ruleToShow(curve).ifPresent(rule -> shown.add(new ShownRule(curve.label(), own, rule)));
        }
        List<Rule> rules = shown.stream().map(ShownRule::rule).toList();
        MeasureDrawing drawing = WorkFigure.drawingFor(problem.measure().value(), rules);
        if (!shown.isEmpty() && shown.stream().allMatch(WorkFigure::isOffAxis)) {
            return WorkFigure.planePanel("The nodes for n = " + shownSize, shown, drawing);
        }
        Panel.Builder panel = Panel.named("integrand", "The integrand, with the nodes for n = " + shownSize)
                .axes(Axis.linear("x"), Axis.linear("f(x)"));
        Integrands.addCurve(panel, problem.integrand(), WorkFigure.samples(drawing, rules));
        shown.forEach(rule -> panel.add(WorkFigure.nodesOn(problem.integrand(), rule, drawing)));
        double level = Arrays.stream(
                        Integrands.realValues(problem.integrand(), Grid.even(drawing.from(), drawing.to(), 50)))
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        MeasureHandles.addEnds(panel, request.setup(), drawing.measure(), level);
        return panel.build();
    }

    private Optional<Rule> ruleToShow(Curve curve) {
        try {
            return Optional.of(curve.sweep().ruleOf(shownSize, request.watcher()));
        } catch (Refusal noRuleOfThisSize) {
            return Optional.empty();
        }
    }

    private Panel errors(Axes axes) {
        ErrorPlot plot = request.isDouble()
                ? new ErrorPlot(ErrorPlot.OF_SUMS, Double.isFinite(logFloor) ? logFloor : USUAL_LOG_FLOOR)
                : ErrorPlot.withoutFloor(ErrorPlot.OF_SUMS);
        Panel.Builder panel = plot.panel("error", "Error against the number of nodes", sizeAxis(axes));
        double lowest = Double.POSITIVE_INFINITY;
        for (int position = 0; position < curves.size(); position++) {
            Curve curve = curves.get(position);
            Ink ink = Ink.series(position);
            curve.rate().ifPresent(rate -> {
                double[] n = Grid.even(rate.firstN(), rate.lastN(), 40);
                double lift = Math.min(
                        MOST_LIFT, Math.abs(rate.logErrorAt(rate.firstN()) - rate.logErrorAt(rate.lastN())) / 4);
                panel.add(Trace.of(
                                "Fitted rate",
                                Style.dashed(Ink.MUTED),
                                n,
                                Arrays.stream(n)
                                        .map(size -> rate.logErrorAt(size) + lift)
                                        .toArray())
                        .asContext());
            });
            double[] y = plot.heights(Arrays.stream(curve.logErrors())
                    .map(log -> request.isDouble() || log > logFloor + 2 ? log : Double.NaN)
                    .toArray());
            panel.add(trace(position, ink, y));
            lowest = Math.min(
                    lowest, Arrays.stream(y).filter(Double::isFinite).min().orElse(lowest));
        }
        if (Double.isFinite(lowest) && shownSize >= span.first() && shownSize <= span.last()) {
            Handle.Tie tie = Handle.Tie.of(Handle.Part.X, Address.of(ConvergeStudy.SHOWN_SIZE.name()));
            panel.add(new Layer.Guide(
                            "", Style.line(Ink.MUTED).with(Style.Line.DOTTED).faded(), Layer.Along.X, shownSize))
                    .add(Handle.of(
                            "The n whose nodes are shown",
                            Ink.MUTED,
                            shownSize,
                            lowest,
                            tie.within(span.first(), span.last())));
        }
        return panel.build();
    }

    private Panel signed(boolean known) {
        Panel.Builder panel = Panel.named(
                        "error", known ? "Remainder against the number of nodes" : "The sums, for want of a reference")
                .axes(sizeAxis(Axes.SIGNED), Axis.linear(known ? "integral − sum" : "sum"));
        if (known) {
            panel.add(new Layer.Guide("", Style.line(Ink.MUTED).faded(), Layer.Along.Y, 0));
        }
        for (int position = 0; position < curves.size(); position++) {
            panel.add(trace(
                    position,
                    Ink.series(position),
                    curves.get(position).signed().toArray()));
        }
        return panel.build();
    }

    /** The whole span from the first frame on, so that the axis holds still while the curves grow. */
    private Axis sizeAxis(Axes axes) {
        if (axes == Axes.LOG_LOG) {
            return Axis.log("nodes n").between(span.first() / 1.1, span.last() * 1.1);
        }
        double margin = Math.max(0.5, 0.015 * (span.last() - span.first()));
        return Axis.integer("nodes n").between(span.first() - margin, span.last() + margin);
    }

    private Trace trace(int position, Ink ink, double[] y) {
        double[] n = Arrays.stream(span.values(), 0, y.length).asDoubleStream().toArray();
        List<String> rules = request.setup().texts("rule");
        Setup atWork = new Setup("integrate", request.setup().options())
                .with("rule", rules.isEmpty() ? rules : List.of(rules.get(position)))
                .with(ConvergeStudy.AXES.name())
                .with(ConvergeStudy.SHOWN_SIZE.name())
                .with(Setup.VIEW);
        return Trace.of(curves.get(position).label(), Style.marked(ink), n, y)
                .rowsOf(ConvergeStudy.TABLE)
                .leadingTo(atWork, Address.of("n"));
    }
}
