package abscissa.study.remainder;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.chebyshev.IntervalMap;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.remainder.PeanoKernel;
import abscissa.numerics.rule.sampled.Quantized;
import abscissa.numerics.rule.sampled.Samples;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.rule.Entrant;
import abscissa.study.rule.Families;
import abscissa.study.rule.PlaneCurve;
import abscissa.study.rule.Rules;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The Peano kernels of rules: where along the interval a derivative of the integrand does harm. */
public final class PeanoStudy implements Study {
    private static final int USUAL_POINTS = 21;
    private static final int CURVE_POINTS = 600;
    private static final View VIEW = new View(
            "kernel",
            "Peano kernel",
            "How the error depends on one derivative of the integrand.",
            Workspace.CONVERGENCE,
            50);
    private static final Parameter<Chosen<Family>> RULES = Families.ONE.upTo(4);
    private static final Parameter<Integer> ORDER = Parameter.of(
                    "order",
                    "Order k",
                    Types.whole(1, PeanoKernel.MOST_ORDER),
                    "The derivative; at most the rule's degree + 1.")
            .byDefault("2")
            .sliding(1, 16);
    private static final Parameter<List<Exact>> POINTS = Parameter.of(
                    "at",
                    "Points t",
                    Types.listOf(Types.NUMBER),
                    "Where to list the kernel; 21 equally spaced points when left out.")
            .asRare();

    @Override
    public String name() {
        return "peano";
    }

    @Override
    public String help() {
        return "The Peano kernel of a rule of up to 1,000 nodes, with its integral and its norm.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Measures.OPTION, Families.SIZE, RULES, ORDER, POINTS);
    }

    @Override
    public List<View> views() {
        return List.of(VIEW);
    }

    @Override
    public Setup example(View view) {
        return Entrant.rivals(this, 9);
    }

    @Override
    public Result run(Request request) {
        PeanoKernel.objection(request.get(Measures.OPTION).value()).ifPresent(reason -> {
            throw new Refusal(reason).about("measure");
        });
        List<Entrant> entrants = Entrant.all(request, RULES);
        int n = Rules.size(entrants.get(0).family(), request);
        if (n > PeanoKernel.MOST_NODES) {
            throw Refusal.pastLimit("Nodes of a Peano kernel", n, PeanoKernel.MOST_NODES)
                    .about("n");
        }
        return run(
                request,
                entrants,
                Precision.atLeast(request.precision().digits() + PeanoKernel.loss(n, request.get(ORDER))));
    }

    private static <T extends Real<T>> Result run(Request request, List<Entrant> entrants, Precision<T> precision) {
        Measure measure = request.get(Measures.OPTION).value();
        int order = request.get(ORDER);
        List<T> points = request.find(POINTS)
                .map(given -> given.stream().map(point -> point.in(precision)).toList())
                .orElseGet(() -> IntStream.range(0, USUAL_POINTS)
                        .mapToObj(Samples.equallySpaced(USUAL_POINTS)
                                .on(IntervalMap.onto(measure.hull().orElseThrow(), precision)))
                        .toList());
        Result.Builder result = Result.builder().list("t", Entrant.shown(points, request));
        Table table = Table.named("Kernel").with("t", Entrant.shown(points, request));
        List<Supplier<Panel>> panels = new ArrayList<>();
        for (Entrant entrant : entrants) {
            Rule rule = entrant.rule(request, precision);
            PeanoKernel<T> kernel = PeanoKernel.of(rule, measure, order, precision, request.watcher());
            Numbers values = Entrant.shown(points.stream().map(kernel::at).toList(), request);
            T norm = kernel.norm(request.watcher());
            result.list(entrant.key("kernel"), values)
                    .number(entrant.key("error-constant"), Entrant.shown(List.of(kernel.integral()), request))
                    .number(entrant.key("norm"), Entrant.shown(List.of(norm), request))
                    .note(describe(entrant, norm, kernel.integral(), order), entrant.ink());
            table = table.with(entrant.label(), values);
            Optional<PeanoKernel<T>> linearized = linearized(request, entrant, precision);
            linearized.ifPresent(first -> result.list(
                    entrant.key("linearized"),
                    Entrant.shown(points.stream().map(first::at).toList(), request)));
            panels.add(() -> panel(entrant, rule, kernel, linearized, order));
        }
        return result.table(table)
                .headline(() -> "\\mathrm{error} = "
                        + MeasureDrawing.integralTex("N_{" + order + "}(x) \\, f^{(" + order + ")}(x)", measure))
                .figure(() -> new Figure(panels.stream()
                        .map(panel -> new Figure.Row(1, List.of(panel.get())))
                        .toList()))
                .build();
    }

    private static <T extends Real<T>> Optional<PeanoKernel<T>> linearized(
            Request request, Entrant entrant, Precision<T> precision) {
        int order = request.get(ORDER);
        if (order < 2 || !(entrant.family() instanceof Quantized family)) {
            return Optional.empty();
        }
        Measure measure = request.get(Measures.OPTION).value();
        return Optional.of(family.linearized(measure, Rules.size(family, request), precision, request.watcher()))
                .filter(rule -> rule.polynomialDegree() + 1 >= order)
                .map(rule -> PeanoKernel.of(rule, measure, order, precision, request.watcher()));
    }

    private static <T extends Real<T>> String describe(Entrant entrant, T norm, T integral, int order) {
        boolean definite = integral.abs().over(norm).doubleValue() > 1 - 1e-12;
        return entrant.label() + ": |error| ≤ " + Words.number(norm.toBigDecimal(), 3) + " × max |"
                + Words.derivative(order) + "|"
                + (definite
                        ? "; the kernel keeps one sign, so the error is a multiple of " + Words.derivative(order)
                                + " at some point."
                        : ", and no smaller constant will do.");
    }

    private static <T extends Real<T>> Panel panel(
            Entrant entrant, Rule rule, PeanoKernel<T> kernel, Optional<PeanoKernel<T>> linearized, int order) {
        List<Numbers> curve = kernel.curve(CURVE_POINTS);
        double[] x = curve.get(0).toArray();
        double[] y = curve.get(1).toArray();
        Panel.Builder panel = Panel.named(entrant.key("kernel"), entrant.label() + ": the shaded area is the norm")
                .axes(
                        Axis.linear("x").linked("x"),
                        Axis.linear("N" + Words.subscript(order) + "(x)").linked(order > 6 ? "" : "kernel"))
                .add(new Layer.Band("", entrant.ink(), x, new double[x.length], y))
                .add(Trace.of(entrant.label(), Style.line(entrant.ink()), x, y))
                .add(PlaneCurve.onAxis(rule.nodes().toArray()).trace(entrant.label(), Style.markers(entrant.ink())));
        linearized
                .map(first -> first.curve(CURVE_POINTS))
                .ifPresent(first -> panel.add(Trace.of(
                        "To first order in the moves",
                        Style.dashed(Ink.FOREGROUND),
                        first.get(0).toArray(),
                        first.get(1).toArray())));
        return panel.build();
    }
}
