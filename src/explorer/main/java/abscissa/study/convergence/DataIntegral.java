package abscissa.study.convergence;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.rule.PlainRule;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.sampled.Quantized;
import abscissa.numerics.rule.sampled.Samples;
import abscissa.study.Request;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Axis;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.Measures;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.rule.Families;
import abscissa.study.rule.RuleStudy;
import abscissa.study.rule.Rules;
import abscissa.study.rule.ShownRule;
import abscissa.study.source.Columns;
import abscissa.study.source.Sources;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The integral of a table of x and f(x), by a rule whose nodes are moved onto the table's x. */
final class DataIntegral {
    static final Parameter<String> FILE = Parameter.of(
                    "data", "Data", Types.FILE, "A table of x and f(x) in place of the formula, for a quantized rule.")
            .onlyIn("at-work");
    static final Parameter<List<String>> COLUMNS = Parameter.of(
                    "columns", "Columns", Types.listOf(Types.TEXT), "The data's two columns, by number or header.")
            .onlyIn("at-work")
            .asRare();

    private static final String TABLE = "Chosen samples";
    private static final Memo<List<Object>, DataIntegral> KEPT = new Memo<>(2);

    private final List<BigDecimal> x;
    private final List<BigDecimal> y;
    private final Samples samples;

    private DataIntegral(Columns columns) {
        List<Integer> order = IntStream.range(0, columns.first().size())
                .boxed()
                .sorted(Comparator.comparing(columns.first()::get))
                .toList();
        x = order.stream().map(columns.first()::get).toList();
        y = order.stream().map(columns.second()::get).toList();
        if (x.size() < 2) {
            throw new Refusal("The data need at least 2 samples.");
        }
        for (int row = 1; row < x.size(); row++) {
            if (x.get(row).compareTo(x.get(row - 1)) == 0) {
                throw new Refusal("The data have two samples at x = " + x.get(row) + "; the x must be distinct.");
            }
        }
        samples = Samples.at(x.stream().map(Exact::of).toList());
    }

    static Result of(Request request) {
        if (!(request.get(Families.ONE).value() instanceof Quantized family)) {
            throw new Refusal("Data need a rule whose nodes are samples, such as quantized(gauss).").about("rule");
        }
        PlainRule.unlessLegendre(request.get(Measures.OPTION).value(), "A table of data")
                .ifPresent(reason -> {
                    throw new Refusal(reason).about("measure");
                });
        DataIntegral data = read(request);
        return data.result(request, family.on(data.samples), request.precision());
    }

    private static DataIntegral read(Request request) {
        Sources sources = request.arguments().scope().sources();
        String file = request.get(FILE);
        List<String> columns = request.find(COLUMNS).orElse(List.of());
        try {
            return KEPT.get(
                    List.of(sources.stamp(file), columns),
                    () -> new DataIntegral(sources.columns(file, columns, request.watcher())));
        } catch (Refusal refusal) {
            throw refusal.about(FILE.name());
        }
    }

    private <T extends Real<T>> Result result(Request request, Quantized family, Precision<T> precision) {
        Measure measure = Jacobi.legendre(Exact.of(x.get(0)), Exact.of(x.get(x.size() - 1)));
        int n = Rules.size(family, request);
        Rule rule = family.rule(measure, n, precision, request.watcher());
        int[] chosen = family.chosen(measure, n, request.watcher());
        int[] used = rule.size() == chosen.length
                ? chosen
                : IntStream.range(0, x.size()).toArray();
        List<T> values =
                Arrays.stream(used).mapToObj(row -> precision.of(y.get(row))).toList();
        T sum = IntStream.range(0, used.length)
                .mapToObj(row -> rule.weights().get(row, precision).times(values.get(row)))
                .reduce(precision.zero(), Real::plus);
        if (!sum.isFinite()) {
            throw new Refusal("The sum overflows double precision: ask for digits.");
        }
        ShownRule shown = new ShownRule("Quantized", 0, rule);
        Result.Builder result = Result.builder()
                .number("value", Numbers.of(sum))
                .number("reference", Double.NaN)
                .number("error", Double.NaN)
                .list("node", rule.nodes())
                .list("weight", rule.weights())
                .table(Table.named(TABLE)
                        .with("node", rule.nodes())
                        .with("f", Numbers.of(values))
                        .with("weight", rule.weights()))
                .note(shown.summary(), shown.ink())
                .note("From " + used.length + " of " + Words.count(x.size(), "sample") + " the sum is "
                        + Words.number(sum.toBigDecimal(), 12) + "; the trapezoid rule on all gives "
                        + Words.number(trapezoid(), 12) + ". Data have no reference integral.");
        if (request.arguments().isGiven(Integrands.OPTION)) {
            result.warning("The data take the place of the formula, which is not used.");
        }
        return result.headline(
                        () -> MeasureDrawing.integralTex("f(x)", measure) + " \\approx " + RuleStudy.sumTex(rule))
                .figure(() ->
                        figure(rule, chosen, family.inner().rule(measure, n, Precision.DOUBLE, request.watcher())))
                .build();
    }

    private double trapezoid() {
        return IntStream.range(1, x.size())
                .mapToDouble(row -> (x.get(row).doubleValue() - x.get(row - 1).doubleValue())
                        * (y.get(row).doubleValue() + y.get(row - 1).doubleValue())
                        / 2)
                .sum();
    }

    private Figure figure(Rule rule, int[] chosen, Rule unmoved) {
        double[] allX = x.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        double[] allY = y.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        Axis along = Axis.linear("x").linked("x");
        Trace picked = Trace.of(
                "Chosen samples",
                Style.markers(Ink.SERIES_1),
                Arrays.stream(chosen).mapToDouble(row -> allX[row]).toArray(),
                Arrays.stream(chosen).mapToDouble(row -> allY[row]).toArray());
        Panel data = Panel.named("data", "The samples, and those that the nodes move to")
                .axes(along, Axis.linear("f(x)"))
                .add(Trace.of("Data", Style.line(Ink.MUTED).with(Style.Marker.DOT), allX, allY))
                .add(chosen.length == rule.size() ? picked.rowsOf(TABLE) : picked)
                .build();
        Panel weights = Panel.named("weights", "The weights, before and after the move")
                .axes(along, Axis.linear("weight"))
                .add(Trace.of(
                        "Unmoved rule",
                        Style.markers(Ink.MUTED).with(Style.Marker.HOLLOW),
                        unmoved.nodes().toArray(),
                        unmoved.weights().toArray()))
                .add(Trace.of(
                                "Chosen samples",
                                Style.stems(Ink.SERIES_1),
                                rule.nodes().toArray(),
                                rule.weights().toArray())
                        .rowsOf(TABLE))
                .build();
        return Figure.of(data).below(0.7, weights);
    }
}
