package abscissa.study.series;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.rule.RuleSum;
import abscissa.numerics.series.SeriesReference;
import abscissa.study.Request;
import abscissa.study.Studies;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Field;
import abscissa.study.catalogue.Scope;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Handle;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The sum as a function of the first free letter of its term, with the first method's values at chosen points. */
final class SumCurve {
    private static final int SAMPLES = 321;
    private static final int MOST_POINTS = 100;

    /** The curve stays while the letter or n moves. */
    private static final Memo<List<Object>, List<Optional<RuleSum>>> CURVES = new Memo<>(4);

    private final Request request;
    private final Optional<Integer> size;
    private final Progress progress;
    private final String letter;

    SumCurve(Request request, Optional<Integer> size) {
        this.request = request;
        this.size = size;
        progress = fraction -> request.watcher().check();
        letter = Studies.formOf(request.setup()).fields(SeriesOptions.TERM).stream()
                .flatMap(Field::flattened)
                .flatMap(field -> field.freeLetters().stream())
                .findFirst()
                .orElseThrow(() -> new Refusal("This view needs a free letter in the term, such as a in 1/(k+a)^2.")
                        .about("term"));
    }

    /** Adds the keys {@code at} and {@code value-at}, if points were asked for, and the figure. */
    void addTo(Result.Builder result) {
        List<Exact> points = request.find(SeriesOptions.AT).orElse(List.of());
        if (points.size() > MOST_POINTS) {
            throw Refusal.pastLimit("Values of at", points.size(), MOST_POINTS).about("at");
        }
        List<Optional<RuleSum>> sums = points.stream().map(this::sumAt).toList();
        Numbers values = Miss.column(sums, RuleSum::real, request.precision());
        if (!points.isEmpty()) {
            Numbers at = Numbers.of(
                    points.stream().map(point -> point.in(request.precision())).toList());
            Table table = Table.named("Values").with(letter, at).with("value", values);
            result.list("at", at).list("value-at", values);
            if (sums.stream()
                    .flatMap(Optional::stream)
                    .anyMatch(sum -> sum.imaginary().isPresent())) {
                Numbers imaginary = Miss.column(sums, SumCurve::imaginary, request.precision());
                result.list("value-at_im", imaginary);
                table = table.with("value_im", imaginary);
            }
            result.table(table);
        }
        double[] range = range(points);
        result.figure(() -> figure(range, points, values));
    }

    private static Numbers imaginary(RuleSum sum) {
        return sum.imaginary().orElse(Numbers.of(0.0));
    }

    private Exact present() {
        return Exact.of(request.arguments().scope().letters().get(letter));
    }

    private double[] range(List<Exact> points) {
        double present = present().doubleValue();
        double[] ends = request.find(SeriesOptions.OVER)
                .map(given -> given.stream().mapToDouble(Exact::doubleValue).toArray())
                .orElseGet(() -> {
                    double[] all = DoubleStream.concat(
                                    points.stream().mapToDouble(Exact::doubleValue),
                                    points.size() > 1
                                            ? DoubleStream.of(present)
                                            : DoubleStream.of(0, present == 0 ? 1 : 2 * present))
                            .sorted()
                            .toArray();
                    return new double[] {all[0], all[all.length - 1] > all[0] ? all[all.length - 1] : all[0] + 1};
                });
        if (ends.length != 2 || !(ends[0] < ends[1]) || !Double.isFinite(ends[1] - ends[0])) {
            throw new Refusal("over must be two finite numbers, the smaller first, as in [0, 40].").about("over");
        }
        return ends;
    }

    private SeriesProblem problemAt(Exact value, boolean withMethods) {
        Scope scope = request.arguments().scope();
        Map<String, Formula> letters = new HashMap<>(scope.letters());
        letters.put(letter, value.formula());
        Setup setup = withMethods ? request.setup() : request.setup().with(SeriesOptions.METHODS.name());
        return SeriesProblem.of(
                Arguments.ofStudy(setup.study(), setup.options(), new Scope(letters, scope.sources(), progress)));
    }

    private Optional<RuleSum> sumAt(Exact value) {
        SeriesProblem problem = problemAt(value, true);
        return size.isPresent()
                ? problem.approaches(request.precision(), progress)
                        .get(0)
                        .sums(new int[] {size.get()})
                        .get(0)
                : problem.reference(request.precision(), progress).sum();
    }

    private Optional<RuleSum> sketchAt(double value) {
        try {
            SeriesProblem problem = problemAt(Exact.of(value), false);
            return problem.plate().isPresent()
                    ? Optional.of(problem.plate().get().sum(100, Precision.DOUBLE, progress))
                    : SeriesReference.sketch(problem.series(), progress);
        } catch (Refusal outsideItsRange) {
            return Optional.empty();
        }
    }

    private Figure figure(double[] range, List<Exact> points, Numbers values) {
        double[] x = Grid.even(range[0], range[1], SAMPLES);
        List<Optional<RuleSum>> curve = CURVES.get(
                List.of(request.setup().withLetter(letter, "").with(SeriesOptions.SIZES.name()), range[0], range[1]),
                () -> Arrays.stream(x).mapToObj(this::sketchAt).toList());
        boolean complex = problemAt(present(), false).series().term().isComplex();
        Panel.Builder panel = Panel.named("function", "The sum as a function of " + letter)
                .axes(Axis.linear(letter), Axis.linear("sum"))
                .add(Trace.of(
                        complex ? "Real part" : "The sum",
                        Style.line(Ink.FOREGROUND),
                        x,
                        Miss.column(curve, RuleSum::real, Precision.DOUBLE).toArray()));
        if (complex) {
            panel.add(Trace.of(
                    "Imaginary part",
                    Style.dashed(Ink.MUTED),
                    x,
                    Miss.column(curve, SumCurve::imaginary, Precision.DOUBLE).toArray()));
        }
        if (!points.isEmpty()) {
            panel.add(Trace.of(
                            size.map(n -> "With n = " + n).orElse("The values asked for"),
                            Style.markers(Ink.series(0)),
                            points.stream().mapToDouble(Exact::doubleValue).toArray(),
                            values.toArray())
                    .rowsOf("Values"));
        }
        double at = present().doubleValue();
        double height = sketchAt(at).map(RuleSum::value).orElse(Double.NaN);
        if (Double.isFinite(height)) {
            panel.add(Trace.point(
                            letter + " = " + Words.number(at, 4),
                            Style.markers(Ink.series(1)).with(Style.Marker.HOLLOW),
                            at,
                            height))
                    .add(Handle.of(
                            letter,
                            Ink.series(1),
                            at,
                            height,
                            Handle.Tie.of(Handle.Part.X, Address.ofLetter(letter))
                                    .within(range[0], range[1])));
        }
        return Figure.of(panel.build());
    }
}
