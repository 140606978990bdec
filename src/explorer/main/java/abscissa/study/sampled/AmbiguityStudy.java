package abscissa.study.sampled;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Complex;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.formula.Exact;
import abscissa.numerics.formula.Formula;
import abscissa.numerics.measure.Interval;
import abscissa.numerics.measure.Jacobi;
import abscissa.numerics.rule.Family;
import abscissa.numerics.rule.Rule;
import abscissa.numerics.rule.sampled.Ambiguity;
import abscissa.numerics.rule.sampled.Signal;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Chosen;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.catalogue.Parameter;
import abscissa.study.catalogue.Span;
import abscissa.study.catalogue.Types;
import abscissa.study.figure.Axis;
import abscissa.study.figure.ErrorPlot;
import abscissa.study.figure.Figure;
import abscissa.study.figure.Panel;
import abscissa.study.result.Decimals;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import abscissa.study.rule.Entrant;
import abscissa.study.rule.Families;
import abscissa.study.rule.Rules;
import abscissa.study.setup.Setup;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The ambiguity function of a radar signal, by a rule on equal panels. */
public final class AmbiguityStudy implements Study {
    private static final int MOST_POINTS = 100_000;
    private static final int MOST_SWEPT_SIZES = 40;
    private static final View SURFACE = new View(
            "surface",
            "Ambiguity",
            "A radar signal's response over delay and Doppler shift.",
            Workspace.APPLICATIONS,
            70);
    private static final View ERROR = new View(
            "mse",
            "Ambiguity error",
            "The mean squared error of the ambiguity function against n.",
            Workspace.APPLICATIONS,
            71);
    private static final Kind<Signal> SIGNALS = Kind.closed("signal", "signals", AmbiguityStudy::signals)
            .withShorthand((text, kind) ->
                    kind.find(text.split("\\(", 2)[0].strip()).isPresent() ? text : "formula(" + text + ")");
    private static final Parameter<Chosen<Signal>> SENT = Parameter.of(
                    "signal", "Signal u", Types.specOf(SIGNALS), "A pulse train, or a formula in x.")
            .required("pulse-train")
            .asArgument();
    private static final Parameter<Chosen<Signal>> RECEIVED = Parameter.of(
                    "received", "Received r", Types.specOf(SIGNALS), "The echo; the signal itself when left out.")
            .asRare();
    private static final Parameter<Chosen<Family>> RULES = Parameter.of(
                    "rule", "Rule", Types.specOf(Families.KIND), "The family that is used on each panel.")
            .byDefault("gauss")
            .upTo(4);
    private static final Parameter<Integer> PANELS = Parameter.of(
                    "panels", "Panels", Types.whole(1, 10_000), "The number of equal parts of the window.")
            .byDefault("8")
            .sliding(1, 32);
    private static final Parameter<List<Exact>> WINDOW = Parameter.of(
            "on",
            "Window",
            Types.listOf(Types.NUMBER),
            "The interval A,B; a train's whole periods, or -1,1, when left out.");
    private static final Parameter<List<Exact>> DELAYS = Parameter.of(
                    "delay", "Delays τ", Types.listOf(Types.NUMBER), "A list; a grid across the window when left out.")
            .asRare();
    private static final Parameter<List<Exact>> SHIFTS = Parameter.of(
                    "doppler",
                    "Doppler shifts ν",
                    Types.listOf(Types.NUMBER),
                    "A list; a grid of up to 16 cycles in the window when left out.")
            .asRare();

    @Override
    public String name() {
        return "ambiguity";
    }

    @Override
    public String help() {
        return "The ambiguity function of a signal over delays and Doppler shifts, and a rule's error in it.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SENT, Families.SIZE, RULES, PANELS, WINDOW, RECEIVED, DELAYS, SHIFTS);
    }

    @Override
    public List<View> views() {
        return List.of(SURFACE, ERROR);
    }

    @Override
    public Setup example(View view) {
        Setup setup = Setup.of(name()).with("signal", "pulse-train");
        return view.equals(SURFACE)
                ? setup.with("n", "8").with("rule", "gauss")
                : setup.with("n", "16").with("rule", "gauss", "riemann").with(Setup.VIEW, view.name());
    }

    @Override
    public Result run(Request request) {
        return run(request, request.precision());
    }

    private static List<Entry<Signal>> signals() {
        Parameter<Exact> duration = Parameter.of("duration", "Duration", Types.NUMBER, "That of one pulse.")
                .byDefault("1/4")
                .sliding(0.05, 1);
        Parameter<Integer> pulses = Parameter.of(
                        "pulses", "Pulses", Types.whole(1, Signal.MOST_PULSES), "Their number.")
                .byDefault("4")
                .sliding(1, 10);
        Parameter<Exact> period = Parameter.of("period", "Period", Types.NUMBER, "From one pulse to the next.")
                .byDefault("1")
                .sliding(0.25, 4);
        Parameter<Formula> shape = Parameter.of("u", "u(x)", Types.formulaIn("x"), "It may be complex.")
                .required("exp(-8x^2+12i x^2)");
        return List.of(
                Entry.named("pulse-train", "Pulse train", "Equal rectangular pulses, with the energy 1.")
                        .citing("Minaoui et al.")
                        .taking(duration, pulses, period)
                        .making(arguments -> Signal.pulseTrain(
                                arguments.get(duration), arguments.get(pulses), arguments.get(period))),
                Entry.named("formula", "Formula", "Any formula in x, which is not cut off outside the window.")
                        .taking(shape)
                        .making(arguments -> Signal.of(arguments.get(shape))));
    }

    private static Ambiguity problem(Request request) {
        Signal sent = request.get(SENT).value();
        List<Exact> ends = request.find(WINDOW)
                .or(() -> sent.span().map(span -> List.of(span.from(), span.to())))
                .orElse(List.of(Exact.of(-1), Exact.ONE));
        if (ends.size() != 2) {
            throw new Refusal("The window takes two numbers, as in --on -1,1.").about(WINDOW.name());
        }
        return new Ambiguity(
                sent, request.find(RECEIVED).map(Chosen::value).orElse(sent), new Interval(ends.get(0), ends.get(1)));
    }

    private static <T extends Real<T>> Result run(Request request, Precision<T> precision) {
        Ambiguity problem = problem(request);
        T length = problem.window().to().minus(problem.window().from()).in(precision);
        List<T> delays = axis(request, DELAYS, length.times(7).over(8), 13);
        List<T> shifts = axis(request, SHIFTS, length.reciprocal().times(AmbiguityFigure.CYCLES), 5);
        if ((long) delays.size() * shifts.size() > MOST_POINTS) {
            throw Refusal.pastLimit("Delays × Doppler shifts", (long) delays.size() * shifts.size(), MOST_POINTS);
        }
        List<Entrant> entrants = Entrant.all(request, RULES);
        List<Rule> rules = entrants.stream()
                .map(entrant -> rule(request, entrant, Rules.size(entrant.family(), request)))
                .toList();
        Function<Rule, List<List<Complex<T>>>> sums =
                rule -> problem.sums(rule, request.get(PANELS), delays, shifts, request.watcher());
        List<List<List<Complex<T>>>> values = rules.stream().map(sums).toList();
        List<List<Complex<T>>> reference = problem.integrals(delays, shifts, true, request.watcher());
        Result.Builder result =
                Result.builder().list("delay", Numbers.of(delays)).list("doppler", Numbers.of(shifts));
        report(result, "reference", reference);
        Table table = Table.named("Moduli")
                .with(
                        "delay",
                        Numbers.of(delays.stream()
                                .flatMap(delay -> shifts.stream().map(shift -> delay))
                                .toList()))
                .with(
                        "doppler",
                        Numbers.of(delays.stream()
                                .flatMap(delay -> shifts.stream())
                                .toList()))
                .with("integral", moduli(reference));
        for (Entrant entrant : entrants) {
            T mse = meanSquare(values.get(entrant.position()), reference);
            report(result, entrant.key("value"), values.get(entrant.position()));
            table = table.with(entrant.label(), moduli(values.get(entrant.position())));
            result.number(entrant.key("mse"), Numbers.of(mse))
                    .note(
                            entrant.label() + ", "
                                    + Words.count(
                                            (long) rules.get(entrant.position()).size() * request.get(PANELS), "node")
                                    + " in all: the mean squared error over " + delays.size() + " × " + shifts.size()
                                    + " points is "
                                    + Words.number(mse.doubleValue()) + ".",
                            entrant.ink());
        }
        result.table(table).headline(() -> tex(problem.window()));
        if (request.view().equals(ERROR)) {
            return result.figure(() -> errors(
                            request,
                            entrants,
                            rule -> meanSquare(sums.apply(rule), reference).doubleValue()))
                    .build();
        }
        AmbiguityFigure figure = new AmbiguityFigure(
                problem, entrants.get(0).label(), rules.get(0), request.get(PANELS), request.watcher());
        request.watcher().offer(() -> result.figure(figure::coarse).build());
        return result.figure(figure::fine).build();
    }

    private static String tex(Interval window) {
        // The ends of a train are written in terms of its parameters, as (1/4)/2.
        Function<Exact, String> decimal =
                end -> Formula.of(Decimals.brief(end.doubleValue(), 6)).tex();
        return "\\chi(\\tau,\\nu) = \\int_{" + decimal.apply(window.from()) + "}^{" + decimal.apply(window.to())
                + "} r(x) \\, \\overline{u(x-\\tau)} \\, e^{2\\pi i \\nu x} \\, dx";
    }

    private static Rule rule(Request request, Entrant entrant, int n) {
        return entrant.family().rule(Jacobi.legendre(), n, request.precision(), request.watcher());
    }

    private static <T extends Real<T>> List<T> axis(
            Request request, Parameter<List<Exact>> option, T reach, int stepsEachWay) {
        Optional<List<Exact>> given = request.find(option);
        if (given.filter(values -> values.isEmpty() || !values.stream().allMatch(Exact::isFinite))
                .isPresent()) {
            throw new Refusal(option.name() + " needs one or more finite numbers.").about(option.name());
        }
        return given.map(values -> values.stream()
                        .map(value -> value.in(reach.arithmetic()))
                        .toList())
                .orElseGet(() -> IntStream.rangeClosed(-stepsEachWay, stepsEachWay)
                        .mapToObj(step -> reach.times(step).over(stepsEachWay))
                        .toList());
    }

    private static <T extends Real<T>> void report(Result.Builder result, String key, List<List<Complex<T>>> table) {
        result.lists(
                        key,
                        table.stream()
                                .map(row ->
                                        Numbers.of(row.stream().map(Complex::re).toList()))
                                .toList())
                .lists(
                        key + "_im",
                        table.stream()
                                .map(row ->
                                        Numbers.of(row.stream().map(Complex::im).toList()))
                                .toList());
    }

    private static <T extends Real<T>> Numbers moduli(List<List<Complex<T>>> table) {
        return Numbers.of(
                table.stream().flatMap(List::stream).map(Complex::modulus).toList());
    }

    private static <T extends Real<T>> T meanSquare(List<List<Complex<T>>> values, List<List<Complex<T>>> reference) {
        T sum = values.get(0).get(0).re().arithmetic().zero();
        for (int row = 0; row < values.size(); row++) {
            for (int column = 0; column < values.get(row).size(); column++) {
                sum = sum.plus(values.get(row)
                        .get(column)
                        .minus(reference.get(row).get(column))
                        .modulus()
                        .square());
            }
        }
        return sum.over(values.size() * values.get(0).size());
    }

    private static Figure errors(Request request, List<Entrant> entrants, ToDoubleFunction<Rule> meanSquare) {
        ErrorPlot plot = ErrorPlot.withoutFloor(Axis.exponent("mean squared error"));
        Panel.Builder panel =
                plot.panel("mse", "Mean squared error against the nodes of one panel", Axis.integer("nodes n"));
        for (Entrant entrant : entrants) {
            int last = Rules.size(entrant.family(), request);
            int first = entrant.family().fixedSize().orElse(entrant.family().leastSize());
            int[] sizes = new Span(first, last, 1 + last / MOST_SWEPT_SIZES).values();
            panel.add(plot.curve(
                    entrant.label(),
                    entrant.ink(),
                    Arrays.stream(sizes).asDoubleStream().toArray(),
                    Arrays.stream(sizes)
                            .mapToDouble(n -> Math.log10(meanSquare.applyAsDouble(rule(request, entrant, n))))
                            .toArray()));
        }
        return Figure.of(panel.build());
    }
}
