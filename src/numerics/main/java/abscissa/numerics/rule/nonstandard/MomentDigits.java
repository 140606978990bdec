package abscissa.numerics.rule.nonstandard;

import abscissa.numerics.Progress;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.arithmetic.Settling;
import abscissa.numerics.internal.polynomial.ModifiedChebyshev;
import abscissa.numerics.polynomial.Recurrence;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs the constructions from ordinary moments, which lose a digit or two a node, with digits to spare. */
final class MomentDigits {
    private static final int LEAST_LOSS = 15;

    private MomentDigits() {}

    /**
     * The lists of a construction, rounded to the precision. Up to double-double they are settled here; beyond it the
     * caller settles them.
     */
    static List<Numbers> lists(
            Precision<?> precision, int loss, Function<Precision<BigReal>, List<List<BigReal>>> construction) {
        Function<Precision<?>, List<Numbers>> run =
                working -> construction.apply(Precision.ofDigits(working.digits())).stream()
                        .map(Numbers::of)
                        .toList();
        List<Numbers> found = precision.digits() > Precision.DOUBLE_DOUBLE.digits()
                ? run.apply(Precision.ofDigits(precision.digits() + loss + LEAST_LOSS))
                : Settling.toDigits(precision.digits(), loss + LEAST_LOSS, run, lists -> lists)
                        .numbers();
        return found.stream().map(list -> rounded(list, precision)).toList();
    }

    /** A list with entries beyond the range of a double keeps a kind of real that holds them. */
    static Numbers rounded(Numbers list, Precision<?> precision) {
        if (IntStream.range(0, list.size())
                .anyMatch(index -> list.signum(index) != 0 && Math.abs(list.log10Abs(index)) > 290)) {
            return Numbers.of(list.toList(Precision.ofDigits(precision.digits())));
        }
        return precision.equals(Precision.DOUBLE) ? Numbers.sharing(list.toArray()) : in(list, precision);
    }

    private static <T extends Real<T>> Numbers in(Numbers list, Precision<T> precision) {
        return Numbers.of(list.toList(precision));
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
