package abscissa.numerics.internal.regularisation;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.Real;
import java.util.Optional;

/** A rule for the parameter μ of Tikhonov's method. {@link SpectralChoice} and {@link KrylovChoice} hold them. */
public interface Choice {
    /**
     * The μ that a rule picks.
     *
     * @param steps the Golub-Kahan steps that it took; 0 if it used the singular values
     * @param warning why it should not be trusted
     * @param <T> the kind of real
     */
    record Pick<T extends Real<T>>(T mu, int steps, Optional<String> warning) {}

    /** Searches the range; without one, all μ > 0 for a root, and {@link TikhonovProblem#usualRange} for an optimum. */
    <T extends Real<T>> Pick<T> choose(TikhonovProblem<T> problem, Optional<Range<T>> range, Progress progress);
}
