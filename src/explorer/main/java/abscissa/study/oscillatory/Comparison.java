package abscissa.study.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.internal.Memo;
import abscissa.numerics.internal.integration.Integral;
import abscissa.numerics.internal.remainder.Singularities;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.oscillatory.Approximation;
import abscissa.numerics.reference.Reference;
import abscissa.study.Request;
import abscissa.study.catalogue.Chosen;
import abscissa.study.convergence.Integrands;
import abscissa.study.convergence.References;
import abscissa.study.figure.Ink;
import abscissa.study.result.Decimals;
import abscissa.study.result.Move;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The chosen methods at one frequency. */
record Comparison(
        Request request, Problem problem, Reference reference, List<Chosen<Sized>> methods, List<Attempt> attempts) {
    private static final Memo<String, List<Approximation.Point>> SINGULARITIES = new Memo<>(8);

    /** Beyond this many e-folds of the wave a pole leaves no trace in a double. */
    private static final double OUT_OF_REACH = 37;

    static Comparison of(Request request, Problem problem) {
        List<Chosen<Sized>> methods = request.all(OscillatoryStudy.METHODS);
        Optional<Integer> n = request.find(OscillatoryStudy.NODES);
        // A refusal should not wait for the reference.
        Truth unknown = Truth.of(Integral.failed(Precision.DOUBLE, ""));
        Attempt.requireAny(attempts(request, problem, methods, n, unknown));
        Reference reference =
                problem.reference(request.precision(), request.watcher().part(0.5, 1));
        return new Comparison(
                request, problem, reference, methods, attempts(request, problem, methods, n, Truth.of(reference)));
    }

    private static List<Attempt> attempts(
            Request request, Problem problem, List<Chosen<Sized>> methods, Optional<Integer> n, Truth truth) {
        Progress progress = request.watcher().part(0, 0.5);
        return methods.stream()
                .map(method ->
                        Attempt.of(problem, method, method.value().sizeWith(n), truth, request.precision(), progress))
                .toList();
    }

    Result result() {
        Result.Builder result = Result.builder();
        Map<String, Numbers> columns = new LinkedHashMap<>();
        columns.put("value", Attempt.values(attempts, true, request.precision()));
        columns.put("value_im", Attempt.values(attempts, false, request.precision()));
        columns.put("error", Attempt.column(attempts, Attempt::error));
        columns.put("relative-error", Attempt.column(attempts, Attempt::relativeError));
        columns.put("evaluations", Attempt.evaluations(attempts));
        Table table = Table.named("Methods").with("method", Numbers.of(methods.size(), row -> row + 1));
        for (Map.Entry<String, Numbers> column : columns.entrySet()) {
            table = table.with(column.getKey(), column.getValue());
            if (methods.size() == 1) {
                result.number(column.getKey(), column.getValue());
            } else {
                result.list(column.getKey(), column.getValue());
            }
        }
        References.report(result, reference, true);
        IntStream.range(0, methods.size()).forEach(position -> describe(result, position));
        addRemarks(result, problem, attempts);
        return result.table(table)
                .headline(() -> problem.tex() + valueTex() + ", \\quad \\omega = "
                        + problem.integral().omega().tex())
                .figure(() -> request.view().equals(OscillatoryStudy.PLANE)
                        ? new PlaneFigure(this).figure()
                        : new IntegrandFigure(this).figure())
                .build();
    }

    String label(int position) {
        return Chosen.labelAmong(methods, position);
    }

    /** The poles and branch points of f near the interval. */
    List<Approximation.Point> singularities() {
        Interval interval = problem.integral().interval();
        Interval near = interval.isBounded()
                ? interval
                : new Interval(interval.from(), interval.from().plus(Exact.of(10)));
        return SINGULARITIES.get(
                problem.identity(),
                () -> Singularities.of(problem.integral().amplitude(), near, request.watcher()).points().stream()
                        .map(point -> new Approximation.Point(
                                point.near().re().doubleValue(),
                                point.near().im().doubleValue()))
                        .flatMap(point -> problem.integral().amplitude().isComplex()
                                ? Stream.of(point)
                                : Stream.of(point, new Approximation.Point(point.re(), -point.im())))
                        .distinct()
                        .toList());
    }

    /** What holds for the integral and its methods at any frequency and size. */
    static void addRemarks(Result.Builder result, Problem problem, List<Attempt> attempts) {
        List<Double> stationary = problem.integral().stationaryPoints();
        if (!stationary.isEmpty()) {
            result.note("The phase is stationary at x = "
                    + stationary.stream().limit(5).map(Words::number).collect(Collectors.joining(", "))
                    + (stationary.size() > 5 ? " and more" : "")
                    + ". The waves do not cancel there, so a method needs nodes there to keep gaining.");
        }
        if (attempts.stream()
                .flatMap(attempt -> attempt.found().stream())
                .flatMap(found -> found.nodes().stream())
                .anyMatch(node -> node.im() != 0)) {
            Integrands.unlessAnalytic(problem.integral().amplitude()).ifPresent(result::warning);
        }
    }

    private void describe(Result.Builder result, int position) {
        Attempt attempt = attempts.get(position);
        if (attempt.found().isEmpty()) {
            result.warning(
                    label(position) + ": " + attempt.refusal().orElseThrow().getMessage());
            methods.get(position)
                    .value()
                    .usual()
                    .frequencyStep(problem.integral())
                    .ifPresent(step -> {
                        Exact whole = Exact.of(Math.max(1, Math.rint(problem.omega() / step.doubleValue())))
                                .times(step);
                        result.move(new Move(
                                "Make the waves whole for " + label(position),
                                request.setup().with(Problem.OMEGA.name(), whole.toString())));
                    });
            return;
        }
        Approximation found = attempt.found().get();
        boolean rounding = attempt.error().isZero()
                || attempt.relativeError().log10Abs()
                        < 0.5 - request.precision().digits();
        String error = rounding
                ? "no error beyond rounding"
                : attempt.error().isFinite()
                        ? "error " + Words.number(attempt.error().toBigDecimal(), 2)
                        : "a value";
        result.note(
                label(position) + ": " + error + " from " + Words.count(found.evaluations(), "evaluation") + ".",
                Ink.series(position));
        if (!found.paths().isEmpty() && attempt.relativeError().doubleValue() > 1e-14) {
            if (problem.integral().phase().degree().orElse(3) > 2) {
                result.note(
                        "If the two paths end in different valleys, the saddle of g between them is left out. That is an"
                                + " error floor, which falls exponentially with ω.");
            }
            singularities().stream()
                    .filter(point -> isLeftOut(point, found))
                    .findFirst()
                    .ifPresent(point -> result.warning(label(position) + ": f is singular at "
                            + Words.number(Complex.of(point.re(), point.im()), 3)
                            + ", between the paths. A pole that is left out shows as an error floor that no n"
                            + " gets under"
                            + (problem.integral().besselOrder().isPresent() ? "." : ": list it under poles.")));
        }
    }

    private boolean isLeftOut(Approximation.Point point, Approximation found) {
        Interval interval = problem.integral().interval();
        return point.re() > interval.from().doubleValue()
                && point.re() < interval.to().doubleValue()
                && Math.abs(point.im() * problem.omega()) < OUT_OF_REACH
                && found.nodes().stream().anyMatch(node -> node.im() * point.im() > 0)
                && found.poles().stream()
                        .noneMatch(pole -> Math.hypot(pole.re() - point.re(), pole.im() - point.im())
                                < 0.01 / (1 + Math.abs(problem.omega())));
    }

    private String valueTex() {
        Truth truth = Truth.of(reference);
        if (!truth.real().exists(0)) {
            return "";
        }
        Function<Numbers, Formula> brief = part -> Formula.of(Decimals.brief(part.decimal(0), 6));
        int sign = truth.imaginary().signum(0);
        String real = truth.real().signum(0) == 0 && sign != 0
                ? ""
                : brief.apply(truth.real()).tex();
        return " \\approx " + real
                + (sign == 0
                        ? ""
                        : (sign > 0 && !real.isEmpty() ? " + " : " ")
                                + brief.apply(truth.imaginary()).tex() + "\\,i");
    }
}
