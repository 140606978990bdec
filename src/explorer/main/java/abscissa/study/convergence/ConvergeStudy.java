package abscissa.study.convergence;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Measure;
import abscissa.numerics.reference.Reference;
import abscissa.numerics.rule.Family;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Slider;
import abscissa.study.catalogue.Span;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Ink;
import abscissa.study.measure.MeasureDrawing;
import abscissa.study.measure.Measures;
import abscissa.study.result.Hint;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.rule.Families;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The errors of up to six families against n. */
public final class ConvergeStudy implements Study {
    static final String TABLE = "Errors";
    static final Parameter<Integer> SHOWN_SIZE = Parameter.of(
                    "show",
                    "Show nodes at n",
                    Types.whole(1, Families.MOST_NODES),
                    "The size of the rules drawn on the integrand.")
            .sliding(Slider.log(1, 1000))
            .asRare();
    static final Parameter<ErrorFigure.Axes> AXES = Parameter.of(
                    "axes",
                    "Axes",
                    Types.oneOf(ErrorFigure.Axes.class),
                    "Geometric decay is straight on semilog axes and algebraic decay on log-log; signed shows the remainder.")
            .byDefault("semilog");

    private static final int MOST_SIZES = 100_000;
    private static final long MOST_NODES_IN_ALL = 1_000_000_000;
    private static final int USUAL_SHOWN_SIZE = 12;
    private static final View ERROR =
            new View("error", "Error", "The error of each rule against n.", Workspace.CONVERGENCE, 0);
    private static final Parameter<Span> SIZES = Parameter.of(
                    "n", "Nodes n", Types.span(1, Families.MOST_NODES), "The sizes to try, as A..B or A..B:STEP.")
            .required("2..80")
            .sliding(Slider.log(2, 1000));

    @Override
    public String name() {
        return "converge";
    }

    @Override
    public String help() {
        return "The errors of rules as the number of nodes grows.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Integrands.OPTION, Measures.OPTION, SIZES, Families.SEVERAL, AXES, SHOWN_SIZE);
    }

    @Override
    public List<View> views() {
        return List.of(ERROR);
    }

    @Override
    public Setup example(View view) {
        return Setup.of(name())
                .with("f", Integrands.RUNGE)
                .with("n", "2..100")
                .with("rule", "gauss", "clenshaw-curtis");
    }

    @Override
    public Result run(Request request) {
        Formula integrand = request.get(Integrands.OPTION);
        Chosen<Measure> measure = request.get(Measures.OPTION);
        List<Chosen<Family>> families = request.all(Families.SEVERAL);
        Span span = request.get(SIZES);
        long nodesInAll = checkedTotal(span);
        for (Chosen<Family> family : families) {
            family.value().objection(measure.value()).ifPresent(reason -> {
                throw new Refusal(reason).about("rule");
            });
        }
        Reference reference = References.of(
                integrand, measure, request.precision(), request.watcher().part(0, 0.05));
        Sweep.Problem problem = new Sweep.Problem(integrand, measure, reference, request.precision());
        List<Sweep> sweeps =
                families.stream().map(family -> new Sweep(problem, family)).toList();
        long nodesDone = 0;
        for (int n : span.values()) {
            double share = 0.05 + 0.95 * nodesDone / nodesInAll;
            request.watcher().report(share);
            sweeps.forEach(
                    sweep -> sweep.advance(n, fraction -> request.watcher().report(share)));
            nodesDone += n;
            request.watcher().offer(() -> resultOf(request, problem, sweeps));
        }
        if (sweeps.stream().noneMatch(Sweep::hasRules)) {
            throw sweeps.stream()
                    .flatMap(sweep -> sweep.firstRefusal().stream())
                    .findFirst()
                    .orElse(new Refusal("No rule chosen has a size in " + span + ".").about("n"));
        }
        return resultOf(request, problem, sweeps);
    }

    private static long checkedTotal(Span span) {
        if (span.count() > MOST_SIZES) {
            throw Refusal.pastLimit(
                            "The number of sizes (a step, as in A..B:100, gives fewer)", span.count(), MOST_SIZES)
                    .about("n");
        }
        long total = IntStream.of(span.values()).asLongStream().sum();
        if (total > MOST_NODES_IN_ALL) {
            throw Refusal.pastLimit("The nodes of all sizes together", total, MOST_NODES_IN_ALL)
                    .about("n");
        }
        return total;
    }

    private static Result resultOf(Request request, Sweep.Problem problem, List<Sweep> sweeps) {
        Span span = request.get(SIZES);
        List<Chosen<Family>> families = request.all(Families.SEVERAL);
        List<Numbers> errors = columns(sweeps, Discrepancy::error);
        List<Numbers> values = columns(sweeps, Discrepancy::value);
        List<Numbers> remainders = columns(sweeps, Discrepancy::remainder);
        Numbers sizes = Numbers.of(errors.get(0).size(), index -> span.first() + (double) index * span.step());
        boolean complex = sweeps.stream().anyMatch(Sweep::isComplex);
        boolean known = problem.reference().real().isPresent();
        Result.Builder result = Result.builder()
                .list("n", sizes)
                .lists("error", errors)
                .lists("relative-error", columns(sweeps, Discrepancy::relativeError))
                .lists("remainder", remainders)
                .lists("value", values);
        if (complex) {
            result.lists("value_im", columns(sweeps, Discrepancy::imaginaryValue));
        }
        References.report(result, problem.reference(), complex);
        double logFloor = Math.log10(problem.reference().magnitude())
                + problem.precision().epsilon().log10Abs();
        Table table = Table.named(known ? TABLE : "Sums").with("n", sizes);
        List<ErrorFigure.Curve> curves = new ArrayList<>();
        for (int position = 0; position < sweeps.size(); position++) {
            String label = Chosen.labelAmong(families, position);
            Ink ink = Ink.series(position);
            double[] logs = IntStream.range(0, sizes.size())
                    .mapToDouble(errors.get(position)::log10Abs)
                    .toArray();
            Optional<Rate> rate = Rate.fit(sizes.toArray(), logs, logFloor);
            rate.ifPresent(fitted -> result.note(label + ": " + fitted.inWords() + ".", ink));
            sweeps.get(position).gapsInWords().ifPresent(gaps -> result.warning(label + ": " + gaps));
            table = table.with(label, (known ? errors : values).get(position));
            curves.add(new ErrorFigure.Curve(
                    label, sweeps.get(position), logs, (known ? remainders : values).get(position), rate));
        }
        int shownSize =
                request.find(SHOWN_SIZE).orElse(Math.max(span.first(), Math.min(span.last(), USUAL_SHOWN_SIZE)));
        return result.table(table)
                .hint(new Hint(
                        Address.of(SHOWN_SIZE.name()),
                        shownSize,
                        Slider.linear(span.first(), Math.max(span.last(), span.first() + 1))))
                .headline(() -> MeasureDrawing.integralTex(
                        problem.integrand().texAsFactor(), problem.measure().value()))
                .figure(() -> new ErrorFigure(request, problem, span, curves, logFloor, shownSize).figure())
                .build();
    }

    private static List<Numbers> columns(List<Sweep> sweeps, Function<Discrepancy<?>, Real<?>> part) {
        return sweeps.stream().map(sweep -> sweep.column(part)).toList();
    }
}
