package abscissa.numerics.rule.nonstandard;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.internal.arithmetic.GuardDigits;
import abscissa.numerics.internal.polynomial.ModifiedChebyshev;
import abscissa.numerics.polynomial.Recurrence;
import java.util.List;
import java.util.function.Function;

/** Runs the constructions from ordinary moments, which lose a digit or two a node, with digits to spare. */
final class MomentDigits {
    private static final int LEAST_LOSS = 15;

    private MomentDigits() {}

    static List<Numbers> lists(
            Precision<?> precision, int loss, Function<Precision<BigReal>, List<List<BigReal>>> construction) {
        return GuardDigits.lists(precision, loss + LEAST_LOSS, construction);
    }

    /** The first 2n moments of n pairs of coefficients, about the mean; those of odd order are 0 if it is symmetric. */
    static List<BigReal> centralMoments(Recurrence<BigReal> recurrence, boolean symmetric, Progress progress) {
        BigReal mean = recurrence.alpha(0);
        List<BigReal> alpha = recurrence.alpha().stream()
                .map(entry -> symmetric ? mean.arithmetic().zero() : entry.minus(mean))
                .toList();
        return ModifiedChebyshev.moments(
                new Recurrence<>(alpha, recurrence.beta()),
                ModifiedChebyshev.monomials(2 * recurrence.size(), mean.arithmetic()),
                progress);
    }
}
