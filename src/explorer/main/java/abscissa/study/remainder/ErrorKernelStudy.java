package abscissa.study.remainder;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.chebyshev.ChebyshevMoments;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.chebyshev.ChebyshevFamily;
import abscissa.numerics.rule.remainder.ErrorKernel;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Types;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.rule.Entrant;
import abscissa.study.rule.Families;
import abscissa.study.rule.Rules;
import abscissa.study.setup.Setup;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** The error that a rule makes for a pole at each point of the plane. */
public final class ErrorKernelStudy implements Study {
    static final Parameter<List<Formula>> POINTS = Parameter.of(
            "at",
            "Points z",
            Types.listOf(Types.COMPLEX),
            "Complex points off the interval; the first can be dragged.");
    static final Parameter<Exact> HEIGHT = Parameter.of(
                    "height",
                    "Height shown",
                    Types.NUMBER,
                    "The greatest Im z in the picture, in half-lengths of the interval.")
            .byDefault("1")
            .sliding(Slider.log(0.1, 4))
            .asRare();

    /** Below this a double-double has lost its second half. */
    private static final double UNDERFLOW = 1e-290;

    private static final View VIEW = new View(
            "contours",
            "Error kernel",
            "The error for a pole at each point of the complex plane.",
            Workspace.CONVERGENCE,
            40);
    private static final Parameter<Chosen<Family>> RULES = Families.ONE.upTo(4);

    @Override
    public String name() {
        return "error-kernel";
    }

    @Override
    public String help() {
        return "The remainder for 1/(z - x) at complex points z, for rules of up to 2,000 nodes.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Measures.OPTION, Families.SIZE, RULES, POINTS, HEIGHT);
    }

    @Override
    public List<View> views() {
        return List.of(VIEW);
    }

    @Override
    public Setup example(View view) {
        return Entrant.rivals(this, 17).with(POINTS.name(), "[0.25i]");
    }

    @Override
    public Result run(Request request) {
        Measure measure = request.get(Measures.OPTION).value();
        ChebyshevMoments.objection(measure, "The error kernel").ifPresent(reason -> {
            throw new Refusal(reason).about("measure");
        });
        List<Entrant> entrants = Entrant.all(request, RULES);
        int n = Rules.size(entrants.get(0).family(), request);
        if (n > ErrorKernel.MOST_NODES) {
            throw Refusal.pastLimit("Nodes of an error kernel", n, ErrorKernel.MOST_NODES)
                    .about("n");
        }
        Result.Builder result = Result.builder()
                .headline(
                        () -> "K(z) = " + MeasureDrawing.integralTex("\\frac{1}{z-x}", measure)
                                + " - \\sum_k \\frac{w_k}{z-x_k}, \\qquad \\mathrm{error} = \\frac{1}{2\\pi i}\\oint f(z) \\, K(z) \\, dz");
        report(result, request, entrants, request.precision().guarded());
        result.note("A pole of f at z costs about its residue times |K(z)|. Each contour is one more digit.");
        if (entrants.stream().anyMatch(entrant -> entrant.family() instanceof ChebyshevFamily)) {
            result.note(
                    "A rule on Chebyshev points has a ring of zeros of K around the interval. Inside it the contours are"
                            + " Gauss's; outside they lie twice as far apart. The ring shrinks as n grows.");
        }
        KernelFigure figure = new KernelFigure(request, entrants);
        if (request.watcher().wantsFigure() && !figure.isReady()) {
            request.watcher().offer(() -> result.figure(figure::coarse).build());
        }
        return result.figure(figure::fine).build();
    }

    private static <T extends Real<T>> void report(
            Result.Builder result, Request request, List<Entrant> entrants, Precision<T> precision) {
        List<Formula> points = request.find(POINTS).orElse(List.of());
        List<Complex<T>> places = points.stream()
                .map(point -> point.evaluate(Complex.over(precision), Map.of()))
                .toList();
        Table table = withParts(Table.named("Kernel"), result, "z", places, request);
        for (Entrant entrant : entrants) {
            ErrorKernel<T> kernel = ErrorKernel.of(
                    entrant.rule(request, precision),
                    request.get(Measures.OPTION).value(),
                    precision);
            List<Complex<T>> values = points.stream()
                    .map(point -> kernel.at(point, request.watcher()))
                    .toList();
            table = withParts(table, result, entrant.key("kernel"), values, request);
            if (!values.isEmpty()) {
                if (request.isDouble() && values.stream().anyMatch(value -> value.magnitude() < UNDERFLOW)) {
                    result.warning(entrant.label() + ": the kernel underflows double precision; ask for digits.");
                }
                result.note(
                        entrant.label() + ": |K| = "
                                + Words.number(values.get(0).modulus().toBigDecimal(), 3) + " at z = "
                                + Words.number(places.get(0), 4) + ".",
                        entrant.ink());
            }
        }
        if (!points.isEmpty()) {
            result.table(table);
        }
    }

    private static <T extends Real<T>> Table withParts(
            Table table, Result.Builder result, String key, List<Complex<T>> values, Request request) {
        IntToDoubleFunction size = index -> values.get(index).magnitude();
        Numbers re = Entrant.cleaned(values.stream().map(Complex::re).toList(), size, request);
        Numbers im = Entrant.cleaned(values.stream().map(Complex::im).toList(), size, request);
        result.list(key, re).list(key + "_im", im);
        return table.with(key, re).with(key + "_im", im);
    }
}
