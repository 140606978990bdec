package abscissa.study.approximation;

import abscissa.numerics.Progress;
import abscissa.numerics.approximation.MomentSpline;
import abscissa.numerics.approximation.Spline;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.measure.Interval;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.setup.Setup;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The spline with free knots that keeps a function's moments. */
public final class SplineStudy implements Study {
    private static final View VIEW =
            new View("spline", "Splines", "The spline that keeps a function's moments.", Workspace.APPLICATIONS, 45);
    private static final int SAMPLES = 500;

    private static final Parameter<Formula> FUNCTION = Parameter.of(
                    "f", "Function f(x)", Types.formulaIn("x"), "A smooth formula in x; on a half-line it must decay.")
            .required("exp(-x^2)")
            .asArgument()
            .offering("Maxwell's distribution", "exp(-x^2)")
            .offering("Exponential: a spline always exists", "exp(-x)")
            .offering("Fermi's distribution", "1/(1+exp(x))");
    private static final Parameter<Integer> DEGREE = Parameter.of(
                    "degree",
                    "Degree m",
                    Types.whole(0, MomentSpline.MOST_DEGREE),
                    "The degree of the pieces; 0 gives steps.")
            .required("0")
            .sliding(0, 5);
    private static final Parameter<Integer> KNOTS = Parameter.of(
                    "n", "Knots n", Types.whole(1, MomentSpline.MOST_KNOTS), "The number of knots.")
            .required("6")
            .sliding(1, 40);
    private static final Parameter<Interval> ON = Parameter.of(
                    "on", "Interval", Comparison.INTERVAL, "The interval A,B; B may be inf.")
            .byDefault("0,inf");
    private static final Parameter<MomentSpline.Match> MATCH = Parameter.of(
                    "match",
                    "Match",
                    Types.oneOf(MomentSpline.Match.class),
                    "On a finite interval: m + 1 more moments, or the derivatives at the right end.")
            .byDefault("moments");

    @Override
    public String name() {
        return "spline";
    }

    @Override
    public String help() {
        return "The spline with free knots that has as many of a function's moments as it can.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FUNCTION, DEGREE, KNOTS, ON, MATCH, Comparison.AT, Comparison.ERROR_ON, Comparison.GRID);
    }

    @Override
    public List<View> views() {
        return List.of(VIEW);
    }

    @Override
    public Setup example(View view) {
        return Setup.of(name()).with("f", "exp(-x^2)").with("degree", "0").with("n", "6");
    }

    @Override
    public Result run(Request request) {
        return run(request, request.precision().guarded());
    }

    private static <T extends Real<T>> Result run(Request request, Precision<T> working) {
        Formula function = request.get(FUNCTION);
        MomentSpline problem =
                new MomentSpline(request.get(DEGREE), request.get(KNOTS), request.get(ON), request.get(MATCH));
        Spline<T> spline = problem.of(function, working, request.watcher());
        Interval range = request.find(Comparison.ERROR_ON).orElse(problem.interval());
        T from = range.from().in(working);
        T to = range.isBounded() ? range.to().in(working) : spline.knots().get(problem.knots() - 1);
        List<T> error = spline.largestErrors(function, from, to, request.get(Comparison.GRID), 0, request.watcher());
        Numbers knots = Rounded.numbers(spline.knots(), request.precision());
        Numbers coefficients = Rounded.numbers(spline.coefficients(), request.precision());
        Numbers polynomial = Rounded.numbers(spline.polynomial(), request.precision());
        Result.Builder result = Result.builder()
                .list("knot", knots)
                .list("coefficient", coefficients)
                .list("polynomial", polynomial)
                .table(Table.named("Knots").with("knot", knots).with("coefficient", coefficients));
        if (polynomial.size() > 0) {
            result.table(Table.named("Polynomial at the right end")
                    .with("derivative", Numbers.of(polynomial.size(), k -> k))
                    .with("polynomial", polynomial));
        }
        Comparison.reportValues(result, spline, working, request);
        return result.number("max-error", Rounded.numbers(error, request.precision()))
                .note("The spline has the function's first " + problem.moments() + " moments; its largest error on the"
                        + " grid is " + Words.number(error.get(0).doubleValue()) + ".")
                .headline(() -> function.tex() + " \\approx " + (polynomial.size() > 0 ? "p(x) + " : "")
                        + "\\sum_{\\nu=1}^{" + problem.knots() + "} a_\\nu\\,(t_\\nu - x)_+^{" + problem.degree() + "}")
                .figure(() -> figure(function, spline, problem.interval(), request.watcher()))
                .build();
    }

    private static <T extends Real<T>> Figure figure(
            Formula function, Spline<T> spline, Interval interval, Progress progress) {
        Precision<T> working = spline.end().arithmetic();
        double[] knots = Numbers.of(spline.knots()).toArray();
        double from = interval.from().doubleValue();
        double to = interval.isBounded()
                ? interval.to().doubleValue()
                : from + 1.15 * (lastVisibleKnot(function, knots) - from);
        double[] shown =
                Arrays.stream(knots).map(knot -> knot <= to ? knot : Double.NaN).toArray();
        double nudge = 1e-9 * (to - from);
        double[] x = DoubleStream.concat(
                        Arrays.stream(Grid.crowded(from, to, SAMPLES)),
                        Arrays.stream(knots)
                                .filter(knot -> knot <= to)
                                .flatMap(knot -> DoubleStream.of(knot - nudge, knot + nudge)))
                .sorted()
                .toArray();
        double[][] curves = Comparison.curves(spline, Optional.of(function), x, working, progress);
        double[] before = Arrays.stream(knots).map(knot -> knot - nudge).toArray();
        double[] truth = function.evaluate("x", x);
        Panel top = Panel.named("spline", "The spline of degree " + spline.degree())
                .axes(Axis.linear("x").linked("x"), Comparison.around("f, s", truth, curves[0]))
                .add(Trace.of("f", Style.line(Ink.FOREGROUND), x, truth))
                .add(Trace.of("Spline s", Style.line(Ink.SERIES_1), x, curves[0]))
                .add(Trace.of(
                                "Knots",
                                Style.markers(Ink.SERIES_1),
                                shown,
                                Comparison.curves(spline, Optional.empty(), before, working, progress)[0])
                        .rowsOf("Knots"))
                .build();
        Panel error = Panel.named("error", "The error changes sign often enough to have no low moments")
                .axes(Axis.linear("x").linked("x"), Axis.linear("f − s"))
                .add(new Layer.Band("", Ink.SERIES_1, x, new double[x.length], curves[1]))
                .add(Trace.of("", Style.line(Ink.SERIES_1), x, curves[1]))
                .build();
        return Figure.EMPTY.below(3, top).below(2, error);
    }

    /** On a half-line the knots go on long after f has died away. */
    private static double lastVisibleKnot(Formula function, double[] knots) {
        double[] values = function.evaluate("x", knots);
        double largest = Arrays.stream(values).map(Math::abs).max().orElseThrow();
        int last = knots.length - 1;
        while (last > 0 && Math.abs(values[last - 1]) < 1e-4 * largest) {
            last--;
        }
        return knots[last];
    }
}
