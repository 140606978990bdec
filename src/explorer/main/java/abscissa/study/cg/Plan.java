package abscissa.study.cg;

import abscissa.numerics.Refusal;
import abscissa.numerics.internal.krylov.CgIteration;
import abscissa.study.Request;
import abscissa.study.catalogue.Arguments;
import abscissa.study.catalogue.Chosen;
import abscissa.study.setup.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a problem is to be iterated, and which bounds are wanted.
 *
 * @param key equal for plans whose solver and stopping tests give the same run
 * @param exact whether correct digits were asked for
 * @param fixedLength whether the steps end only at the number given
 */
record Plan(
        String key,
        Solver solver,
        CgIteration.Rounding rounding,
        boolean exact,
        int mostSteps,
        boolean fixedLength,
        List<Stop> stops,
        List<Chosen<Bound>> bounds,
        int delay) {
    private static final String USUAL_STOP = "residual(1e-14)";

    /** With no bound given, the adaptive one is added if a stopping test or the view needs it. */
    static Plan of(Request request, int order) {
        Arguments arguments = request.arguments();
        List<Chosen<Bound>> bounds = new ArrayList<>(request.all(Options.BOUND));
        List<Stop> stops = request.all(Options.STOP).stream().map(Chosen::value).toList();
        Optional<Integer> iterations = request.find(Options.ITERATIONS);
        if (stops.isEmpty() && iterations.isEmpty()) {
            stops = List.of(Stop.KIND.choose(USUAL_STOP, arguments.scope()).value());
        }
        String key = arguments.identity(List.of(Options.SOLVER, Options.STOP)) + iterations.isPresent();
        if (stops.stream().anyMatch(Stop::watchesBound)) {
            if (bounds.isEmpty()) {
                bounds.add(Bounds.KIND.choose("adaptive", arguments.scope()));
            }
            key += bounds.get(0).identity() + "\n" + request.get(Options.DELAY);
        }
        bounds.forEach(bound -> Options.objection(bound, arguments).ifPresent(objection -> {
            throw new Refusal(objection).about(Options.BOUND.name());
        }));
        boolean exact = request.setup().text(Setup.DIGITS).isPresent();
        CgIteration.Rounding inexact = request.get(Options.REORTHOGONALIZE).equals("full")
                ? CgIteration.Rounding.REORTHOGONALIZED
                : CgIteration.Rounding.PLAIN;
        return new Plan(
                key,
                request.get(Options.SOLVER).value(),
                exact ? CgIteration.Rounding.NEGLIGIBLE : inexact,
                exact,
                iterations.orElse((int) Math.min(Options.MOST_STEPS, 10L * order)),
                stops.isEmpty(),
                stops,
                List.copyOf(bounds),
                request.get(Options.DELAY));
    }

    /** The same in floating point, with another treatment of rounding. */
    Plan rounded(CgIteration.Rounding other, int steps) {
        return new Plan(key, solver, other, false, steps, fixedLength, stops, bounds, delay);
    }

    /** Its first steps, without the tests that must wait for the spectrum. */
    Plan preview(int steps) {
        List<Stop> prompt = stops.stream()
                .filter(stop -> !stop.watchesBound() || !bounds.get(0).value().needsSpectrum())
                .toList();
        return new Plan(key, solver, rounding, exact, Math.min(steps, mostSteps), false, prompt, bounds, delay);
    }

    Plan withBound(Chosen<Bound> added) {
        return new Plan(
                key,
                solver,
                rounding,
                exact,
                mostSteps,
                fixedLength,
                stops,
                Stream.concat(bounds.stream(), Stream.of(added)).toList(),
                delay);
    }

    boolean needsSpectrum() {
        return bounds.stream().anyMatch(bound -> bound.value().needsSpectrum());
    }

    String identity() {
        return key + "\n" + rounding + mostSteps;
    }
}
