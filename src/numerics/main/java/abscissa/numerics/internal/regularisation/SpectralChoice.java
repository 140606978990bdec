package abscissa.numerics.internal.regularisation;

import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Real;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The choices of μ that need the singular values (Golub and Meurant 2010, chapter 15). */
public enum SpectralChoice implements Choice {
    /** The residual equals the noise (Morozov 1966). */
    DISCREPANCY,
    /** As the discrepancy principle, with one more power of the damping. */
    GFRERER_RAUS,
    /** The solution changes least with log μ. */
    QUASI_OPTIMALITY,
    /** Generalised cross-validation (Golub, Heath and Wahba 1979). */
    GCV,
    /** The least error, which needs the true solution. */
    OPTIMAL,
    /** The greatest curvature of the L-curve (Hansen and O'Leary 1993). */
    L_CURVE,
    /** The point of the L-curve that lies farthest below its chord. */
    L_ROTATED;

    /** A root is sought within this factor of ‖A‖². */
    private static final double WIDEST = 1e100;

    @Override
    public <T extends Real<T>> Pick<T> choose(TikhonovProblem<T> problem, Optional<Range<T>> given, Progress progress) {
        Filter<T> filter = problem.filter(progress)
                .orElseThrow(
                        () -> new Refusal(
                                "This choice needs the singular values, and the matrix is past their limit of "
                                        + problem.denseLimit()
                                        + " columns. The choices l-ribbon, l-curvature, gcv-von-matt and gcv-meurant do without."));
        Range<T> range = given.orElseGet(() -> problem.usualRange(progress));
        T top = filter.sigma().get(0).square();
        Range<T> wide = given.orElse(new Range<>(top.over(WIDEST), top.times(WIDEST)));
        return switch (this) {
            case DISCREPANCY -> matching(filter::residualSquare, problem, wide, progress);
            case GFRERER_RAUS -> matching(filter::cubicResidual, problem, wide, progress);
            case QUASI_OPTIMALITY -> least(filter::quasiOptimality, range, 0, progress);
            case GCV -> least(filter::gcv, range, 0, progress);
            case OPTIMAL ->
                least(
                        mu -> filter.errorSquare(mu)
                                .orElseThrow(() -> new Refusal("The optimal μ needs the true solution.")),
                        range,
                        0,
                        progress);
            case L_CURVE -> least(mu -> filter.curvature(mu).negate(), range, 0, progress);
            case L_ROTATED -> least(aboveChord(filter::residualSquare, filter::normSquare, range), range, 0, progress);
        };
    }

    private static <T extends Real<T>> Pick<T> matching(
            UnaryOperator<T> square, TikhonovProblem<T> problem, Range<T> range, Progress progress) {
        T noise = problem.noise()
                .filter(level -> level.signum() > 0)
                .orElseThrow(() -> new Refusal("This choice needs the norm of the noise, which must be positive."));
        T mu = Search.root(value -> square.apply(value).over(noise.square()).minus(1), range, progress)
                .orElseThrow(() -> new Refusal(String.format(
                        Locale.ROOT,
                        "No μ matches a noise of %.3g: over the range of μ the discrepancy runs from %.3g to %.3g.",
                        noise.doubleValue(),
                        square.apply(range.low()).sqrt().doubleValue(),
                        square.apply(range.high()).sqrt().doubleValue())));
        return new Pick<>(mu, 0, Optional.empty());
    }

    static <T extends Real<T>> Pick<T> least(UnaryOperator<T> criterion, Range<T> range, int steps, Progress progress) {
        Search.Minimum<T> found = Search.minimum(criterion, range, progress);
        return new Pick<>(
                found.at(),
                steps,
                found.atEnd()
                        ? Optional.of("Its best μ is an end of the range, so it has found no optimum inside.")
                        : Optional.empty());
    }

    /** The height of the L-curve over the chord between its ends, up to a positive factor and a constant. */
    static <T extends Real<T>> UnaryOperator<T> aboveChord(
            UnaryOperator<T> residual, UnaryOperator<T> norm, Range<T> range) {
        T fall = norm.apply(range.low()).over(norm.apply(range.high())).log();
        T rise = residual.apply(range.high()).over(residual.apply(range.low())).log();
        return mu ->
                residual.apply(mu).log().times(fall).plus(norm.apply(mu).log().times(rise));
    }
}
