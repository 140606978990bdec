package abscissa.study.cg;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Real;
import abscissa.study.Request;
import abscissa.study.Study;
import abscissa.study.View;
import abscissa.study.Workspace;
import abscissa.study.catalogue.Parameter;
import abscissa.study.figure.Figure;
import abscissa.study.result.Result;
import abscissa.study.setup.Setup;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The error of conjugate gradients, and the bounds that quadrature gives for it. */
public final class CgStudy implements Study {
    /** A view with what it needs of the run, how it is drawn, and what it has to say. */
    private record Tab(
            View view,
            Set<Reading> readings,
            Function<Outcome<?>, Figure> figure,
            Function<Outcome<?>, Optional<String>> remark) {
        static Tab of(String name, String title, String help, int rank, Function<Outcome<?>, Figure> figure) {
            return new Tab(
                    new View(name, title, help, Workspace.CG, rank), Set.of(), figure, outcome -> Optional.empty());
        }

        Tab reading(Set<Reading> needed) {
            return new Tab(view, needed, figure, remark);
        }

        Tab saying(Function<Outcome<?>, Optional<String>> sentence) {
            return new Tab(view, readings, figure, sentence);
        }
    }

    /** Made at first use, so that loading the study does no work. */
    private static final class Tabs {
        static final List<Tab> ALL = List.of(
                Tab.of(
                        "bounds",
                        "Bounds",
                        "The error and its bounds against the iteration, over the spectrum.",
                        0,
                        BoundFigures::bounds),
                Tab.of("ratio", "Bound/error", "How far each bound is from the error.", 10, BoundFigures::ratios),
                Tab.of(
                                "delay",
                                "Adaptive delay",
                                "The delay that the adaptive estimate chooses, against the ideal one.",
                                20,
                                BoundFigures::delays)
                        .saying(BoundFigures::remarkOnDelays),
                Tab.of(
                        "sensitivity",
                        "Delay and μ",
                        "The bounds of one iterate against the delay and the node.",
                        30,
                        SensitivityFigure::of),
                Tab.of(
                                "measure",
                                "Gauss rule",
                                "The Gauss rule that a step builds for the spectral measure.",
                                40,
                                MeasureFigure::of)
                        .saying(MeasureFigure::remark),
                Tab.of(
                        "ritz",
                        "Ritz values",
                        "The Ritz values against the step, and the estimates of the extreme ones.",
                        50,
                        RitzFigure::of),
                Tab.of(
                                "residual",
                                "Residual",
                                "The residual and the backward errors beside the error.",
                                60,
                                ResidualFigures::residuals)
                        .reading(Track.FOR_BACKWARD)
                        .saying(ResidualFigures::remarkOnResiduals),
                Tab.of(
                                "rounding",
                                "Rounding",
                                "Exact beside rounded arithmetic, and the loss of orthogonality.",
                                70,
                                ResidualFigures::rounding)
                        .reading(Set.of(Reading.ORTHOGONALITY)),
                Tab.of(
                        "pattern",
                        "Sparsity",
                        "The nonzeros of the matrix and of the preconditioner's factor.",
                        80,
                        PatternFigure::of));
    }

    @Override
    public String name() {
        return "cg";
    }

    @Override
    public String help() {
        return "The error of conjugate gradients, with its bounds and estimates.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.ALL;
    }

    @Override
    public List<View> views() {
        return Tabs.ALL.stream().map(Tab::view).toList();
    }

    @Override
    public Setup example(View view) {
        // The tabs open on one run, but for that of rounding, which has little effect on this matrix.
        String matrix = tabOf(view).readings().contains(Reading.ORTHOGONALITY)
                ? "strakos(48, 0.1, 100, 0.875)"
                : "unit-diagonal(jump(30))";
        return Setup.of(name())
                .with("matrix", matrix)
                .with("bound", "gauss", "radau-upper", "lobatto-upper")
                .with("delay", "4")
                .with(Setup.VIEW, view.name());
    }

    private static Tab tabOf(View view) {
        return Tabs.ALL.stream()
                .filter(tab -> tab.view().equals(view))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public Result run(Request request) {
        return run(request, Problem.of(request, request.precision()));
    }

    private static <T extends Real<T>> Result run(Request request, Problem<T> problem) {
        Plan plan = Plan.of(request, problem.matrix().order());
        if (request.arguments().isGiven(Options.RIGHT_SIDE)
                && request.arguments().isGiven(Options.SOLUTION)) {
            throw new Refusal("Give either --rhs or --solution, not both: each one fixes the other.")
                    .about(Options.SOLUTION.name());
        }
        Tab tab = tabOf(request.view());
        Map<String, Track> tracks = new LinkedHashMap<>();
        request.all(Options.TRACK).forEach(track -> tracks.put(track.entry().name(), track.value()));
        Set<Reading> readings = EnumSet.noneOf(Reading.class);
        readings.addAll(tab.readings());
        tracks.values().forEach(track -> readings.addAll(track.readings()));
        Runner<T> runner = new Runner<>(problem, request.watcher(), soFar -> {
            Outcome<T> outcome = Outcome.of(request, problem, plan, soFar);
            return report(outcome)
                    .finished()
                    .figure(() -> BoundFigures.bounds(outcome))
                    .build();
        });
        Outcome<T> outcome = Outcome.of(request, problem, plan, runner.run(plan, readings));
        Sheet sheet = report(outcome);
        tracks.values().forEach(track -> track.report().accept(outcome, sheet));
        tab.remark().apply(outcome).ifPresent(sheet.result()::note);
        return sheet.finished().figure(() -> tab.figure().apply(outcome)).build();
    }

    private static Sheet report(Outcome<?> outcome) {
        Run<?> run = outcome.run();
        Sheet sheet = new Sheet(run.steps());
        Result.Builder result = sheet.result();
        result.number("size", outcome.problem().matrix().order())
                .number("nonzeros", outcome.problem().matrix().nonzeros());
        result.number(
                "factor-nonzeros",
                outcome.problem()
                        .operator()
                        .factor()
                        .map(factor -> (double) factor.nonzeros())
                        .orElse(Double.NaN));
        result.number("steps", run.steps());
        run.ending()
                .ifPresent(ending -> result.word(
                        "ending", ending.name().toLowerCase(Locale.ROOT).replace('_', '-')));
        sheet.column("iteration", Numbers.of(run.steps() + 1, k -> k));
        sheet.column("error", run.reading(Reading.ERROR));

        outcome.curves().forEach(curve -> curve.report(sheet));
        outcome.curves().stream()
                .flatMap(curve -> curve.adaptive().stream())
                .findFirst()
                .ifPresent(first -> sheet.column("ideal-delay", outcome.idealDelays(first.accuracy())));
        sheet.column("euclidean-error", run.reading(Reading.EUCLIDEAN_ERROR));
        sheet.column("residual", run.reading(Reading.RESIDUAL));
        if (outcome.request().watcher().wantsFigure()) {
            Commentary.addHints(outcome, result);
        }
        Commentary.addNotes(outcome, result);
        result.headline(() -> Commentary.headline(outcome));
        return sheet;
    }
}
