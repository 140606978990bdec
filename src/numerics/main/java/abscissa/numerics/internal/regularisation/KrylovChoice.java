package abscissa.numerics.internal.regularisation;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** The choices of μ that need only products with A and A'. Each takes Golub-Kahan steps until its bounds suffice. */
public final class KrylovChoice implements Choice {
    private enum Criterion {
        RIBBON,
        CURVATURE,
        VON_MATT,
        MEURANT
    }

    private final Criterion criterion;
    private final double tolerance;

    private KrylovChoice(Criterion criterion, double tolerance) {
        if (!(tolerance > 0 && tolerance < 1)) {
            throw new Refusal("The tolerance tol must lie between 0 and 1.");
        }
        this.criterion = criterion;
        this.tolerance = tolerance;
    }

    /** The point farthest below the chord, once the ribbon has closed to the tolerance at the least μ. */
    public static KrylovChoice ribbon(double tolerance) {
        return new KrylovChoice(Criterion.RIBBON, tolerance);
    }

    /** The greatest lower bound on the curvature, after as many steps as {@link #ribbon} takes. */
    public static KrylovChoice curvature(double tolerance) {
        return new KrylovChoice(Criterion.CURVATURE, tolerance);
    }

    /** The least upper bound on the GCV function, once the lower bound proves a minimum (Golub and von Matt 1997). */
    public static KrylovChoice vonMatt() {
        return new KrylovChoice(Criterion.VON_MATT, Double.MIN_NORMAL);
    }

    /** The same, once it has stopped moving (Golub and Meurant 2010). */
    public static KrylovChoice meurant(double tolerance) {
        return new KrylovChoice(Criterion.MEURANT, tolerance);
    }

    @Override
    public <T extends Real<T>> Pick<T> choose(TikhonovProblem<T> problem, Optional<Range<T>> given, Progress progress) {
        Range<T> range = given.orElseGet(() -> problem.usualRange(progress));
        Pick<T> pick =
                switch (criterion) {
                    case RIBBON, CURVATURE ->
                        corner(problem.closedRibbon(range.low(), tolerance, progress), range, progress);
                    case VON_MATT -> proven(problem, range, progress);
                    case MEURANT -> steady(problem, range, progress);
                };
        return pick.steps() < GolubKahan.STEP_LIMIT
                ? pick
                : new Pick<>(
                        pick.mu(),
                        pick.steps(),
                        Optional.of("Its test was not met within the limit of " + GolubKahan.STEP_LIMIT
                                + " steps; a range with a larger least μ needs fewer."));
    }

    private <T extends Real<T>> Pick<T> corner(Ribbon<T> ribbon, Range<T> range, Progress progress) {
        UnaryOperator<T> function = criterion == Criterion.CURVATURE
                ? mu -> ribbon.curvature(mu).low().negate()
                : SpectralChoice.aboveChord(
                        mu -> ribbon.residualSquare(mu).high(),
                        mu -> ribbon.normSquare(mu).low(),
                        range);
        return SpectralChoice.least(function, range, ribbon.steps(), progress);
    }

    private static <T extends Real<T>> Pick<T> leastUpper(
            TikhonovProblem<T> problem, int step, Range<T> range, Progress progress) {
        GcvBounds<T> bounds = problem.gcvBounds(step, progress);
        return SpectralChoice.least(mu -> bounds.at(mu).high(), range, step, progress);
    }

    private static <T extends Real<T>> boolean isLast(TikhonovProblem<T> problem, int step, Progress progress) {
        return step >= GolubKahan.STEP_LIMIT
                || problem.gcvBounds(step, progress).isExact();
    }

    /** A search costs O(K), so a long run searches ever more rarely. */
    private static int after(int step) {
        return Math.min(GolubKahan.STEP_LIMIT, step + 1 + step / 100 * 8);
    }

    private static <T extends Real<T>> Pick<T> proven(TikhonovProblem<T> problem, Range<T> range, Progress progress) {
        List<T> samples = Search.samples(range);
        for (int step = Math.max(1, (int) Math.ceil(3 * Math.log(problem.columns()))); ; step = after(step)) {
            Pick<T> pick = leastUpper(problem, step, range, progress);
            GcvBounds<T> bounds = problem.gcvBounds(step, progress);
            T least = bounds.at(pick.mu()).high();
            if (isLast(problem, step, progress)
                    || samples.stream()
                            .anyMatch(mu -> mu.isLessThan(pick.mu())
                                    && bounds.at(mu).low().isGreaterThan(least))) {
                return pick;
            }
        }
    }

    private <T extends Real<T>> Pick<T> steady(TikhonovProblem<T> problem, Range<T> range, Progress progress) {
        BiFunction<Integer, T, T> upper =
                (step, mu) -> problem.gcvBounds(step, progress).at(mu).high();
        int step = 2;
        while (!isLast(problem, step, progress)
                && change(upper.apply(step - 1, range.low()), upper.apply(step, range.low())) > tolerance) {
            step++;
        }
        Pick<T> pick = leastUpper(problem, step, range, progress);
        while (!isLast(problem, pick.steps(), progress)) {
            Pick<T> before = pick;
            pick = leastUpper(problem, after(before.steps()), range, progress);
            if (change(before.mu(), pick.mu())
                            + change(upper.apply(before.steps(), before.mu()), upper.apply(pick.steps(), pick.mu()))
                    <= tolerance) {
                break;
            }
        }
        return pick;
    }

    private static <T extends Real<T>> double change(T before, T after) {
        return after.minus(before).over(after).magnitude();
    }
}
