package abscissa.study.regularisation;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.numerics.internal.regularisation.Choice;
import abscissa.numerics.internal.regularisation.Filter;
import abscissa.numerics.internal.regularisation.Range;
import abscissa.numerics.internal.regularisation.Ribbon;
import abscissa.numerics.internal.regularisation.TikhonovProblem;
import abscissa.study.Request;
import abscissa.study.catalogue.Chosen;
import abscissa.study.figure.Ink;
import abscissa.study.result.Result;
import abscissa.study.result.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses μ and solves. A large matrix shows its ribbon step by step, and never waits for its singular values. */
final class Runner<T extends Real<T>> {
    private static final int PROMPT_COLUMNS = 300;

    /** Pictures reach down to this share of ‖A‖², unless a μ lies below. */
    private static final double LEAST_SHOWN = 1e-14;

    /** The bounds leave the range of a double beyond this power of ten. */
    private static final int WIDEST_EXPONENT = 100;

    private final Request request;
    private final TikhonovProblem<T> problem;
    private final Precision<T> precision;
    private final Optional<T> given;
    private final Optional<Range<T>> range;
    private final int penalty;
    private final boolean waits;
    private final List<String> warnings = new ArrayList<>();
    private int stepsOnShow;
    private int steps;

    Runner(Request request, Options.Reduced<T> matrix) {
        this.request = request;
        precision = matrix.entries().precision();
        given = request.find(Options.MU).map(mu -> checked(mu.in(precision)));
        range = Options.range(request, precision);
        penalty = request.get(Options.PENALTY);
        if (penalty > 0 && (given.isEmpty() || !request.all(Options.CHOOSE).isEmpty())) {
            throw new Refusal("A penalty on differences goes only with a given mu, and with no choice.")
                    .about(Options.PENALTY.name());
        }
        problem = Options.problem(request, matrix);
        waits = request.watcher().wantsFigure()
                && penalty == 0
                && problem.columns() > PROMPT_COLUMNS
                && matrix.reduction().ready().isEmpty();
        steps = penalty > 0 ? 0 : request.find(Options.STEPS).orElse(0);
    }

    private static <T extends Real<T>> T checked(T mu) {
        return Options.MU.blamed(() -> {
            TikhonovProblem.requireParameter(mu);
            if (!mu.isZero() && Math.abs(mu.log10Abs()) > WIDEST_EXPONENT) {
                throw new Refusal("mu is past the limit of 10^±" + WIDEST_EXPONENT + ".");
            }
            return mu;
        });
    }

    List<String> warnings() {
        return warnings;
    }

    Outcome<T> run() {
        Progress progress = request.watcher();
        if (waits) {
            T top = problem.norm(progress).square();
            progress = fraction -> report(fraction, top);
        }
        Progress live = progress;
        if (penalty > 0) {
            T mu = given.orElseThrow();
            Outcome.Solved<T> shown = Outcome.Solved.of(
                    "Given μ",
                    Ink.series(0),
                    mu,
                    Options.MU.blamed(() -> problem.penalised(mu, penalty, live)),
                    problem);
            T top = problem.norm(live).square();
            return new Outcome<>(
                    problem,
                    shown,
                    List.of(),
                    Optional.empty(),
                    0,
                    widened(new Range<>(top.times(LEAST_SHOWN * 100), top.times(1e4)), List.of(shown)),
                    penalty);
        }
        List<Outcome.Solved<T>> choices = choose(live);
        Optional<Filter<T>> filter = problem.filter(live);
        if (filter.isEmpty() && steps == 0 && given.isPresent()) {
            steps = Options.MU.blamed(() -> problem.stepsToSolve(given.get(), live));
        }
        Outcome.Solved<T> shown = given.map(
                        mu -> solved("Given μ", request.all(Options.CHOOSE).size(), mu, steps, live))
                .orElseGet(() -> choices.get(0));
        Range<T> usual = problem.usualRange(live);
        Range<T> span = range.orElse(new Range<>(
                usual.low().over(100).max(usual.high().times(LEAST_SHOWN)),
                usual.high().times(10)));
        return new Outcome<>(
                problem,
                shown,
                choices,
                filter,
                steps,
                widened(span, Stream.concat(choices.stream(), Stream.of(shown)).toList()),
                0);
    }

    private Outcome.Solved<T> solved(String label, int position, T mu, int step, Progress progress) {
        RealVector<T> solution =
                Options.MU.blamed(() -> problem.filter(progress).isPresent()
                        ? problem.solve(mu, progress)
                        : problem.projected(mu, step, progress));
        return Outcome.Solved.of(label, Ink.series(position), mu, solution, problem);
    }

    /** A choice that fails beside others is only reported; the one that gives the solution must succeed. */
    private List<Outcome.Solved<T>> choose(Progress progress) {
        List<Chosen<Choice>> asked = Options.choices(request);
        List<Outcome.Solved<T>> found = new ArrayList<>();
        for (int i = 0; i < asked.size(); i++) {
            String label = Chosen.labelAmong(asked, i);
            boolean leads = i == 0 && given.isEmpty();
            try {
                Choice.Pick<T> pick = asked.get(i).value().choose(problem, range, progress);
                pick.warning().ifPresent(warning -> warnings.add(label + ": " + warning));
                found.add(solved(label, i, pick.mu(), pick.steps(), progress));
                steps = leads && pick.steps() > 0 ? pick.steps() : steps;
            } catch (Refusal refusal) {
                if (leads) {
                    throw refusal.about(Options.CHOOSE.name());
                }
                warnings.add(label + ": " + refusal.getMessage());
            }
        }
        return found;
    }

    private Range<T> widened(Range<T> span, List<Outcome.Solved<T>> solutions) {
        List<T> positive = solutions.stream()
                .map(Outcome.Solved::mu)
                .filter(mu -> mu.signum() > 0)
                .toList();
        return new Range<>(
                positive.stream().reduce(span.low(), T::min), positive.stream().reduce(span.high(), T::max));
    }

    private void report(double fraction, T top) {
        request.watcher().report(fraction);
        int done = problem.process().steps();
        if (done > stepsOnShow) {
            request.watcher().offer(() -> {
                stepsOnShow = done;
                Outcome<T> soFar = frame(done, top);
                return Result.builder()
                        .number("steps", done)
                        .headline(() -> Report.headline(0))
                        .note("The ribbon after " + Words.count(done, "step")
                                + ", and the solution where it has closed.")
                        .figure(() -> CurveFigure.of(soFar, Progress.NONE))
                        .build();
            });
        }
    }

    private Outcome<T> frame(int done, T top) {
        Range<T> span = range.orElse(new Range<>(top.times(LEAST_SHOWN), top.times(10)));
        Ribbon<T> ribbon = problem.ribbon(done, Progress.NONE);
        T mu = given.orElseGet(
                () -> Stream.iterate(span.low(), trial -> trial.isLessThan(span.high()), trial -> trial.times(3))
                        .filter(trial -> ribbon.isClosedAt(trial, 0.01))
                        .findFirst()
                        .orElse(span.high()));
        Outcome.Solved<T> shown =
                Outcome.Solved.of("So far", Ink.series(0), mu, problem.projected(mu, done, Progress.NONE), problem);
        return new Outcome<>(problem, shown, List.of(), Optional.empty(), done, span, 0);
    }
}
