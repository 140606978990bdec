package abscissa.study.sampled;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.reference.Reference;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.RuleSum;
import abscissa.numerics.rule.sampled.Quantized;
import abscissa.numerics.rule.sampled.Samples;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Span;
import abscissa.study.catalogue.Types;
import abscissa.study.convergence.Discrepancy;
import abscissa.study.convergence.Integrands;
import abscissa.study.convergence.References;
import abscissa.study.figure.Axis;
import abscissa.study.figure.ErrorPlot;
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
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What it costs to move a rule's nodes onto equally spaced or random samples (Minaoui et al., figures 2 and 3). */
public final class SamplingStudy implements Study {
    private static final int MOST_NODES = 100;
    private static final String TABLE = "Errors";
    private static final View VIEW =
            new View("error", "Samples", "Rules whose nodes must be among given samples.", Workspace.APPLICATIONS, 50);
    private static final Parameter<Span> SIZES = Parameter.of(
                    "n",
                    "Nodes n",
                    Types.span(1, Families.MOST_NODES),
                    "The sizes to try, as A..B; those up to the number of samples count, 100 at most.")
            .required("2..20")
            .sliding(2, 50);
    private static final Parameter<Integer> SAMPLES = Parameter.of(
                    "samples", "Samples", Types.whole(2, 10_000), "The number of points at which f is known.")
            .byDefault("50")
            .sliding(Slider.log(10, 1000));
    private static final Parameter<Integer> DRAWS = Parameter.of(
                    "draws",
                    "Random draws",
                    Types.whole(0, 100),
                    "How many sets of uniformly random samples to try as well.")
            .byDefault("0")
            .sliding(0, 20);
    private static final Parameter<Integer> SEED = Parameter.of(
                    "seed", "Seed", Types.whole(0, Integer.MAX_VALUE), "Chooses the random samples.")
            .byDefault("1")
            .sliding(1, 20)
            .asRare();

    @Override
    public String name() {
        return "sampling";
    }

    @Override
    public String help() {
        return "The error of a rule before and after its nodes move onto samples, and the first-order prediction.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Integrands.OPTION, Measures.OPTION, SIZES, Families.ONE, SAMPLES, DRAWS, SEED);
    }

    @Override
    public List<View> views() {
        return List.of(VIEW);
    }

    @Override
    public Setup example(View view) {
        return Setup.of(name()).with("f", "1/(1+x^2)").with("n", "2..20").with("draws", "10");
    }

    @Override
    public Result run(Request request) {
        return new Trial<>(request, request.precision()).result();
    }

    private static final class Trial<T extends Real<T>> {
        private final Request request;
        private final Precision<T> precision;
        private final Formula integrand;
        private final Measure measure;
        private final Reference reference;
        private final Quantized moved;
        private final int[] sizes;

        Trial(Request request, Precision<T> precision) {
            this.request = request;
            this.precision = precision;
            integrand = request.get(Integrands.OPTION);
            measure = request.get(Measures.OPTION).value();
            moved = Quantized.of(request.get(Families.ONE).value()).on(Samples.equallySpaced(request.get(SAMPLES)));
            moved.objection(measure).ifPresent(reason -> {
                throw new Refusal(reason);
            });
            reference = References.of(integrand, request.get(Measures.OPTION), precision, request.watcher());
            sizes = Arrays.stream(request.get(SIZES).values())
                    .filter(n -> n >= moved.leastSize() && n <= request.get(SAMPLES))
                    .toArray();
            if (sizes.length == 0) {
                throw new Refusal("No size in the range has a rule: there must not be fewer samples than nodes.")
                        .about("n");
            }
            if (sizes[sizes.length - 1] > MOST_NODES) {
                throw Refusal.pastLimit("Nodes of this study", sizes[sizes.length - 1], MOST_NODES)
                        .about("n");
            }
        }

        Result result() {
            Map<String, Numbers> columns = new LinkedHashMap<>();
            columns.put("n", Numbers.of(sizes.length, row -> sizes[row]));
            columns.put(
                    "unmoved", Numbers.of(errors(n -> moved.inner().rule(measure, n, precision, request.watcher()))));
            columns.put("error", Numbers.of(errors(n -> moved.rule(measure, n, precision, request.watcher()))));
            columns.put(
                    "predicted-error",
                    Numbers.of(errors(n ->
                            moved.linearized(measure, n, request.precision().guarded(), request.watcher()))));
            List<List<T>> draws = draws();
            if (!draws.isEmpty()) {
                List<T> means = mean(draws, (error, row) -> error);
                columns.put("mean", Numbers.of(means));
                columns.put(
                        "deviation",
                        Numbers.of(mean(
                                        draws,
                                        (error, row) ->
                                                error.minus(means.get(row)).square())
                                .stream()
                                .map(Real::sqrt)
                                .toList()));
            }
            Result.Builder result = Result.builder();
            References.report(result, reference, false);
            columns.forEach(result::list);
            return result.table(new Table(
                            TABLE,
                            columns.entrySet().stream()
                                    .map(column -> new Table.Column(column.getKey(), column.getValue()))
                                    .toList()))
                    .note(
                            "Refitted weights keep degree n − 1 only, so the error gains a term in proportion to the moves, which the dashed curve predicts.")
                    .headline(() -> MeasureDrawing.integralTex(integrand.texAsFactor(), measure))
                    .figure(() -> figure(columns, draws))
                    .build();
        }

        private List<List<T>> draws() {
            Random random = new Random(request.get(SEED));
            Interval hull = measure.hull().orElseThrow();
            List<List<T>> draws = new ArrayList<>();
            while (draws.size() < request.get(DRAWS)) {
                Quantized family = moved.on(Samples.at(random.doubles(
                                request.get(SAMPLES),
                                hull.from().doubleValue(),
                                hull.to().doubleValue())
                        .sorted()
                        .toArray()));
                draws.add(errors(n -> family.rule(measure, n, precision, request.watcher())));
            }
            return draws;
        }

        private List<T> errors(IntFunction<Rule> rules) {
            List<T> errors = new ArrayList<>();
            for (int n : sizes) {
                try {
                    errors.add(Discrepancy.of(
                                    RuleSum.of(rules.apply(n), integrand, precision, request.watcher()),
                                    reference,
                                    precision)
                            .error());
                } catch (Refusal noSumOfThisSize) {
                    errors.add(precision.of(Double.NaN));
                }
            }
            return errors;
        }

        private List<T> mean(List<List<T>> draws, BiFunction<T, Integer, T> term) {
            return IntStream.range(0, sizes.length)
                    .mapToObj(row -> draws.stream()
                            .map(draw -> term.apply(draw.get(row), row))
                            .reduce(precision.zero(), Real::plus)
                            .over(draws.size()))
                    .toList();
        }

        private Figure figure(Map<String, Numbers> columns, List<List<T>> draws) {
            double[] n = columns.get("n").toArray();
            ErrorPlot plot = new ErrorPlot(
                    ErrorPlot.OF_SUMS,
                    Math.log10(reference.magnitude()) + precision.epsilon().log10Abs());
            Function<Numbers, double[]> drawn = errors -> plot.heights(Trace.logSizes(errors));
            Panel.Builder panel = plot.panel(
                    "error",
                    "Error with the nodes among " + Words.count(request.get(SAMPLES), "sample"),
                    Axis.integer("nodes n"));
            draws.forEach(draw -> panel.add(
                    Trace.of("Random samples", Style.line(Ink.SERIES_3).faded(), n, drawn.apply(Numbers.of(draw)))));
            List<Trace> curves = new ArrayList<>();
            if (!draws.isEmpty()) {
                curves.add(plot.curve("Their mean", Ink.SERIES_3, n, Trace.logSizes(columns.get("mean"))));
            }
            curves.add(plot.curve("Unmoved", Ink.SERIES_1, n, Trace.logSizes(columns.get("unmoved"))));
            curves.add(plot.curve("Equally spaced samples", Ink.SERIES_2, n, Trace.logSizes(columns.get("error"))));
            curves.add(Trace.of(
                    "Predicted to first order",
                    Style.dashed(Ink.FOREGROUND),
                    n,
                    drawn.apply(columns.get("predicted-error"))));
            curves.forEach(curve -> panel.add(curve.rowsOf(TABLE)));
            return Figure.of(panel.build());
        }
    }
}
