package abscissa.study.cg;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.krylov.CgIteration;
import abscissa.numerics.internal.krylov.ErrorBound;
import abscissa.numerics.internal.krylov.Iteration;
import abscissa.numerics.krylov.Ending;
import abscissa.study.Watcher;
import abscissa.study.matrix.Matrices;
import abscissa.study.result.Result;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs a plan on a problem, or finds the run from before, and shows frames on the way. */
final class Runner<T extends Real<T>> {
    /** A large matrix shows so many steps before anything waits for its spectrum or its true solution. */
    private static final int PREVIEW_STEPS = 400;

    /** Frames may take this share of the time. */
    private static final double FRAME_SHARE = 0.2;

    private final Problem<T> problem;
    private final Watcher watcher;
    private final Function<Run<T>, Result> frame;
    private long nextFrame = System.nanoTime();

    Runner(Problem<T> problem, Watcher watcher, Function<Run<T>, Result> frame) {
        this.problem = problem;
        this.watcher = watcher;
        this.frame = frame;
    }

    /** A run that shows no frames. */
    static <T extends Real<T>> Run<T> quietly(Problem<T> problem, Plan plan, Set<Reading> wanted, Progress progress) {
        return new Runner<T>(
                        problem, progress::report, soFar -> Result.builder().build())
                .run(plan, wanted);
    }

    Run<T> run(Plan plan, Set<Reading> wanted) {
        Optional<Run<T>> before = problem.runs().find(plan.identity());
        if (before.isPresent() && before.get().readings().keySet().containsAll(wanted)) {
            return before.get();
        }
        int shown = 0;
        boolean waits = problem.solution().ready().isEmpty()
                || plan.needsSpectrum() && problem.endsFor(plan).ready().isEmpty();
        if (waits && watcher.wantsFigure() && !problem.matrix().isSmall()) {
            Recorder<T> preview =
                    iterate(plan.preview(PREVIEW_STEPS), Set.of(), 0).recorder();
            Run<T> soFar = preview.run(Optional.empty(), "");
            watcher.offer(() -> frame.apply(soFar));
            shown = soFar.steps();
        }
        Matrices.OPTION.blamed(() -> problem.solution().get(watcher));
        if (plan.needsSpectrum()) {
            Matrices.OPTION.blamed(() -> problem.endsFor(plan).get(watcher));
        }
        Finish<T> finish = iterate(plan, wanted, shown);
        return problem.runs()
                .put(plan.identity(), finish.recorder().run(Optional.of(finish.ending()), finish.reason()));
    }

    private record Finish<T extends Real<T>>(Recorder<T> recorder, Ending ending, String reason) {}

    private Finish<T> iterate(Plan plan, Set<Reading> wanted, int firstFrame) {
        Iteration<T> iteration = plan.solver().start(problem, plan.rounding(), watcher);
        Supplier<ErrorBound> first = () -> plan.bounds()
                .get(0)
                .value()
                .placed(problem.operator(), plan.delay(), watcher)
                .method();
        List<BooleanSupplier> tests = Options.STOP.blamed(() -> plan.stops().stream()
                .map(stop -> stop.rule().apply(first).watch(iteration, watcher))
                .toList());
        Recorder<T> recorder = new Recorder<>(
                iteration,
                problem.matrix().entries(),
                problem.solution().ready().flatMap(known -> known),
                wanted,
                plan.exact());
        recorder.take();
        while (iteration.steps() < plan.mostSteps()) {
            watcher.report(plan.fixedLength() ? (double) iteration.steps() / plan.mostSteps() : Double.NaN);
            if (!Matrices.OPTION.blamed(iteration::advance)) {
                boolean spent = !iteration.residualNorm().isZero()
                        && plan.rounding() != CgIteration.Rounding.PLAIN
                        && iteration.steps() == problem.matrix().order();
                return new Finish<>(
                        recorder,
                        Ending.EXHAUSTED,
                        spent
                                ? "all n directions are used"
                                : iteration.residualNorm().isZero()
                                        ? "the residual is 0"
                                        : "the square of the residual underflows");
            }
            recorder.take();
            for (int test = 0; test < tests.size(); test++) {
                if (tests.get(test).getAsBoolean()) {
                    return new Finish<>(
                            recorder, Ending.TEST_MET, plan.stops().get(test).reason());
                }
            }
            if (iteration.steps() >= firstFrame) {
                offer(recorder);
            }
        }
        return new Finish<>(
                recorder,
                Ending.STEP_LIMIT,
                plan.fixedLength() ? "as many as were asked for" : "the limit came before the stopping test was met");
    }

    private void offer(Recorder<T> recorder) {
        long start = System.nanoTime();
        if (start - nextFrame >= 0) {
            watcher.offer(() -> frame.apply(recorder.run(Optional.empty(), "")));
            nextFrame = start + (long) ((System.nanoTime() - start) / FRAME_SHARE);
        }
    }
}
