package abscissa.study.cg;

import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.krylov.Coefficients;
import abscissa.numerics.internal.krylov.Extremes;
import abscissa.numerics.internal.krylov.RitzEstimates;
import abscissa.numerics.internal.krylov.RitzValues;
import abscissa.numerics.internal.matrix.RealVector;
import abscissa.study.catalogue.Entry;
import abscissa.study.catalogue.Kind;
import abscissa.study.result.Words;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Further quantities of a run.
 *
 * @param readings what must be taken for them while it runs
 */
record Track(Set<Reading> readings, BiConsumer<Outcome<?>, Sheet> report) {
    static final Kind<Track> KIND = Kind.closed("track", "tracks", Track::entries);
    static final Set<Reading> FOR_BACKWARD = Set.of(
            Reading.TRUE_RESIDUAL,
            Reading.ITERATE_LENGTH,
            Reading.ITERATE_NORM,
            Reading.NORM_ESTIMATE,
            Reading.BACKWARD_ESTIMATE);

    private static final int MOST_REFINED = 3000;

    private static List<Entry<Track>> entries() {
        return List.of(
                Entry.named(
                                "ritz",
                                "Ritz values",
                                "The extreme Ritz values, with cheap estimates, and refined ones for the first "
                                        + MOST_REFINED + " steps.")
                        .citing("Meurant and Tichý (2019)")
                        .making(given -> new Track(Set.of(), (outcome, sheet) -> ritz(outcome, sheet, MOST_REFINED))),
                Entry.named(
                                "backward",
                                "Backward errors",
                                "The norm of the iterate and the normwise backward errors, true and estimated.")
                        .citing("Meurant and Tichý (2019)")
                        .making(given -> new Track(FOR_BACKWARD, Track::backward)),
                Entry.named(
                                "residuals",
                                "Residuals",
                                "The true and the smoothed residual, and the loss of orthogonality.")
                        .making(given ->
                                new Track(Set.of(Reading.TRUE_RESIDUAL, Reading.ORTHOGONALITY), Track::residuals)),
                Entry.named("coefficients", "Coefficients", "The step lengths γ and the residual ratios δ.")
                        .making(given -> new Track(Set.of(), Track::coefficients)),
                Entry.named("spectrum", "Spectrum", "The least and the greatest eigenvalue of M⁻¹A.")
                        .making(given -> new Track(Set.of(), Track::spectrum)));
    }

    static <T extends Real<T>> void ritz(Outcome<T> outcome, Sheet sheet, int mostRefined) {
        Coefficients<T> scalars = outcome.run().requireScalars("A Ritz value");
        RitzEstimates<T> cheap = new RitzEstimates<>(scalars);
        sheet.column("ritz-min", RitzValues.least(scalars, outcome.progress()));
        sheet.column("ritz-min-estimate", outcome.steps() + 1, cheap::least);
        sheet.column("ritz-min-refined", RitzValues.refinedLeast(scalars, mostRefined, outcome.progress()));
        sheet.column("ritz-max", RitzValues.greatest(scalars, outcome.progress()));
        sheet.column("ritz-max-estimate", outcome.steps() + 1, cheap::greatest);
        sheet.column("ritz-max-refined", RitzValues.refinedGreatest(scalars, mostRefined, outcome.progress()));
        if (outcome.steps() > mostRefined) {
            sheet.result()
                    .note("The refined Ritz estimates end at the limit of " + Words.count(mostRefined, "step") + ".");
        }
    }

    static <T extends Real<T>> void backward(Outcome<T> outcome, Sheet sheet) {
        Run<T> run = outcome.run();
        Problem<T> problem = outcome.problem();
        RealVector<T> rightSide = problem.system().rightSide();
        T norm = problem.matrix().norm(outcome.progress());
        T greatest = problem.operator().factor().isEmpty()
                ? norm
                : problem.extremes().get(outcome.progress()).greatest();
        T length = rightSide.norm();
        T weightedLength = problem.operator().transformed(rightSide).norm();
        sheet.column("norm", run.reading(Reading.ITERATE_NORM));
        sheet.column("norm-estimate", run.reading(Reading.NORM_ESTIMATE));
        sheet.column(
                "backward",
                run.steps() + 1,
                k -> run.reading(Reading.TRUE_RESIDUAL)
                        .get(k)
                        .over(norm.times(run.reading(Reading.ITERATE_LENGTH).get(k))
                                .plus(length)));
        sheet.column(
                "backward-preconditioned",
                run.steps() + 1,
                k -> run.scalars()
                        .map(scalars -> scalars.residualSquare(k).sqrt())
                        .orElse(run.reading(Reading.RESIDUAL).get(k))
                        .over(greatest.times(run.reading(Reading.ITERATE_NORM).get(k))
                                .plus(weightedLength)));
        sheet.column("backward-estimate", run.reading(Reading.BACKWARD_ESTIMATE));
    }

    private static <T extends Real<T>> void residuals(Outcome<T> outcome, Sheet sheet) {
        Run<T> run = outcome.run();
        List<T> cosines = run.reading(Reading.ORTHOGONALITY);
        sheet.column("true-residual", run.reading(Reading.TRUE_RESIDUAL));
        sheet.column(
                "smoothed-residual",
                run.scalars().isPresent() ? run.steps() + 1 : 0,
                k -> run.scalars().orElseThrow().smoothedSquare(k).sqrt());
        sheet.column("orthogonality", cosines);
        if (!cosines.isEmpty() && cosines.size() <= run.steps()) {
            sheet.result()
                    .note("The orthogonality ends at the limit of " + Words.count(cosines.size() - 1, "step")
                            + " for this order, as it keeps every residual.");
        }
    }

    private static <T extends Real<T>> void coefficients(Outcome<T> outcome, Sheet sheet) {
        Coefficients<T> scalars = outcome.run().requireScalars("The track coefficients");
        sheet.column("gamma", scalars.steps(), scalars::stepLength);
        sheet.column(
                "delta",
                scalars.steps() + 1,
                k -> k == 0 ? scalars.precision().of(Double.NaN) : scalars.residualRatio(k));
    }

    private static <T extends Real<T>> void spectrum(Outcome<T> outcome, Sheet sheet) {
        Extremes<T> ends = outcome.problem().extremes().get(outcome.progress());
        sheet.result().number("lambda-min", Numbers.of(ends.least())).number("lambda-max", Numbers.of(ends.greatest()));
    }
}
