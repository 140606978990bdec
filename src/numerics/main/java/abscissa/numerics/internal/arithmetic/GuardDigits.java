package abscissa.numerics.internal.arithmetic;

import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Settling;
import java.util.List;
import java.util.function.Function;

/** Runs an ill-conditioned construction with enough digits, and with a range that products of n factors cannot leave. */
public final class GuardDigits {
    private GuardDigits() {}

    /** Its lists, rounded to the precision. Up to double-double they are settled here; beyond it the caller settles them. */
    public static List<Numbers> lists(
            Precision<?> target, int expectedLoss, Function<Precision<BigReal>, List<List<BigReal>>> construction) {
        Function<Precision<?>, List<Numbers>> run =
                working -> construction.apply(Precision.ofDigits(working.digits())).stream()
                        .map(Numbers::of)
                        .toList();
        List<Numbers> found = target.digits() > Precision.DOUBLE_DOUBLE.digits()
                ? run.apply(Precision.ofDigits(target.digits() + expectedLoss))
                : Settling.toDigits(target.digits() + 1, expectedLoss, run, Function.identity())
                        .numbers();
        return found.stream().map(list -> Rounded.numbers(list, target)).toList();
    }
}
