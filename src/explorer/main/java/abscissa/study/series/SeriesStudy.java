package abscissa.study.series;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.arithmetic.Rounded;
import abscissa.numerics.rule.RuleSum;
import abscissa.numerics.series.SeriesReference;
import abscissa.study.Request;
import abscissa.study.Studies;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Parameter;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.setup.Setup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sum of a series by up to eight methods. The keys of the second and later ones end in -2, -3 and so on. */
public final class SeriesStudy implements Study {
    private static final View DIGITS = new View(
            "digits", "Series", "Partial sums crawl while a quadrature rule gains digits.", Workspace.APPLICATIONS, 0);
    private static final View FUNCTION = new View(
            SeriesOptions.FUNCTION_VIEW,
            "Sum as a function",
            "The sum against a free letter of its term.",
            Workspace.APPLICATIONS,
            5);

    @Override
    public String name() {
        return "series";
    }

    @Override
    public String help() {
        return "The sum of a slowly convergent series, from its term alone or by quadrature.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                SeriesOptions.TERM,
                SeriesOptions.ALTERNATING,
                SeriesOptions.FROM,
                SeriesOptions.TO,
                SeriesOptions.SIZES,
                SeriesOptions.METHODS,
                SeriesOptions.OVER,
                SeriesOptions.AT);
    }

    @Override
    public List<View> views() {
        return List.of(DIGITS, FUNCTION);
    }

    @Override
    public Setup example(View view) {
        Setup setup = Setup.of(name());
        return view.equals(DIGITS)
                ? setup.with("term", Summand.THEODORUS)
                        .with("method", "contour(primitive=-2*atan(1/sqrt(k)), m=10)")
                        .with("n", "25")
                        .with(Setup.DIGITS, "50")
                : setup.with("term", "sin(a/k)/k")
                        .withLetter("a", "5")
                        .with("over", "[0, 40]")
                        .with(Setup.VIEW, view.name());
    }

    @Override
    public Result run(Request request) {
        SeriesProblem problem = SeriesProblem.of(request.arguments());
        Progress progress = fraction -> request.watcher().check();
        Optional<SeriesOptions.Sizes> sizes = request.find(SeriesOptions.SIZES);
        if (sizes.isEmpty() && !problem.methods().isEmpty()) {
            throw new Refusal("A method needs a value for n, for example 25.").about("n");
        }
        List<Approach> approaches = sizes.isPresent() ? problem.approaches(request.precision(), progress) : List.of();
        approaches.forEach(approach -> requireSome(approach, sizes.get()));
        SeriesReference reference = problem.reference(request.precision(), progress);
        Result.Builder result = Result.builder();
        if (sizes.isEmpty()) {
            RuleSum sum = reference.sum().orElseThrow(() -> new Refusal(reference.reason()).about("term"));
            result.number("value", sum.real());
            sum.imaginary().ifPresent(part -> result.number("value_im", part));
        } else if (!sizes.get().single()) {
            result.list(
                    "n",
                    Numbers.of(sizes.get().values().length, index -> sizes.get().values()[index]));
        }
        approaches.forEach(approach -> report(result, approach, sizes.get(), reference, request));
        report(result, reference, problem.series().term().isComplex());
        if (sizes.isEmpty()) {
            result.number("error", Double.NaN);
        }
        reference
                .sum()
                .ifPresent(sum -> result.note("From the term alone, the sum is "
                        + Words.number(sum.real().decimal(0), 15)
                        + (sum.imaginary().isPresent() ? " in its real part." : ".")));
        List<String> unused = problem.unused(request.arguments());
        if (!unused.isEmpty()) {
            result.warning(
                    "A plate series has its own range and method, and ignores " + String.join(", ", unused) + ".");
        }
        if (request.view().equals(FUNCTION)) {
            new SumCurve(request, sizes.map(SeriesOptions.Sizes::last)).addTo(result);
        } else {
            int digits = request.find(Studies.DIGITS).orElse(Precision.DOUBLE.digits());
            result.figure(() -> new SeriesFigure(problem, reference, approaches, sizes, digits).figure(progress));
        }
        return result.headline(problem::tex).build();
    }

    private static void requireSome(Approach approach, SeriesOptions.Sizes sizes) {
        if (approach.sums(sizes.values()).stream().allMatch(Optional::isEmpty)) {
            throw approach.firstRefusal().orElseThrow();
        }
    }

    private static void report(Result.Builder result, SeriesReference reference, boolean complex) {
        Numbers none = Numbers.of(Double.NaN);
        result.number("reference", reference.sum().map(RuleSum::real).orElse(none));
        if (complex) {
            result.number(
                    "reference_im", reference.sum().flatMap(RuleSum::imaginary).orElse(none));
        }
        if (reference.sum().isEmpty()) {
            result.warning(reference.reason() + " Without a reference there is no error to show.");
        }
    }

    private static void report(
            Result.Builder result,
            Approach approach,
            SeriesOptions.Sizes sizes,
            SeriesReference reference,
            Request request) {
        Precision<?> precision = request.precision();
        List<Optional<RuleSum>> sums = approach.sums(sizes.values());
        List<Miss> misses = sums.stream().map(sum -> Miss.of(sum, reference)).toList();
        Map<String, Numbers> columns = new LinkedHashMap<>();
        columns.put("value", Miss.column(sums, RuleSum::real, precision));
        if (sums.stream()
                .flatMap(Optional::stream)
                .anyMatch(sum -> sum.imaginary().isPresent())) {
            columns.put("value_im", Miss.column(sums, sum -> sum.imaginary().orElseThrow(), precision));
        }
        columns.put("error", Rounded.numbers(misses.stream().map(Miss::error).toList(), Precision.DOUBLE));
        columns.put(
                "relative-error",
                Rounded.numbers(misses.stream().map(Miss::relative).toList(), Precision.DOUBLE));
        Table table = Table.named(approach.label()).with("n", Numbers.of(sums.size(), index -> sizes.values()[index]));
        for (Map.Entry<String, Numbers> column : columns.entrySet()) {
            String key = column.getKey().replaceFirst("(_im)?$", approach.suffix() + "$1");
            if (sizes.single()) {
                result.number(key, column.getValue());
            } else {
                result.list(key, column.getValue());
            }
            table = table.with(column.getKey(), column.getValue());
        }
        if (!sizes.single() || request.watcher().wantsFigure()) {
            result.table(table);
        }
        describe(result, approach, sizes.last(), misses.get(misses.size() - 1), precision);
    }

    private static void describe(Result.Builder result, Approach approach, int n, Miss miss, Precision<?> precision) {
        approach.firstRefusal()
                .ifPresent(refusal -> result.warning(approach.label() + " has gaps. " + refusal.getMessage()));
        if (miss.relative().isFinite()) {
            boolean rounding = miss.relative().log10Abs() < 1.5 - precision.digits();
            result.note(
                    approach.label() + ", " + approach.cost(n) + ": "
                            + (rounding
                                    ? "right to the last digit or so."
                                    : "the relative error is "
                                            + Words.number(miss.relative().toBigDecimal(), 3) + "."),
                    approach.ink());
        }
    }
}
