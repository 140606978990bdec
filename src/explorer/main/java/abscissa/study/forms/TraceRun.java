package abscissa.study.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.forms.Eigenbasis;
import abscissa.numerics.internal.forms.Estimate;
import abscissa.numerics.internal.forms.MatrixAction;
import abscissa.numerics.internal.forms.Projection;
import abscissa.numerics.internal.forms.Side;
import abscissa.numerics.internal.forms.SymmetricLanczos;
import abscissa.numerics.internal.krylov.Extremes;
import abscissa.numerics.internal.matrix.Basis;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.study.Request;
import abscissa.study.Watcher;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Types;
import abscissa.study.matrix.GivenVector;
import abscissa.study.matrix.Interim;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Takes the probes of a trace one by one, showing frames on the way. */
final class TraceRun<T extends Real<T>> {
    static final String TABLE = "Probes";

    static final Parameter<Chosen<Probes>> PROBE = Parameter.of(
                    "probe",
                    "Probes",
                    Types.specOf(Probes.KIND),
                    "The vectors z; the estimate is the mean of their forms.")
            .byDefault("hutchinson")
            .upTo(200);

    /** A large matrix shows so many probes before anything waits for its spectrum. */
    private static final int PREVIEW_PROBES = 20;

    private record Probe(GivenVector vector, int factor) {}

    private final Request request;
    private final Operand<T> operand;
    private final Precision<T> precision;
    private final Formula function;
    private final int steps;
    private final List<Probe> probes = new ArrayList<>();
    private final boolean sweep;
    private Optional<Extremes<T>> ends = Optional.empty();
    private int mostDone;

    TraceRun(Request request, Operand<T> operand, int steps) {
        operand.requireSymmetric("");
        this.request = request;
        this.operand = operand;
        this.steps = steps;
        precision = operand.precision();
        function = request.get(FormOptions.FUNCTION);
        List<Probes> sets = request.all(PROBE).stream().map(Chosen::value).toList();
        sweep = sets.stream().allMatch(Probes::sweeps);
        long count = sets.stream()
                .mapToLong(set -> set.count().applyAsInt(operand.order()))
                .sum();
        if (count > Probes.MOST) {
            throw Refusal.pastLimit("Probes", count, Probes.MOST).about(PROBE.name());
        }
        sets.forEach(set -> IntStream.range(0, set.count().applyAsInt(operand.order()))
                .forEach(
                        index -> probes.add(new Probe(set.vector().apply(index), set.sweeps() ? operand.order() : 1))));
    }

    Result result() {
        Watcher watcher = request.watcher();
        boolean previewed = watcher.wantsFigure() && !operand.hasEndsAtHand();
        ends = operand.ends(
                previewed
                        ? showing(follow(Course.preview(request), Math.min(PREVIEW_PROBES, probes.size())))
                        : watcher);
        List<Course<T>> followed = follow(Course.planned(request, operand, watcher), probes.size());
        Progress later = showing(followed);
        List<Course<T>> sided = followed.stream()
                .map(course -> course.on(ends.filter(known -> course.failure().isEmpty())
                        .map(known -> Side.of(course.rule(), steps, function, known, later))
                        .orElse(Side.ESTIMATE)))
                .toList();
        Optional<Estimate<T>> variance = exact("variance", later, basis -> basis.variance(function, later));
        return report(
                new Findings<>(precision, sided, ends, exact("trace", later, basis -> basis.trace(function)), true),
                variance.map(Estimate::value));
    }

    private Optional<Estimate<T>> exact(String name, Progress progress, Function<Eigenbasis<T>, T> quantity) {
        return operand.value(name + "\n" + request.arguments().identity(List.of(FormOptions.FUNCTION)), () -> {
            try {
                return operand.basis(progress).map(quantity).map(value -> new Estimate<>(value, value.magnitude()));
            } catch (Refusal notFinite) {
                return Optional.empty();
            }
        });
    }

    private Progress showing(List<Course<T>> courses) {
        return operand.isSmall() ? request.watcher() : new Interim(request.watcher(), () -> frame(courses));
    }

    private Result frame(List<Course<T>> courses) {
        return report(new Findings<>(precision, courses, ends, Optional.empty(), false), Optional.empty());
    }

    private List<Course<T>> follow(List<Course<T>> planned, int count) {
        MatrixAction<T> action =
                operand.action(request.get(FormOptions.REORTHOGONALIZE).equals("full"));
        List<Course<T>> courses = planned;
        for (int index = 0; index < count; index++) {
            double share = (double) index / count;
            Progress progress = fraction -> request.watcher().report(share);
            Probe probe = probes.get(index);
            RealVector<T> start = operand.vector(PROBE, probe.vector(), progress);
            if (start.norm().isZero()) {
                throw new Refusal("Probe " + (index + 1) + " is zero, so it tells nothing of the trace.")
                        .about(PROBE.name());
            }
            if (action.reorthogonalised()) {
                Basis.checkRoom(start, steps);
            }
            Projection<T> lanczos = new SymmetricLanczos<>(action, start);
            int done = lanczos.reach(steps, progress);
            mostDone = Math.max(mostDone, done);
            List<Course<T>> extended = courses.stream()
                    .map(course -> sampled(course, lanczos, done, probe.factor(), progress))
                    .toList();
            Course.requireOne(extended);
            request.watcher().offer(() -> frame(extended));
            courses = extended;
        }
        return courses;
    }

    /** One probe without a value leaves the whole mean without one. */
    private Course<T> sampled(Course<T> course, Projection<T> lanczos, int step, int factor, Progress progress) {
        Course<T> longer = course.extended(lanczos, step, function, precision, progress);
        return course.with(longer.last().times(factor), course.failure().or(longer::failure));
    }

    static <T extends Real<T>> List<T> means(Course<T> course) {
        List<T> means = new ArrayList<>();
        T sum = course.last().arithmetic().zero();
        for (T sample : course.values()) {
            sum = sum.plus(sample);
            means.add(sum.over(means.size() + 1));
        }
        return means;
    }

    private T mean(Course<T> course) {
        return course.values().stream()
                .reduce(T::plus)
                .orElseThrow()
                .over(course.values().size());
    }

    /** The standard deviation of one probe, from the samples; not finite for a single one. */
    private T spread(Course<T> course) {
        T mean = mean(course);
        return course.values().stream()
                .map(sample -> sample.minus(mean).square())
                .reduce(T::plus)
                .orElseThrow()
                .over(course.values().size() - 1)
                .sqrt();
    }

    private Result report(Findings<T> findings, Optional<T> variance) {
        Course<T> first = findings.courses().stream()
                .filter(course -> course.failure().isEmpty())
                .findFirst()
                .orElseThrow();
        int count = first.values().size();
        Result.Builder result = findings.report(this::mean, mostDone);
        result.number("variance", Numbers.of(variance.orElse(precision.of(Double.NaN))))
                .number("probes", count);
        findings.put(
                result,
                "standard-error",
                course -> sweep
                        ? precision.zero()
                        : spread(course).over(precision.of(count).sqrt()));
        findings.putLists(result, "sample", Course::values);
        findings.putLists(result, "history", TraceRun::means);
        Table table = Table.named(TABLE).with("probe", Numbers.of(count, k -> k + 1));
        for (Course<T> course : findings.courses()) {
            table = table.with(course.label(), Numbers.of(course.values()))
                    .with("mean, " + course.label(), Numbers.of(means(course)));
        }
        if (findings.finished()) {
            addNotes(result, findings, first);
        }
        double deviation = sweep
                ? Double.NaN
                : variance.map(T::sqrt).orElseGet(() -> spread(first)).doubleValue();
        boolean logarithm = function.equals(Formula.parse("log(x)"));
        String sum = (sweep ? "=\\sum_i e_i^T%s\\,e_i" : "\\approx\\frac1N\\sum_{k=1}^N z_k^T%s\\,z_k")
                .replace("%s", logarithm ? "\\log(A)" : Findings.ofMatrix(function));
        return result.table(table)
                .headline(() -> logarithm
                        ? "\\log\\det A" + sum
                        : "\\mathrm{tr}\\," + Findings.ofMatrix(function) + sum + Findings.definition(function))
                .figure(() -> TraceFigure.of(findings, first, probes.size(), deviation))
                .build();
    }

    private void addNotes(Result.Builder result, Findings<T> findings, Course<T> first) {
        int count = first.values().size();
        double sampling = spread(first).doubleValue() / Math.sqrt(count);
        result.note(
                Words.count(count, sweep ? "unit vector" : "probe") + " and " + first.label() + " give "
                        + Words.number(mean(first).toBigDecimal(), 6)
                        + (sweep || !Double.isFinite(sampling)
                                ? ""
                                : ", with a standard error of " + Words.number(sampling, 2))
                        + findings.reference()
                                .map(truth -> ". The trace is "
                                        + Words.number(truth.value().toBigDecimal(), 6))
                                .orElse("")
                        + ".",
                first.ink());
        findings.bracket(this::mean).ifPresent(bracket -> {
            double width = Math.max(0, bracket.greatest().minus(bracket.least()).doubleValue());
            String advice = !Double.isFinite(sampling)
                    ? ""
                    : width > sampling
                            ? " More steps will help more than more probes."
                            : " More probes will help more than more steps.";
            result.note(
                    sweep
                            ? "The rules enclose the trace within " + Words.number(width, 2) + "."
                            : "The rules enclose the mean of these probes, not the trace, within "
                                    + Words.number(width, 2) + "." + advice);
        });
        if (findings.reference().isEmpty()) {
            result.note(
                    operand.order() > operand.denseLimit()
                            ? "There is no reference value, which needs all eigenvalues: the order is past the limit of "
                                    + operand.denseLimit() + "."
                            : "There is no reference value: f is not finite at an eigenvalue.");
        }
    }
}
