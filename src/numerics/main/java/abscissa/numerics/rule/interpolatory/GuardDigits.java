package abscissa.numerics.rule.interpolatory;

import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.BigReal;
import abscissa.numerics.arithmetic.Numbers;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Settling;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Runs an ill-conditioned construction with enough digits, and with a range that products of n factors cannot leave. */
final class GuardDigits {
    private GuardDigits() {}

    static List<Numbers> lists(
            Precision<?> target, int expectedLoss, Function<Precision<BigReal>, List<Numbers>> construction) {
        if (!Precision.DOUBLE.equals(target)) {
            return construction.apply(Precision.ofDigits(target.digits() + expectedLoss));
        }
        Function<Precision<?>, List<Numbers>> run = working -> construction.apply(Precision.ofDigits(working.digits()));
        return Settling.toDigits(target.digits() + 1, expectedLoss, run, Function.identity()).numbers().stream()
                .map(GuardDigits::doubles)
                .toList();
    }

    private static Numbers doubles(Numbers precise) {
        double[] values = precise.toArray();
        if (Arrays.stream(values).anyMatch(Double::isInfinite)) {
            throw new Refusal("The weights are past the limit of 1.8e308 of double precision: ask for digits.");
        }
        return Numbers.sharing(values);
    }
}
