package abscissa.study.oscillatory;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.study.Request;
import abscissa.study.figure.Axis;
import abscissa.study.figure.ErrorPlot;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Ink;
import abscissa.study.figure.Layer;
import abscissa.study.figure.Panel;
import abscissa.study.figure.Style;
import abscissa.study.figure.Trace;
import abscissa.study.result.Result;
import abscissa.study.result.Words;
import abscissa.study.setup.Address;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The error of each method against ω, with the slope of its envelope. */
record FrequencySweep(Request request, Problem problem, Frequencies frequencies, List<Truth> truths, Curves curves) {
    static Result run(Request request, Problem problem, Frequencies asked) {
        Curves curves = Curves.of(request);
        Frequencies frequencies = curves.methods().stream()
                .flatMap(method -> method.value().usual().frequencyStep(problem.integral()).stream())
                .findFirst()
                .map(asked::onMultiplesOf)
                .orElse(asked);
        Optional<Integer> n = request.find(OscillatoryStudy.NODES);
        List<Exact> all = frequencies.values();
        List<String> objections = curves.methods().stream()
                .flatMap(method ->
                        method.value().usual().objection(problem.integral().at(all.get(all.size() - 1))).stream())
                .toList();
        if (objections.size() == curves.methods().size()
                && all.get(0).signum() == all.get(all.size() - 1).signum()) {
            throw new Refusal(objections.get(0)).about(OscillatoryStudy.METHODS.name());
        }
        List<Truth> truths = new ArrayList<>();
        Supplier<Result> soFar =
                () -> new FrequencySweep(request, problem, frequencies, List.copyOf(truths), curves.soFar())
                        .result(!frequencies.equals(asked));
        for (Exact omega : all) {
            double share = (double) truths.size() / all.size();
            Progress progress = fraction -> request.watcher().report(share);
            progress.check();
            Problem here = problem.at(omega);
            Truth truth = here.roughReference(request.precision(), progress);
            curves.advance(method ->
                    Attempt.of(here, method, method.value().sizeWith(n), truth, request.precision(), progress));
            truths.add(truth);
            request.watcher().offer(soFar);
        }
        Attempt.requireAny(curves.all());
        return soFar.get();
    }

    private Result result(boolean moved) {
        Result.Builder result = Result.builder();
        Precision<?> precision = request.precision();
        Numbers omega = Numbers.of(frequencies.values().stream()
                .limit(truths.size())
                .<Real<?>>map(value -> value.in(precision))
                .toList());
        List<Optional<Envelope>> envelopes = IntStream.range(0, curves.methods().size())
                .mapToObj(position -> Envelope.fit(omega.toArray(), curves.logErrors(position, logFloor()), logFloor()))
                .toList();
        IntStream.range(0, envelopes.size())
                .forEach(position -> envelopes
                        .get(position)
                        .ifPresent(envelope -> result.note(
                                curves.label(position) + ": the error's peaks have the slope " + envelope.inFigures()
                                        + theory(position) + ".",
                                Ink.series(position))));
        curves.report(result, "omega", omega, precision, precision);
        result.list(
                        "reference",
                        Numbers.of(truths.stream()
                                .<Real<?>>map(truth -> truth.in(precision).re())
                                .toList()))
                .list(
                        "reference_im",
                        Numbers.of(truths.stream()
                                .<Real<?>>map(truth -> truth.in(precision).im())
                                .toList()));
        if (request.isDouble()) {
            result.list(
                    "slope",
                    Numbers.of(envelopes.stream()
                            .mapToDouble(fit -> fit.map(Envelope::slope).orElse(Double.NaN))
                            .toArray()));
        }
        truths.stream()
                .map(Truth::reason)
                .filter(reason -> !reason.isEmpty())
                .findFirst()
                .ifPresent(result::warning);
        if (moved) {
            result.note(
                    "One of the methods needs whole waves on the interval, so ω is moved to the nearest such values.");
        }
        Comparison.addRemarks(result, problem, curves.all());
        return result.headline(problem::tex)
                .figure(() -> figure(omega.toArray(), envelopes))
                .build();
    }

    private String theory(int position) {
        return curves.attempts().get(position).stream()
                .flatMap(attempt -> attempt.found().stream())
                .flatMapToDouble(found -> found.order().stream())
                .mapToObj(order -> "; theory gives " + (order == 0 ? "0" : "−" + Words.number(order)))
                .findFirst()
                .orElse("");
    }

    private double[] logFloor() {
        double logEpsilon = request.precision().epsilon().log10Abs();
        return truths.stream()
                .mapToDouble(truth -> truth.logMagnitude() + logEpsilon)
                .toArray();
    }

    private Figure figure(double[] omega, List<Optional<Envelope>> envelopes) {
        double[] all = frequencies.toArray();
        double last = all[all.length - 1];
        boolean logarithmic = all[0] > 0;
        Axis along = (logarithmic ? Axis.log("frequency ω") : Axis.linear("frequency ω")).linked("omega");
        along = last > all[0] ? along.between(all[0], last) : along;
        Panel.Builder errors = Panel.named("error", "Error against the frequency")
                .axes(along, ErrorPlot.OF_SUMS)
                .add(Trace.of("Rounding", Style.line(Ink.MUTED).with(Style.Line.DOTTED), omega, logFloor())
                        .asContext())
                .add(Trace.of(
                        "Size of the integral",
                        Style.line(Ink.FOREGROUND).faded(),
                        omega,
                        truths.stream().mapToDouble(Truth::logSize).toArray()));
        Panel.Builder cost = Panel.named("cost", "What each method costs").axes(along, Axis.log("evaluations"));
        boolean grows = false;
        for (int position = 0; position < envelopes.size(); position++) {
            Ink ink = Ink.series(position);
            errors.add(Trace.of(curves.label(position), Style.line(ink), omega, curves.logErrors(position, logFloor()))
                    .rowsOf(Curves.TABLE)
                    .leadingTo(
                            request.setup().with(Setup.VIEW, OscillatoryStudy.INTEGRAND.name()),
                            Address.of(Problem.OMEGA.name())));
            envelopes
                    .get(position)
                    .filter(envelope -> logarithmic)
                    .ifPresent(envelope -> addSlope(errors, envelope, ink));
            double[] evaluations =
                    Attempt.evaluations(curves.attempts().get(position)).toArray();
            cost.add(Trace.of(curves.label(position), Style.line(ink), omega, evaluations));
            grows |= Arrays.stream(evaluations)
                            .filter(Double::isFinite)
                            .distinct()
                            .count()
                    > 3;
        }
        if (!request.get(Problem.OMEGA).isRange() && problem.omega() >= all[0] && problem.omega() <= last) {
            errors.add(new Layer.Guide(
                    "ω = " + Words.number(problem.omega()),
                    Style.dashed(Ink.MUTED).faded(),
                    Layer.Along.X,
                    problem.omega()));
        }
        Figure figure = Figure.EMPTY.below(3, errors.build());
        return grows ? figure.below(1.2, cost.build()) : figure;
    }

    private static void addSlope(Panel.Builder panel, Envelope envelope, Ink ink) {
        double middle = (envelope.from() + 2 * envelope.to()) / 3;
        double lift = 0.25;
        panel.add(Trace.of(
                        "",
                        Style.dashed(ink),
                        new double[] {Math.pow(10, envelope.from()), Math.pow(10, envelope.to())},
                        new double[] {envelope.at(envelope.from()) + lift, envelope.at(envelope.to()) + lift}))
                .add(new Layer.Label(
                        "slope " + envelope.inFigures(), ink, Math.pow(10, middle), envelope.at(middle) + lift));
    }
}
