package abscissa.study.forms;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.forms.Functions;
import abscissa.numerics.internal.forms.Projection;
import abscissa.numerics.internal.forms.Side;
import abscissa.numerics.internal.krylov.Extremes;
import abscissa.study.Request;
import abscissa.study.Watcher;
import abscissa.study.figure.Ink;
import abscissa.study.matrix.Interim;
import abscissa.study.result.Result;
import abscissa.study.result.Table;
import abscissa.study.result.Words;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** Takes a form step by step, showing frames on the way. The spectrum and the reference never hold up the first curve. */
final class FormRun<T extends Real<T>> {
    static final String TABLE = "Steps";

    private final Request request;
    private final Pair<T> pair;
    private final Projection<T> projection;
    private final int steps;
    private final Watcher watcher;
    private Optional<Extremes<T>> ends = Optional.empty();

    FormRun(Request request, Pair<T> pair, Projection<T> projection, int steps) {
        this.request = request;
        this.pair = pair;
        this.projection = projection;
        this.steps = steps;
        watcher = request.watcher();
    }

    Findings<T> complete() {
        Operand<T> operand = pair.operand();
        boolean previewed = watcher.wantsFigure() && !operand.hasEndsAtHand();
        Progress waiting = previewed ? showing(follow(Course.preview(request), true)) : watcher;
        ends = operand.ends(waiting);
        List<Course<T>> followed = follow(Course.planned(request, operand, waiting), !previewed);
        Course.requireOne(followed);
        Progress later = showing(followed);
        List<Course<T>> sided =
                followed.stream().map(course -> course.on(side(course, later))).toList();
        return new Findings<>(operand.precision(), sided, ends, pair.reference(showing(sided)), true);
    }

    private Side side(Course<T> course, Progress progress) {
        return pair.quadratic() && ends.isPresent() && course.failure().isEmpty()
                ? Side.of(
                        course.rule(),
                        Math.max(course.values().size(), projection.isExactAt(steps) ? steps : 1),
                        pair.function(),
                        ends.get(),
                        progress)
                : Side.ESTIMATE;
    }

    private Progress showing(List<Course<T>> courses) {
        return pair.operand().isSmall() ? watcher : new Interim(watcher, () -> frame(courses));
    }

    private Result frame(List<Course<T>> courses) {
        return report(new Findings<>(pair.operand().precision(), courses, ends, Optional.empty(), false))
                .build();
    }

    private List<Course<T>> follow(List<Course<T>> planned, boolean framed) {
        List<Course<T>> courses = planned;
        for (int step = 1; step <= steps; step++) {
            int next = step;
            Progress progress = fraction -> watcher.report((next - 1.0) / steps);
            if (projection.reach(step, progress) < step) {
                break;
            }
            progress.check();
            List<Course<T>> extended = courses.stream()
                    .map(course -> course.extended(
                            projection, next, pair.function(), pair.operand().precision(), progress))
                    .toList();
            if (framed && step < steps) {
                watcher.offer(() -> frame(extended));
            }
            courses = extended;
        }
        return courses;
    }

    Result.Builder report(Findings<T> findings) {
        int done = findings.courses().get(0).values().size();
        Result.Builder result = findings.report(Course::last, done);
        findings.putLists(result, "history", Course::values);
        Table table = Table.named(TABLE).with("K", Numbers.of(done, k -> k + 1));
        for (Course<T> course : findings.courses()) {
            table = table.with(course.label(), Numbers.of(course.values()));
        }
        result.table(table);
        if (findings.finished()) {
            addNotes(result, findings, done);
        }
        return result.headline(() -> "u^T" + Findings.ofMatrix(pair.function()) + (pair.quadratic() ? "\\,u" : "\\,v")
                        + "=\\int " + (Functions.isReciprocal(pair.function()) ? "\\lambda^{-1}" : "f(\\lambda)")
                        + "\\,d\\omega(\\lambda)" + Findings.definition(pair.function()))
                .figure(() -> new BoundsFigure<>(
                                findings, pair, projection, findings.finished() ? done : steps, watcher)
                        .figure());
    }

    private void addNotes(Result.Builder result, Findings<T> findings, int done) {
        Optional<Extremes<T>> bracket = findings.bracket(Course::last);
        if (projection.isExactAt(done)) {
            result.note(
                    "After " + Words.count(done, "step") + " the Krylov space is invariant, so every rule is exact.");
        } else if (bracket.isPresent()) {
            T width = bracket.get().greatest().minus(bracket.get().least());
            double size = bracket.get()
                    .least()
                    .abs()
                    .max(bracket.get().greatest().abs())
                    .log10Abs();
            int digits = (int) Math.max(4, Math.min(findings.precision().digits() - 2, 3 + size - width.log10Abs()));
            result.note(
                    width.signum() <= 0 || width.doubleValue() < findings.floor()
                            ? "After " + Words.count(done, "step") + " the bounds agree to rounding."
                            : Words.count(done, "step") + " put the value between "
                                    + rounded(bracket.get().least(), digits, RoundingMode.FLOOR) + " and "
                                    + rounded(bracket.get().greatest(), digits, RoundingMode.CEILING) + ".",
                    Ink.FOREGROUND);
        }
        if (!projection.isExactAt(done)) {
            addSides(result, findings, Side.LOWER, "Lower bounds: ");
            addSides(result, findings, Side.UPPER, "Upper bounds: ");
            addSides(
                    result,
                    findings,
                    Side.ESTIMATE,
                    pair.quadratic() ? "Estimates, on no known side: " : "Estimates, since u ≠ v gives no bounds: ");
        }
        if (findings.reference().isEmpty()) {
            result.note(
                    pair.operand().isSymmetric()
                            ? "There is no reference value: f is not finite on the whole spectrum, or Lanczos did not settle on one."
                            : "A matrix that is not symmetric has no reference value here.");
        }
    }

    /** A bound is rounded outwards, so that it stays one. */
    private String rounded(T bound, int digits, RoundingMode outwards) {
        return Words.number(bound.toBigDecimal().round(new MathContext(digits, outwards)), digits);
    }

    private void addSides(Result.Builder result, Findings<T> findings, Side side, String opening) {
        List<String> labels = findings.courses().stream()
                .filter(course -> course.side() == side && course.failure().isEmpty())
                .map(Course::label)
                .toList();
        if (!labels.isEmpty()) {
            result.note((labels.size() == 1 ? opening.replaceFirst("s([:,])", "$1") : opening)
                    + String.join(", ", labels) + ".");
        }
    }
}
