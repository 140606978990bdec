package abscissa.study.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.reference.Reference;
import abscissa.study.Request;
import abscissa.study.catalogue.Span;
import abscissa.study.convergence.References;
import abscissa.study.figure.Axis;
import abscissa.study.figure.ErrorPlot;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Grid;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Panel;
import abscissa.study.result.Result;
import abscissa.study.result.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The error of each method at one frequency against its size, and against the evaluations that it takes. */
record SizeSweep(Request request, Problem problem, Reference reference, Curves curves) {
    private static final int MOST_SIZES = 2000;

    static Result run(Request request, Problem problem) {
        Span span = request.get(OscillatoryStudy.SIZES);
        if (span.count() > MOST_SIZES) {
            throw Refusal.pastLimit("The number of sizes", span.count(), MOST_SIZES)
                    .about(OscillatoryStudy.SIZES.name());
        }
        Curves curves = Curves.of(request);
        Reference reference =
                problem.reference(request.precision(), request.watcher().part(0, 0.1));
        Truth truth = Truth.of(reference);
        Supplier<Result> soFar = () -> new SizeSweep(request, problem, reference, curves.soFar()).result();
        for (int size : span.values()) {
            Progress progress = fraction -> request.watcher().report(0.1 + 0.9 * size / span.last());
            progress.check();
            curves.advance(method -> Attempt.of(problem, method, size, truth, request.precision(), progress));
            request.watcher().offer(soFar);
        }
        Attempt.requireAny(curves.all());
        return soFar.get();
    }

    private Result result() {
        Span span = request.get(OscillatoryStudy.SIZES);
        double[] sizes = Arrays.stream(span.values())
                .limit(curves.attempts().get(0).size())
                .asDoubleStream()
                .toArray();
        double logFloor = Truth.of(reference).logMagnitude()
                + request.precision().epsilon().log10Abs();
        Result.Builder result = Result.builder();
        for (int position = 0; position < curves.methods().size(); position++) {
            double[] logErrors = curves.logErrors(position, Grid.constant(logFloor, sizes.length));
            String key = curves.methods().get(position).value().key();
            int shown = position;
            IntStream.range(0, sizes.length)
                    .filter(index -> Double.isFinite(logErrors[index]))
                    .boxed()
                    .min(Comparator.comparingDouble(index -> Math.max(logErrors[index], logFloor + 1)))
                    .ifPresent(best -> result.note(
                            curves.label(shown) + ": "
                                    + (logErrors[best] <= logFloor + 1
                                            ? "down to rounding at "
                                            : "the least error is "
                                                    + Words.number(
                                                            curves.attempts()
                                                                    .get(shown)
                                                                    .get(best)
                                                                    .error()
                                                                    .toBigDecimal(),
                                                            2)
                                                    + ", at ")
                                    + key + " = " + (int) sizes[best] + ".",
                            Ink.series(shown)));
        }
        // Digits go to the values; asking as many of each tiny error would double the work.
        curves.report(result, "n", Numbers.of(sizes), request.precision(), Precision.DOUBLE);
        References.report(result, reference, true);
        Comparison.addRemarks(result, problem, curves.all());
        return result.headline(() -> problem.tex() + ", \\quad \\omega = "
                        + problem.integral().omega().tex())
                .figure(() -> figure(sizes, logFloor))
                .build();
    }

    private Figure figure(double[] sizes, double logFloor) {
        ErrorPlot plot = new ErrorPlot(ErrorPlot.OF_SUMS.linked("error"), logFloor);
        String keys = curves.methods().stream()
                .map(method -> method.value().key())
                .distinct()
                .collect(Collectors.joining(" or "));
        Panel.Builder bySize = plot.panel("error", "Error against the size", Axis.integer(keys));
        Panel.Builder byCost =
                plot.panel("cost", "The same against the cost", Axis.log("evaluations of f and its derivatives"));
        for (int position = 0; position < curves.methods().size(); position++) {
            Ink ink = Ink.series(position);
            double[] logErrors = curves.logErrors(position, Grid.constant(logFloor, sizes.length));
            bySize.add(plot.curve(curves.label(position), ink, sizes, logErrors).rowsOf(Curves.TABLE));
            byCost.add(plot.curve(
                            curves.label(position),
                            ink,
                            Attempt.evaluations(curves.attempts().get(position)).toArray(),
                            logErrors)
                    .rowsOf(Curves.TABLE));
        }
        return Figure.of(bySize.build(), byCost.build());
    }
}
